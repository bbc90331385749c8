package sparqlgen

import (
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// userPattern is the pattern of a POSC or a NEGC, with its focus under the given name.
func (g *generator) userPattern(clause constraint.Query, focus string) (pattern lines, certain string) {
	if clause.Focus() == "" {
		focus = clause.Pattern.Focus()
	}
	spelled := clause.Pattern.Spell(g.names, focus)
	for _, prefix := range spelled.Prefixes {
		g.prefixes[prefix] = true
	}
	if spelled.Base != "" {
		if g.base != "" && g.base != spelled.Base {
			g.omitted = "Two patterns use IRI() under different bases, and a query has only one."
		}
		g.base = spelled.Base
	}
	if g.Version == V10 && spelled.Beyond10 != "" {
		g.omitted = "The pattern uses " + spelled.Beyond10 + ", which SPARQL 1.0 does not have."
	}
	return spelled.Lines, spelled.Certain
}

// violations is the pattern that has a solution where a clause is violated.
func (g *generator) violations(clause constraint.Query, focus string) lines {
	pattern, certain := g.userPattern(clause, focus)
	if !clause.Required {
		return pattern
	}
	if g.Version == V10 && certain == "" && g.omitted == "" {
		g.omitted = "SPARQL 1.0 can tell that a pattern has no solution only by a variable that each solution binds, and this one has none."
	}
	return g.absent(pattern, logic.Var(certain))
}

func printUser(clause constraint.Query, names *rdf.Names, options Options) (query, omitted string) {
	g := newGenerator(names, options)
	g.Ask = g.Ask || clause.Focus() == ""
	return g.text(g.form(g.violations(clause, "s")))
}

// UserTargets selects the focus nodes of a clause as ?this or, for a violation without one, rdf:nil.
func UserTargets(clause constraint.Query, names *rdf.Names) string {
	g := newGenerator(names, Options{Version: V11})
	pattern := g.violations(clause, "this")
	if _, certain := g.userPattern(clause, "this"); clause.Focus() != "" && certain != "this" {
		pattern = append(block("", g.violations(clause, "rddFocus")), "BIND (COALESCE(?rddFocus, "+g.iri(rdf.Nil)+") AS ?this)")
	} else if clause.Focus() == "" {
		pattern = append(block("", append(block("SELECT (COUNT(*) AS ?rddFound) WHERE", pattern), "HAVING (COUNT(*) > 0)")),
			"BIND ("+g.iri(rdf.Nil)+" AS ?this)")
	}
	query, _ := g.text(block("SELECT DISTINCT ?this WHERE", pattern))
	return query
}
