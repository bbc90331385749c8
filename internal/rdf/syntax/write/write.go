// Package write is the one writer of Turtle: a Writer streams nodes, and Turtle lays out a whole graph
// with it. It writes N-Triples too. What it writes reads back as the same graph.
package write

import (
	"bufio"
	"io"
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Options say how IRIs are shortened. Only prefixes that are used are declared.
type Options struct {
	// Prefixes come best first. rdf:, rdfs:, xsd: and owl: need not be among them.
	Prefixes []rdf.Prefix
	// Invent adds well-known prefixes, and makes some up for other namespaces that are used often.
	Invent bool
}

// Triples is Turtle for plain triples, with subjects and predicates in the order given.
// A blank node that is an object at most once is written in brackets, without its label.
func Triples(triples []rdf.Triple, prefixes []rdf.Prefix) string {
	builder := graph.NewBuilder()
	builder.StartFile(&source.File{})
	terms := graph.NewInterner(builder)
	for _, t := range triples {
		builder.Add(graph.Statement{Subject: terms.Term(t.Subject), Predicate: terms.Term(t.Predicate), Object: terms.Term(t.Object)})
	}
	var text strings.Builder
	_ = Turtle(&text, builder.Graph(), Options{Prefixes: prefixes}) // a Builder does not fail
	return text.String()
}

// Turtle writes a graph with each subject once, in the order in which they were first described.
func Turtle(out io.Writer, g *graph.Graph, options Options) error {
	// A first pass finds the IRIs that are spelled out: "a", lists and numbers need none.
	counts := newIRICounts(g)
	newLayout(NewWriter(bufio.NewWriter(io.Discard), Tidy), g, counts.add).document(false)
	prefixes := counts.choosePrefixes(options)

	buffered := bufio.NewWriter(out)
	w, speller := NewWriter(buffered, Tidy), NewSpeller(rdf.NewNames(prefixes), Tidy)
	w.Prefixes(prefixes...)
	newLayout(w, g, func(id graph.ID) Node { return speller.Term(g.Term(id)) }).document(len(prefixes) > 0)
	return buffered.Flush()
}

// NTriples writes each triple once, in the order written.
func NTriples(out io.Writer, g *graph.Graph) error {
	w := bufio.NewWriter(out)
	for ref := range graph.Ref(g.Statements()) {
		s := g.Statement(ref)
		if g.Find(s.Subject, s.Predicate, s.Object).Ref != ref {
			continue
		}
		if _, err := w.WriteString(g.Term(s.Subject).String() + " " + g.Term(s.Predicate).String() + " " + g.Term(s.Object).String() + " .\n"); err != nil {
			return err
		}
	}
	return w.Flush()
}
