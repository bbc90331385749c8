package user_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check/query"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdd/user"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

const loans = testkit.Prefixes + `
:l1 a :Loan ; :from 5 ; :until 3 ; :by :ann .
:l2 a :Loan ; :from 1 ; :until 2 ; :by :ann , :bob .
:a :parent :b . :b :parent :a . :c :parent :a .`

func check(t *testing.T, clauses string) *engine.Result {
	t.Helper()
	return testkit.MustCheck(t, testkit.Prefixes+"USER { "+clauses+" }", loans)
}

// Each violation is its message, and then its evidence.
var cases = []struct {
	clause     string
	checked    int
	violations []string
}{
	{`POSC "A loan ends before it starts" { ?l :until ?u . ?this a :Loan ; :from ?f FILTER (?l = ?this && ?u < ?f) }`, 2, []string{
		":l1: A loan ends before it starts. Here ?l is :l1, ?u is 3 and ?f is 5. | :l1 a :Loan | :l1 :from 5 | :l1 :until 3"}},
	{`POSC { ?s :by ?this }`, 2, []string{
		":ann matches the pattern on line 2, but nothing may. Here ?s is :l1. | :l1 :by :ann | :l2 :by :ann",
		":bob matches the pattern on line 2, but nothing may. Here ?s is :l2. | :l2 :by :bob"}},
	{`POSC "Own ancestor!" { ?x :parent+ ?x }`, 3, []string{
		":a: Own ancestor! | :a :parent :b | :b :parent :a", ":b: Own ancestor! | :a :parent :b | :b :parent :a"}},
	{`POSC "Too many" { SELECT ?who (COUNT(*) * 10 AS ?n) { ?l :by ?who } GROUP BY ?who HAVING (COUNT(*) > 1) }`, 2, []string{
		":ann: Too many. Here ?n is 20. | :l1 :by :ann | :l2 :by :ann"}},
	{`POSC "Bob" { ?l a :Loan FILTER EXISTS { ?l :by :bob } FILTER NOT EXISTS { ?l :by :cy } }`, 2, []string{
		":l2: Bob. | :l2 a :Loan | :l2 :by :bob"}},
	{`POSC { :c :parent :a }`, 1, []string{"The data matches the pattern on line 2, but must not. | :c :parent :a"}},
	{`POSC "Unbound" { :c :parent ?p OPTIONAL { ?p :name ?this } }`, 1, []string{"Unbound. Here ?p is :a. | :c :parent :a"}},
	{`POSC "Computed" { :l1 :from ?f BIND (?f * 100 AS ?this) }`, 1, []string{"Computed. Here ?f is 5 and ?this is 500. | :l1 :from 5"}},
	{`POSC { ?l a :Loan ; :from ?f FILTER (?f > 9) }`, 2, nil},
	{`POSC { ?x :parent ?x }`, 3, nil},
	{`POSC { { ?x a :Fine } UNION { ?x a :Loan } FILTER (isBlank(?x)) }`, 2, nil},
	{`POSC { ?x a :Fine }`, 0, nil},
	{`NEGC { ?l :by :bob }`, 1, nil},
	{`NEGC "No librarian" { ?p a :Librarian }`, 1, []string{"No librarian. Nothing in the data matches this pattern, but something must."}},
}

func TestViolations(t *testing.T) {
	for _, c := range cases {
		result := check(t, c.clause)
		var got []string
		for finding := range result.Findings(0, 0) {
			parts := []string{result.Message(finding)}
			for _, ref := range result.Places(finding) {
				parts = append(parts, result.Triple(result.Data.Graph.Statement(ref)))
			}
			got = append(got, strings.Join(parts, " | "))
			fixed := result.Fixes(finding)[0].Apply(result.Description.File.Text)
			if after := testkit.MustCheck(t, fixed, loans); len(after.Description.Rules) != 0 {
				t.Errorf("the fix gives %s", fixed)
			}
		}
		if outcome := result.Outcome(0); !slices.Equal(got, c.violations) || outcome.Checked != c.checked || (result.Verdict == engine.Consistent) != (got == nil) {
			t.Errorf("%s\n%+v\n%s", c.clause, outcome, strings.Join(got, "\n"))
		}
	}
}

