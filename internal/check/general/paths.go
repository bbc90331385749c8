package general

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// automaton accepts the walks of a path, from the state start to the state end.
type automaton struct {
	// leaving and arriving have the moves of each state.
	leaving, arriving [][]move
}

const start, end = 0, 1

// move follows a property, along its triples or against them. A free one stays at the node.
type move struct {
	from, to        int
	property        graph.ID
	backwards, free bool
}

func (a *automaton) isStep() bool { return len(a.leaving) == 2 && len(a.leaving[start]) == 1 }

func (a *automaton) newState() int {
	a.leaving, a.arriving = append(a.leaving, nil), append(a.arriving, nil)
	return len(a.leaving) - 1
}

func (a *automaton) add(m move) {
	a.leaving[m.from], a.arriving[m.to] = append(a.leaving[m.from], m), append(a.arriving[m.to], m)
}

func (e *evaluator) automaton(path constraint.Path) *automaton {
	a := &automaton{}
	e.connect(a, path, a.newState(), a.newState(), false)
	return a
}

func (e *evaluator) connect(a *automaton, path constraint.Path, from, to int, backwards bool) {
	switch p := path.(type) {
	case constraint.Property:
		a.add(move{from: from, to: to, property: e.g.LookupIRI(string(p)), backwards: backwards})
	case constraint.Inverse:
		e.connect(a, p.Path, from, to, !backwards)
	case constraint.Alternative:
		for _, option := range p {
			e.connect(a, option, from, to, backwards)
		}
	case constraint.Sequence:
		for i, step := range p {
			if backwards {
				step = p[len(p)-1-i]
			}
			next := a.newState()
			e.connect(a, step, from, next, backwards)
			from = next
		}
		a.add(move{from: from, to: to, free: true})
	case constraint.Repeat:
		// The loop has states of its own, so that it cannot lead into another alternative.
		in, out := a.newState(), a.newState()
		a.add(move{from: from, to: in, free: true})
		e.connect(a, p.Path, in, out, backwards)
		a.add(move{from: out, to: to, free: true})
		if p.Times != constraint.OneOrMore {
			a.add(move{from: from, to: to, free: true})
		}
		if p.Times != constraint.ZeroOrOne {
			a.add(move{from: out, to: in, free: true})
		}
	}
}

// triple is the zero value for a move that follows none.
type triple struct{ subject, predicate, object graph.ID }

// value is a node, and one walk to it.
type value struct {
	node   graph.ID
	last   triple
	before *value
}

// follow visits the nodes that a move leads to or, if reversed, comes from, until visit returns false.
func (e *evaluator) follow(m move, node graph.ID, reversed bool, visit func(value) bool) {
	switch {
	case m.free:
		visit(value{node: node})
	case m.backwards == reversed:
		for _, edge := range e.g.Values(node, m.property) {
			if !visit(value{node: edge.Object, last: triple{node, m.property, edge.Object}}) {
				return
			}
		}
	default:
		for _, link := range e.g.Holders(m.property, node) {
			if !visit(value{node: link.Subject, last: triple{link.Subject, m.property, node}}) {
				return
			}
		}
	}
}

type position struct {
	state int
	node  graph.ID
}

// eachValue visits the distinct values of a node, nearest first, until visit returns false.
func (e *evaluator) eachValue(a *automaton, node graph.ID, visit func(value) bool) {
	if a.isStep() {
		e.follow(a.leaving[start][0], node, false, visit)
		return
	}
	states, walks, seen := []int{start}, []*value{{node: node}}, map[position]bool{}
	for i := 0; i < len(walks) && e.refusal == nil && (states[i] != end || visit(*walks[i])); i++ {
		for _, m := range a.leaving[states[i]] {
			e.follow(m, walks[i].node, false, func(next value) bool {
				if at := (position{m.to, next.node}); !seen[at] {
					seen[at], next.before = true, walks[i]
					states, walks = append(states, m.to), append(walks, &next)
				}
				return e.spend(16)
			})
		}
	}
}

func (e *evaluator) values(a *automaton, node graph.ID) (values []value) {
	e.eachValue(a, node, func(v value) bool {
		values = append(values, v)
		return true
	})
	return values
}

// countValues counts, for every node, its wanted values up to enough. It walks back from each wanted node, and
// stops where a count is full: all that leads there is full too. So no position is passed more than enough times.
func (e *evaluator) countValues(a *automaton, enough int, wanted func(graph.ID) bool) []uint32 {
	const freePasses = 8
	size := e.g.Len()
	counts, lastWanted := make([]uint32, len(a.leaving)*size), make([]graph.ID, len(a.leaving)*size)
	var open []position
	for node := graph.ID(1); int(node) < size && e.refusal == nil; node++ {
		if _, used := e.g.FirstUse(node); used && wanted(node) {
			open = append(open, position{end, node})
		}
		for len(open) > 0 {
			at := open[len(open)-1]
			open = open[:len(open)-1]
			i := at.state*size + int(at.node)
			if lastWanted[i] == node || int(counts[i]) >= enough {
				continue
			}
			lastWanted[i] = node
			counts[i]++
			for _, m := range a.arriving[at.state] {
				e.follow(m, at.node, true, func(previous value) bool {
					open = append(open, position{m.from, previous.node})
					return counts[i] <= freePasses || e.spend(4)
				})
			}
		}
	}
	return slices.Clone(counts[start*size:][:size])
}
