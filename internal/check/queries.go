package check

import (
	"slices"

	"rddplayground/internal/base/order"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Match is a violation of a query: all the solutions of its pattern that have one focus.
type Match struct {
	// Focus is None for the solutions whose focus is unbound or no term of the graph, and for NEGC.
	Focus    graph.ID
	Evidence []graph.Ref
	// Bindings are those of the first solution.
	Bindings []Binding
}

// Binding is the value of a variable: a term of the graph, or else one that the pattern computed.
type Binding struct {
	Variable string
	ID       graph.ID
	Computed *rdf.Term
}

// Settle takes the query engine's answer for the rule at an index. Until then that rule is unchecked.
func (c *Checker) Settle(index, checked int, matches []Match) {
	order.By(matches, func(m Match) int { return int(m.Focus) })
	rule := &c.rules[index]
	rule.Outcome, rule.matches = Outcome{Checked: max(checked, len(matches))}, matches
	for _, match := range matches {
		rule.fail(match.Focus)
	}
}

var byQuery = method{explain: func(_ *Checker, rule *boundRule, f *Finding) {
	i, _ := slices.BinarySearch(rule.foci, f.Focus)
	f.Evidence, f.Bindings = rule.matches[i].Evidence, rule.matches[i].Bindings
}}

func (c *Checker) planQuery(rule *boundRule, query constraint.Query) {
	lookup := func(mentions []constraint.Mention) (ids []graph.ID) {
		for _, mention := range mentions {
			ids = append(ids, c.g.LookupIRI(mention.IRI))
		}
		return ids
	}
	mentions := query.Pattern.Mentions()
	rule.method, rule.concerns, rule.concernsTypes = byQuery, lookup(mentions.Properties), lookup(mentions.Classes)
	if rule.Unchecked = true; c.sparql == nil {
		rule.refuse(needsSPARQL)
	}
}