func TestTheQueryOfARuleFindsItsViolations(t *testing.T) {
	printed := 0
	for _, c := range cases {
		result := check(t, c.clause)
		for _, version := range []sparqlgen.Version{sparqlgen.V10, sparqlgen.V11} {
			query := sparqlgen.ForRules(result.Description.Rules, result.Names, sparqlgen.Options{Version: version})[0]
			if query.Omitted != "" {
				continue
			}
			printed++
			answer, rows := sparql.Start(sparql.Load(input.Source{Content: []byte(query.Text)}, nil).Query, result.Data.Graph, eval.Options{}), 0
			err := answer.Table().Rows(func([]rdf.Term) bool {
				rows++
				return true
			})
			if hasFocus := result.Description.Rules[0].HasFocus(); err != nil || rows != len(c.violations) || hasFocus != strings.Contains(query.Text, "SELECT DISTINCT ?s ") {
				t.Errorf("%s\n%d rows, %v", query.Text, rows, err)
			}
		}
	}
	if want := 2*len(cases) - 4; printed != want {
		t.Errorf("%d queries were printed, want %d", printed, want)
	}
}

func TestFormulas(t *testing.T) {
	for clause, want := range map[string]string{
		`POSC { ?o :p ?this FILTER (?o > 1 && !sameTerm(?o, ?this)) }`:     "∀this, o (T(o, :p, this) ∧ ⟦?o > 1⟧ ∧ o ≠ this → ⊥)",
		`POSC { ?x a :A FILTER NOT EXISTS { ?x :p ?y FILTER isIRI(?y) } }`: "∀x (T(x, rdf:type, :A) ∧ ¬∃y (T(x, :p, y) ∧ IRI(y)) → ⊥)",
		`NEGC { { ?x :p 1 ; :q 2 } UNION { ?x :r/:s 3 } }`:                 "∃x ((T(x, :p, 1) ∧ T(x, :q, 2)) ∨ ⟦?x :r/:s 3⟧)",
		`POSC { :a :p :b }`:                      "¬(T(:a, :p, :b))",
		`NEGC { }`:                               "⟦{ }⟧",
		`POSC { ?x :p 1 OPTIONAL { ?x :q ?y } }`: "∀x, y (⟦{ ?x :p 1 . OPTIONAL { ?x :q ?y } }⟧ → ⊥)",
		`POSC { ?x :p 1 { FILTER isIRI(?x) } }`:  "∀x (⟦{ ?x :p 1 . { FILTER (isIRI(?x)) } }⟧ → ⊥)",
	} {
		description := check(t, clause).Description
		if got := logic.Unicode(description.Rules[0].Formula(), description.Names); got != want {
			t.Errorf("%s\ngot  %s\nwant %s", clause, got, want)
		}
	}
	description := check(t, `POSC { ?my_x :p ?o1 FILTER (?o1 != "50%") }`).Description
	const want = `\forall \textit{my\_x}, o_{1}\, (T(\textit{my\_x}, \texttt{:p}, o_{1}) \land [[\texttt{?o1 != "50\%"}]] \rightarrow \bot)`
	if got := logic.LaTeX(description.Rules[0].Formula(), description.Names); got != want {
		t.Errorf("got %s", got)
	}
}

func TestEqualClausesAreOneRuleAndPrefixesAreThoseInForce(t *testing.T) {
	result := testkit.MustCheck(t, testkit.Prefixes+`USER { POSC { ?l :by ?p } posc {?l <http://example.org/by> ?p.} NEGC { ?l :by ?p } }
		PREFIX : <http://example.org/other#> USER { POSC { ?l :by ?p } }`, loans)
	if all := result.Description.Rules; len(all) != 3 || len(all[0].Sources) != 2 || result.Status(0) != engine.Violated || result.Status(2) != engine.Vacuous {
		t.Errorf("%d rules", len(all))
	}
}

