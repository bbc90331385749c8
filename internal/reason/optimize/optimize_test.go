package optimize_test

import (
	"strings"
	"testing"

	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/reason/optimize"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/testkit"
)

func parse(t *testing.T, text string) *algebra.Query {
	t.Helper()
	query := sparql.Load(input.Source{Content: []byte(text)}, nil)
	if query.Query == nil {
		t.Fatalf("%s in\n%s", query.Diagnostics[0].Message, text)
	}
	return query.Query
}

// rewrite wants a query to become another, or to stay if that is empty. It returns the steps, each with its rules.
func rewrite(t *testing.T, description, query, want string) (steps string) {
	t.Helper()
	d := testkit.Description(testkit.Prefixes + description)
	testkit.WantDiagnostics(t, d.Diagnostics)
	if want == "" {
		want = query
	}
	result := optimize.Query(d.Description, parse(t, testkit.Prefixes+query))
	for _, step := range result.Steps {
		steps += string(step.Kind)
		for _, rule := range step.Rules {
			steps += ", " + rdd.Label(d.Rules[rule], d.Names)
		}
		steps += "\n"
	}
	if got := result.Query.String(); got != parse(t, testkit.Prefixes+want).String() || result.Exhausted {
		t.Errorf("under %s\n%s\nbecame\n%s\nby\n%s", description, query, got, steps)
	}
	return strings.TrimSpace(steps)
}

func TestSteps(t *testing.T) {
	for _, c := range [][4]string{
		{"CLASS :A { TOTAL :p }", "SELECT * { ?a a :A OPTIONAL { ?a :p ?v } }", "SELECT * { ?a a :A ; :p ?v }", "optional-to-join, MIN(1) :p"},
		{
			"CLASS :A { MIN(1), RANGE(:B) :p } CLASS :B { MIN(1) :q }", "SELECT * { ?a a :A OPTIONAL { ?a :p ?b OPTIONAL { ?b :q ?c } } }",
			"SELECT * { ?a a :A ; :p ?b . ?b :q ?c }", "optional-to-join, RANGE(:B) :p, MIN(1) :q\noptional-to-join, MIN(1) :p, RANGE(:B) :p, MIN(1) :q",
		},
		{"CLASS :A { PATH(:q/:r) :p }", "ASK { ?a a :A ; :p ?v ; :q [ :r ?v ] }", "ASK { ?a a :A ; :p ?v }", "drop-patterns, PATH(:q/:r) :p"},
		{"PROPERTIES { DOMAIN(:A) :p }", "SELECT * { ?a a :A ; :p ?v }", "SELECT * { ?a :p ?v }", "drop-patterns, DOMAIN(:A) :p"},
		{"PROPERTIES { :p SUBPROPERTY :q }", "SELECT * { ?a :p ?v ; :q ?v }", "SELECT * { ?a :q ?v }", "drop-patterns, SUBPROPERTY(:q) :p"},
		{"CLASS :A { TOTAL :p }", "SELECT ?a { ?a a :A ; :p ?v }", "SELECT ?a { ?a a :A }", "drop-patterns, MIN(1) :p, MAX(1) :p"},
		{"CLASS :A { MIN(1) :p }", "SELECT DISTINCT ?a { ?a a :A ; :p ?v }", "SELECT ?a { ?a a :A }", "drop-patterns, MIN(1) :p\ndrop-distinct"},
		{"CLASS :A { PARTIAL :p }", "SELECT ?a { ?a a :A OPTIONAL { ?a :p ?v } }", "SELECT ?a { ?a a :A }", "drop-optional, MAX(1) :p"},
		{"CLASS :A { UNIQUE :p }", "SELECT DISTINCT ?v { ?a a :A ; :p ?v }", "SELECT ?v { ?a a :A ; :p ?v }", "drop-distinct, UNIQUE :p"},
		{
			"PROPERTIES { :p : LITERAL(xsd:int) }", "SELECT * { ?a :p ?v FILTER(isLiteral(?v) && ?v > 1 && DATATYPE(?v) = xsd:int) }",
			"SELECT * { ?a :p ?v FILTER(?v > 1) }", "drop-filter, :p : LITERAL(xsd:int)\ndrop-filter, :p : LITERAL(xsd:int)",
		},
		{"PROPERTIES { IN(:x, :y) :p }", "SELECT * { ?a :p ?v FILTER(?v != :z) }", "SELECT * { ?a :p ?v }", "drop-filter, IN(:x, :y) :p"},
		{"CLASS :A { MIN(1) :p }", "SELECT * { ?a a :A FILTER EXISTS { ?a :p [] } }", "SELECT * { ?a a :A }", "drop-filter, MIN(1) :p"},
		{"CWA CLASS :A { }", "SELECT * { ?a a :A OPTIONAL { ?a :p ?v } }", "SELECT ?a ?v { ?a a :A }", "drop-optional, CWA CLASS :A"},
		{"PROPERTIES { :p : IRI }", "SELECT ?a { { ?a :p 1 } UNION { ?a :q 1 } }", "SELECT ?a { ?a :q 1 }", "drop-alternative, :p : IRI"},
		{
			"CLASS :A { MAX(3) :few; TOTAL :one; PARTIAL :rare }", "SELECT * { ?a a :A ; :many ?m ; :few ?f ; :one ?o ; :rare ?r }",
			"SELECT * { ?a a :A ; :rare ?r ; :one ?o ; :few ?f ; :many ?m }", "reorder, MAX(3) :few, MIN(1) :one, MAX(1) :one, MAX(1) :rare",
		},

		{"PROPERTIES { PARTIAL :p }", "SELECT * { ?a :p 1, 2 }", "", "no-answer, MAX(1) :p"},
		{"PROPERTIES { :p : LITERAL }", "SELECT * { ?a :p ?v . ?v :q ?w }", "", "no-answer, :p : LITERAL"},
		{"CLASS :A { KEY :p }", "SELECT * { ?a a :A ; :p ?v . ?b a :A ; :p ?v FILTER(!sameTerm(?a, ?b)) }", "", "no-answer, KEY :p"},
		{"CLASS :A { MIN(1) :p }", "ASK { ?a a :A FILTER NOT EXISTS { ?a :p ?v } }", "", "no-answer, MIN(1) :p"},
	} {
		if steps := rewrite(t, c[0], c[1], c[2]); steps != c[3] {
			t.Errorf("%s\ntook the steps\n%s", c[1], steps)
		}
	}
}

