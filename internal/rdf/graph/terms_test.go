package graph_test

import (
	"fmt"
	"strings"
	"testing"
	"unsafe"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

func tagged(text, language string) rdf.Term {
	return rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.LangString, Language: language}
}

func TestTermsWithTheSameTextStayApart(t *testing.T) {
	terms := []rdf.Term{
		rdf.NewIRI("en"), {Kind: rdf.Blank, Value: "en"}, rdf.NewLiteral("en", "en"), rdf.NewLiteral("en", rdf.XSDString),
		tagged("en", "en"), tagged("en", "de"), rdf.NewLiteral("", rdf.XSDString), rdf.NewIRI(""), rdf.NewIRI(strings.Repeat("long ", 1<<19)),
	}
	in := graph.NewInterner(started("one"))
	var ids []graph.ID
	for _, term := range terms {
		ids = append(ids, in.Term(term))
	}
	for i, term := range terms {
		wantSame(t, "interned again", []graph.ID{in.Term(term)}, ids[i])
	}
	g := in.Graph()
	for i, term := range terms {
		id := ids[i]
		if g.Term(id) != term || g.Kind(id) != term.Kind || g.HasLanguage(id) != (term.Language != "") || g.IsAnonymous(id) {
			t.Errorf("%.50s comes back as %.50s", term, g.Term(id))
		}
		if term.Kind != rdf.Blank && g.Lookup(term) != id {
			t.Errorf("%.50s is not found", term)
		}
	}
	wantSame(t, "datatypes", []graph.ID{g.Datatype(ids[0]), g.Datatype(ids[2]), g.Datatype(ids[4])}, graph.None, ids[0], graph.None)
	for _, absent := range []rdf.Term{rdf.NewIRI("de"), tagged("en", "fr"), tagged("de", "de"), rdf.NewLiteral("en", "de")} {
		wantSame(t, absent.String(), []graph.ID{g.Lookup(absent)}, graph.None)
	}
}

func TestTextIsCopiedUnlessItIsAPieceOfTheFile(t *testing.T) {
	file, buffer := &source.File{Text: "<urn:a> <urn:b>"}, []byte("urn:c")
	b := graph.NewBuilder()
	b.StartFile(file)
	piece, copied := b.IRI(file.Text[9:14]), b.IRI(unsafe.String(&buffer[0], len(buffer)))
	clear(buffer)
	wantSame(t, "values", []string{b.Value(piece), b.Value(copied)}, "urn:b", "urn:c")
	if unsafe.StringData(b.Value(piece)) != unsafe.StringData(file.Text[9:]) {
		t.Error("a piece of the file was copied")
	}
}

func TestBlankNodesBelongToTheirFileAndGetLabelsOfTheirOwn(t *testing.T) {
	// With many files, the labels are looked up in an index.
	for _, files := range []int{2, 12} {
		b := started("first")
		ids := []graph.ID{b.Blank("x"), b.Blank("x_file2"), b.Blank("anon1"), b.Anonymous(), b.Anonymous()}
		for range files - 1 {
			b.StartFile(&source.File{})
			ids = append(ids, b.Blank("x"))
		}
		ids = append(ids, b.Blank("last"))
		g := b.Graph()
		want := []string{"x", "x_file2", "anon1", "anon1_", "anon2", "x_file2_"}
		for file := 3; file <= files; file++ {
			want = append(want, fmt.Sprint("x_file", file))
		}
		var labels []string
		for _, id := range ids {
			labels = append(labels, g.Term(id).Value)
		}
		wantSame(t, "labels", labels, append(want, "last")...)
		wantSame(t, "written", []bool{g.HasLabel("last"), g.HasLabel("anon2")}, true, false)
		wantSame(t, "anonymous", []bool{g.IsAnonymous(ids[2]), g.IsAnonymous(ids[3])}, false, true)
	}
}

func TestALabelThatTurtleCannotSpellBecomesOneAnonymousNode(t *testing.T) {
	in := graph.NewInterner(started("one"))
	blank := func(label string) graph.ID { return in.Term(rdf.Term{Kind: rdf.Blank, Value: label}) }
	wantSame(t, "IDs", []graph.ID{blank("a b"), blank("a/b"), blank("a b")}, 1, 2, 1)
	if !in.Graph().IsAnonymous(1) {
		t.Error("the node keeps its label")
	}
}

func TestAppendKeepsAnonymousNodesApart(t *testing.T) {
	first, second := started("one"), started("one")
	for _, b := range []*graph.Builder{first, second} {
		b.Add(graph.Statement{Subject: b.Anonymous(), Predicate: b.IRI("p"), Object: b.Blank("shared")})
	}
	first.Append(second)
	g := first.Graph()
	wantSame(t, "subjects", []string{g.Triple(0).Subject.Value, g.Triple(1).Subject.Value}, "anon1", "anon2")
	wantSame(t, "object", []graph.ID{g.Statement(1).Object}, g.Statement(0).Object)
}