func TestWarnings(t *testing.T) {
	testkit.WantDiagnostics(t, check(t, `POSC { ?l :from ?f FILTER (?f > "2") }`).Diagnostics,
		testkit.Want{diag.Incomparable, "POSC", `5 and "2" cannot be compared`})
	testkit.WantDiagnostics(t, check(t, `POSC { ?l a <https://example.org/Loan> ; :Parent+ ?p }`).Diagnostics,
		testkit.Want{diag.NamespaceMismatch, "<https://example.org/Loan>", "class"}, testkit.Want{diag.NamespaceMismatch, ":Parent", "property"})
}

func TestAnErrorThatCostsASolutionIsAWarning(t *testing.T) {
	for pattern, says := range map[string]string{
		`?l :from ?f FILTER (STRLEN(?f) > 9)`:                                       "STRLEN has no result for 5",
		`?l :by ?p FILTER (!REGEX(?p, "^x"))`:                                       `REGEX has no result for :ann and "^x"`,
		`?l :from ?f FILTER (?f / 0 > 1)`:                                           `"/" has no result for 5 and 0`,
		`?l :by ?p FILTER (xsd:integer(?p) < 0)`:                                    ":ann cannot be cast to xsd:integer",
		`?l :by ?p FILTER (?p)`:                                                     ":ann is neither true nor false",
		`?l :by ?p BIND (?p - 1 AS ?d) FILTER (?d < 0)`:                             `"-" has no result for :ann and 1`,
		`?l :by ?p FILTER (YEAR(?p) < 0 || EXISTS { ?l :from ?f FILTER (?f > 9) })`: "YEAR has no result for :ann",
		`SELECT ?l { ?l :by ?p } GROUP BY ?l HAVING (SUM(?p) > 1)`:                  "SUM has no result for :ann",
		`SELECT ?l { ?l :by ?p } GROUP BY ?l HAVING (MAX(ABS(?p)) > 1)`:             "ABS has no result for :ann",
	} {
		testkit.WantDiagnostics(t, check(t, "POSC { "+pattern+" }").Diagnostics, testkit.Want{diag.TypeError, "POSC", says})
	}
	for _, reckonedWith := range []string{
		`?l :by ?p FILTER (LANG(?p) = "en" && isLiteral(?p))`,
		`?l :by ?p FILTER (LANG(?p) = "en" || isIRI(?p))`,
		`?l :by ?p FILTER (COALESCE(xsd:integer(?p), 0) > 1)`,
		`?l :by ?p BIND (xsd:integer(?p) AS ?n) FILTER (!BOUND(?n))`,
		`?l :by ?p OPTIONAL { ?l :note ?n } FILTER (STRLEN(?n) > 9)`,
	} {
		testkit.WantDiagnostics(t, check(t, "POSC { "+reckonedWith+" }").Diagnostics)
	}
}

func TestAVariableThatCannotHaveAValueIsAWarning(t *testing.T) {
	for pattern, says := range map[string]string{
		`?l :from ?from ; :until ?until FILTER (?untl < ?from)`:           "?untl never has a value where it is used | Did you mean ?until?",
		`?l :from ?f { FILTER (?f < 0) } UNION { FILTER (?f > 2) }`:       "?f never",
		`BIND (?f + 1 AS ?g) ?l :from ?f FILTER (?g > 2)`:                 "?f never",
		`{ SELECT ?l { ?l :from ?f } } FILTER (?f > 2)`:                   "?f never",
		`?l :from ?f FILTER NOT EXISTS { ?l :until ?u } FILTER (?u < ?f)`: "?u never",
		`?l :from ?f FILTER EXISTS { ?l :until ?u FILTER (?u < ?g) }`:     "?g never",
	} {
		testkit.WantDiagnostics(t, check(t, "POSC { "+pattern+" }").Diagnostics, testkit.Want{diag.UnboundVariable, "POSC", says})
	}
	for _, inScope := range []string{
		`?l :from ?f FILTER EXISTS { ?l :until ?u FILTER (?u < ?f) }`,
		`?l :from ?f OPTIONAL { ?l :until ?u FILTER (?u < ?f) }`,
		`SELECT ?k (COUNT(?l) AS ?n) { ?l :from ?f } GROUP BY (?f + 1 AS ?k) HAVING (?k > 2) ORDER BY ?n`,
	} {
		testkit.WantDiagnostics(t, check(t, "POSC { "+inScope+" }").Diagnostics)
	}
}

