package endpoint_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"net/http"
	"net/url"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check/endpoint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

var seeds = flag.Uint64("seeds", 12, "how many random cases Virtuoso and the checker must agree on")

const twoStrings, durations = `tells "a" from "a"^^xsd:string`, "keeps durations as numbers"

type virtuoso struct{ *testkit.Virtuoso }

func TestVirtuoso(t *testing.T) {
	v := virtuoso{testkit.StartVirtuoso(t)}
	t.Run("cases", v.agreesOnCases)
	t.Run("SP2Bench", v.findsPlantedFaults)
	t.Run("row cap", v.survivesRowCap)
	t.Run("partial answer", v.noticesPartialAnswer)
	t.Run("misspelt graph", v.noticesMisspeltGraph)
	t.Run("departures", v.namesDepartures)
}

var sparqlPrefix = regexp.MustCompile(`(?i)(^|\s)PREFIX (\w*: <[^>]*>)`)

func olderTurtle(text string) string { return sparqlPrefix.ReplaceAllString(text, "$1@prefix $2 .") }

func (v virtuoso) load(t *testing.T, data string) (graph string) {
	t.Helper()
	graph = "urn:x-test:" + url.PathEscape(t.Name())
	v.Load(t, map[string]string{graph: olderTurtle(data)})
	return graph
}

// held is a graph as N-Triples, after what loading did to its literals. It does not go through the package under test.
func (v virtuoso) held(t *testing.T, graph string) string {
	t.Helper()
	response, err := http.PostForm(v.URL, url.Values{
		"query": {"SELECT ?s ?p ?o (STR(?o) AS ?text) { ?s ?p ?o }"}, "default-graph-uri": {graph}, "format": {"application/sparql-results+json"},
	})
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	var answer struct {
		Results struct {
			Bindings []map[string]map[string]string
		}
	}
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil || len(answer.Results.Bindings) >= testkit.VirtuosoRowCap {
		t.Fatalf("cannot read %s back: %v", graph, err)
	}
	var out strings.Builder
	for _, row := range answer.Results.Bindings {
		for _, name := range []string{"s", "p", "o"} {
			switch term := row[name]; {
			case term["type"] == "uri":
				out.WriteString("<" + term["value"] + "> ")
			case term["type"] == "bnode":
				out.WriteString(strings.Replace(term["value"], "nodeID://", "_:", 1) + " ")
			case term["xml:lang"] != "":
				out.WriteString(rdf.Quote(term["value"]) + "@" + term["xml:lang"])
			case term["datatype"] != "":
				out.WriteString(rdf.Quote(row["text"]["value"]) + "^^<" + term["datatype"] + ">")
			default:
				out.WriteString(rdf.Quote(term["value"]))
			}
		}
		out.WriteString(" .\n")
	}
	return out.String()
}

// allCases are the engine's, those written against stores, and some random ones.
func allCases(t *testing.T, random uint64) (cases []testkit.Case) {
	t.Helper()
	paths, _ := filepath.Glob(testkit.Root("internal/engine/testdata/cases/*.txtar"))
	own, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range append(paths, own...) {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files := map[string]string{}
		for _, file := range archive.Files {
			files[file.Name] = string(file.Data)
		}
		cases = append(cases, testkit.Case{Description: files["description.rdd"], Data: files["data.ttl"]})
	}
	for seed := range random {
		if c := testkit.RandomCase(seed, false); len(c.Triples) > 0 {
			cases = append(cases, c)
		}
	}
	return cases
}

func (v virtuoso) agreesOnCases(t *testing.T) {
	cases, graphs := allCases(t, *seeds), map[string]string{}
	name := func(i int) string { return fmt.Sprint("urn:x-case:", i) }
	for i, c := range cases {
		graphs[name(i)] = olderTurtle(c.Data)
	}
	v.Load(t, graphs)
	for _, version := range versions {
		seen := tally{}
		for i, c := range cases {
			held := v.held(t, name(i))
			store := checkAt(t, v.URL, c.Description, endpoint.Options{Graph: name(i), Version: version})
			about := fmt.Sprintf("case %d in SPARQL %s on\n%s", i, version, strings.ReplaceAll(held, "http://example.org/", ""))
			excuses := []string{twoStrings, "no SPARQL 1.0 query"}
			if strings.Contains(c.Description, "USER") {
				excuses = append(excuses, "Internal Optimized compiler error") // on the path with +
			}
			if strings.Contains(c.Description, ":latitude") && version == sparqlgen.V10 {
				excuses = append(excuses, "do not bear out") // it prints doubles with six digits
			}
			seen.agree(t, store, testkit.MustCheck(t, c.Description, held), about, excuses...)
		}
		seen.requireEveryKind(t)
	}
}

const plantedFaults = `
<http://example.org/untitled> a bench:Article .
<http://example.org/twice> a bench:Journal ; dc:title "One"^^xsd:string, "Two"^^xsd:string ; dcterms:issued 1990 .
<http://example.org/misdated> a bench:Journal ; dc:title "Three"^^xsd:string ; dcterms:issued "1990"@en .
<http://example.org/astray> a bench:Article ; dc:title <http://example.org/title> ; swrc:journal <http://example.org/nowhere> .
<http://example.org/nameless> a foaf:Person ; <http://example.org/hobby> "chess" .
`

