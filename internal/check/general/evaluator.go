// Package general decides any condition of the core for the nodes of a graph.
//
// For a fixed condition, asking about every node takes time near linear in the graph: an answer for
// a node is remembered, and the values of a path are counted for all nodes at once. What has no such
// method draws on a Budget: listing the values of a longer path, and comparing values in pairs.
package general

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// evaluator checks one rule on one graph.
type evaluator struct {
	g       *graph.Graph
	budget  *check.Budget
	shapes  map[*constraint.Shape]*predicate
	checked *predicate
	// refusal is set once any answer may be wrong.
	refusal *check.Refusal
}

// New makes the evaluator for one rule.
func New(g *graph.Graph, budget *check.Budget) check.Evaluator {
	return &evaluator{g: g, budget: budget, shapes: map[*constraint.Shape]*predicate{}}
}

func (e *evaluator) Refusal() *check.Refusal { return e.refusal }

func (e *evaluator) spend(steps int) bool {
	if !e.budget.Spend(steps) {
		e.refusal = check.OverBudget
	}
	return e.refusal == nil
}

func (e *evaluator) Nodes(target constraint.Target) (nodes []graph.ID) {
	listed, _ := target.(constraint.Nodes)
	for _, term := range listed.Terms {
		if _, used := e.g.FirstUse(e.g.Lookup(term)); !used {
			e.refusal = check.Unsupported("its target " + diag.Clip(term.String(), 100) + " is in no triple")
		}
	}
	member := e.compile(constraint.Membership(target))
	for node := graph.ID(1); int(node) < e.g.Len(); node++ {
		if _, used := e.g.FirstUse(node); used && e.holds(member, node) {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

func (e *evaluator) Check(target constraint.Target, condition constraint.Condition, nodes []graph.ID) (checked int, failing []graph.ID) {
	_, anyNode := target.(constraint.Resources)
	applies := e.compile(premise(condition, anyNode))
	e.checked = e.compile(condition)
	for _, shape := range e.shapes {
		if shape.complement != nil && leadsTo(shape, shape.complement, map[*predicate]bool{}) {
			e.refusal = check.Unsupported("a shape depends on its own negation, and so has no meaning")
		}
	}
	for _, node := range nodes {
		if e.refusal == nil && e.holds(applies, node) {
			if checked++; !e.holds(e.checked, node) {
				failing = append(failing, node)
			}
		}
	}
	return checked, failing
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
