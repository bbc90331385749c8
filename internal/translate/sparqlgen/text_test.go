package sparqlgen_test

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

var versions = []sparqlgen.Version{sparqlgen.V11, sparqlgen.V10}

const prefix = "PREFIX : <http://example.org/>\n"

func describe(t *testing.T, text string) *engine.Description {
	t.Helper()
	d := testkit.Description(testkit.Prefixes + text)
	if d.Diagnostics.HasErrors() {
		t.Fatalf("%s in\n%s", d.Diagnostics[0].Message, text)
	}
	return d
}

func parse(t *testing.T, text string) *algebra.Query {
	t.Helper()
	query := sparql.Load(input.Source{Content: []byte(text)}, nil)
	if query.Query == nil {
		t.Fatalf("%s in\n%s", query.Diagnostics[0].Message, text)
	}
	return query.Query
}

// readsBack requires that a query parses, and that its tree is the same after printing in any layout.
func readsBack(t *testing.T, text string) *algebra.Query {
	t.Helper()
	tree := parse(t, text)
	for _, layout := range []algebra.Layout{algebra.Standard, algebra.Compact, algebra.Stepwise} {
		printed := tree.Text(rdf.NewNames(tree.Prefixes), layout)
		again := parse(t, printed)
		// A layout may need fewer prefixes.
		if again.Prefixes = tree.Prefixes; !reflect.DeepEqual(again, tree) {
			t.Fatalf("%s\nis another query than\n%s", printed, text)
		}
	}
	return tree
}

