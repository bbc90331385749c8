package sparqlgen

import (
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// userPattern is the pattern of a POSC or a NEGC, with its focus, if it has one, under the given name.
func (g *generator) userPattern(query constraint.Query, focusName string) algebra.Pattern {
	tree, base := query.Pattern.Tree()
	if base != "" {
		if g.base != "" && g.base != base {
			g.omitted = "Two patterns use IRI() under different bases, and a query has only one."
		}
		g.base = base
	}
	if feature := query.Pattern.Beyond10(); g.version == V10 && feature != "" {
		g.omitted = "The pattern uses " + feature + ", which SPARQL 1.0 does not have."
	}
	embedded := algebra.Embedded{Pattern: tree}
	if own := query.Focus(); own != "" {
		embedded.Swapped = [2]string{own, focusName}
	}
	return embedded
}

// userViolations has a solution where a POSC or a NEGC is violated.
func (g *generator) userViolations(query constraint.Query, focusName string) algebra.Pattern {
	pattern := g.userPattern(query, focusName)
	if !query.Required {
		return pattern
	}
	var w group
	g.absent(&w, &group{earlier: pattern}, query.Pattern.Certain())
	return w.pattern()
}

func printUser(query constraint.Query, names *rdf.Names, options Options) (text, omitted string) {
	g := newGenerator(options.Version)
	options.Ask = options.Ask || query.Focus() == ""
	return g.print(g.userViolations(query, focus), names, options)
}
