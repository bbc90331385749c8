// Package general decides any condition of the core for the nodes of a graph.
//
// For a fixed condition, asking about every node takes time near linear in the graph: an answer for
// a node is remembered, and the values of a path are counted for all nodes at once. What has no such
// method draws on a Budget: listing the values of a longer path, and comparing values in pairs.
package general

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Operators are those of SPARQL, which the first download leaves out.
type Operators interface {
	// Less is false of terms that cannot be compared.
	Less(a, b rdf.Term, orEqual bool) bool
	// Regex compiles a regular expression, or says why it cannot.
	Regex(regex, flags string) (matches func(text string) bool, fault string)
}

// Budget is the steps of search that are left.
type Budget int64

// Spend reports whether there was room for some steps.
func (b *Budget) Spend(steps int) bool {
	*b -= Budget(steps)
	return *b >= 0
}

// Refusal says why a rule was not checked.
type Refusal struct {
	Code   diag.Code
	Reason string
	// Needs is the edition of the engine that could check it, if this one is too small.
	Needs diag.Edition
}

// The refusals that the checker shares.
var (
	OverBudget  = &Refusal{Code: diag.Limit, Reason: "on this graph, paths and keys need more search than the limit allows"}
	NeedsSPARQL = &Refusal{diag.NotSupported, "it needs SPARQL, which this build of the engine does not run", diag.Tools}
)

// Evaluator works on one graph.
type Evaluator struct {
	// Refusal is set once any answer may be wrong.
	Refusal *Refusal

	g         *graph.Graph
	operators Operators
	budget    *Budget
	shapes    map[*constraint.Shape]*Predicate
}

// New takes nil for operators that are not to be had.
func New(g *graph.Graph, operators Operators, budget *Budget) *Evaluator {
	return &Evaluator{g: g, operators: operators, budget: budget, shapes: map[*constraint.Shape]*Predicate{}}
}

func (e *Evaluator) spend(steps int) bool {
	if !e.budget.Spend(steps) {
		e.Refusal = OverBudget
	}
	return e.Refusal == nil
}

// Predicate is a compiled condition: a test, or else a threshold on its inputs. Negation stands only on tests and shapes.
type Predicate struct {
	test func(graph.ID) bool
	// faults are the values that make a test fail, where there are such.
	faults func(graph.ID) []value

	// The inputs are the operands at the node or, if there is a path, the one operand at each value.
	operands []*Predicate
	path     *automaton
	// At least count inputs hold or, if atMostFail is set, at most count fail.
	count      int
	atMostFail bool
	// counted has that number for every node, if the path is longer than a step.
	counted []uint32

	isShape bool
	// recursive is set if the operands lead to a shape that refers to itself.
	recursive  bool
	complement *Predicate
	// known is nil for a predicate that is asked once a node.
	known map[graph.ID]bool
}

func atLeast(count int, path *automaton, operands ...*Predicate) *Predicate {
	p := &Predicate{operands: operands, path: path, count: count}
	for _, operand := range operands {
		if path != nil && operand.known == nil && (operand.test == nil || operand.faults != nil) {
			operand.known = map[graph.ID]bool{}
		}
		p.recursive = p.recursive || operand.recursive
	}
	return p
}

func all(operands ...*Predicate) *Predicate { return atLeast(len(operands), nil, operands...) }

// not pushes a negation inwards, so that what refers to a shape through an even number of them is plainly positive.
func (e *Evaluator) not(p *Predicate) *Predicate {
	if p.complement != nil {
		return p.complement
	}
	var q *Predicate
	if p.test != nil || p.isShape {
		q = &Predicate{test: func(node graph.ID) bool { return !e.Holds(p, node) }}
		if p.faults != nil {
			p.known = map[graph.ID]bool{}
		}
	} else {
		operands := make([]*Predicate, len(p.operands))
		for i, operand := range p.operands {
			operands[i] = e.not(operand)
		}
		if q = atLeast(p.count+1, p.path, operands...); !p.atMostFail {
			q.count, q.atMostFail = p.count-1, true
		}
	}
	p.complement, q.complement = q, p
	return q
}

// Holds decides a predicate for a node.
func (e *Evaluator) Holds(p *Predicate, node graph.ID) bool {
	holds, known := p.known[node]
	switch {
	case known:
		return holds
	case p.recursive:
		return e.solve(p, node)
	case p.test != nil:
		holds = p.test(node)
	case p.atMostFail:
		holds = e.countInputs(p, node, false, p.count+1) <= p.count
	default:
		holds = e.countInputs(p, node, true, p.count) >= p.count
	}
	if p.known != nil {
		p.known[node] = holds
	}
	return holds
}

// countInputs counts those that have one answer, and may stop at enough.
func (e *Evaluator) countInputs(p *Predicate, node graph.ID, answer bool, enough int) (count int) {
	if p.path != nil && !p.path.isStep() {
		if p.counted == nil {
			p.counted = e.countValues(p.path, enough, func(end graph.ID) bool { return e.Holds(p.operands[0], end) == answer })
		}
		return int(p.counted[node])
	}
	e.eachInput(p, node, func(operand *Predicate, at value) bool {
		if e.Holds(operand, at.node) == answer {
			count++
		}
		return count < enough
	})
	return count
}

func (e *Evaluator) eachInput(p *Predicate, node graph.ID, visit func(operand *Predicate, at value) bool) {
	if p.path != nil {
		e.eachValue(p.path, node, func(v value) bool { return visit(p.operands[0], v) })
		return
	}
	for _, operand := range p.operands {
		if !visit(operand, value{node: node}) {
			return
		}
	}
}
