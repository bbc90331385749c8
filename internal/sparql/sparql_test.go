package sparql_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/testkit"
)

func load(text string) *sparql.Query { return sparql.Load(input.Source{Content: []byte(text)}, nil) }

func mustLoad(t testing.TB, text string) *algebra.Query {
	t.Helper()
	q := load(testkit.Prefixes + text)
	if q.Query == nil {
		t.Fatalf("%.200s: %s", text, q.Diagnostics[0].Message)
	}
	return q.Query
}

var names = rdf.NewNames([]rdf.Prefix{{Name: "", IRI: "http://example.org/"}}, rdf.Predeclared)

func TestMistakes(t *testing.T) {
	testkit.WantMistakes(t, func(text string) diag.List { return load(text).Diagnostics }, []testkit.Mistake{
		{`SELCT * { }`, diag.UnknownKeyword, "SELCT", "did you mean SELECT", `SELECT * { }`},
		{`SELECT ?a, ?b { }`, diag.Syntax, ",", "no comma", `SELECT ?a  ?b { }`},
		{`SELECT COUNT(*) { }`, diag.Syntax, "COUNT", "needs brackets and a name", ""},
		{`ASK { ?a :p ?b ?c :q ?d }`, diag.Syntax, "?c", `expected "." or ";"`, `ASK { ?a :p ?b . ?c :q ?d }`},
		{`ASK { ?a :p ?b`, diag.Syntax, "", "on line 2", "ASK { ?a :p ?b\n}"},
		{`ASK { ?a foaf:name ?b }`, diag.UndeclaredPrefix, "foaf:", "not declared", ""},
		{`ASK { ?a :p ?b OPTINAL { } }`, diag.UnknownKeyword, "OPTINAL", "OPTIONAL", `ASK { ?a :p ?b OPTIONAL { } }`},
		{`ASK { ?a :p ?b FILTER (b > 1) }`, diag.Syntax, "b", "an expression", `ASK { ?a :p ?b FILTER (?b > 1) }`},
		{`ASK { FILTER (?a == 1) }`, diag.Syntax, "==", "one =", `ASK { FILTER (?a = 1) }`},
		{`ASK { FILTER (?a <> 1) }`, diag.Syntax, "<>", "!=", `ASK { FILTER (?a != 1) }`},
		{`ASK { FILTER (?a AND ?b) }`, diag.Syntax, "AND", "&&", `ASK { FILTER (?a && ?b) }`},
		{`ASK { FILTER (?a<1&&?b>2) }`, diag.Syntax, "<1&&?b>", "put spaces", ""},
		{`ASK { FILTER (STRLN(?a)) }`, diag.UnknownKeyword, "STRLN", "STRLEN", `ASK { FILTER (STRLEN(?a)) }`},
		{`ASK { FILTER (SUBSTR(?a)) }`, diag.Syntax, "SUBSTR", "takes 2 or 3 arguments, but has 1", ""},
		{`ASK { FILTER (COUNT(?a) > 1) }`, diag.Scope, "COUNT", "HAVING", ""},
		{`ASK { ?a :p ?b BIND (1 AS ?b) }`, diag.Scope, "?b", "already in use", ""},
		{`SELECT ?a ?b { ?a :p ?b } GROUP BY ?a`, diag.Scope, "?b", "SAMPLE(?b)", ""},
		{`ASK { _:a :p 1 OPTIONAL { _:a :q 2 } }`, diag.Scope, "_:a", "use a variable", ""},
		{`ASK { VALUES (?a ?b) { (1) } }`, diag.Syntax, "(1)", "1 value for 2 variables", ""},
		{`INSERT DATA { :a :b :c }`, diag.NotSupported, "INSERT", "updates are not supported", ""},
		{`DELETE WHERE { ?s ?p ?o }`, diag.NotSupported, "DELETE", "updates are not supported", ""},
		{`DESCRIBE :a`, diag.NotSupported, "DESCRIBE", "not supported", ""},
		{`ASK { SERVICE :elsewhere { } }`, diag.NotSupported, "SERVICE", "not supported", ""},
		{`ASK { GRAPH ?g { } }`, diag.NotSupported, "GRAPH", "not supported", ""},
		{`ASK FROM :g { }`, diag.NotSupported, "FROM :g", "not supported", ""},
		{`ASK { FILTER (:mine(?a)) }`, diag.NotSupported, ":mine", "not supported", ""},
		{`CHECK { ?a :p ?b }`, diag.Syntax, "?a", "POSC, NEGC", ""},
	})
	testkit.WantDiagnostics(t, load(`CHECK { POSC { ?a } NEGC { ?a ?b ?c } POSC { 1 2 3 } }`).Diagnostics,
		testkit.Want{diag.Syntax, "}", "a predicate"}, testkit.Want{diag.Syntax, "2", "a predicate"})
}