func TestWhatMustStay(t *testing.T) {
	for _, c := range [][2]string{
		{"CLASS :A { PARTIAL :p }", "SELECT * { ?a a :A OPTIONAL { ?a :p ?v } }"},
		{"CLASS :A { TOTAL :p }", "SELECT * { ?a a :B OPTIONAL { ?a :p ?v } }"},
		{"CLASS :A { TOTAL :p }", "SELECT * { ?a a :A OPTIONAL { ?a :p ?v FILTER(?v > 1) } }"},
		{"CLASS :A { TOTAL :p }", "SELECT * { ?a a :A OPTIONAL { ?a :q ?v } OPTIONAL { ?a :p ?v } }"},
		{"CLASS :A { MIN(1) :p }", "SELECT ?a { ?a a :A ; :p ?v }"},
		{"CLASS :A { TOTAL :p }", "SELECT (COUNT(DISTINCT *) AS ?n) { ?a a :A ; :p ?v }"},
		{"CLASS :A { TOTAL :p }", "CONSTRUCT { ?a :q ?v } { ?a a :A ; :p ?v }"},
		{"CLASS :A { KEY :p }", "SELECT * { ?a a :A ; :p ?v }"},
		{"CLASS :A SUBCLASS :B { }", "SELECT * { ?a a :A, :B }"},
		{"PROPERTIES { RANGE(:A | :B) :p }", "SELECT * { ?a :p ?v . ?v a :A }"},
		{"CLASS :A { TOTAL :p }", "SELECT DISTINCT ?v { ?a a :A ; :p ?v }"},
		{"CLASS :A { MAX(2) :p }", "SELECT ?a (COUNT(?v) AS ?n) { ?a a :A ; :p ?v } GROUP BY ?a"},
		{"PROPERTIES { IN(1, 2) :p }", "SELECT * { ?a :p ?v FILTER(?v != 01) }"},
		{"PROPERTIES { :p : IRI }", "SELECT * { ?a :q ?w OPTIONAL { ?a :p ?v } FILTER(isIRI(?v)) }"},
		{"CLASS :A { TOTAL, RANGE(:A) :parent }", "SELECT * { ?a a :A OPTIONAL { ?a :parent ?b . ?b :parent ?a } }"},
	} {
		if steps := rewrite(t, c[0], c[1], ""); steps != "" {
			t.Errorf("%s\ntook the steps\n%s", c[1], steps)
		}
	}
}

