package check

import (
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// Evaluator takes one rule that is not simple. Package general has it, apart from the first download.
type Evaluator interface {
	// Nodes lists a target in the order in which its nodes first appear.
	Nodes(target constraint.Target) []graph.ID
	// Check counts the nodes of a target that a condition applies to, and lists those that fail it.
	Check(target constraint.Target, condition constraint.Condition, nodes []graph.ID) (checked int, failing []graph.ID)
	// Explain gives the Terms and the Evidence for one of those.
	Explain(node graph.ID) ([]graph.ID, []graph.Ref)
	// Refusal is nil as long as all answers are right.
	Refusal() *Refusal
}

var byEvaluator = method{explain: func(c *Checker, rule *boundRule, f *Finding) {
	if f.Terms, f.Evidence = rule.evaluator.Explain(f.Focus); len(f.Evidence) == 0 {
		f.Evidence, f.Anchored = []graph.Ref{c.anchor(rule, f.Focus)}, true
	}
}}

// planGeneral takes a rule that the visit of the subjects does not check.
func (c *Checker) planGeneral(rule *boundRule) {
	if rule.scope = (&scope{}); c.sparql == nil {
		rule.refuse(needsSPARQL)
		return
	}
	e := c.sparql.Evaluator(c.g, &c.budget)
	rule.scope.instances = e.Nodes(rule.Target)
	switch q := rule.Requirement.(type) {
	case constraint.Condition:
		_, properties := constraint.Vocabulary(q)
		rule.method, rule.concerns = byEvaluator, c.lookup(properties)
		rule.Checked, rule.foci = e.Check(rule.Target, q, rule.scope.instances)
		if rule.Violations = len(rule.foci); rule.Violations > 0 {
			rule.evaluator = e
		}
	case constraint.Key:
		c.planKey(rule, byKey, q.Properties)
	case constraint.AntiKey:
		c.planKey(rule, byAntiKey, q.Properties)
	case constraint.ForeignKey:
		c.planKey(rule, byForeignKey, q.Own())
		rule.others, rule.referenced = c.lookup(q.Referenced()), &scope{instances: e.Nodes(q.References)}
	case constraint.NonEmpty:
		rule.method = byNonEmpty
	case constraint.AtMostOne:
		rule.method = byAtMostOne
	case constraint.Query:
		rule.refuse(Unsupported("a query finds its own nodes, and cannot have a target"))
	}
	if e.Refusal() != nil {
		rule.refuse(e.Refusal())
	}
	if rule.method.visit != nil && !rule.Unchecked {
		for _, node := range rule.scope.instances {
			if values := c.g.Values(node, rule.properties[0]); len(values) > 0 {
				rule.method.visit(c, rule, node, values)
			}
		}
	}
}
