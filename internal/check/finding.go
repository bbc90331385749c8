package check

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// Finding is the facts of one violation.
type Finding struct {
	Rule  *constraint.Rule
	Focus graph.ID
	// Evidence has each triple once, at its first place.
	Evidence []graph.Ref
	// Anchored is set if the first of those only makes the focus count: its type, or the first triple that it occurs in.
	Anchored bool
	// Terms are what a message names: the values found, wrong or missing; the stray
	// properties; or the combination that a key shares or a foreign key does not find.
	Terms []graph.ID
	// Other is another holder of a key, or another instance of a singleton.
	Other graph.ID
	// Checked is the rule's count.
	Checked int
	// Bindings are the other values in one solution of a USER rule's pattern.
	Bindings []Binding
}

func (f *Finding) addOffending(edges ...graph.Edge) {
	for _, edge := range edges {
		f.Evidence = append(f.Evidence, edge.Ref)
		f.Terms = append(f.Terms, edge.Object)
	}
}

func (f *Finding) addOffendingIf(edges []graph.Edge, wrong func(graph.ID) bool) {
	for _, edge := range edges {
		if wrong(edge.Object) {
			f.addOffending(edge)
		}
	}
}

func (f *Finding) addEvidence(edges ...graph.Edge) {
	for _, edge := range edges {
		f.Evidence = append(f.Evidence, edge.Ref)
	}
}

// Explain works out the violation of the rule at an index by one of its Foci.
func (c *Checker) Explain(index int, focus graph.ID) *Finding {
	rule := &c.rules[index]
	f := &Finding{Rule: rule.Rule, Focus: focus, Checked: rule.Checked}
	rule.method.explain(c, rule, f)
	return f
}

func (c *Checker) addAllValues(rule *boundRule, f *Finding) {
	f.addOffending(c.g.Values(f.Focus, rule.properties[0])...)
}

func withoutEvidence(*Checker, *boundRule, *Finding) {}

// anchor is the triple that makes a node count: its type, or the first that it occurs in.
func (c *Checker) anchor(rule *boundRule, node graph.ID) graph.Ref {
	if typed := c.g.Find(node, c.g.Type, rule.class); typed != nil {
		return typed.Ref
	}
	ref, _ := c.g.FirstUse(node)
	return ref
}

// Concerns reports whether the rule at an index looks at a triple when it checks the triple's subject.
func (c *Checker) Concerns(index int, s *graph.Statement) bool {
	rule := &c.rules[index]
	relevant := rule.closed || slices.Contains(rule.concerns, s.Predicate)
	if s.Predicate == c.g.Type && len(rule.concernsTypes) > 0 {
		relevant = slices.Contains(rule.concernsTypes, s.Object)
	}
	return relevant && (rule.scope == c.global || contains(rule.scope.instances, s.Subject))
}
