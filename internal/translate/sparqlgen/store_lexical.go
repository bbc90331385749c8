package sparqlgen

import (
	"strconv"
	"strings"

	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/sparql/algebra"
)

// wellFormedByPattern has no cast: Virtuoso may run one before the conditions that guard it, and fails the query.
// To PCRE, $ also matches before a last line break.
func wellFormedByPattern(term algebra.Expression, t *xsd.Type) []algebra.Expression {
	pattern := t.Pattern
	if t.Min != "" {
		pattern = "([+]?0*" + upTo(t.Max) + "|-0*" + upTo(strings.TrimPrefix(t.Min, "-")) + ")"
	}
	return []algebra.Expression{matchesWhole(term, pattern), not(call("REGEX", call("STR", term), text("\n")))}
}

// upTo matches the numerals from 0 to a bound: the bound, shorter ones, and those that fall below it at some digit.
func upTo(bound string) string {
	alternatives := []string{bound}
	if len(bound) > 1 {
		alternatives = append(alternatives, "[0-9]{1,"+strconv.Itoa(len(bound)-1)+"}")
	}
	for i, digit := range bound {
		if digit > '0' {
			alternatives = append(alternatives, bound[:i]+"[0-"+string(digit-1)+"][0-9]{"+strconv.Itoa(len(bound)-i-1)+"}")
		}
	}
	return "(" + strings.Join(alternatives, "|") + ")"
}
