// Package check finds the violations of rules in a graph. It visits each subject's
// triples once, for all rules together; keys are then settled in hash tables.
package check

import (
	"slices"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Outcome is how one rule fared.
type Outcome struct {
	// Checked counts the nodes for which the rule's premise holds.
	Checked, Violations int
	// Abandoned is set if the rule needed more search than the limit allows. Its counts are then 0.
	Abandoned bool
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
	budget budget
}

// budget is the steps of search that are left.
type budget int64

func (b *budget) spend(steps int) bool {
	*b -= budget(steps)
	return *b >= 0
}

// Run checks a graph.
func Run(g *graph.Graph, all []*constraint.Rule) *Checker {
	return RunWithin(g, all, limits.SearchSteps+limits.SearchStepsPerTriple*g.Triples())
}

// RunWithin abandons the paths and keys that need more steps of search than are given.
func RunWithin(g *graph.Graph, all []*constraint.Rule, steps int) *Checker {
	c := &Checker{g: g, budget: budget(steps)}
	c.plan(all)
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
			case rule.method == byCountingUp:
				if len(values) >= rule.Count {
					rule.satisfied++
				}
			case rule.method == byCountingDown && len(values) <= rule.Count,
				rule.test == hasDatatype && len(values) == 1 && c.hasDatatype(rule, values[0].Object):
				rule.Checked++
			default:
				c.apply(rule, subject, values)
			}
		}
	}
}

// apply checks one rule on a subject that has values of the rule's trigger.
func (c *Checker) apply(rule *boundRule, subject graph.ID, values []graph.Edge) {
	switch rule.method {
	case byCountingDown:
		rule.record(subject, len(values) > rule.Count)
	case byValue:
		applies, violated := c.judgeValues(rule, values)
		if applies {
			rule.record(subject, violated)
		}
	case bySubject:
		rule.record(subject, !c.hasType(subject, rule.classes))
	case byWalking:
		c.applyPath(rule, subject)
	case byTuple:
		if c.hasAll(subject, rule.properties[1:]) {
			rule.holders = append(rule.holders, subject)
			for _, value := range values {
				rule.firstValues = append(rule.firstValues, value.Object)
			}
		}
	}
}

// conclude settles what one subject at a time cannot.
func (c *Checker) conclude(rule *boundRule) {
	instances := rule.scope.instances
	switch rule.Kind {
	case constraint.Min:
		rule.Checked = len(c.population(rule))
		rule.Violations = rule.Checked - rule.satisfied
	case constraint.Max:
		if rule.Class != "" {
			rule.Checked = len(instances)
		}
	case constraint.Key, constraint.AntiKey:
		c.concludeKey(rule)
	case constraint.ForeignKey:
		c.concludeForeignKey(rule)
	case constraint.SingletonExists:
		if rule.Checked = len(instances); len(instances) == 0 {
			rule.fail(graph.None)
		}
	case constraint.SingletonUnique:
		if rule.Checked = len(instances); len(instances) > 1 {
			rule.foci, rule.Violations = instances, len(instances)
		}
	}
	if rule.Abandoned {
		rule.Checked, rule.Violations, rule.foci = 0, 0, nil
	}
}

// population is whom a min rule ranges over: outside a class, every IRI and blank node.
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

func (c *Checker) hasAll(subject graph.ID, properties []graph.ID) bool {
	return !slices.ContainsFunc(properties, func(p graph.ID) bool { return len(c.g.Values(subject, p)) == 0 })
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
		if node := rule.scope.instances[rule.scanned]; len(c.g.Values(node, rule.properties[0])) < rule.Count {
			rule.foci = append(rule.foci, node)
		}
	}
	return rule.foci[:count]
}
