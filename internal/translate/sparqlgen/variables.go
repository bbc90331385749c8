package sparqlgen

import (
	"slices"
	"strings"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// scope is what is known of the variables at one place in a pattern. In a formula a variable
// ranges over all terms, but in SPARQL only over those that a triple pattern binds it to.
type scope struct {
	// quantified are those that a triple here may bind, and bound those that have a value in every solution.
	quantified, bound []string
	// typed is known to be a literal.
	typed logic.Term
}

func (g *generator) declare(name string) {
	if slices.Contains(g.declared, name) {
		g.refuse("two variables that would both be called ?" + name)
	}
	g.declared = append(g.declared, name)
}

// term is a constant, or a variable that has a value.
func (g *generator) term(t logic.Term) algebra.Term {
	switch {
	case t.Constant.Kind == rdf.Blank || strings.HasPrefix(t.Variable, "_:"):
		g.refuse("a blank node")
	case t.Variable != "" && !slices.Contains(g.bound, t.Variable):
		g.refuse("a variable that no triple binds")
	case t.Variable == focus:
		t.Variable = g.focusName
	}
	return algebra.Term(t)
}

func (g *generator) mayBind(t logic.Term) bool {
	return slices.Contains(g.quantified, t.Variable) && !slices.Contains(g.bound, t.Variable)
}

// bind is term for a place in a triple pattern.
func (g *generator) bind(t logic.Term) algebra.Term {
	if g.mayBind(t) {
		g.bound = append(g.bound, t.Variable)
	}
	return g.term(t)
}

// anyPosition binds a variable to each term of the graph. The others are a subject, a predicate and an object.
func anyPosition(variable algebra.Term, others ...string) algebra.Pattern {
	var union algebra.Union
	for position := range 3 {
		terms := [3]algebra.Term{algebra.Var(others[0]), algebra.Var(others[1]), algebra.Var(others[2])}
		terms[position] = variable
		union.Alternatives = append(union.Alternatives, triplePattern(terms[0], terms[1], terms[2]))
	}
	return union
}
