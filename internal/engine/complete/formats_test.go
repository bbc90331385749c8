package complete_test

import (
	"bytes"
	"compress/gzip"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/check/repair"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/testkit"
)

func load(name, text string) *dataset.Data {
	return testkit.Engine.LoadData([]input.Source{{Name: name, Content: []byte(text)}}, dataset.Options{})
}

func packed(text string) string {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

// marks lists what is underlined for each statement.
func marks(data *dataset.Data) (marked []string) {
	for ref := range graph.Ref(data.Graph.Statements()) {
		file, span := data.Mark(ref)
		marked = append(marked, file.Slice(span))
	}
	return marked
}

func wantTriples(t *testing.T, data *dataset.Data, turtle string) {
	t.Helper()
	if want := testkit.Data(testkit.Prefixes + turtle).Graph; data.Diagnostics.HasErrors() || !testkit.Isomorphic(data.Graph, want) {
		t.Errorf("got  %q\nwant %q", testkit.Triples(data.Graph), testkit.Triples(want))
	}
}

// samples are one graph in each syntax, by extension.
var samples = map[string]string{
	"ttl":    `PREFIX : <http://example.org/> _:b :p "é", :o .`,
	"nt":     "_:b <http://example.org/p> \"é\" .\n_:b <http://example.org/p> <http://example.org/o> .\n",
	"nq":     "# quads\n_:b <http://example.org/p> \"é\"^^<" + rdf.XSDString + "> .\n_:b <http://example.org/p> <http://example.org/o> _:g .\n",
	"trig":   `PREFIX : <http://example.org/> :g { _:b :p "é" } GRAPH :h { _:b :p :o ; }`,
	"jsonld": `{"@id": "_:b", "http://example.org/p": ["é", {"@id": "http://example.org/o"}]}`,
	"rdf":    rdfXML(`<rdf:Description rdf:nodeID="b"><p>é</p><p rdf:resource="http://example.org/o"/></rdf:Description>`),
}

func TestEachSyntaxIsRecognisedByNameOrContent(t *testing.T) {
	titles := map[string]string{"ttl": "Turtle", "nt": "N-Triples", "nq": "N-Quads", "trig": "TriG", "jsonld": "JSON-LD", "rdf": "RDF/XML"}
	for extension, text := range samples {
		for name, content := range map[string]string{
			"a." + extension: text, "A." + strings.ToUpper(extension) + ".gz": packed(text), "<stdin>": text, "a.owl": packed("\uFEFF" + text),
		} {
			data, want := load(name, content), titles[extension]
			wantTriples(t, data, `[] :p "é", :o .`)
			if extension == "nt" && !strings.Contains(strings.ToLower(name), ".nt") {
				want = "Turtle"
			}
			if got := data.Files[0].Format.Title(); got != want {
				t.Errorf("%s as %s was read as %s", extension, name, got)
			}
		}
	}
}

func TestTriGThatStartsWithAnEmptyGraphIsNoJSON(t *testing.T) {
	wantTriples(t, load("a", `{ } <x:g> { <x:s> <x:p> "@id" }`), `<x:s> <x:p> "@id" .`)
}

func TestAForgottenCommaInTurtleIsNoQuad(t *testing.T) {
	for _, data := range []*dataset.Data{
		load("a.ttl", "<x:s> <x:p> <x:a> <x:b> ."), load("a.nt", "<x:s> <x:p> <x:a> <x:b> ."), load("a", "BASE <x:>\n<x:s> <x:p> <x:a> <x:b> ."),
	} {
		testkit.WantDiagnostics(t, data.Diagnostics, testkit.Want{diag.Syntax, "<x:b>", "--input nquads"})
	}
}

func TestNamedGraphsAreMergedWithANote(t *testing.T) {
	testkit.WantDiagnostics(t, load("a.nq", samples["nq"]).Diagnostics, testkit.Want{diag.NamedGraphs, "_:g", "1 named graph"})
	testkit.WantDiagnostics(t, load("a.trig", samples["trig"]+" <http://example.org/g> {}").Diagnostics, testkit.Want{diag.NamedGraphs, ":g", "2 named graphs"})
	testkit.WantDiagnostics(t, load("a.jsonld", `{"@id": "x:g", "@graph": [{"x:p": 1}]}`).Diagnostics, testkit.Want{diag.NamedGraphs, "{", "1 named graph"})
	testkit.WantDiagnostics(t, load("a.jsonld", `{"@graph": [{"x:p": 1}]}`).Diagnostics)
	testkit.WantDiagnostics(t, load("a.trig", "{ <x:s> <x:p> 1 }").Diagnostics)

	// Large enough for two cores, with the only named graph in the second half.
	large := load("a.nq", strings.Repeat("<x:s> <x:p> \""+strings.Repeat("o", 1000)+"\" .\n", 5000)+"<x:s> <x:p> <x:o> <x:g> .\n")
	testkit.WantDiagnostics(t, large.Diagnostics, testkit.Want{diag.NamedGraphs, "<x:g>", "1 named graph"})
}

func TestTriGReportsEachError(t *testing.T) {
	testkit.WantDiagnostics(t, load("a.trig", "<x:g> {\n<x:s> <x:p> .\n<x:s> 7 }\n<x:h> { <x:s> <x:p> 1 .\n<x:i> { }").Diagnostics,
		testkit.Want{diag.Syntax, ".", "an object"}, testkit.Want{diag.Syntax, "7", "a predicate"}, testkit.Want{diag.Syntax, "<x:i>", `"}" to close`})
}

func TestFilesOfAllSyntaxesKeepTheirBlankNodesAndPlaces(t *testing.T) {
	var inputs []input.Source
	for _, extension := range []string{"rdf", "ttl", "jsonld", "nq", "trig", "rdf"} {
		inputs = append(inputs, input.Source{Name: "a." + extension, Content: []byte(samples[extension])}, input.Source{Name: "empty"})
	}
	data := testkit.Engine.LoadData(inputs, dataset.Options{})
	wantTriples(t, data, strings.Repeat(`[] :p "é", :o . `, 6))
	got, xml := marks(data), []string{"<p>é</p>", `<p rdf:resource="http://example.org/o"/>`}
	want := slices.Concat(xml, []string{
		`:p "é"`, ":o", `"é"`, "{", `<http://example.org/p> "é"^^<` + rdf.XSDString + ">", "<http://example.org/p> <http://example.org/o>", `:p "é"`, ":p :o",
	}, xml)
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestOnlyTurtleAndNTriplesAreEditedByFixes(t *testing.T) {
	description := testkit.Description(testkit.Prefixes + "PROPERTIES { MAX(1) :p }")
	for extension, text := range samples {
		result, edits := engine.Check(description, load("a."+extension, text)), false
		for finding := range result.Findings(0, 0) {
			edits = slices.ContainsFunc(result.Fixes(finding), func(f repair.Fix) bool { return f.File != description.File })
		}
		if result.Violations != 1 || edits != (extension == "ttl" || extension == "nt") {
			t.Errorf("%s: %d violations, edits: %v", extension, result.Violations, edits)
		}
	}
}

func TestNodesWithoutTriplesDoNotCount(t *testing.T) {
	description := testkit.Description(testkit.Prefixes + "PROPERTIES { MIN(1) :p }")
	for _, text := range []string{rdfXML(`<rdf:Description rdf:about="x:a"/>`), `{"@id": "x:a", "x:p": []}`, "<x:g> { }"} {
		if result := engine.Check(description, load("a", text)); result.Verdict != engine.Consistent {
			t.Errorf("%s: %d violations", text, result.Violations)
		}
	}
}

func TestBadGzip(t *testing.T) {
	whole := packed(samples["ttl"])
	wantTriples(t, load("a.gz", packed("<x:s> <x:p> 1 .")+packed("<x:s> <x:p> 2 .")), "<x:s> <x:p> 1, 2 .")
	bomb := strings.Repeat(packed(strings.Repeat(" ", 1<<20)), 2*limits.UnpackedBytes>>20)
	for content, want := range map[string]testkit.Want{
		whole[:2]:                         {diag.Encoding, "", "cut short"},
		whole[:len(whole)-3]:              {diag.Encoding, "", "cut short"},
		whole[:len(whole)-8] + "12345678": {diag.Encoding, "", "damaged"},
		whole + "and then something else": {diag.Encoding, "", "damaged"},
		packed(whole):                     {diag.WrongFormat, "", "gzip"},
		bomb:                              {diag.Limit, "", "unpacks to more than its limit"},
	} {
		testkit.WantDiagnostics(t, load("a.gz", content).Diagnostics, want)
	}
}

func TestSchemaOrgIsTheSameInFiveSyntaxes(t *testing.T) {
	var first []string
	for _, extension := range []string{"ttl", "nt", "nq", "jsonld", "rdf"} {
		data := load("unnamed", string(testkit.Shared(t, "real/schemaorg."+extension+".gz")))
		if got := data.Graph.Triples(); got != 17_949 || len(data.Diagnostics) > 0 != (extension == "nq") {
			t.Fatalf("%s: %d triples, %d diagnostics", extension, got, len(data.Diagnostics))
		}
		var tidy strings.Builder
		if err := write.Turtle(&tidy, data.Graph, write.Options{Prefixes: data.Prefixes, Invent: true}); err != nil {
			t.Fatal(err)
		}
		got := testkit.Triples(testkit.Data(tidy.String()).Graph)
		if first == nil {
			first = testkit.Triples(data.Graph)
		}
		if !slices.Equal(got, first) {
			t.Errorf("%s, converted to Turtle, differs from the Turtle file", extension)
		}
	}
}

// FuzzRead holds that whatever is read without an error is written as Turtle that reads the same.
func FuzzRead(f *testing.F) {
	for _, text := range samples {
		f.Add(text)
	}
	f.Add(xmlTour)
	f.Add(jsonTour)
	f.Fuzz(func(t *testing.T, text string) {
		data := load("a", text)
		for _, d := range data.Diagnostics {
			d.File.Excerpt(d.Span)
		}
		if marks(data); data.Diagnostics.HasErrors() {
			return
		}
		var tidy strings.Builder
		if err := write.Turtle(&tidy, data.Graph, write.Options{Prefixes: data.Prefixes, Invent: true}); err != nil {
			t.Fatal(err)
		}
		if again := testkit.Data(tidy.String()); again.Diagnostics.HasErrors() || again.Graph.Triples() != data.Graph.Triples() {
			t.Errorf("written as\n%s", &tidy)
		}
	})
}
