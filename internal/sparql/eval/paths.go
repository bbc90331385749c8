package eval

import (
	"slices"

	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
)

// walk visits the ends of a path from a node, as often as SPARQL counts them, until visit returns false.
type walk func(from graph.ID, visit func(to graph.ID) bool) bool

// pathPattern walks from whichever end is bound: https://www.w3.org/TR/sparql11-query/#PropertyPathPatterns
func (c *compiler) pathPattern(t algebra.Triple, next step) step {
	subject, object := c.termSlot(t.Subject), c.termSlot(t.Object)
	forward, backward := c.walk(t.Path, false), c.walk(t.Path, true)
	hasConstant := nameOf(t.Subject) == "" || nameOf(t.Object) == ""
	ends, merge := make([]graph.ID, 2), c.merger([]slot{subject, object}, next)
	from := func(start int, node graph.ID, w walk) bool {
		// Between two variables, even a path of no steps leads only through the graph's nodes.
		if !hasConstant && c.substitutions[subject]+c.substitutions[object] == 0 && !c.store.isNode(node) {
			return true
		}
		return w(node, func(to graph.ID) bool {
			ends[start], ends[1-start] = node, to
			return merge(ends)
		})
	}
	return func() bool {
		switch {
		case c.row[subject] != graph.None:
			return from(0, c.row[subject], forward)
		case c.row[object] != graph.None:
			return from(1, c.row[object], backward)
		}
		for node := graph.ID(1); c.store.has(node); node++ {
			if c.spend(1); !from(0, node, forward) {
				return false
			}
		}
		return true
	}
}

func (c *compiler) walk(path algebra.Path, backward bool) walk {
	each := func(paths []algebra.Path) (walks []walk) {
		for _, path := range paths {
			walks = append(walks, c.walk(path, backward))
		}
		return walks
	}
	switch path := path.(type) {
	case algebra.Inverse:
		return c.walk(path.Path, !backward)
	case algebra.Alternative:
		return either(each(path.Options))
	case algebra.Sequence:
		steps := each(path.Steps)
		if backward {
			slices.Reverse(steps)
		}
		return inTurn(steps)
	case algebra.Repeat:
		return c.repeated(path, c.walk(path.Path, backward))
	case algebra.Negated:
		var walks []walk
		if len(path.Forward) > 0 || len(path.Backward) == 0 {
			walks = append(walks, c.hop(graph.None, path.Forward, backward))
		}
		if len(path.Backward) > 0 {
			walks = append(walks, c.hop(graph.None, path.Backward, !backward))
		}
		return either(walks)
	}
	return c.hop(c.intern(algebra.IRI(path.(algebra.Link).IRI).Constant), nil, backward)
}

func either(walks []walk) walk {
	return func(from graph.ID, visit func(graph.ID) bool) bool {
		return !slices.ContainsFunc(walks, func(w walk) bool { return !w(from, visit) })
	}
}

func inTurn(steps []walk) walk {
	if len(steps) == 1 {
		return steps[0]
	}
	rest := inTurn(steps[1:])
	return func(from graph.ID, visit func(graph.ID) bool) bool {
		return steps[0](from, func(between graph.ID) bool { return rest(between, visit) })
	}
}

// hop is one step along a predicate, or along any but the excluded ones.
func (c *compiler) hop(predicate graph.ID, excluded []string, backward bool) walk {
	var avoided []graph.ID
	for _, iri := range excluded {
		avoided = append(avoided, c.store.g.LookupIRI(iri))
	}
	return func(from graph.ID, visit func(graph.ID) bool) bool {
		c.spend(1)
		subject, object := from, graph.None
		if backward {
			subject, object = object, subject
		}
		return c.store.match(subject, predicate, object, func(s, p, o graph.ID) bool {
			c.spend(1)
			to := o
			if backward {
				to = s
			}
			if slices.Contains(avoided, p) {
				return true
			}
			if c.options.Evidence {
				return c.along([]triple{{s, p, o}}, func() bool { return visit(to) })
			}
			return visit(to)
		})
	}
}

// arrival is a node that a search has reached, with the triples that led there from an earlier arrival.
type arrival struct {
	node    graph.ID
	earlier int
	via     []triple
}

// repeated searches breadth first, so that each end is visited once, and its evidence is a shortest walk.
func (c *compiler) repeated(path algebra.Repeat, once walk) walk {
	return func(from graph.ID, visit func(graph.ID) bool) bool {
		queue, seen := []arrival{{node: from}}, map[graph.ID]bool{from: path.Zero}
		defer func() { c.Keep(-(len(queue) - 1) * 2 * entryBytes) }()
		if path.Zero && !visit(from) {
			return false
		}
		mark, at := len(c.matched), 0
		reach := func(to graph.ID) bool {
			if seen[to] {
				return true
			}
			c.Keep(2 * entryBytes)
			seen[to], queue = true, append(queue, arrival{to, at, slices.Clone(c.matched[mark:])})
			if !c.options.Evidence {
				return visit(to)
			}
			var before []triple
			for i := at; i > 0 && len(before) < mostEvidence; i = queue[i].earlier {
				before = append(before, queue[i].via...)
			}
			c.spend(len(before) / 8)
			return c.along(before, func() bool { return visit(to) })
		}
		for ; at < len(queue) && (path.Many || at == 0); at++ {
			if !once(queue[at].node, reach) {
				return false
			}
		}
		return true
	}
}
