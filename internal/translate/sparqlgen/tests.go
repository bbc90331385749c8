package sparqlgen

import (
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// conditions together say that a test holds. An error in one of them comes only
// where an earlier one is false, so their conjunction is never an error.
func (g *generator) conditions(test logic.Test) []string {
	term := g.term(test.Term)
	switch test.Property {
	case logic.IsIRI:
		return []string{"isIRI(" + term + ")"}
	case logic.IsBNode:
		return []string{"isBlank(" + term + ")"}
	case logic.IsResource:
		return []string{"!isLiteral(" + term + ")"}
	case logic.IsLiteral:
		return []string{"isLiteral(" + term + ")"}
	case logic.HasDatatype:
		return g.hasDatatype(term, test.Datatype)
	}
	return g.wellFormed(term, xsd.Lookup(test.Datatype))
}

func (g *generator) hasDatatype(term, datatype string) []string {
	conditions := []string{"isLiteral(" + term + ")"}
	// In 1.0, DATATYPE of a literal with a language tag is an error. So it is in Virtuoso.
	if g.Version == V10 || g.forStore {
		if datatype == rdf.LangString {
			return append(conditions, "LANG("+term+`) != ""`)
		}
		conditions = append(conditions, "LANG("+term+`) = ""`)
	}
	return append(conditions, "sameTerm(DATATYPE("+term+"), "+g.iri(datatype)+")")
}

// wellFormed compares as decimals: stores commonly keep integers in 64 bits, too few for xsd:unsignedLong.
func (g *generator) wellFormed(term string, t *xsd.Type) []string {
	if g.forStore {
		return wellFormedByPattern(term, t)
	}
	conditions := []string{"REGEX(STR(" + term + "), " + rdf.QuoteInQuery("^"+t.Pattern+"$") + ")"}
	if t.Min != "" {
		number := g.iri(rdf.XSDDecimal) + "(STR(" + term + "))"
		conditions = append(conditions, number+" >= "+t.Min+".0", number+" <= "+t.Max+".0")
	}
	return conditions
}

func (g *generator) refuteTest(test logic.Test) lines {
	switch conditions := g.conditions(test); {
	case len(conditions) > 1:
		return enclose("FILTER (!(", wrap(conditions, " &&"), "))")
	case conditions[0][0] == '!':
		return filter(conditions[0][1:])
	default:
		return filter("!" + conditions[0])
	}
}