func TestDeepAndLongQueriesAreRefused(t *testing.T) {
	for _, piece := range []string{
		"{", "?a ?b [", "?a (", "?a ?b (", "FILTER((", "FILTER EXISTS {", "{ SELECT * ", "?a ?b ?c .", "OPTIONAL {}", "{} UNION",
	} {
		if list := load("ASK {" + strings.Repeat(piece+" ", 100_000)).Diagnostics; !list.HasErrors() {
			t.Errorf("%s is accepted", piece)
		}
	}
	for _, text := range []string{"ASK { FILTER (1" + strings.Repeat(" + 1", 1000) + ") }", "ASK { ?a a" + strings.Repeat("/a", 2000) + " ?b }"} {
		if list := load(text).Diagnostics; len(list) != 1 || list[0].Code != diag.Limit {
			t.Errorf("%.30s: %v", text, list)
		}
	}
}

func TestExpressions(t *testing.T) {
	data := testkit.Data("")
	for expression, want := range map[string]string{
		`0.1 + 0.2`: "0.3", `0.1 + 0.2 = 0.3`: "true", `1 / 4`: "0.25", `1 / 3`: "0.33333333333333333333", `1 / 0`: "",
		`1 / 3000000000000000000000000 > 0`: "true", `1e0 / 0`: `"INF"^^xsd:double`, `2 -1`: "1", `2 - -1 * 3`: "5",
		`9223372036854775807 + 1`: "9223372036854775808", `999999999999 * 999999999999`: "999999999998000000000001",
		`9007199254740993 > 9007199254740992`: "true", `"300"^^xsd:byte + 1`: "", `ROUND(-2.5)`: "-2.0", `ROUND(2.5e0)`: `"3.0E0"^^xsd:double`,
		`xsd:decimal(0E1)`: "0.0", `xsd:decimal("1.25"^^xsd:float)`: "1.25", `xsd:decimal("1E0")`: "", `xsd:decimal(true)`: "1.0",
		`xsd:decimal(" +33.3300")`: "33.33", `xsd:integer(-2.7)`: "-2", `xsd:integer("NaN"^^xsd:double)`: "",
		`"NaN"^^xsd:double = "NaN"^^xsd:double`: "false", `"NaN"^^xsd:double < 1`: "false", `"1" < 2`: "", `"1" = 1`: "false",
		`"2024-01-01"^^xsd:date < "2024-01-02Z"^^xsd:date`: "true", `"2024-01-01"^^xsd:date < "2024-01-01Z"^^xsd:date`: "",
		`"09:00:00"^^xsd:time < "10:30:00.5"^^xsd:time`: "true", `"-0044"^^xsd:gYear < "1999-05:00"^^xsd:gYear`: "true",
		`YEAR("-0044-03-15"^^xsd:date)`: "-44", `xsd:date("2024-05-06T07:08:09Z"^^xsd:dateTime)`: `"2024-05-06Z"^^xsd:date`,
		`TIMEZONE("2024-01-01T00:00:00-00:30"^^xsd:dateTime)`: `"-PT30M"^^xsd:dayTimeDuration`,
		`SUBSTR("😀ab", 2, 1)`:                                 `"a"`, `SUBSTR("abc", 0, 2)`: `"a"`, `SUBSTR("abc", 5)`: `""`, `STRLANG("a", "e n")`: "",
		`REGEX("é", "^\\w$")`: "true", `REGEX("a\n", "^a$")`: "false", `REGEX("a", CONCAT("(", ""))`: "", `IRI("a b")`: "",
		`REPLACE("abc", "(b)", "[$1$2\\$]")`: `"a[b$]c"`, `REPLACE("abc", "x*", "")`: "", `1 IN (1/0, 1)`: "true", `2 NOT IN (1/0, 1)`: "",
	} {
		solutions, err := solve(mustLoad(t, "SELECT ("+expression+" AS ?x) { }"), data)
		if err != nil {
			t.Fatalf("%s: %v", expression, err)
		}
		if term, bound := solutions[0]["x"]; bound != (want != "") || bound && names.Term(term) != want {
			t.Errorf("%s is %v, want %s", expression, term, want)
		}
	}
}

// chain is :n0 :next :n1, and so on, with a type and a number for each node.
func chain(length int) *dataset.Data {
	var text strings.Builder
	for i := range length {
		fmt.Fprintf(&text, ":n%d a :Node ; :next :n%d ; :number %d .\n", i, i+1, i)
	}
	return testkit.Data(testkit.Prefixes + text.String())
}