// The shape of the example in "Pleasantly Consuming Linked Data with RDF Data Descriptions", section 2.
func TestOneRowForEachBoat(t *testing.T) {
	rewrite(t, "CLASS :Boat { KEY :name : LITERAL; TOTAL :berth : LITERAL; PARTIAL :built : LITERAL(xsd:integer) }",
		`SELECT ?boat ?name ?built (GROUP_CONCAT(?berth; SEPARATOR=" ") AS ?berths) { ?boat a :Boat
			OPTIONAL { ?boat :name ?name } OPTIONAL { ?boat :built ?built } OPTIONAL { ?boat :berth ?berth } } GROUP BY ?boat ?name ?built`,
		`SELECT ?boat ?name ?built (STR(?berth) AS ?berths) { ?boat a :Boat ; :name ?name ; :berth ?berth OPTIONAL { ?boat :built ?built } }`)
}

// The shape of the example in "SPARQLing Constraints for RDF", section 6.
func TestTicketsForVoyages(t *testing.T) {
	const (
		description = `CLASS :Voyage { FOREIGN KEY :skipper REFERENCES :Captain(:licence); PARTIAL :route }
			CLASS :Ticket { KEY :voyage, :holder; FOREIGN KEY :voyage REFERENCES :Voyage(:skipper); FOREIGN KEY :holder REFERENCES :Guest(:passport) }
			CLASS :Guest { TOTAL :name }`
		query = `SELECT ?licence ?route ?name { ?v a :Voyage ; :skipper ?licence ; :route ?route .
			?t a :Ticket ; :voyage ?licence ; :holder ?passport . ?c a :Captain ; :licence ?licence
			OPTIONAL { ?g a :Guest ; :passport ?passport ; :name ?name } }`
	)
	// A node of another class may have a :passport or a :skipper too, so those type patterns stay.
	rewrite(t, description, query, `SELECT ?licence ?route ?name { ?v a :Voyage ; :route ?route ; :skipper ?licence .
		?t :voyage ?licence ; a :Ticket ; :holder ?passport . ?g :passport ?passport ; a :Guest ; :name ?name }`)
	rewrite(t, description+"PROPERTIES { DOMAIN(:Guest) :passport; DOMAIN(:Voyage) :skipper }", query,
		`SELECT ?licence ?route ?name { ?v :skipper ?licence ; :route ?route .
		?t a :Ticket ; :voyage ?licence ; :holder ?passport . ?g :passport ?passport ; :name ?name }`)
}

func TestAnEndlessChaseStopsWithinItsBudget(t *testing.T) {
	d := testkit.Description(testkit.Prefixes + "PROPERTIES { MIN(1), CHAIN(:p/:p) :p : IRI; MIN(1), CHAIN(:q/:p/:q) :q : IRI }")
	text := testkit.Prefixes + "SELECT * { ?a" + strings.Repeat(" :p [ :p [ :q [", 8) + " :p [ :q ?b ]" + strings.Repeat(" ] ] ]", 8) +
		strings.Repeat(" OPTIONAL { ?b :r [ :p [ :q ?a ] ] }", 150) + " }"
	if result := optimize.Query(d.Description, parse(t, text)); !result.Exhausted || len(result.Steps) > 0 {
		t.Errorf("exhausted is %v after %d steps", result.Exhausted, len(result.Steps))
	}
}
