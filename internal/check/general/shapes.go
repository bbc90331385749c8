package general

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// shape is compiled once. It counts as recursive until its body is known, and so does all that refers to it meanwhile.
func (e *evaluator) shape(shape *constraint.Shape) *predicate {
	p := e.shapes[shape]
	if p == nil {
		p = &predicate{count: 1, isShape: true, recursive: true, known: map[graph.ID]bool{}}
		e.shapes[shape] = p
		body := e.compile(shape.Condition)
		p.operands, p.recursive = []*predicate{body}, body.recursive
	}
	return p
}

// leadsTo reports whether deciding one predicate may need another.
func leadsTo(from, to *predicate, seen map[*predicate]bool) bool {
	if from == to || seen[from] {
		return from == to
	}
	seen[from] = true
	if from.complement != nil && from.complement.isShape {
		return leadsTo(from.complement, to, seen)
	}
	return slices.ContainsFunc(from.operands, func(operand *predicate) bool { return leadsTo(operand, to, seen) })
}

// question is a predicate at a node.
type question struct {
	*predicate
	node graph.ID
}

// assumption is a question that is taken to hold until too many of its inputs fail.
type assumption struct {
	question
	// slack is how many more may fail.
	slack      int
	dependents []*assumption
}

// solve finds the greatest fixed point for a recursive predicate. Each input is looked at twice at most,
// and a long chain in the data takes no stack.
func (e *evaluator) solve(p *predicate, node graph.ID) bool {
	open := []*assumption{{question: question{p, node}}}
	assumed := map[question]*assumption{open[0].question: open[0]}
	var refuted []*assumption
	for i := 0; i < len(open) && e.refusal == nil; i++ {
		a, inputs := open[i], 0
		e.eachInput(a.predicate, a.node, func(operand *predicate, at value) bool {
			inputs++
			if _, known := operand.known[at.node]; known || !operand.recursive {
				if !e.holds(operand, at.node) {
					a.slack--
				}
				return true
			}
			input := assumed[question{operand, at.node}]
			if input == nil {
				input = &assumption{question: question{operand, at.node}}
				assumed[input.question], open = input, append(open, input)
			}
			input.dependents = append(input.dependents, a)
			return true
		})
		if a.atMostFail {
			a.slack += a.count
		} else {
			a.slack += inputs - a.count
		}
		if a.slack < 0 {
			refuted = append(refuted, a)
		}
	}
	for i := 0; i < len(refuted); i++ {
		for _, dependent := range refuted[i].dependents {
			if dependent.slack--; dependent.slack == -1 {
				refuted = append(refuted, dependent)
			}
		}
	}
	for _, a := range open {
		if a.known != nil {
			a.known[a.node] = a.slack >= 0
		}
	}
	return open[0].slack >= 0
}