func run(t *testing.T, query string, data *dataset.Data, options eval.Options) (rows int, steps int64, err error) {
	t.Helper()
	answer := sparql.Start(mustLoad(t, query), data.Graph, options)
	err = answer.Rows(func([]graph.ID) bool {
		rows++
		return true
	})
	return rows, answer.Steps, err
}

func TestWorkFollowsTheAnswerAndNotTheGraph(t *testing.T) {
	const size = 20_000
	data := chain(size)
	for _, c := range []struct {
		query       string
		rows, steps int
	}{
		{`SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i } LIMIT 5`, 5, 100},
		{`SELECT DISTINCT ?a { { SELECT * { ?a ?b ?c . ?d :number 1 } } OPTIONAL { ?a :next ?z } } LIMIT 5`, 5, 200},
		{`SELECT * { ?a a :Node { SELECT * { ?d ?e ?f . ?g ?h ?i } } } LIMIT 5`, 5, 200},
		{`SELECT * { ?a a :Node . ?c a :Node . ?a :next ?b . ?b :next ?c . ?c :number 77 }`, 1, 100},
		{`SELECT * { ?a ?p :n5 }`, 1, 20},
		{`SELECT * { ?a :next+ :n5 }`, 5, 50},
		{`SELECT * { :n0 :next* ?b } LIMIT 3`, 3, 50},
		{`SELECT * { ?a a :Node ; :number ?n } VALUES ?a { :n1 :n2 }`, 2, 100},
		{`SELECT * { ?a a :Node FILTER NOT EXISTS { ?b :next ?a } }`, 1, 10 * size},
		{`SELECT * { ?a a :Node MINUS { ?b :next ?a } }`, 1, 10 * size},
		{`SELECT * { ?a :next ?b { SELECT ?b (COUNT(*) AS ?n) { ?b ?p ?o } GROUP BY ?b } }`, size - 1, 30 * size},
		{`SELECT * { ?a a :Node OPTIONAL { { ?b :number ?n FILTER (?n < 1) } } }`, size, 20 * size},
	} {
		if rows, steps, err := run(t, c.query, data, eval.Options{Steps: 10_000_000}); err != nil || rows != c.rows || steps > int64(c.steps) {
			t.Errorf("%s: %d rows in %d steps, %v", c.query, rows, steps, err)
		}
	}
}

func TestARunawayQueryEnds(t *testing.T) {
	const product = `{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }`
	data, asked := chain(1000), 0
	if _, _, err := run(t, `SELECT (COUNT(*) AS ?n) `+product, data, eval.Options{Proceed: func() bool {
		asked++
		return asked < 3
	}}); !errors.Is(err, eval.ErrCancelled) {
		t.Errorf("not cancelled: %v", err)
	}
	doubling := func(first, step string) string {
		text := "SELECT * { BIND (" + first + " AS ?v0)"
		for i := range 40 {
			text += strings.ReplaceAll(" BIND ("+step, "?v", fmt.Sprint("?v", i)) + fmt.Sprintf(" AS ?v%d)", i+1)
		}
		return text + " }"
	}
	small := eval.Options{Memory: 1 << 20}
	for _, c := range []struct {
		query   string
		options eval.Options
		says    string
	}{
		{`SELECT * { FILTER NOT EXISTS { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i FILTER (RAND() > 2) } }`, eval.Options{Steps: 50_000}, "steps than the limit of 50,000"},
		{`SELECT DISTINCT * ` + product, small, "memory than the limit of 1 MiB"},
		{`SELECT * ` + product + ` ORDER BY ?i`, small, "memory"},
		{`SELECT ?c ?f ?i ` + product + ` GROUP BY ?c ?f ?i`, small, "memory"},
		{`SELECT (GROUP_CONCAT(?a) AS ?all) ` + product, small, "memory"},
		{`SELECT (STRUUID() AS ?new) ` + product, small, "memory"},
		{`CONSTRUCT { [] ?b ?c } ` + product, small, "memory"},
		{doubling(`"ab"`, `CONCAT(?v, ?v)`), eval.Options{}, "string longer"},
		{doubling(`99`, `?v * ?v`), eval.Options{}, "more digits"},
		{`SELECT * { ?a ?b ?c FILTER REGEX(STR(?c), "(a)\\1") }`, small, "back-reference"},
		{`SELECT * { ?a ?b ?c FILTER REGEX(STR(?c), "(a") }`, small, "not valid"},
	} {
		_, _, err := run(t, c.query, data, c.options)
		if failure := sparql.Failure(err, nil, source.Span{}); failure == nil || !strings.Contains(failure.Message, c.says) {
			t.Errorf("%.80s: %v", c.query, err)
		}
	}
}

