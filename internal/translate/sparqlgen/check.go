package sparqlgen

import (
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// Check is a whole description as one CHECK query, which is true exactly when the graph is consistent:
// "SPARQLing Constraints for RDF", section 5.3. A query that left a rule out would pass too much,
// so if one cannot be printed, there is only that rule's Query with the reason.
func Check(all []*constraint.Rule, names *rdf.Names, options Options) Query {
	q := algebra.Query{Form: algebra.CheckForm}
	var covered []int
	for _, indexes := range Groups(all, options.Combine) {
		if all[indexes[0]].Severity != constraint.Violation {
			continue // a consistent graph may break it
		}
		g := newGenerator(options.Version)
		g.base = q.Base
		clause := g.clause(all, indexes)
		if g.omitted != "" {
			return Query{Rules: indexes, Omitted: g.omitted}
		}
		var sentences []string
		for _, i := range indexes {
			sentences = append(sentences, all[i].ID+": "+all[i].English(names))
		}
		clause.Message = strings.Join(sentences, " ")
		q.Base, q.Clauses, covered = g.base, append(q.Clauses, clause), append(covered, indexes...)
	}
	return Query{Rules: covered, Text: q.Text(names, algebra.Stepwise) + "\n"}
}

func (g *generator) clause(all []*constraint.Rule, indexes []int) algebra.Clause {
	if query, is := all[indexes[0]].Requirement.(constraint.Query); is {
		return algebra.Clause{Negative: query.Required, Pattern: g.userPattern(query, query.Focus())}
	}
	formula := formulaOf(all, indexes)
	if exists, is := formula.(logic.Exists); is {
		examples, _ := g.examples(exists)
		return algebra.Clause{Negative: true, Pattern: examples.pattern()}
	}
	return algebra.Clause{Pattern: g.counterexamples(formula)}
}
