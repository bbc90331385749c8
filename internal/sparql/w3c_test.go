package sparql_test

import (
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/testkit"
)

const (
	suiteBase  = "https://w3c.github.io/rdf-tests/sparql/"
	manifestNS = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"
	queryNS    = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#"
	suiteSize  = 810
)

// Some data and results of the suite are RDF/XML.

// w3cTest is an entry of a manifest. Its files are IRIs under suiteBase.
type w3cTest struct {
	name, kind, query, result string
	data                      []string
	// lax allows any number of duplicates up to that of the result.
	lax bool
}

func suiteFile(t testing.TB, iri string) input.Source {
	t.Helper()
	name := strings.TrimPrefix(iri, suiteBase)
	return input.Source{Name: name, Content: testkit.Shared(t, "w3c/sparql/"+name), Base: iri}
}

func suiteData(t testing.TB, iris ...string) *dataset.Data {
	t.Helper()
	var inputs []input.Source
	for _, iri := range iris {
		inputs = append(inputs, suiteFile(t, iri))
	}
	data := testkit.Engine.LoadData(inputs, dataset.Options{})
	if data.Diagnostics.HasErrors() {
		t.Fatalf("%v: %s", iris, data.Diagnostics[0].Message)
	}
	return data
}

// node walks a graph by the IRIs of properties.
type node struct {
	g  *graph.Graph
	id graph.ID
}

func (n node) all(property string) (nodes []node) {
	for _, edge := range n.g.Values(n.id, n.g.LookupIRI(property)) {
		nodes = append(nodes, node{n.g, edge.Object})
	}
	return nodes
}

func (n node) one(property string) node { return append(n.all(property), node{n.g, graph.None})[0] }
func (n node) text() string             { return n.g.Value(n.id) }

func having(g *graph.Graph, property string) (nodes []node) {
	for id := range graph.ID(g.Len()) {
		if n := (node{g, id}); len(n.all(property)) > 0 {
			nodes = append(nodes, n)
		}
	}
	return nodes
}

func w3cTests(t testing.TB) (tests []w3cTest) {
	t.Helper()
	root := testkit.Need(t, testkit.Root("../shared/w3c/sparql"), "see docs/testing.md")
	manifests, _ := filepath.Glob(root + "/*/*/manifest.ttl")
	for _, manifest := range manifests {
		name := filepath.ToSlash(manifest[len(root)+1:])
		list := having(suiteData(t, suiteBase+name).Graph, manifestNS+"entries")[0].one(manifestNS + "entries")
		for ; list.text() != rdf.Nil; list = list.one(rdf.Rest) {
			entry := list.one(rdf.First)
			action := entry.one(manifestNS + "action")
			test := w3cTest{
				name: path.Dir(name) + "/" + rdf.LocalName(entry.text()), kind: rdf.LocalName(entry.one(rdf.Type).text()),
				query: action.text(), result: entry.one(manifestNS + "result").text(),
				lax: len(entry.all(manifestNS+"resultCardinality")) > 0,
			}
			if query := action.one(queryNS + "query").text(); query != "" {
				test.query = query
			}
			for _, data := range action.all(queryNS + "data") {
				test.data = append(test.data, data.text())
			}
			tests = append(tests, test)
		}
	}
	if len(tests) != suiteSize {
		t.Errorf("found %d tests, want %d", len(tests), suiteSize)
	}
	return tests
}

// exceptions are the tests that fail, each with a part of the message that it must fail with.
func exceptions(t *testing.T) map[string]string {
	t.Helper()
	text, err := os.ReadFile("testdata/w3c-exceptions.txt")
	if err != nil {
		t.Fatal(err)
	}
	reasons := map[string]string{}
	for line := range strings.Lines(string(text)) {
		if name, reason, ok := strings.Cut(strings.TrimSpace(line), " "); ok && name != "#" {
			reasons[name] = strings.TrimSpace(reason)
		}
	}
	return reasons
}

func TestW3CQueries(t *testing.T) {
	listed := exceptions(t)
	for _, test := range w3cTests(t) {
		reason, isListed := listed[test.name]
		delete(listed, test.name)
		switch err := test.run(t); {
		case err == nil && isListed:
			t.Errorf("%s passes now: take it off the list of exceptions", test.name)
		case err != nil && (!isListed || !strings.Contains(err.Error(), reason)):
			t.Errorf("%s %v", test.name, err)
		}
	}
	for name := range listed {
		t.Errorf("the exception %s is no test", name)
	}
}

func (test w3cTest) run(t *testing.T) error {
	t.Helper()
	q := sparql.Load(suiteFile(t, test.query), nil)
	malformed := slices.IndexFunc(q.Diagnostics, func(d *diag.Diagnostic) bool { return d.Code != diag.NotSupported })
	switch {
	case strings.HasPrefix(test.kind, "NegativeSyntax"):
		if malformed < 0 {
			return errors.New("is accepted")
		}
		return nil
	case malformed >= 0:
		return errors.New(q.Diagnostics[malformed].Message)
	case strings.HasPrefix(test.kind, "PositiveSyntax"):
		return nil
	case q.Query == nil:
		return errors.New(q.Diagnostics[0].Message)
	}
	got, err := solve(q.Query, suiteData(t, test.data...))
	if err != nil {
		return err
	}
	if want := expected(t, test, q.Query); !sameSolutions(q.Query, got, want, test.lax) {
		return fmt.Errorf("has other solutions\ngot  %v\nwant %v", got, want)
	}
	return nil
}

func TestW3CQueriesRoundTrip(t *testing.T) {
	printed := 0
	for _, test := range w3cTests(t) {
		if q := sparql.Load(suiteFile(t, test.query), nil); q.Query != nil {
			wantRoundTrip(t, q)
			printed++
		}
	}
	if printed < 600 {
		t.Errorf("only %d queries were printed", printed)
	}
}

func wantRoundTrip(t *testing.T, q *sparql.Query) {
	t.Helper()
	text := q.String()
	again := sparql.Load(input.Source{Content: []byte(text), Base: q.Base}, nil)
	if again.Query == nil {
		if again.Diagnostics[0].Code != diag.Limit {
			t.Errorf("%s\nis printed as\n%s\n%s", q.File.Text, text, again.Diagnostics[0].Message)
		}
		return
	}
	if again.Prefixes = q.Prefixes; !reflect.DeepEqual(again.Query, q.Query) {
		t.Errorf("%s\nis printed as\n%s\nwhich is another tree", q.File.Text, text)
	}
}