func (v virtuoso) findsPlantedFaults(t *testing.T) {
	description, data := string(testkit.Shared(t, "sp2bench/sp2b.rdd")), string(testkit.Shared(t, "sp2bench/sp2b-100k.ttl.xz"))+plantedFaults
	local := testkit.MustCheck(t, description, data)
	store := checkAt(t, v.URL, description, endpoint.Options{Graph: v.load(t, data)})
	tally{}.agree(t, store, local, "SP2Bench")
	if triples, _ := store.Data.Triples(); store.Violations < 5 || triples != local.Data.Graph.Triples() {
		t.Errorf("%d violations in %d triples", store.Violations, triples)
	}
}

func books(count int) string {
	data := testkit.Prefixes
	for i := range count {
		data += fmt.Sprintf(":b%d a :Book ; :isbn 0 . [] a :Book ; :isbn 0 . :list :has :b%[1]d .\n", i)
	}
	return data
}

func (v virtuoso) survivesRowCap(t *testing.T) {
	const violated, holds = "CLASS :Book { TOTAL :title; UNIQUE :isbn } PROPERTIES { MAX(1) :has }", "CLASS :Book { TOTAL :isbn }"
	data := books(testkit.VirtuosoRowCap + 10)
	graph := v.load(t, data)
	in := func(version sparqlgen.Version, description string) (store, local *engine.Result) {
		description = testkit.Prefixes + description
		return checkAt(t, v.URL, description, endpoint.Options{Graph: graph, Version: version}), testkit.MustCheck(t, description, data)
	}
	store, local := in(sparqlgen.V11, violated)
	tally{}.agree(t, store, local, "more violations than rows")
	store, local = in(sparqlgen.V10, holds)
	tally{}.agree(t, store, local, "more instances than rows")
	store, _ = in(sparqlgen.V10, "CLASS :Book { TOTAL :title }")
	requireUnchecked(t, store, diag.IncompleteAnswer, "cut its answer off after 200 rows")
}

// Told to stop after a second, Virtuoso answers that it has counted no violation.
func (v virtuoso) noticesPartialAnswer(t *testing.T) {
	const endless = `USER { POSC { ?this :isbn ?a . ?x :isbn ?b . ?y :isbn ?c . ?z :isbn ?d
		FILTER (STRLEN(CONCAT(STR(?this), STR(?x), STR(?y), STR(?z))) > 1000) } }`
	result := checkAt(t, v.URL+"?timeout=1000", testkit.Prefixes+endless, endpoint.Options{Graph: v.load(t, books(200))})
	requireUnchecked(t, result, diag.IncompleteAnswer, "partial answer (X-SQL-State: S1TAT)")
}

func (v virtuoso) noticesMisspeltGraph(t *testing.T) {
	result := checkAt(t, v.URL, testkit.Prefixes+"CLASS :Book { TOTAL :title }", endpoint.Options{Graph: v.load(t, books(1)) + "x"})
	requireUnchecked(t, result, diag.NoTriples, "no triples in the graph")
}

func (v virtuoso) namesDepartures(t *testing.T) {
	options := endpoint.Options{Graph: v.load(t, testkit.Prefixes+`
		:a a :Book ; :isbn "1" ; :pages "many"^^xsd:integer ; :lent "P1D"^^xsd:duration . :b a :Book ; :isbn "1"^^xsd:string .`)}
	check := func(body string) *engine.Result {
		return checkAt(t, v.URL, testkit.Prefixes+"CLASS :Book {"+body+"}", options)
	}
	requireUnchecked(t, check("UNIQUE :isbn"), diag.StoreEquality, twoStrings)
	requireUnchecked(t, checkAt(t, v.URL, testkit.Prefixes+"USER { NEGC { FILTER NOT EXISTS { :a a :Book } } }", options), diag.Endpoint, "passes over an EXISTS")
	requireUnchecked(t, checkAt(t, v.URL, testkit.Prefixes+"USER { POSC { ?b a :Book { FILTER EXISTS { :a a :Book } } } }", options), diag.Endpoint, "passes over an EXISTS")
	requireUnchecked(t, checkAt(t, v.URL, testkit.Prefixes+"USER { POSC { ?b a :Book MINUS { ?x :isbn ?y } } }", options), diag.Endpoint, "misreads a MINUS")
	if result := check(":lent : LITERAL(xsd:duration)"); result.Status(1) != engine.Unchecked || !strings.Contains(result.Diagnostics[0].Message, durations) {
		t.Errorf("a duration is %s", result.Status(1))
	}
	if list := check(":pages : LITERAL(xsd:integer)").Diagnostics; len(list) != 1 || !strings.Contains(list[0].Message, "as Virtuoso rewrote them") {
		t.Errorf("no warning of repaired literals: %v", list)
	}
}
