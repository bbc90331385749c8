package constraint

import (
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/sparql/algebra"
)

// Requirement is what a rule demands: a Condition of each node of its target, or one of the forms
// below, which speak of those nodes together and so do not nest.
//
//sumtype:decl
type Requirement interface {
	// outline tells what reports need of any form. See outline.go.
	outline() outline
}

type (
	// Key wants no two nodes to share a value in every one of some properties.
	Key struct{ Properties Set[string] }
	// AntiKey wants two that do.
	AntiKey Key
	// ForeignKey wants, for each combination of a node's values, an instance of a class that has them too.
	ForeignKey struct {
		Pairs      Set[Pair]
		References Instances
	}
	// NonEmpty wants there to be a node.
	NonEmpty struct{}
	// AtMostOne wants there to be no second.
	AtMostOne struct{}
	// Query wants a SPARQL pattern to have no solution or, if it is Required, to have one.
	// The pattern finds its own nodes, so the target is Resources.
	Query struct {
		Pattern  Pattern
		Required bool
	}
)

// Pair is a property of a foreign key, and the one that it refers to.
type Pair struct{ Own, Referenced string }

// Own lists the referring properties.
func (k ForeignKey) Own() []string { return each(k.Pairs, func(p Pair) string { return p.Own }) }

// Referenced lists the others.
func (k ForeignKey) Referenced() []string {
	return each(k.Pairs, func(p Pair) string { return p.Referenced })
}

// Focus is the variable whose values violate the query. It is empty for a required pattern, and for one without variables.
func (q Query) Focus() string {
	if q.Required {
		return ""
	}
	return q.Pattern.Focus()
}

// Keyword is POSC or NEGC, as "SPARQLing Constraints for RDF" calls the two sorts.
func (q Query) Keyword() string {
	if q.Required {
		return "NEGC"
	}
	return "POSC"
}

// Pattern is a SPARQL graph pattern. It is an interface so that the code behind it, in
// package pattern, is left out of a build that cannot read SPARQL.
type Pattern interface {
	// Tree is the pattern itself, and its base if the meaning depends on that.
	Tree() (tree algebra.Pattern, base string)
	// Line is where its constraint starts.
	Line() int
	// Focus is "this" if the pattern binds that, else its first variable, else empty.
	Focus() string
	// Formula is true for the values of its variables that are a solution. The focus is the first.
	Formula() logic.Exists
	// Certain is a variable that every solution binds: the focus if it is one, or else another, or empty.
	Certain() string
	// Beyond10 names something in the pattern that SPARQL 1.0 lacks, or is empty.
	Beyond10() string
	Mentions() Mentions
}
