package chase

import (
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// kinds is a set of the sorts of term.
type kinds uint8

const (
	resources = kinds(1<<rdf.IRI | 1<<rdf.Blank)
	literals  = kinds(1 << rdf.Literal)
	anyKind   = resources | literals
)

// trait is something known about the term that a node stands for. The strings are datatypes, or empty.
type trait struct {
	kinds                 kinds
	datatype, notDatatype string
	// wellFormed holds of every term of another datatype.
	wellFormed, illFormed string
}

func traitOf(test logic.Test) trait {
	switch test.Property {
	case logic.IsIRI:
		return trait{kinds: 1 << rdf.IRI}
	case logic.IsBNode:
		return trait{kinds: 1 << rdf.Blank}
	case logic.IsResource:
		return trait{kinds: resources}
	case logic.IsLiteral:
		return trait{kinds: literals}
	case logic.HasDatatype:
		return trait{kinds: literals, datatype: test.Datatype}
	}
	return trait{kinds: anyKind, wellFormed: test.Datatype}
}

// negated takes a trait that traitOf made.
func (t trait) negated() trait {
	switch {
	case t.datatype != "":
		return trait{kinds: anyKind, notDatatype: t.datatype}
	case t.wellFormed != "":
		return trait{kinds: literals, datatype: t.wellFormed, illFormed: t.wellFormed}
	}
	return trait{kinds: anyKind &^ t.kinds}
}

func (t trait) excludes(u trait) bool { return t.kinds&u.kinds == 0 || t.denies(u) || u.denies(t) }

func (t trait) denies(u trait) bool {
	return t.datatype != "" && (u.datatype != "" && u.datatype != t.datatype || u.notDatatype == t.datatype) ||
		t.illFormed != "" && u.wellFormed == t.illFormed
}

func (t trait) admits(term rdf.Term) bool {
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

// makesBoolean reports whether two traits leave only the four well-formed booleans.
func (t trait) makesBoolean(u trait) bool {
	return t.datatype == rdf.XSDBoolean && u.wellFormed == rdf.XSDBoolean || u.datatype == rdf.XSDBoolean && t.wellFormed == rdf.XSDBoolean
}
