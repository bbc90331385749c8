// Package check finds the violations of rules in a graph. It visits each subject's
// triples once, for all simple rules together; keys are then settled in hash tables.
// Package general takes the other rules.
package check

import (
	"cmp"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// Outcome is how one rule fared.
type Outcome struct {
	// Checked counts the nodes for which the rule's premise holds.
	Checked, Violations int
	// Unchecked is set if nothing is known of the rule. Its counts are then 0.
	Unchecked bool
}

// Checker holds the outcome of checking one graph, and explains it on demand.
type Checker struct {
	g       *graph.Graph
	rules   []boundRule
	global  *scope
	classes map[graph.ID]*scope
	walker  *walker
	// seen is a bit for each term, all clear between uses.
	seen   []uint64
	budget Budget
	sparql SPARQL
}

// SPARQL is the capability that rules beyond the simple ones need.
type SPARQL interface {
	Evaluator(g *graph.Graph, budget *Budget) Evaluator
}

// Options are all optional.
type Options struct {
	// SPARQL is nil in a build without it, which checks simple rules only. In one with it, the caller goes on to Settle the queries.
	SPARQL SPARQL
	// Steps bounds the search for paths and keys. 0 is the bound of package limits.
	Steps int
	// GeneralOnly leaves out the fast path, for the tests that judge it.
	GeneralOnly bool
}

// Run checks a graph.
func Run(g *graph.Graph, all []*constraint.Rule, options Options) *Checker {
	steps := cmp.Or(options.Steps, limits.SearchSteps+limits.SearchStepsPerTriple*g.Triples())
	c := &Checker{g: g, sparql: options.SPARQL, budget: Budget(steps)}
	c.plan(all, options.GeneralOnly)
	for subject := range graph.ID(g.Len()) {
		if edges := g.Edges(subject); len(edges) > 0 {
			c.visit(subject, edges)
		}
	}
	for i := range c.rules {
		c.conclude(&c.rules[i])
	}
	// Explaining repeats searches that have ended once.
	c.budget = 1 << 62
	return c
}

func (c *Checker) visit(subject graph.ID, edges []graph.Edge) {
	c.visitIn(c.global, subject, edges)
	for _, edge := range c.g.Values(subject, c.g.Type) {
		if scope := c.classes[edge.Object]; scope != nil {
			scope.instances = append(scope.instances, subject)
			c.visitIn(scope, subject, edges)
		}
	}
}

// visitIn walks a subject's edges and a scope's triggers side by side. Both are ordered by property.
func (c *Checker) visitIn(scope *scope, subject graph.ID, edges []graph.Edge) {
	for _, rule := range scope.closed {
		rule.record(subject, rule.hasStray(edges))
	}
	triggers := scope.triggers
	for len(edges) > 0 && len(triggers) > 0 {
		values := graph.Run(edges)
		edges = edges[len(values):]
		triggers = skipTo(triggers, values[0].Predicate)
		for ; len(triggers) > 0 && triggers[0].property == values[0].Predicate; triggers = triggers[1:] {
			// Nearly all rules on nearly all values are one of these, and hold.
			switch rule := triggers[0].rule; {
			case rule.atLeast > 0:
				if len(values) >= rule.atLeast {
					rule.satisfied++
				}
			case len(values) <= rule.atMost,
				rule.datatype != graph.None && len(values) == 1 && c.g.Datatype(values[0].Object) == rule.datatype:
				rule.Checked++
			default:
				rule.method.visit(c, rule, subject, values)
			}
		}
	}
}

func (c *Checker) conclude(rule *boundRule) {
	if rule.method.conclude != nil && !rule.Unchecked {
		rule.method.conclude(c, rule)
	}
	if rule.Unchecked {
		rule.Checked, rule.Violations, rule.foci = 0, 0, nil
	}
}

// Outcome is that of the rule at an index.
func (c *Checker) Outcome(rule int) Outcome { return c.rules[rule].Outcome }

// Foci are the first focus nodes of a rule, in the order in which the nodes first
// appear. A violated rule that has no focus yields None.
func (c *Checker) Foci(index, count int) []graph.ID {
	rule := &c.rules[index]
	count = min(count, rule.Violations)
	// Those of a min rule are found only now: many rules over many nodes can have billions.
	for ; len(rule.foci) < count; rule.scanned++ {
		if node := rule.scope.instances[rule.scanned]; len(c.g.Values(node, rule.properties[0])) < rule.atLeast {
			rule.foci = append(rule.foci, node)
		}
	}
	return rule.foci[:count]
}
