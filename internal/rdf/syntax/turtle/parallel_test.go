package turtle

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/lex"
)

func dump(p *parser) string {
	var text strings.Builder
	g := p.graph.Graph()
	for ref := range graph.Ref(g.Statements()) {
		s := g.Statement(ref)
		fmt.Fprintln(&text, *s, g.Term(s.Subject), g.Term(s.Predicate), g.Term(s.Object))
	}
	for _, d := range p.Diagnostics {
		fmt.Fprintln(&text, d.Span, d.Message)
	}
	return text.String() + fmt.Sprint(p.Declarations)
}

func TestTwoHalvesReadLikeOne(t *testing.T) {
	usual := []string{
		":a :p :b .", "_:x :p [ :q ( 1 \"é\"@EN ) ], _:y .", ":c a :T ;\n :p \"\\n\"^^:d, <r> .", "[] :p 1.5 .",
		"# a comment.", ":a :p \"\"\"inside.\n:b :p :c .\n# \"\"\" .",
	}
	rare := []string{"@prefix : <other:> .", "BASE <base:/>", ":a :p .", "no:a :p 1 ."}
	joins := 0
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 0))
		text := "@prefix : <x:> .\n"
		for range 4 + random.IntN(20) {
			lines := usual
			if random.IntN(30) == 0 {
				lines = rare
			}
			text += lines[random.IntN(len(lines))] + "\n"
		}
		start := func() *parser {
			return newParser(lex.NewReader(&source.File{Text: text}, "file:///", nil), graph.NewBuilder(), Options{})
		}
		whole, halves := start(), start()
		halves.statementsBefore(1)
		if halves.readHalves() {
			joins++
		}
		whole.statementsBefore(len(text))
		halves.statementsBefore(len(text))
		if got, want := dump(halves), dump(whole); got != want {
			t.Fatalf("%s\ngives\n%s\nwant\n%s", text, got, want)
		}
	}
	if joins < 300 || joins > 900 {
		t.Errorf("the guess was right %d times in 1000", joins)
	}
}
