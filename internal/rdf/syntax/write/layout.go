package write

import (
	"cmp"
	"slices"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// deepest is how far brackets nest before a blank node goes by its label instead.
const deepest = 8

// state is what is known of one term.
type state uint8

const (
	// referred is a blank node that is an object, and labelled one that cannot be written in brackets.
	referred state = 1 << iota
	labelled
	described
	// notAList is a blank node from which no well-formed collection starts.
	notAList
)

// layout arranges triples into statements, brackets and collections.
type layout struct {
	out   *Writer
	g     *graph.Graph
	spell func(graph.ID) Node

	first, rest, nil graph.ID
	states           []state
	// postponed are blank nodes that lay too deep, and get statements of their own.
	postponed []graph.ID
}

func newLayout(out *Writer, g *graph.Graph, spell func(graph.ID) Node) *layout {
	l := &layout{
		out: out, g: g, spell: spell, states: make([]state, g.Len()),
		first: g.LookupIRI(rdf.First), rest: g.LookupIRI(rdf.Rest), nil: g.LookupIRI(rdf.Nil),
	}
	for subject := range graph.ID(g.Len()) {
		for _, edge := range g.Edges(subject) {
			if l.states[edge.Object]&referred != 0 {
				l.states[edge.Object] |= labelled
			} else if g.Kind(edge.Object) == rdf.Blank {
				l.states[edge.Object] |= referred
			}
		}
	}
	return l
}

// nests reports whether a node is still to be written in brackets, at the one place that refers to it.
func (l *layout) nests(id graph.ID) bool {
	return l.states[id]&(referred|labelled|described) == referred
}

func (l *layout) document(afterPrefixes bool) {
	gap := afterPrefixes
	// Nodes that are left after the first round refer to each other in a cycle.
	for _, cycles := range []bool{false, true} {
		for ref := range graph.Ref(l.g.Statements()) {
			subject := l.g.Statement(ref).Subject
			if l.states[subject]&described != 0 || l.nests(subject) && !cycles {
				continue
			}
			for l.postponed = append(l.postponed, subject); len(l.postponed) > 0; l.postponed = l.postponed[1:] {
				l.statement(l.postponed[0], gap)
				gap = true
			}
		}
	}
}

func (l *layout) statement(subject graph.ID, gap bool) {
	if gap {
		l.out.BlankLine()
	}
	node := Blank()
	if l.g.Kind(subject) != rdf.Blank || l.states[subject]&referred != 0 {
		node = l.spell(subject)
	}
	l.out.Statement(node, func() { l.properties(subject) })
}

// properties puts the types first, and the rest in the order written.
func (l *layout) properties(subject graph.ID) {
	l.states[subject] |= described
	var groups [][]graph.Edge
	for edges := slices.Clone(l.g.Edges(subject)); len(edges) > 0; {
		group := graph.Run(edges)
		slices.SortFunc(group, func(a, b graph.Edge) int { return cmp.Compare(a.Ref, b.Ref) })
		groups, edges = append(groups, group), edges[len(group):]
	}
	rank := func(group []graph.Edge) int64 {
		if group[0].Predicate == l.g.Type {
			return -1
		}
		return int64(group[0].Ref)
	}
	slices.SortFunc(groups, func(a, b []graph.Edge) int { return cmp.Compare(rank(a), rank(b)) })

	for _, group := range groups {
		if group[0].Predicate == l.g.Type {
			l.out.predicate(A())
		} else {
			l.out.predicate(l.spell(group[0].Predicate))
		}
		for _, edge := range group {
			l.object(edge.Object)
		}
	}
}

func (l *layout) object(id graph.ID) {
	if l.nests(id) && l.out.depth > deepest && len(l.g.Edges(id)) > 0 {
		l.states[id] |= labelled | described
		l.postponed = append(l.postponed, id)
	}
	switch {
	case id == l.nil:
		l.out.object(List())
	case !l.nests(id):
		l.out.object(l.spell(id))
	default:
		l.nested(id)
	}
}

func (l *layout) nested(id graph.ID) {
	switch items, edges := l.takeList(id), l.g.Edges(id); {
	case items != nil:
		l.out.collection(func() {
			for _, item := range items {
				l.object(item)
			}
		})
	case len(edges) == 0:
		l.out.emptyBrackets()
	default:
		l.out.brackets(len(edges) > 1 || l.nests(edges[0].Object), func() { l.properties(id) })
	}
}

// takeList is the items of the collection that starts at a node, or nil if ( ) would lose something.
func (l *layout) takeList(head graph.ID) (items []graph.ID) {
	var cells []graph.ID
	for cell := head; cell != l.nil; {
		first, rest := l.g.Values(cell, l.first), l.g.Values(cell, l.rest)
		if !l.nests(cell) || l.states[cell]&notAList != 0 || len(first) != 1 || len(rest) != 1 || len(l.g.Edges(cell)) != 2 {
			return nil
		}
		// Marked as it is passed, so that a long broken list is walked once.
		l.states[cell] |= notAList
		cells, items, cell = append(cells, cell), append(items, first[0].Object), rest[0].Object
	}
	for _, cell := range cells {
		l.states[cell] |= described
	}
	return items
}
