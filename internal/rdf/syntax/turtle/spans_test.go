package turtle_test

import (
	"slices"
	"testing"

	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/turtle"
	"rddplayground/internal/testkit"
)

func TestSpans(t *testing.T) {
	data := testkit.Data(testkit.Prefixes + ":é a :T ; :p \"😀]\"@en, '1' ^^ xsd:int ;\n :q [ :r ( 1.5 [] ) ], [\n :s _:o ].")
	var got [][4]string
	for ref := range graph.Ref(data.Graph.Statements()) {
		s := data.Graph.Statement(ref)
		file, mark := data.Mark(ref)
		term := func(at uint32) string { return file.Slice(turtle.TermSpan(file, at)) }
		got = append(got, [4]string{term(s.SubjectAt), term(s.PredicateAt), term(s.ObjectAt), file.Slice(mark)})
	}
	want := [][4]string{
		{":é", "a", ":T", "a :T"},
		{":é", ":p", `"😀]"@en`, `:p "😀]"@en`},
		{":é", ":p", "'1' ^^ xsd:int", "'1' ^^ xsd:int"},
		{":é", ":q", "[ :r ( 1.5 [] ) ]", ":q [ :r ( 1.5 [] ) ]"},
		{"[ :r ( 1.5 [] ) ]", ":r", "( 1.5 [] )", ":r ( 1.5 [] )"},
		{"( 1.5 [] )", "1.5", "1.5", "1.5"},
		{"( 1.5 [] )", "[]", "[]", "[]"},
		{"[]", "[]", "[]", "[]"},
		{"[]", ")", ")", ")"},
		{":é", ":q", "[\n :s _:o ]", "["},
		{"[\n :s _:o ]", ":s", "_:o", ":s _:o"},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestBlankNodesOfDifferentFilesStayApart(t *testing.T) {
	data := testkit.Engine.LoadData([]input.Source{
		{Name: "a.ttl", Content: []byte("_:b <x:p> _:anon1, [] .")},
		{Name: "b.ttl", Content: []byte("_:b <x:p> _:c, <rel> ."), Base: "http://x.org/dir/b.ttl"},
	}, dataset.Options{})
	want := []string{"_:b <x:p> _:anon1", "_:b <x:p> _:anon1_", "_:b_file2 <x:p> <http://x.org/dir/rel>", "_:b_file2 <x:p> _:c"}
	if got := testkit.Triples(data.Graph); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
