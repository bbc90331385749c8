package sparqlgen

import (
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Check is a whole description as one CHECK query, which is true exactly when the graph is consistent:
// "SPARQLing Constraints for RDF", section 5.3. A query that left a rule out would pass too much,
// so if one cannot be printed, there is only that rule's Query with the reason.
func Check(all []*constraint.Rule, names *rdf.Names, options Options) Query {
	g := newGenerator(names, options)
	var clauses lines
	var covered []int
	for _, group := range Groups(all, options.Combine) {
		var sentences []string
		for _, i := range group {
			sentences = append(sentences, all[i].ID+": "+all[i].English(names))
		}
		keyword, pattern := g.clause(all, group)
		if g.omitted != "" {
			return Query{Rules: group, Omitted: g.omitted}
		}
		clauses = append(clauses, block(keyword+" "+rdf.QuoteInQuery(strings.Join(sentences, " ")), pattern)...)
		covered = append(covered, group...)
	}
	text, _ := g.text(block("CHECK", clauses))
	return Query{Rules: covered, Text: text}
}

func (g *generator) clause(all []*constraint.Rule, group []int) (keyword string, pattern lines) {
	if clause, is := all[group[0]].Requirement.(constraint.Query); is {
		pattern, _ = g.userPattern(clause, clause.Focus())
		return clause.Keyword(), pattern
	}
	formula := formulaOf(all, group)
	if witness, ok := formula.(logic.Exists); ok {
		return "NEGC", g.match(witness.Body)
	}
	g.having, g.probes = "", 0
	if pattern = g.counterexamples(formula); g.having != "" {
		pattern = g.groupsOf(pattern)
	}
	return "POSC", pattern
}