func TestOrderWithLimitKeepsOnlyTheFirstRows(t *testing.T) {
	answer := sparql.Start(mustLoad(t, `SELECT ?m ?n { ?a :number ?m . ?b :number ?n } ORDER BY DESC(?n) ?m LIMIT 2 OFFSET 1`),
		chain(400).Graph, eval.Options{Memory: 2 << 20})
	var got []string
	err := answer.Table().Rows(func(row []rdf.Term) bool {
		got = append(got, row[0].Value, row[1].Value)
		return true
	})
	if err != nil || strings.Join(got, " ") != "1 399 2 399" {
		t.Errorf("%v, %v", got, err)
	}
}

func TestEachClauseOfACheckHasTheWholeMemory(t *testing.T) {
	clause := `POSC { SELECT ?a { ?a ?b ?c } GROUP BY ?a HAVING (COUNT(*) > 3) }`
	answer := sparql.Start(mustLoad(t, "CHECK {"+strings.Repeat(clause, 20)+"}"), chain(1000).Graph, eval.Options{Memory: 1 << 20})
	if holds, _, err := answer.Check(); !holds || err != nil {
		t.Errorf("%v, %v", holds, err)
	}
}

func TestLayout(t *testing.T) {
	q := mustLoad(t, `select distinct ?b (count(*) as ?n) { filter(?y>1999&&!(?y-1*2<(3-1)*2)) ?b a :Book; :year ?y. ?b :by/^:wrote* ?a
		optional{?a :name ?name} {?b :isbn []}union{?b :doi "a\\u"@EN} filter not exists{?b :lost true}} group by ?b order by desc(?n) limit 3`)
	const want = `PREFIX : <http://example.org/>
SELECT DISTINCT ?b (COUNT(*) AS ?n) WHERE {
  ?b a :Book ;
    :year ?y ;
    :by/^:wrote* ?a .
  OPTIONAL { ?a :name ?name }
  { ?b :isbn _:b1 } UNION { ?b :doi "a\\\u0075"@en }
  FILTER (?y > 1999 && !(?y + -1 * 2 < (3 + -1) * 2))
  FILTER NOT EXISTS { ?b :lost true }
}
GROUP BY ?b
ORDER BY DESC(?n)
LIMIT 3
`
	if got := q.String(); got != want {
		t.Errorf("got\n%s", got)
	}
}

func FuzzQuery(f *testing.F) {
	for _, seed := range []string{
		`SELECT DISTINCT ?a (SUM(DISTINCT ?n) / 2 AS ?s) { ?a :number ?n OPTIONAL { ?a :next+/^!(a|^:x)? [ :p (1 ?b) ] FILTER (?b < 3) } } GROUP BY ?a HAVING (MAX(?n) > 0) ORDER BY DESC(?s) LIMIT 3`,
		`CONSTRUCT { _:x ?p ?v } { { ?s ?p ?o } UNION { VALUES (?s ?o) { (:n1 UNDEF) } } MINUS { ?s a ?c } BIND (REPLACE(STR(?o), "(.)", "$1", "i") AS ?v) }`,
		`ASK { FILTER (YEAR(xsd:date("2024-01-01")) IN (-1, 1e3) || IF(BOUND(?x), SUBSTR("a", 1), BNODE("b")) && NOT EXISTS { SELECT * { _:a ?b $c } }) }`,
		`CHECK { POSC "m" { ?this :next* ?this } NEGC { BIND (ROUND(-1.5) * "2"^^xsd:float AS ?x) } }`,
		`CONSTRUCT WHERE { [] :next ?o }`,
	} {
		f.Add(seed)
	}
	data := chain(4)
	f.Fuzz(func(t *testing.T, text string) {
		q := load(testkit.Prefixes + text)
		if q.Query == nil {
			if at := q.Diagnostics[0].Span; at.Start > at.End || at.End > len(q.File.Text) {
				t.Fatalf("the error is at %v", at)
			}
			return
		}
		// One printing settles the numbers of the blank nodes.
		if printed := load(q.String()); printed.Query != nil {
			wantRoundTrip(t, printed)
		} else if printed.Diagnostics[0].Code != diag.Limit {
			t.Fatalf("%s\n%s", q, printed.Diagnostics[0].Message)
		}
		answer := sparql.Start(q.Query, data.Graph, eval.Options{Steps: 20_000, Memory: 1 << 20, Evidence: true})
		if q.Form == algebra.CheckForm {
			_, _, _ = answer.Check() // a limit may end it, but no panic
		} else {
			_ = answer.Table().Rows(func([]rdf.Term) bool { return len(answer.Evidence()) <= data.Graph.Triples() })
		}
	})
}