func equal(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

// shapes are the cases of testdata/queries.txt: a description, and its queries in each version.
func shapes(t *testing.T) (descriptions, queries []string) {
	t.Helper()
	file, err := os.ReadFile("testdata/queries.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, section := range strings.Split(string(file), "=== ")[1:] {
		description, rest, _ := strings.Cut(section, "\n")
		descriptions, queries = append(descriptions, description), append(queries, rest)
	}
	return descriptions, queries
}

func TestTextOfEachShapeOfFormula(t *testing.T) {
	descriptions, queries := shapes(t)
	for i, text := range descriptions {
		t.Run(text, func(t *testing.T) {
			var got strings.Builder
			d := describe(t, text)
			for _, version := range versions {
				got.WriteString("--- " + string(version) + "\n")
				for _, query := range sparqlgen.ForRules(d.Rules, d.Names, sparqlgen.Options{Version: version, Combine: true}) {
					if got.WriteString(query.Text); query.Omitted != "" {
						got.WriteString(query.Omitted + "\n")
					}
				}
			}
			equal(t, got.String(), queries[i])
		})
	}
}

func TestAskAndLimit(t *testing.T) {
	d := describe(t, "PROPERTIES { MAX(1) :p }")
	text := func(ask bool) string {
		return sparqlgen.ForRules(d.Rules, d.Names, sparqlgen.Options{Version: sparqlgen.V11, Ask: ask, Limit: 5})[0].Text
	}
	equal(t, text(false), prefix+`SELECT ?s WHERE {
  ?s :p ?o .
}
GROUP BY ?s
HAVING (COUNT(DISTINCT ?o) > 1)
LIMIT 5
`)
	equal(t, text(true), prefix+`ASK {
  SELECT ?s WHERE {
    ?s :p ?o .
  }
  GROUP BY ?s
  HAVING (COUNT(DISTINCT ?o) > 1)
}
`)
}

func TestCheckKeepsTheLayoutOfAUserPattern(t *testing.T) {
	d := describe(t, "CLASS :C { MAX(0) :p }\nUSER { NEGC { ?x :p ?y ; :q ?z } }")
	equal(t, sparqlgen.Check(d.Rules, d.Names, sparqlgen.Options{Version: sparqlgen.V10}).Text, prefix+`CHECK {
  POSC "r1: `+d.Rules[0].English(d.Names)+`" {
    ?s a :C .
    ?s :p ?o .
  }
  NEGC "r2: `+d.Rules[1].English(d.Names)+`" {
    ?x :p ?y ;
      :q ?z .
  }
}
`)
}

func TestQueriesOfSHACL(t *testing.T) {
	d := describe(t, "CLASS :C { PATH(:q/:r) :p }\nUSER { POSC { ?x :p ?y } POSC { { ?x :p ?y } UNION { ?z :q ?y } } NEGC { ?x :p ?y } }")
	text, _ := sparqlgen.Constraint(d.Rules[0].Formula(), d.Names)
	equal(t, text, prefix+`SELECT DISTINCT ?this WHERE {
  ?this a :C .
  ?this :p ?o .
  FILTER NOT EXISTS {
    ?this :q ?x .
    ?x :r ?o .
  }
}`)
	const withNil = prefix + "PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>\n"
	for i, want := range []string{prefix + `SELECT DISTINCT ?this WHERE {
  ?this :p ?y .
}`, withNil + `SELECT DISTINCT ?this WHERE {
  {
    { ?rddFocus :p ?y } UNION { ?z :q ?y }
  }
  BIND (COALESCE(?rddFocus, rdf:nil) AS ?this)
}`, withNil + `SELECT DISTINCT ?this WHERE {
  {
    SELECT (COUNT(*) AS ?rddFound) WHERE {
      FILTER NOT EXISTS { ?x :p ?y }
    }
    HAVING (COUNT(*) > 0)
  }
  BIND (rdf:nil AS ?this)
}`} {
		text, _ = sparqlgen.UserTargets(d.Rules[1+i].Requirement.(constraint.Query), d.Names)
		equal(t, text, want)
		readsBack(t, text)
	}
	equal(t, sparqlgen.SubjectTargets(), "SELECT DISTINCT ?this WHERE { ?this ?p ?o }")
	equal(t, sparqlgen.ResourceTargets(), `SELECT DISTINCT ?this WHERE {
  { ?this ?p ?o } UNION { ?s ?this ?o } UNION { ?s ?p ?this }
  FILTER (!isLiteral(?this))
}`)
}

// Virtuoso needs the braces that the algebra would let a printer drop.
func TestAStoreGetsEveryPairOfBraces(t *testing.T) {
	d := describe(t, "PROPERTIES { MAX(0) :p }")
	equal(t, sparqlgen.ForStore(d.Rules[0], sparqlgen.V11).Evidence.NestedPage(20, 10),
		`SELECT ?s ?found_ (STR(?s) AS ?s_rddText) (STR(?found_) AS ?found__rddText)
WHERE {
  {
    SELECT DISTINCT ?s ?found_ WHERE {
      {
        ?s <http://example.org/p> ?o .
      }
      OPTIONAL { ?s <http://example.org/p> ?found_ }
    }
    ORDER BY ?s ?found_
  }
}
LIMIT 10
OFFSET 20
`)
}

func TestEveryQueryReadsBack(t *testing.T) {
	descriptions, _ := shapes(t)
	for _, text := range descriptions {
		d := describe(t, text)
		for _, version := range versions {
			options := sparqlgen.Options{Version: version, Combine: true}
			queries := append(sparqlgen.ForRules(d.Rules, d.Names, options), sparqlgen.Check(d.Rules, d.Names, options))
			for _, query := range append(queries, sparqlgen.ForRules(d.Rules, d.Names, sparqlgen.Options{Version: version, Ask: true})...) {
				if query.Omitted != "" {
					continue
				}
				// An embedded pattern is the one thing that a parsed tree does not tell.
				if tree := readsBack(t, query.Text); !strings.HasPrefix(text, "USER") {
					equal(t, tree.Text(d.Names, algebra.Stepwise)+"\n", query.Text)
				}
			}
			for _, rule := range d.Rules {
				q := sparqlgen.ForStore(rule, version)
				for _, s := range []*sparqlgen.Selection{q.Population, q.Violations, q.Evidence} {
					if s != nil && len(s.Variables) > 0 {
						for _, query := range []string{s.Count(), s.List(), s.Slice(0, 1), s.Page(1, 2), s.NestedPage(1, 2)} {
							readsBack(t, query)
						}
					} else if s != nil {
						readsBack(t, s.Ask())
					}
				}
			}
		}
	}
}
