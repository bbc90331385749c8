package check

import (
	"cmp"
	"slices"

	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Match is a violation of a USER rule: all the solutions of its pattern that have one focus.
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

// Settle takes the query engine's answer for the USER rule at an index. Until then that rule is abandoned.
func (c *Checker) Settle(index, checked int, matches []Match) {
	slices.SortFunc(matches, func(a, b Match) int { return cmp.Compare(a.Focus, b.Focus) })
	rule := &c.rules[index]
	rule.Outcome, rule.matches = Outcome{Checked: max(checked, len(matches))}, matches
	for _, match := range matches {
		rule.fail(match.Focus)
	}
}

func explainUser(rule *boundRule, f *Finding) {
	i, _ := slices.BinarySearch(rule.foci, f.Focus)
	f.Evidence, f.Bindings = rule.matches[i].Evidence, rule.matches[i].Bindings
}

// concernsUser reports whether a USER rule's pattern names a triple's property, or the class that it gives.
func (c *Checker) concernsUser(rule *boundRule, s *graph.Statement) bool {
	if s.Predicate == c.g.Type && len(rule.classes) > 0 {
		return contains(rule.classes, s.Object)
	}
	return slices.Contains(rule.others, s.Predicate)
}

func (c *Checker) bindUser(rule *boundRule) {
	classes, properties := rule.Clause.Pattern.Vocabulary()
	rule.classes, rule.others, rule.Abandoned = c.lookup(rdd.IRIs(classes)), c.lookup(rdd.IRIs(properties)), true
	slices.Sort(rule.classes)
}
