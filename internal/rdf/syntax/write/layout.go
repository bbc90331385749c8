package write

import (
	"bufio"
	"cmp"
	"slices"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const (
	// deepest is how far brackets nest before a blank node goes by its label instead.
	deepest = 8
	// lineWidth is where a row of objects or items is broken.
	lineWidth = 100
	indent    = "  "
)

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
	out   *bufio.Writer
	g     *graph.Graph
	spell func(graph.ID) string

	first, rest, nil graph.ID
	states           []state
	// postponed are blank nodes that lay too deep, and get statements of their own.
	postponed []graph.ID
	column    int
}

func newLayout(out *bufio.Writer, g *graph.Graph, spell func(graph.ID) string) *layout {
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

func (l *layout) write(text string) {
	_, _ = l.out.WriteString(text) // Flush reports it
	l.column += len(text)
}

func (l *layout) newline(depth int) {
	l.write("\n")
	l.column = 0
	l.write(strings.Repeat(indent, depth))
}

// nests reports whether a node is still to be written in brackets, at the one place that refers to it.
func (l *layout) nests(id graph.ID) bool {
	return l.states[id]&(referred|labelled|described) == referred
}

func (l *layout) document(afterPrefixes bool) {
	gap := afterPrefixes
	// Nodes that are left after the first round refer to each other in a circle.
	for _, circles := range []bool{false, true} {
		for ref := range graph.Ref(l.g.Statements()) {
			subject := l.g.Statement(ref).Subject
			if l.states[subject]&described != 0 || l.nests(subject) && !circles {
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
		l.newline(0)
	}
	if l.g.Kind(subject) == rdf.Blank && l.states[subject]&referred == 0 {
		l.write("[]")
	} else {
		l.write(l.spell(subject))
	}
	l.write(" ")
	l.properties(subject, 1)
	l.write(" .")
	l.newline(0)
}

// properties puts the types first, and the rest in the order written.
func (l *layout) properties(subject graph.ID, depth int) {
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

	for i, group := range groups {
		if i > 0 {
			l.write(" ;")
			l.newline(depth)
		}
		if group[0].Predicate == l.g.Type {
			l.write("a ")
		} else {
			l.write(l.spell(group[0].Predicate) + " ")
		}
		for j, edge := range group {
			if j > 0 {
				l.write(",")
			}
			l.object(edge.Object, depth, j > 0)
		}
	}
}

// object may start a new line if it follows another.
func (l *layout) object(id graph.ID, depth int, follows bool) {
	if l.nests(id) && depth > deepest && len(l.g.Edges(id)) > 0 {
		l.states[id] |= labelled | described
		l.postponed = append(l.postponed, id)
	}
	var text string
	switch {
	case id == l.nil:
		text = "()"
	case !l.nests(id):
		text = l.spell(id)
	}
	if follows && l.column+len(text) >= lineWidth {
		l.newline(depth + 1)
	} else if follows {
		l.write(" ")
	}
	if l.write(text); !l.nests(id) {
		return
	}
	if items := l.takeList(id); items != nil {
		l.write("( ")
		for i, item := range items {
			l.object(item, depth+1, i > 0)
		}
		l.write(" )")
	} else {
		l.brackets(id, depth)
	}
}

func (l *layout) brackets(id graph.ID, depth int) {
	switch edges := l.g.Edges(id); {
	case len(edges) == 0:
		l.write("[]")
	case len(edges) == 1 && !l.nests(edges[0].Object):
		l.write("[ ")
		l.properties(id, depth+1)
		l.write(" ]")
	default:
		l.write("[")
		l.newline(depth + 1)
		l.properties(id, depth+1)
		l.newline(depth)
		l.write("]")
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
