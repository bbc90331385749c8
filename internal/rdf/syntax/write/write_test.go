package write_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/testkit"
)

func read(t *testing.T, text string) *graph.Graph {
	t.Helper()
	data := testkit.Data(text)
	if len(data.Diagnostics) > 0 {
		t.Fatalf("%s in\n%.2000s", data.Diagnostics[0].Message, text)
	}
	return data.Graph
}

func tidy(t *testing.T, text string) string {
	t.Helper()
	var out strings.Builder
	if err := write.Turtle(&out, read(t, text), write.Options{Prefixes: testkit.Data(text).Prefixes, Invent: true}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestLayout(t *testing.T) {
	got := tidy(t, testkit.Prefixes+`
		:b :title "T", "U"@EN . _:x :name "two\nlines" . :b :by _:x ; a :Book ; :pages 7 ; :tags ( 1 () [ :p 1 ; :q 2 ] ) .
		:green-goblin :is <http://example.org/Foo_(bar)>, <http://example.org/end.>, _:shared, "1"^^xsd:byte .
		[] :is _:shared ; <http://xmlns.com/foaf/0.1/knows> <http://a.example/people/1>, <http://a.example/people/2>, <http://a.example/people/3> .`)
	want := `@prefix : <http://example.org/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix people: <http://a.example/people/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .

:b a :Book ;
  :title "T", "U"@en ;
  :by [ :name """two
lines""" ] ;
  :pages 7 ;
  :tags ( 1 () [
      :p 1 ;
      :q 2
    ] ) .

:green-goblin :is <http://example.org/Foo_(bar)>, <http://example.org/end.>, _:shared, "1"^^xsd:byte .

[] :is _:shared ;
  foaf:knows people:1, people:2, people:3 .
`
	if got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestInventedPrefixesDoNotMislead(t *testing.T) {
	var text string
	for _, namespace := range []string{"https://", "http://a.example/Vol2/", "http://a.example/Vol1/", "http://a.example/xsd/", "http://schema.org/"} {
		text += "<" + namespace + "a> <" + namespace + "b> <" + namespace + "c> ."
	}
	if got, _, _ := strings.Cut(tidy(t, text), "\n\n"); got != "@prefix schema: <http://schema.org/> .\n@prefix vol: <http://a.example/Vol1/> ." {
		t.Errorf("got\n%s", got)
	}
}

func TestRandomGraphsRoundTrip(t *testing.T) {
	resources := strings.Fields(`_:a _:b _:c _:d _:e _:a _:b _:c rdf:nil :green-goblin :1 : :a.b :é <http://example.org/Foo_(bar)>
		<http://example.org/end.> <http://example.org/-x> <http://example.org/a%20b> <http://example.org/a/b> <urn:x:y>`)
	predicates := strings.Fields("a :p rdf:first rdf:rest rdf:first rdf:rest")
	objects := append(strings.Fields(`1 +1 01 1.0 1e0 true "TRUE"^^xsd:boolean "1."^^xsd:decimal "" "\"" "a\n\"" "\n\\" "\r\n"@en
		"\n"^^:t "\u0000\t" (1(_:a)) ([]) [:p[]]`), resources...)
	random := rand.New(rand.NewPCG(7, 1))
	pick := func(from []string) string { return from[random.IntN(len(from))] }
	for range 2000 {
		text := testkit.Prefixes
		for range random.IntN(7) {
			text += pick(resources) + " " + pick(predicates) + " " + pick(objects) + " .\n"
		}
		var lines strings.Builder
		if err := write.NTriples(&lines, read(t, text)); err != nil {
			t.Fatal(err)
		}
		for _, written := range []string{tidy(t, text), lines.String()} {
			if !testkit.Isomorphic(read(t, text), read(t, written)) {
				t.Fatalf("%s\nbecame\n%s", text, written)
			}
		}
	}
}

func TestLongChainsAndCirclesStayReadable(t *testing.T) {
	const length = 20_000
	for _, end := range []string{"rdf:nil", ":other", "_:n0"} {
		var text strings.Builder
		for i := range length {
			fmt.Fprintf(&text, "_:n%d rdf:first %d ; rdf:rest _:n%d .\n", i, i, i+1)
		}
		fmt.Fprintf(&text, "_:n%d rdf:first 0 ; rdf:rest %s .", length, end)
		if got := read(t, tidy(t, testkit.Prefixes+text.String())).Triples(); got != 2*length+2 {
			t.Errorf("ending in %s: %d triples", end, got)
		}
	}
}

func TestPlainTriplesCannotBreakOut(t *testing.T) {
	odd, p := rdf.NewBlank("not a label."), rdf.NewIRI("http://example.org/p")
	got := write.Triples([]rdf.Triple{{rdf.NewIRI("x:a> <b"), p, odd}, {odd, p, odd}},
		[]rdf.Prefix{{"_bad", "http://example.org/"}, {"ok", "http://example.org/"}, {"unused", "x:unused/"}})
	if want := "@prefix ok: <http://example.org/> .\n\n<x:a%3E%20%3Cb> ok:p _:anon1 .\n\n_:anon1 ok:p _:anon1 .\n"; got != want {
		t.Errorf("got\n%s", got)
	}
}
