package general

import (
	"rddplayground/internal/rdf/graph"
)

// predicate is a compiled condition: a test, or else a threshold on its inputs. Negation stands only on tests and shapes.
type predicate struct {
	test func(graph.ID) bool
	// faults are the values that make a test fail, where there are such.
	faults func(graph.ID) []value

	// The inputs are the operands at the node or, if there is a path, the one operand at each value.
	operands []*predicate
	path     *automaton
	// At least count inputs hold or, if atMostFail is set, at most count fail.
	count      int
	atMostFail bool
	// counted has that number for every node, if the path is longer than a step.
	counted []uint32

	isShape bool
	// recursive is set if the operands lead to a shape that refers to itself.
	recursive  bool
	complement *predicate
	// known is nil for a predicate that is asked once a node.
	known map[graph.ID]bool
}

func atLeast(count int, path *automaton, operands ...*predicate) *predicate {
	p := &predicate{operands: operands, path: path, count: count}
	for _, operand := range operands {
		if path != nil && operand.known == nil && (operand.test == nil || operand.faults != nil) {
			remembered(operand)
		}
		p.recursive = p.recursive || operand.recursive
	}
	return p
}

func all(operands ...*predicate) *predicate { return atLeast(len(operands), nil, operands...) }

// not pushes a negation inwards, so that what refers to a shape through an even number of them is plainly positive.
func (e *evaluator) not(p *predicate) *predicate {
	if p.complement != nil {
		return p.complement
	}
	var q *predicate
	if p.test != nil || p.isShape {
		q = &predicate{test: func(node graph.ID) bool { return !e.holds(p, node) }}
		if p.faults != nil {
			remembered(p)
		}
	} else {
		operands := make([]*predicate, len(p.operands))
		for i, operand := range p.operands {
			operands[i] = e.not(operand)
		}
		if q = atLeast(p.count+1, p.path, operands...); !p.atMostFail {
			q.count, q.atMostFail = p.count-1, true
		}
		if p.known != nil {
			remembered(q)
		}
	}
	p.complement, q.complement = q, p
	return q
}

// holds decides a predicate for a node.
func (e *evaluator) holds(p *predicate, node graph.ID) bool {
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
func (e *evaluator) countInputs(p *predicate, node graph.ID, answer bool, enough int) (count int) {
	if p.path != nil && !p.path.isStep() {
		if p.counted == nil {
			p.counted = e.countValues(p.path, enough, func(end graph.ID) bool { return e.holds(p.operands[0], end) == answer })
		}
		return int(p.counted[node])
	}
	e.eachInput(p, node, func(operand *predicate, at value) bool {
		if e.holds(operand, at.node) == answer {
			count++
		}
		return count < enough
	})
	return count
}

func (e *evaluator) eachInput(p *predicate, node graph.ID, visit func(operand *predicate, at value) bool) {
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
