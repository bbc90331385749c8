package constraint

import "rddplayground/internal/rdf"

// Condition is true or false of one node. Conditions nest.
//
//sumtype:decl
type Condition interface {
	Requirement
	condition()
}

// Set is a list whose order means nothing. It is kept, since the user's order reads best.
type Set[T any] []T

// NodeKind holds for one sort of term.
type NodeKind uint8

// A Resource is an IRI or a blank node.
const (
	IRI NodeKind = iota + 1
	BlankNode
	Resource
	Literal
)

// Comparison is one of SPARQL's. It is false of terms that cannot be compared.
type Comparison string

// The comparisons.
const (
	Less           Comparison = "<"
	LessOrEqual    Comparison = "<="
	Greater        Comparison = ">"
	GreaterOrEqual Comparison = ">="
)

// Operands puts two things in the order in which the first must be less than the second, or equal to it.
func Operands[T any](left T, c Comparison, right T) (low, high T, orEqual bool) {
	if c == Greater || c == GreaterOrEqual {
		left, right = right, left
	}
	return left, right, c == LessOrEqual || c == GreaterOrEqual
}

// Unbounded stands for a maximum that there is not.
const Unbounded = -1

// Tests of the node itself.
type (
	// Datatype holds for a literal of exactly that datatype.
	Datatype struct{ IRI string }
	// WellFormed fails only for a literal of that datatype whose text is not in its lexical space.
	WellFormed struct{ Datatype string }
	// OneOf holds for the listed IRIs and literals.
	OneOf struct{ Terms Set[rdf.Term] }
	// Bound compares the node with a literal.
	Bound struct {
		Comparison Comparison
		Limit      rdf.Term
	}
	// Matches is SPARQL's REGEX on the text of an IRI or a literal.
	Matches struct{ Regex, Flags string }
	// Length counts the characters of that text.
	Length struct{ Min, Max int }
	// Language holds for a literal whose tag matches one of the ranges.
	Language struct{ Ranges Set[string] }
	// HasType holds for an instance of one of the classes. Subclasses is as in Instances.
	HasType struct {
		Classes    Set[string]
		Subclasses bool
	}
)

// Conditions on the node's values.
type (
	// MinCount wants at least so many.
	MinCount struct {
		Path  Path
		Count int
	}
	// MaxCount allows at most so many.
	MaxCount struct {
		Path  Path
		Count int
	}
	// QualifiedCount bounds the number of those that meet a condition.
	QualifiedCount struct {
		Path     Path
		Min, Max int
		Where    Condition
	}
	// Every wants all to meet a condition.
	Every struct {
		Path      Path
		Condition Condition
	}
	// Domain wants a type of a node that has any.
	Domain struct {
		Path Path
		Type HasType
	}
	// Inclusion wants those of one path among those of another.
	Inclusion struct {
		Path      Path
		Direction Direction
		Other     Path
	}
	// Disjoint wants two paths to share none.
	Disjoint struct{ Path, Other Path }
	// Compare compares each of one path with each of another.
	Compare struct {
		Path       Path
		Comparison Comparison
		Other      Path
	}
	// UniqueLanguage wants no two with the same language tag.
	UniqueLanguage struct{ Path Path }
	// Closed allows only some properties.
	Closed struct{ Properties Set[string] }
	// ClosedTypes allows only some values of rdf:type.
	ClosedTypes struct{ Classes Set[string] }
)

// Direction says what the values of an Inclusion's Path are of those of its Other.
type Direction uint8

// Superproperty means the same as Superset. It is a rule of its own because people read it as a hierarchy of properties.
const (
	Subset Direction = iota + 1
	Superset
	Superproperty
)

// Sides are the path whose values must be included, and the one that must include them.
func (i Inclusion) Sides() (part, whole Path) {
	if i.Direction == Subset {
		return i.Path, i.Other
	}
	return i.Other, i.Path
}

// Conditions made of others.
type (
	// And holds if all do.
	And Set[Condition]
	// Or holds if any does.
	Or Set[Condition]
	// ExactlyOne holds if one does and no other.
	ExactlyOne Set[Condition]
	// Not holds if its condition does not.
	Not struct{ Condition Condition }
	// Named stands for a shape. Shapes that refer to each other hold wherever nothing refutes them,
	// which has a meaning only if no such circle passes through a negation.
	Named struct{ Shape *Shape }
)

// Shape is a condition that may be used in several places, or inside itself. No two of a description have one Name.
type Shape struct {
	Name      rdf.Term
	Condition Condition
}

func (NodeKind) condition()       {}
func (Datatype) condition()       {}
func (WellFormed) condition()     {}
func (OneOf) condition()          {}
func (Bound) condition()          {}
func (Matches) condition()        {}
func (Length) condition()         {}
func (Language) condition()       {}
func (HasType) condition()        {}
func (MinCount) condition()       {}
func (MaxCount) condition()       {}
func (QualifiedCount) condition() {}
func (Every) condition()          {}
func (Domain) condition()         {}
func (Inclusion) condition()      {}
func (Disjoint) condition()       {}
func (Compare) condition()        {}
func (UniqueLanguage) condition() {}
func (Closed) condition()         {}
func (ClosedTypes) condition()    {}
func (And) condition()            {}
func (Or) condition()             {}
func (ExactlyOne) condition()     {}
func (Not) condition()            {}
func (Named) condition()          {}

// OneOfIRIs holds for the listed IRIs.
func OneOfIRIs(iris []string) OneOf { return OneOf{each(iris, rdf.NewIRI)} }
