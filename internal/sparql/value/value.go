// Package value is the operators and functions of SPARQL on RDF terms:
// https://www.w3.org/TR/sparql11-query/#expressions
//
// The zero term is SPARQL's error, and stands for an unbound variable too.
package value

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
)

// Error is the result of an expression that has no value.
var Error rdf.Term

// Refusal is what a function panics with where SPARQL has an answer that this package does not
// compute. To return Error there would let a filter drop the solution in silence.
type Refusal struct {
	Code    diag.Code
	Message string
}

func (r *Refusal) Error() string { return r.Message }

func checkLength(bytes int) {
	if bytes > limits.QueryStringBytes {
		panic(&Refusal{diag.Limit, "the query builds a string longer than the limit of " + diag.Number(limits.QueryStringBytes>>20) + " MiB"})
	}
}

// Boolean makes an xsd:boolean.
func Boolean(b bool) rdf.Term {
	if b {
		return rdf.NewLiteral("true", rdf.XSDBoolean)
	}
	return rdf.NewLiteral("false", rdf.XSDBoolean)
}

// String makes an xsd:string.
func String(text string) rdf.Term { return rdf.NewLiteral(text, rdf.XSDString) }

func isSimple(t rdf.Term) bool { return t.Datatype == rdf.XSDString }
func isText(t rdf.Term) bool   { return isSimple(t) || t.Language != "" }

func booleanOf(t rdf.Term) (b, ok bool) {
	b = t.Value == "true" || t.Value == "1"
	return b, t.Datatype == rdf.XSDBoolean && (b || t.Value == "false" || t.Value == "0")
}

// Truth is SPARQL's logic of three values.
type Truth uint8

// Unknown is an error.
const (
	Unknown Truth = iota
	False
	True
)

// TruthOf is True or False.
func TruthOf(b bool) Truth {
	if b {
		return True
	}
	return False
}

// Not leaves Unknown as it is.
func (t Truth) Not() Truth { return [...]Truth{Unknown, True, False}[t] }

// Term is an xsd:boolean, or Error.
func (t Truth) Term() rdf.Term {
	if t == Unknown {
		return Error
	}
	return Boolean(t == True)
}

// Effective is the effective boolean value: https://www.w3.org/TR/sparql11-query/#ebv
func Effective(t rdf.Term) Truth {
	switch {
	case t.Datatype == rdf.XSDBoolean:
		b, _ := booleanOf(t)
		return TruthOf(b)
	case isText(t):
		return TruthOf(t.Value != "")
	case numericKind(t.Datatype) != notNumeric:
		n, ok := NumberOf(t)
		return TruthOf(ok && n.isTrue())
	}
	return Unknown
}
