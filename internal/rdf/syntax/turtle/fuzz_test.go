package turtle_test

import (
	"io"
	"strings"
	"testing"

	"rddplayground/internal/present/terminal"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/turtle"
	"rddplayground/internal/testkit"
)

// FuzzParse wants every error printable, and a graph without errors to survive N-Triples.
func FuzzParse(f *testing.F) {
	for seed := range uint64(10) {
		f.Add([]byte(testkit.RandomCase(seed, false).Data))
	}
	f.Add([]byte("@base <http://a/b/> . @prefix a: <../c#> . a:x\\-y%20 <\\u00e9> ( 1. -2e3 '''x\\n''' ) {| “a” |} ~ <<"))
	f.Add([]byte("\xFF\xFE<\x00a\x00>\x00"))
	f.Add([]byte("<x:a> <x:b> \"c\"^^<x:d> .\r\n_:a <x:b> \"\"@en ."))
	f.Fuzz(func(t *testing.T, content []byte) {
		for _, format := range input.Formats {
			data := testkit.Engine.LoadData([]input.Source{{Content: content, Format: format}}, dataset.Options{})
			terminal.NewPrinter(io.Discard, false).Diagnostics(data.Diagnostics)
			for _, d := range data.Diagnostics {
				if d.Fix != nil {
					d.Fix.Apply(d.File.Text)
				}
			}
			if !data.Diagnostics.HasErrors() {
				roundTrip(t, data)
			}
		}
	})
}

func roundTrip(t *testing.T, data *dataset.Data) {
	g := data.Graph
	var text strings.Builder
	for ref := range graph.Ref(g.Statements()) {
		s := g.Statement(ref)
		text.WriteString(g.Term(s.Subject).String() + " " + g.Term(s.Predicate).String() + " " + g.Term(s.Object).String() + " .\n")
		if file, mark := data.Mark(ref); mark.Empty() || turtle.TermSpan(file, s.SubjectAt).Empty() {
			t.Fatalf("statement %d has no place", ref)
		}
	}
	again := testkit.Engine.LoadData([]input.Source{{Content: []byte(text.String()), Format: input.NTriples}}, dataset.Options{})
	if again.Diagnostics.HasErrors() || again.Graph.Triples() != g.Triples() {
		t.Fatalf("%d triples did not come back from\n%s", g.Triples(), text.String())
	}
}
