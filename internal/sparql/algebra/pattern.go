package algebra

import "rddplayground/internal/rdf"

// Term is a variable, or a constant if Variable is empty. A blank node is a constant in a
// template; in a pattern it acts as a variable that no solution shows.
type Term struct {
	// Variable has no "?".
	Variable string
	Constant rdf.Term
}

// Var makes a variable.
func Var(name string) Term { return Term{Variable: name} }

// IRI makes a constant.
func IRI(iri string) Term { return Term{Constant: rdf.NewIRI(iri)} }

// Triple is a triple pattern. If it has a Path, that stands in for the predicate.
type Triple struct {
	Subject, Predicate, Object Term
	Path                       Path
}

// Pattern is one of the types below, or a Select.
type Pattern interface{ pattern() }

// BGP is a basic graph pattern. An empty one has one solution, which binds nothing.
// No two BGPs of a query share a blank node.
type BGP struct{ Triples []Triple }

// Join has the compatible pairs of solutions.
type Join struct{ Left, Right Pattern }

// LeftJoin is OPTIONAL. The conditions are the filters directly inside it, and see both sides.
type LeftJoin struct {
	Left, Right Pattern
	Conditions  []Expression
}

// Minus is MINUS.
type Minus struct{ Left, Right Pattern }

// Union has two or more alternatives.
type Union struct{ Alternatives []Pattern }

// Filter keeps the solutions for which all conditions hold.
type Filter struct {
	Input      Pattern
	Conditions []Expression
}

// Extend is BIND.
type Extend struct {
	Input      Pattern
	Variable   string
	Expression Expression
}

// Values is a table of solutions. The zero term is UNDEF.
type Values struct {
	Variables []string
	Rows      [][]rdf.Term
}

// Embedded is an author's pattern inside a generated query, where it keeps the Standard layout.
// It stands for all that is between a pair of braces. Only the printer reads it, and the parser makes none.
type Embedded struct {
	Pattern Pattern
	// Swapped are two variables that are written under each other's name.
	Swapped [2]string
}

func (BGP) pattern()      {}
func (Join) pattern()     {}
func (LeftJoin) pattern() {}
func (Minus) pattern()    {}
func (Union) pattern()    {}
func (Filter) pattern()   {}
func (Extend) pattern()   {}
func (Values) pattern()   {}
func (Select) pattern()   {}
func (Embedded) pattern() {}

// IsEmpty reports whether a pattern is { }.
func IsEmpty(p Pattern) bool {
	bgp, ok := p.(BGP)
	return ok && len(bgp.Triples) == 0
}

// NewJoin leaves out an empty side.
func NewJoin(left, right Pattern) Pattern {
	switch {
	case IsEmpty(left):
		return right
	case IsEmpty(right):
		return left
	}
	return Join{left, right}
}

// NewFilter leaves out a filter without conditions.
func NewFilter(input Pattern, conditions []Expression) Pattern {
	if len(conditions) == 0 {
		return input
	}
	return Filter{input, conditions}
}

// Path is a property path: one of the types below.
type Path interface{ path() }

// Link is one step along a property.
type Link struct{ IRI string }

// Inverse is ^Path.
type Inverse struct{ Path Path }

// Sequence is two or more paths joined by "/".
type Sequence struct{ Steps []Path }

// Alternative is two or more paths joined by "|".
type Alternative struct{ Options []Path }

// Repeat is Path? (Zero), Path+ (Many) or Path* (both).
type Repeat struct {
	Path       Path
	Zero, Many bool
}

// Negated is one step along any property but those listed: !(Forward | ^Backward).
type Negated struct{ Forward, Backward []string }

func (Link) path()        {}
func (Inverse) path()     {}
func (Sequence) path()    {}
func (Alternative) path() {}
func (Repeat) path()      {}
func (Negated) path()     {}
