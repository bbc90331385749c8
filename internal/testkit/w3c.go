package testkit

import (
	"path"
	"strings"
	"testing"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
)

// RunSyntaxSuite runs one of the W3C's suites for RDF 1.1, which has size tests.
// The expected graphs are in the syntax results.
func RunSyntaxSuite(t *testing.T, suite string, format, results input.Format, size int) {
	const manifestNS = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"
	const home = "https://w3c.github.io/rdf-tests/"
	load := func(t *testing.T, address string, format input.Format) *dataset.Data {
		name := strings.TrimPrefix(address, home)
		return Engine.LoadData([]input.Source{{Name: name, Content: Shared(t, "w3c/"+name), Base: address, Format: format}}, dataset.Options{})
	}
	manifest := load(t, home+"rdf/rdf11/"+suite+"/manifest.ttl", input.Turtle).Graph
	value := func(test graph.ID, property string) string {
		for _, edge := range manifest.Values(test, manifest.LookupIRI(property)) {
			return manifest.Value(edge.Object)
		}
		return ""
	}
	ran := 0
	for test := range graph.ID(manifest.Len()) {
		action, result := value(test, manifestNS+"action"), value(test, manifestNS+"result")
		if action == "" {
			continue
		}
		ran++
		t.Run(path.Base(action), func(t *testing.T) {
			data := load(t, action, format)
			switch negative := strings.Contains(value(test, rdf.Type), "Negative"); {
			case negative && !data.Diagnostics.HasErrors():
				t.Error("accepted")
			case !negative && data.Diagnostics.HasErrors():
				t.Error(data.Diagnostics[0].Message)
			case result != "":
				if want := load(t, result, results).Graph; !Isomorphic(data.Graph, want) {
					t.Errorf("got %v\nwant %v", Triples(data.Graph), Triples(want))
				}
			}
		})
	}
	if ran != size {
		t.Errorf("ran %d tests, want %d", ran, size)
	}
}