func checkWith(e engine.Engine, description string) *engine.Result {
	return engine.Check(e.LoadDescription(input.Source{Name: "d.rdd", Content: []byte(description)}), testkit.Data(loans))
}

func TestARuleThatRunsOutIsNeverAPass(t *testing.T) {
	const product = `?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r`
	limited := engine.Engine{ReadPatterns: user.Read, SPARQL: query.SPARQL{Steps: 200_000, Memory: 1 << 20}}
	for clause, says := range map[string]string{
		`POSC { ` + product + ` FILTER (RAND() > 2) }`:                     "more steps",
		`NEGC { ` + product + ` FILTER (RAND() > 2) }`:                     "more steps",
		`POSC { SELECT DISTINCT * { ` + product + ` } OFFSET 1000000000 }`: "more memory",
		`POSC { ?a ?b ?c FILTER REGEX(STR(?c), "[a-z-[aeiou]]") }`:         "not supported",
	} {
		result := checkWith(limited, testkit.Prefixes+"USER { "+clause+" POSC { ?l :by :nobody } NEGC { ?l :by :bob } }")
		if len(result.Diagnostics) != 1 || !strings.Contains(result.Diagnostics[0].Message, says) || !strings.HasPrefix(result.Diagnostics[0].Message, "rule r1 was not checked") ||
			result.Verdict != engine.Undecided || result.Status(0) != engine.Unchecked || result.Status(2) != engine.Holds {
			t.Errorf("%s: %v, %s", clause, result.Verdict, result.Status(0))
		}
	}
	var many strings.Builder
	for i := range 300 {
		fmt.Fprintf(&many, "POSC { %s FILTER (RAND() > %d) }\n", product, i+2)
	}
	if result := checkWith(limited, "USER { "+many.String()+" }"); result.Verdict != engine.Undecided || result.Status(299) != engine.Unchecked {
		t.Errorf("the verdict is %v", result.Verdict)
	}
}

func TestABuildWithoutSPARQLAsksForOneWithIt(t *testing.T) {
	result := checkWith(engine.Engine{}, `USER { NEGC { ?s ?p ?o } }`)
	if result.Verdict != engine.Undecided || engine.MissingEdition(result.Description, result.Data) != diag.Tools {
		t.Errorf("the verdict is %v", result.Verdict)
	}
}

func TestFormat(t *testing.T) {
	const text = `user{posc "m"
{
?filter a :Loan ;
        :by ?a,
 ?b . # who

    # Not the same.
 filter(?a<?b &&
?b   != "x  y")
optional {
?a :p [
 :q 1 ] }
}negc{?s ?p ?o}}`
	const want = `USER {
  POSC "m" {
    ?filter a :Loan ;
      :by ?a,
      ?b . # who
    # Not the same.
    FILTER(?a<?b &&
      ?b != "x  y")
    OPTIONAL {
      ?a :p [
        :q 1 ] }
  }
  NEGC { ?s ?p ?o }
}
`
	const prefix = "PREFIX : <http://example.org/>\n\n"
	for _, input := range []string{text, want} {
		if got := rdd.Format(testkit.Description(prefix + input).Syntax); got != prefix+want {
			t.Errorf("got\n%s", got)
		}
	}
}
