package sparqlgen

import (
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/sparql/algebra"
)

// conditions together say that a test holds. An error in one of them comes only
// where an earlier one is false, so their conjunction is never an error.
func (g *generator) conditions(test logic.Test) []algebra.Expression {
	var term algebra.Expression = g.term(test.Term)
	isLiteral := []algebra.Expression{call("isLiteral", term)}
	switch test.Property {
	case logic.IsIRI:
		return []algebra.Expression{call("isIRI", term)}
	case logic.IsBNode:
		return []algebra.Expression{call("isBlank", term)}
	case logic.IsResource:
		return []algebra.Expression{not(isLiteral[0])}
	case logic.IsLiteral:
		return isLiteral
	case logic.HasDatatype:
		return append(isLiteral, g.hasDatatype(term, test.Datatype)...)
	case logic.IsWellFormed:
		if t := xsd.Lookup(test.Datatype); t != nil && test.Term == g.typed {
			return g.wellFormed(term, t)
		} else if t != nil {
			return append(isLiteral, g.wellFormed(term, t)...)
		}
	}
	g.refuse("the test " + string(test.Property) + " for <" + test.Datatype + ">")
	return nil
}

// hasDatatype is for a literal.
func (g *generator) hasDatatype(term algebra.Expression, datatype string) (conditions []algebra.Expression) {
	// In 1.0, DATATYPE of a literal with a language tag is an error. So it is in Virtuoso.
	if g.version == V10 || g.wellFormedInStore != nil {
		if datatype == rdf.LangString {
			return append(conditions, call("!=", call("LANG", term), text("")))
		}
		conditions = append(conditions, hasNoLanguage(term))
	}
	return append(conditions, call("sameTerm", call("DATATYPE", term), algebra.IRI(datatype)))
}

func hasNoLanguage(term algebra.Expression) algebra.Expression {
	return call("=", call("LANG", term), text(""))
}

// wellFormed compares as decimals: stores commonly keep integers in 64 bits, too few for xsd:unsignedLong.
func (g *generator) wellFormed(term algebra.Expression, t *xsd.Type) []algebra.Expression {
	if g.wellFormedInStore != nil {
		return g.wellFormedInStore(term, t)
	}
	conditions := []algebra.Expression{matchesWhole(term, t.Pattern)}
	if t.Min != "" {
		var number algebra.Expression = algebra.Cast{Datatype: rdf.XSDDecimal, Argument: call("STR", term)}
		conditions = append(conditions, call(">=", number, literal(t.Min+".0", rdf.XSDDecimal)), call("<=", number, literal(t.Max+".0", rdf.XSDDecimal)))
	}
	return conditions
}

func matchesWhole(term algebra.Expression, pattern string) algebra.Expression {
	return call("REGEX", call("STR", term), text("^"+pattern+"$"))
}
