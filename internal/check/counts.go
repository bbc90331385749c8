package check

import (
	"slices"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

var (
	// byMinCount counts who is satisfied and subtracts, since the others have no values to be visited for.
	byMinCount = method{
		conclude: func(c *Checker, rule *boundRule) {
			rule.Checked = len(c.population(rule))
			rule.Violations = rule.Checked - rule.satisfied
		},
		explain: func(c *Checker, rule *boundRule, f *Finding) {
			anchor := c.anchor(rule, f.Focus)
			f.Evidence, f.Anchored = []graph.Ref{anchor}, true
			c.addAllValues(rule, f)
			f.Evidence = append(f.Evidence[:1], slices.DeleteFunc(f.Evidence[1:], func(ref graph.Ref) bool { return ref == anchor })...)
		},
	}
	byMaxCount = method{
		visit: func(_ *Checker, rule *boundRule, subject graph.ID, values []graph.Edge) {
			rule.record(subject, len(values) > rule.atMost)
		},
		conclude: func(c *Checker, rule *boundRule) {
			if rule.scope != c.global {
				rule.Checked = len(rule.scope.instances)
			}
		},
		explain: (*Checker).addAllValues,
	}
	byNonEmpty = method{
		conclude: func(_ *Checker, rule *boundRule) {
			if rule.Checked = len(rule.scope.instances); rule.Checked == 0 {
				rule.fail(graph.None)
			}
		},
		explain: withoutEvidence,
	}
	byAtMostOne = method{
		conclude: func(_ *Checker, rule *boundRule) {
			if rule.Checked = len(rule.scope.instances); rule.Checked > 1 {
				rule.foci, rule.Violations = rule.scope.instances, rule.Checked
			}
		},
		explain: func(c *Checker, rule *boundRule, f *Finding) {
			f.Evidence, f.Anchored = []graph.Ref{c.anchor(rule, f.Focus)}, true
			if f.Other = rule.foci[0]; f.Other == f.Focus {
				f.Other = rule.foci[1]
			}
		},
	}
)

// population is whom a min count ranges over: outside a class, every IRI and blank node.
func (c *Checker) population(rule *boundRule) []graph.ID {
	if rule.scope == c.global && c.global.instances == nil {
		for id := graph.ID(1); int(id) < c.g.Len(); id++ {
			if _, used := c.g.FirstUse(id); used && c.g.Kind(id) != rdf.Literal {
				c.global.instances = append(c.global.instances, id)
			}
		}
	}
	return rule.scope.instances
}
