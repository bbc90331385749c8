// Package export has the table of the languages that a description can be written in.
// The command's flags and the playground's Export tab are made from them.
package export

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/shacl"
	"rddplayground/internal/translate/alchiq"
	"rddplayground/internal/translate/rdfc"
	"rddplayground/internal/translate/tptp"
)

// Targets are in the order in which they are offered.
var Targets = []Target{
	{
		Name: "shacl", Title: "SHACL", File: "shapes.ttl", MediaType: "text/turtle",
		About: "Shapes for a SHACL validator: Core where that suffices, SPARQL for the rest. " +
			"Unlike RDD, SHACL follows rdfs:subClassOf in the data.",
		Switches: []Switch{{Name: "core", Title: "Core only", Usage: "leave out the rules that need SHACL-SPARQL, and list them"}},
		Write: func(d *constraint.Description, on []string) (string, []constraint.Omission) {
			return shacl.Shapes(d, slices.Contains(on, "core"))
		},
	},
	{
		Name: "rdfc", Title: "rdfc", File: "constraints.ttl", MediaType: "text/turtle",
		About: "Keys, foreign keys and counts as triples that can travel with the data, in the rdfc: vocabulary and RDFS.",
		Write: func(d *constraint.Description, _ []string) (string, []constraint.Omission) { return rdfc.Write(d) },
	},
	{
		Name: "owl", Title: "OWL", File: "ontology.ttl", MediaType: "text/turtle",
		About: "The rules that fit the description logic ALCHIQ, for a reasoner to test which classes are satisfiable. " +
			"OWL infers what RDD demands, so it does not validate data.",
		Write: func(d *constraint.Description, _ []string) (string, []constraint.Omission) {
			translation := alchiq.Translate(d)
			return translation.OWL(d.AllClasses(), d.Prefixes()), translation.Outside
		},
	},
	{
		Name: "tptp", Title: "TPTP", File: "rules.p", MediaType: "text/plain",
		About: "The first-order rules for a theorem prover such as E or Vampire.",
		Write: func(d *constraint.Description, _ []string) (string, []constraint.Omission) { return tptp.Write(d) },
	},
}

// Target is one language.
type Target struct {
	// Name follows --to.
	Name string
	// Title and About introduce it in the playground.
	Title, About string
	// File and MediaType are those of a download.
	File, MediaType string
	Switches        []Switch
	// Write gets a description without errors, and the names of the switches that are on.
	// It returns the text, and every rule that the text does not say.
	Write func(d *constraint.Description, on []string) (string, []constraint.Omission)
}

// Switch is a flag of the command and a checkbox in the playground. No two targets share a name.
type Switch struct{ Name, Title, Usage string }

// Find is the target of a name, or nil.
func Find(name string) *Target {
	if i := slices.IndexFunc(Targets, func(t Target) bool { return t.Name == name }); i >= 0 {
		return &Targets[i]
	}
	return nil
}

// Warnings point at the rules that were left out.
func Warnings(d *constraint.Description, omitted []constraint.Omission) (list diag.List) {
	for _, omission := range omitted {
		rule := omission.Rule
		list = append(list, diag.New(diag.NotExported, d.File, rule.Sources[0].Span,
			"rule "+rule.ID+" is left out: "+diag.Clip(rule.English(d.Names), 200)).AsWarning().Note(omission.Reason))
	}
	return list
}
