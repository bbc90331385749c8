package engine

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf/dataset"
)

// MissingEdition is the smallest build of the engine that can read both texts, if
// this one cannot. A part that a build leaves out reports an error that names it.
func MissingEdition(description *Description, data *dataset.Data) (missing diag.Edition) {
	for _, rule := range description.Rules {
		if _, isSimple := rule.Simple(); !isSimple && description.engine.SPARQL == nil {
			missing = diag.Tools
		}
	}
	for _, list := range []diag.List{description.Diagnostics, data.Diagnostics} {
		for _, d := range list {
			if d.Needs != "" && missing != diag.Formats {
				missing = d.Needs
			}
		}
	}
	return missing
}
