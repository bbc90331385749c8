package chase

import (
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// Kinds is a set of the sorts of term.
type Kinds uint8

// The sorts, and their unions.
const (
	IRI      Kinds = 1 << rdf.IRI
	Blank    Kinds = 1 << rdf.Blank
	Literal  Kinds = 1 << rdf.Literal
	resource       = IRI | Blank
	anyKind        = resource | Literal
)

// termConstraint is something known about the term that a node stands for. The strings are datatypes, or empty.
type termConstraint struct {
	kinds                 Kinds
	datatype, notDatatype string
	// wellFormed holds of every term of another datatype.
	wellFormed, illFormed string
}

func constraintOf(test logic.Test) (t termConstraint, supported bool) {
	switch test.Property {
	case logic.IsIRI:
		return termConstraint{kinds: IRI}, true
	case logic.IsBNode:
		return termConstraint{kinds: Blank}, true
	case logic.IsResource:
		return termConstraint{kinds: resource}, true
	case logic.IsLiteral:
		return termConstraint{kinds: Literal}, true
	case logic.HasDatatype:
		return termConstraint{kinds: Literal, datatype: test.Datatype}, test.Datatype != ""
	case logic.IsWellFormed:
		return termConstraint{kinds: anyKind, wellFormed: test.Datatype}, xsd.Lookup(test.Datatype) != nil
	}
	return t, false
}

// negated takes what constraintOf has made.
func (t termConstraint) negated() termConstraint {
	switch {
	case t.datatype != "":
		return termConstraint{kinds: anyKind, notDatatype: t.datatype}
	case t.wellFormed != "":
		return termConstraint{kinds: Literal, datatype: t.wellFormed, illFormed: t.wellFormed}
	}
	return termConstraint{kinds: anyKind &^ t.kinds}
}

func (t termConstraint) excludes(u termConstraint) bool {
	return t.kinds&u.kinds == 0 || t.rulesOut(u) || u.rulesOut(t)
}

func (t termConstraint) rulesOut(u termConstraint) bool {
	return t.datatype != "" && (u.datatype != "" && u.datatype != t.datatype || u.notDatatype == t.datatype) ||
		t.illFormed != "" && u.wellFormed == t.illFormed
}

func (t termConstraint) admits(term rdf.Term) bool {
	switch {
	case t.kinds&(1<<term.Kind) == 0, t.datatype != "" && term.Datatype != t.datatype:
		return false
	case term.Kind != rdf.Literal:
		return true
	case term.Datatype == t.wellFormed, term.Datatype == t.illFormed:
		return xsd.Lookup(term.Datatype).Valid(term.Value) == (term.Datatype == t.wellFormed)
	}
	return term.Datatype != t.notDatatype
}

// makesBoolean reports whether two constraints leave only the four well-formed booleans.
func (t termConstraint) makesBoolean(u termConstraint) bool {
	return t.datatype == rdf.XSDBoolean && u.wellFormed == rdf.XSDBoolean || u.datatype == rdf.XSDBoolean && t.wellFormed == rdf.XSDBoolean
}
