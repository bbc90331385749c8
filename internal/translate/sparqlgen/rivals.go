package sparqlgen

import (
	"slices"
	"strings"

	"rddplayground/internal/constraint/logic"
)

// byHolder splits the triples about the focus from those about the other node.
func byHolder(body logic.And) (own, theirs logic.And) {
	for _, t := range triplesOf(body) {
		if t.Subject == focus {
			own = append(own, t)
		} else {
			theirs = append(theirs, t)
		}
	}
	return own, theirs
}

// rivals matches a conjunction that says "another node shares the values of the focus".
func (g *generator) rivals(body logic.And) lines {
	own, theirs := byHolder(body)
	valued := slices.DeleteFunc(triplesOf(body), func(t logic.Triple) bool { return t.Object.Variable == "" })
	if g.Version == V10 {
		// The store may take a shared value from either holder.
		for _, t := range valued {
			body, _ = g.reread(body, t, t.Object)
		}
		return g.match(body)
	}

	// The values are grouped, since a join would pair each holder of a common value with all the others.
	holders, pattern := g.match(theirs), g.match(own)
	var columns, conditions []string
	for _, t := range valued[:len(valued)/2] {
		shared := g.term(t.Object)
		t.Object.Variable += "_copy"
		columns, holders = append(columns, shared, shared+"_spelling"), append(holders, "BIND ("+spelling(shared)+" AS "+shared+"_spelling)")
		pattern, conditions = append(pattern, g.triple(t)), append(conditions, spelling(g.term(t.Object))+" = "+shared+"_spelling")
	}
	list, other := strings.Join(columns, " "), g.term(theirs[0].(logic.Triple).Subject)
	groups := append(block("SELECT "+list+" WHERE", holders), "GROUP BY "+list, "HAVING (COUNT(DISTINCT "+other+") > 1)")
	return slices.Concat(block("", groups), pattern, filter(conditions...))
}

// spelling is a string that tells literals apart. It is empty for any other term.
func spelling(term string) string {
	return "IF(isLiteral(" + term + "), CONCAT(IF(LANG(" + term + `) = "", STR(DATATYPE(` + term + ")), LCASE(LANG(" + term + `))), " ", STR(` + term + `)), "")`
}
