package check

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/check/general"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// byEvaluator takes any condition, and any target.
var byEvaluator = method{conclude: (*Checker).evaluate, explain: (*Checker).explainEvaluated}

// planGeneral prepares a rule that the visit of the subjects does not check.
func (c *Checker) planGeneral(rule *boundRule) {
	rule.evaluator = general.New(c.g, c.operators, &c.budget)
	rule.scope = &scope{instances: c.nodesOf(rule.Target, rule)}
	switch q := rule.Requirement.(type) {
	case constraint.Condition:
		_, properties := constraint.Vocabulary(q)
		rule.method, rule.concerns = byEvaluator, c.lookup(properties)
	case constraint.Key:
		c.planKey(rule, byKey, q.Properties)
	case constraint.AntiKey:
		c.planKey(rule, byAntiKey, q.Properties)
	case constraint.ForeignKey:
		c.planKey(rule, byForeignKey, q.Own())
		rule.others, rule.referenced = c.lookup(q.Referenced()), &scope{instances: c.nodesOf(q.References, rule)}
	case constraint.NonEmpty:
		rule.method = byNonEmpty
	case constraint.AtMostOne:
		rule.method = byAtMostOne
	case constraint.Query:
		rule.refuse(&general.Refusal{Code: diag.NotSupported, Reason: "a query finds its own nodes, and cannot have a target"})
	}
	if rule.method.visit != nil && !rule.Unchecked {
		for _, node := range rule.scope.instances {
			if values := c.g.Values(node, rule.properties[0]); len(values) > 0 {
				rule.method.visit(c, rule, node, values)
			}
		}
	}
}

// nodesOf lists a target in the order in which its nodes first appear.
func (c *Checker) nodesOf(target constraint.Target, rule *boundRule) (nodes []graph.ID) {
	listed, _ := target.(constraint.Nodes)
	for _, term := range listed.Terms {
		if _, used := c.g.FirstUse(c.g.Lookup(term)); !used {
			rule.refuse(&general.Refusal{Code: diag.NotSupported, Reason: "its target " + diag.Clip(term.String(), 100) + " is in no triple"})
		}
	}
	member := rule.evaluator.Compile(constraint.Membership(target))
	for node := graph.ID(1); int(node) < c.g.Len(); node++ {
		if _, used := c.g.FirstUse(node); used && rule.evaluator.Holds(member, node) {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

func (c *Checker) evaluate(rule *boundRule) {
	e, condition := rule.evaluator, rule.Requirement.(constraint.Condition)
	_, anyNode := rule.Target.(constraint.Resources)
	applies := e.Compile(premise(condition, anyNode))
	rule.predicate = e.Compile(condition)
	for _, node := range rule.scope.instances {
		if e.Refusal == nil && e.Holds(applies, node) {
			rule.record(node, !e.Holds(rule.predicate, node))
		}
	}
	if e.Refusal != nil {
		rule.refuse(e.Refusal)
	}
	if rule.Violations == 0 {
		rule.evaluator, rule.predicate = nil, nil
	}
}

// premise is met by the nodes that count as checked: those that the premise of the rule's formula holds for.
// Every other node meets the condition.
func premise(condition constraint.Condition, anyNode bool) constraint.Condition {
	hasAny := func(path constraint.Path) constraint.Condition { return constraint.MinCount{Path: path, Count: 1} }
	switch c := condition.(type) {
	case constraint.WellFormed:
		return constraint.Datatype{IRI: c.Datatype}
	case constraint.MaxCount:
		if anyNode {
			return hasAny(c.Path)
		}
	case constraint.Every:
		return constraint.QualifiedCount{Path: c.Path, Min: 1, Max: constraint.Unbounded, Where: premise(c.Condition, false)}
	case constraint.Domain:
		return hasAny(c.Path)
	case constraint.Inclusion:
		part, _ := c.Sides()
		return hasAny(part)
	case constraint.Disjoint:
		return hasAny(c.Path)
	case constraint.Compare:
		return constraint.And{hasAny(c.Path), hasAny(c.Other)}
	case constraint.UniqueLanguage:
		return premise(constraint.Every{Path: c.Path, Condition: constraint.WellFormed{Datatype: rdf.LangString}}, false)
	case constraint.Closed:
		return constraint.Not{Condition: constraint.Closed{}}
	case constraint.ClosedTypes:
		return hasAny(constraint.Property(rdf.Type))
	case constraint.NodeKind, constraint.Datatype, constraint.OneOf, constraint.Bound, constraint.Matches, constraint.Length,
		constraint.Language, constraint.HasType, constraint.MinCount, constraint.QualifiedCount,
		constraint.And, constraint.Or, constraint.ExactlyOne, constraint.Not, constraint.Named:
	}
	return constraint.And{}
}

func (c *Checker) explainEvaluated(rule *boundRule, f *Finding) {
	if f.Terms, f.Evidence = rule.evaluator.Explain(rule.predicate, f.Focus); len(f.Evidence) == 0 {
		f.Evidence, f.Anchored = []graph.Ref{c.anchor(rule, f.Focus)}, true
	}
}
