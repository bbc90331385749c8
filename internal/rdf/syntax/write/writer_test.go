package write_test

import (
	"errors"
	"strings"
	"testing"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/testkit"
)

var example = rdf.Prefix{IRI: "http://example.org/"}

func TestStyles(t *testing.T) {
	for style, want := range map[write.Style]string{
		write.Tidy:   "# a\tb\n[] :p \"\"\"x\ny\"\"\"@en ;\n  :p [\n    :p \"1.5E3\"^^xsd:double\n  ] .\n",
		write.Rows:   "# a\tb\n[] :p \"x\\ny\"@en ;\n  :p [\n    :p 1.5E3\n  ] .\n",
		write.Report: "# a b\n[] :p \"x\\ny\"@en ;\n  :p [\n    :p \"1.5E3\"^^xsd:double\n  ] .\n",
		write.Shapes: "# a b\n[] :p \"x\\ny\"@en ;\n    :p [\n        :p \"1.5E3\"^^xsd:double\n    ] .\n",
	} {
		var out strings.Builder
		w, spell, p := write.NewWriter(&out, style), write.NewSpeller(rdf.NewNames(rdf.Predeclared), style), write.Name(example, "p")
		w.Comment("a\tb")
		w.Statement(write.Blank(), func() {
			w.Add(p, spell.Term(rdf.Term{Kind: rdf.Literal, Value: "x\ny", Datatype: rdf.LangString, Language: "en"}))
			w.AddBlank(p, func() { w.Add(p, spell.Term(rdf.NewLiteral("1.5E3", rdf.XSDDouble))) })
		})
		if out.String() != want || w.Written() != int64(len(want)) {
			t.Errorf("style %d counts %d bytes in\n%s", style, w.Written(), &out)
		}
	}
}

func TestNodesReadBackTheSame(t *testing.T) {
	var out strings.Builder
	w, p, long := write.NewWriter(&out, write.Shapes), write.Name(example, "p"), strings.Repeat("a", 60)
	w.Base(example.IRI)
	w.Prefixes(example)
	w.Statement(write.Reference("s"), func() {
		w.Add(write.A(), write.Objects(write.Name(example, long), write.Name(example, "not/plain"), write.Labelled("x")))
		w.Add(p, write.List(write.List(), write.String(long), write.ListOfTwo(write.Integer(-1), write.Boolean(true))))
		w.AddBlank(p, func() { w.Add(p, write.Blank(write.Pair{p, write.Labelled("x")}, write.Pair{p, write.Blank()})) })
	})
	want := testkit.Prefixes + ":s a :" + long + `, :not\/plain, _:x ; :p (() "` + long + `" (-1 true)), [ :p [ :p _:x, [] ] ] .`
	if !testkit.Isomorphic(read(t, out.String()), read(t, want)) {
		t.Error(out.String())
	}
}

func TestTextStaysText(t *testing.T) {
	for _, text := range []string{"\n<x:a> <x:b> 1 .", "\r<x:a> <x:b> 1 .", `" , "`, "\n\"\"\" , \"\"\"", "\n\"", `\`, "> , <x:a", "1.0E1, 2", "\x00\t"} {
		for _, style := range []write.Style{write.Tidy, write.Rows, write.Report, write.Shapes} {
			spell, p, iri := write.NewSpeller(rdf.NewNames(), style), write.Reference("x:p"), "x:"+text
			plain, confined := rdf.NewLiteral(text, rdf.XSDString), rdf.ConfineIRI(iri)
			for node, want := range map[write.Node]rdf.Term{
				write.String(text): plain, write.LongString(text): plain, spell.Term(plain): plain,
				spell.Term(rdf.NewLiteral(text, rdf.XSDDouble)): rdf.NewLiteral(text, rdf.XSDDouble),
				spell.Term(rdf.NewLiteral(text, iri)):           rdf.NewLiteral(text, confined),
				spell.IRI(iri):                                  rdf.NewIRI(confined),
				write.Reference(iri):                            rdf.NewIRI(confined),
				write.Name(rdf.Prefix{"x", "x:"}, text):         rdf.NewIRI(confined),
			} {
				var out strings.Builder
				w := write.NewWriter(&out, style)
				w.Comment("About the text", text)
				w.Base(iri)
				w.Prefixes(rdf.Prefix{"odd", iri})
				w.Statement(write.Blank(), func() { w.Add(p, node) })
				data := testkit.Data(out.String())
				if g := data.Graph; data.Diagnostics.HasErrors() || g.Triples() != 1 || g.Term(g.Statement(0).Object) != want {
					t.Errorf("%q does not come back from\n%s", text, &out)
				}
			}
		}
	}
}

func TestOnlySpelledPrefixesAreRecorded(t *testing.T) {
	used := rdf.UsedPrefixes{}
	spell := write.NewSpeller(rdf.NewNames([]rdf.Prefix{example}, rdf.Predeclared).Recording(used), write.Tidy)
	for _, term := range []rdf.Term{
		rdf.NewLiteral("1", rdf.XSDInteger), rdf.NewLiteral("a", rdf.XSDString), rdf.NewIRI(rdf.RDFS + "not/plain"),
		rdf.NewIRI(rdf.Nil), rdf.NewLiteral("a\nb", example.IRI+"t"),
	} {
		spell.Term(term)
	}
	if got := used.Sorted(); len(got) != 2 || got[0] != example || got[1].Name != "rdf" {
		t.Error(got)
	}
}

type fullDisk struct{ attempts int }

var errFull = errors.New("full")

func (d *fullDisk) WriteString(string) (int, error) {
	d.attempts++
	return 0, errFull
}

func TestNothingIsWrittenAfterAnError(t *testing.T) {
	var disk fullDisk
	w := write.NewWriter(&disk, write.Rows)
	if w.Comment("a", "b"); !errors.Is(w.Err(), errFull) || disk.attempts != 1 {
		t.Errorf("%v after %d attempts", w.Err(), disk.attempts)
	}
}
