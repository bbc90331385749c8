// Package logic is first-order formulas over the one relation T(s, p, o), with
// counting quantifiers so that MAX(1000) stays small.
package logic

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// Term is a variable, or a constant if Variable is empty.
type Term struct {
	Variable string
	Constant rdf.Term
}

// Var makes a variable. Digits at the end of its name print as a subscript.
func Var(name string) Term { return Term{Variable: name} }

// IRI makes a constant.
func IRI(iri string) Term { return Term{Constant: rdf.NewIRI(iri)} }

// Formula is one of the types below.
//
//sumtype:decl
type Formula interface{ formula() }

// Triple is T(Subject, Predicate, Object).
type Triple struct{ Subject, Predicate, Object Term }

// Property is a unary or binary relation on the terms of the graph.
type Property string

// The relations besides T. The last two take a datatype as well.
const (
	IsIRI      Property = "IRI"
	IsBNode    Property = "BNode"
	IsResource Property = "Resource"
	IsLiteral  Property = "Literal"
	// HasDatatype holds for a literal of exactly that datatype.
	HasDatatype Property = "Datatype"
	// IsWellFormed holds for a literal whose text is in that datatype's lexical space.
	IsWellFormed Property = "WellFormed"
)

// Test applies a Property to a term.
type Test struct {
	Property Property
	Term     Term
	Datatype string
}

// Reaches says that a property path leads from one term to another. It stands for the paths that
// repeat, which first-order logic cannot spell out.
type Reaches struct {
	From Term
	Path algebra.Path
	To   Term
}

// Relation is one that looks inside terms, or that a description defines.
type Relation string

// Each is false of terms that it does not apply to. The comments give the arguments.
const (
	Less         Relation = "Less"         // two terms, compared as SPARQL's < does
	LessOrEqual  Relation = "LessOrEqual"  // the same, with <=
	Matches      Relation = "Matches"      // a term, a regular expression and its flags
	MinLength    Relation = "MinLength"    // a term and an integer
	MaxLength    Relation = "MaxLength"    // the same
	LangMatches  Relation = "LangMatches"  // a term and a language range
	SameLanguage Relation = "SameLanguage" // two terms that both have a tag
	Conforms     Relation = "Conforms"     // a term and the name of a shape
)

// Atom applies a Relation.
type Atom struct {
	Relation  Relation
	Arguments []Term
}

// Equal says that two terms are the same term.
type Equal struct{ Left, Right Term }

// Distinct says that they are not.
type Distinct struct{ Left, Right Term }

// Not is a negation.
type Not struct{ Formula Formula }

// Quoted is a piece of SPARQL that stands as an atom: a condition that is true, or a pattern that matches.
type Quoted struct{ SPARQL string }

// And is a conjunction. An empty one is true.
type And []Formula

// Or is a disjunction. An empty one is false.
type Or []Formula

// ForAll is ∀ Variables (Premise → Conclusion). The premise may be empty.
type ForAll struct {
	Variables  []Term
	Premise    And
	Conclusion Formula
}

// Exists is ∃ Variables (Body).
type Exists struct {
	Variables []Term
	Body      And
}

// AtLeast says that Count or more terms for Variable make Body true.
type AtLeast struct {
	Count    int
	Variable Term
	Body     Formula
}

// AtMost says that no more than Count do.
type AtMost AtLeast

func (Triple) formula()   {}
func (Test) formula()     {}
func (Reaches) formula()  {}
func (Atom) formula()     {}
func (Equal) formula()    {}
func (Distinct) formula() {}
func (Not) formula()      {}
func (Quoted) formula()   {}
func (And) formula()      {}
func (Or) formula()       {}
func (ForAll) formula()   {}
func (Exists) formula()   {}
func (AtLeast) formula()  {}
func (AtMost) formula()   {}
