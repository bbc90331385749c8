package engine_test

import (
	"flag"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

var seeds = flag.Uint64("seeds", 400, "how many random cases the checker, the formulas, our query engine and Oxigraph must agree on")

// foci are the sorted focus nodes of some rules together.
func foci(result *engine.Result, indexes ...int) (nodes []string) {
	for _, i := range indexes {
		for finding := range result.Findings(i, 0) {
			if finding.Focus == graph.None {
				nodes = append(nodes, "-")
			} else {
				nodes = append(nodes, result.Data.Graph.Term(finding.Focus).String())
			}
		}
	}
	slices.Sort(nodes)
	return slices.Compact(nodes)
}

// coverage makes sure that the random cases both break and keep every kind of rule.
type coverage map[string]int

func (c coverage) add(result *engine.Result) {
	for i, rule := range result.Description.Rules {
		c[rule.Kind()+" "+string(result.Status(i))]++
	}
}

func (c coverage) require(t *testing.T) {
	t.Helper()
	for _, kind := range testkit.PlainKinds {
		for _, status := range []engine.Status{engine.Holds, engine.Violated} {
			if name := kind + " " + string(status); c[name] < 3 {
				t.Errorf("only %d random rules are %q", c[name], name)
			}
		}
	}
}

func agreeWithFormulas(t *testing.T, c testkit.Case) *engine.Result {
	t.Helper()
	result := testkit.MustCheck(t, c.Description, c.Data)
	model := newModel(c.Triples, result.Description.Names)
	if got := result.Data.Graph.Triples(); got != len(model.triples) {
		t.Fatalf("read %d triples, want %d, in\n%s", got, len(model.triples), c.Data)
	}
	for i, rule := range result.Description.Rules {
		formula := logic.Unicode(rule.Formula(), result.Description.Names)
		want, applied := model.judge(formula)
		got, outcome := foci(result, i), result.Outcome(i)
		hasPremise := rule.HasFocus() && (rule.Kind() != "max" || rule.Class() != "")
		if !slices.Equal(got, want) || outcome.Violations != len(want) || hasPremise && outcome.Checked != applied {
			t.Fatalf("%s\nchecker: %v, %+v\nformula: %v of %d\n%s\n%s", formula, got, outcome, want, applied, c.Description, c.Data)
		}
	}
	return result
}

// ownAnswer runs a query in our engine. It is the sorted focus nodes, or "-" for an ASK that is true or a CHECK that is false.
func ownAnswer(t *testing.T, text string, data *dataset.Data) (nodes []string) {
	t.Helper()
	query := sparql.Load(input.Source{Content: []byte(text)}, nil)
	if query.Query == nil {
		t.Fatalf("%s\n%s", text, query.Diagnostics[0].Message)
	}
	var violated bool
	var err error
	switch answer := sparql.Start(query.Query, data.Graph, eval.Options{}); query.Form {
	case algebra.AskForm:
		violated, err = answer.Boolean()
	case algebra.CheckForm:
		violated, _, err = answer.Check()
		violated = !violated
	default:
		err = answer.Table().Rows(func(row []rdf.Term) bool {
			nodes = append(nodes, row[0].String())
			return true
		})
	}
	if err != nil {
		t.Fatalf("%s\n%v", text, err)
	}
	if violated {
		return []string{"-"}
	}
	return slices.Sorted(slices.Values(nodes))
}

// agreeWithOwnQueries runs the check queries in every form, and returns them with their answers.
func agreeWithOwnQueries(t *testing.T, result *engine.Result, seed uint64) (queries []string, answers [][]string) {
	t.Helper()
	agree := func(query sparqlgen.Query, boolean bool) []string {
		want := foci(result, query.Rules...)
		if boolean && len(want) > 0 {
			want = []string{"-"}
		}
		if got := ownAnswer(t, query.Text, result.Data); !slices.Equal(got, want) {
			t.Fatalf("%s\nour engine: %v\nchecker: %v\n%s", query.Text, got, want, result.Data.Files[0].Text)
		}
		return want
	}
	all, names := result.Description.Rules, result.Description.Names
	for _, version := range []sparqlgen.Version{sparqlgen.V10, sparqlgen.V11} {
		for _, options := range []sparqlgen.Options{{Version: version}, {Version: version, Combine: true, Ask: seed%2 == 0}} {
			for _, query := range sparqlgen.ForRules(all, names, options) {
				if !slices.Contains(queries, query.Text) {
					queries, answers = append(queries, query.Text), append(answers, agree(query, options.Ask))
				}
			}
		}
		// The whole description is nearly always violated, so one rule alone is put to CHECK too.
		agree(sparqlgen.Check(all, names, sparqlgen.Options{Version: version, Combine: seed%2 == 0}), true)
		for i := range all {
			alone := sparqlgen.Check(all[i:i+1], names, sparqlgen.Options{Version: version})
			agree(sparqlgen.Query{Rules: []int{i}, Text: alone.Text}, true)
		}
	}
	return queries, answers
}

func TestCheckerAgreesWithFormulasAndItsOwnQueries(t *testing.T) {
	seen := coverage{}
	for seed := range 3 * *seeds {
		result := agreeWithFormulas(t, testkit.RandomCase(seed, false))
		agreeWithOwnQueries(t, result, seed)
		seen.add(result)
	}
	seen.require(t)
}

type oxigraphJob struct {
	Triples [][3]rdf.Term `json:"triples"`
	Queries []string      `json:"queries"`
	want    [][]string
	data    string
}

func askOxigraph(t *testing.T, jobs []oxigraphJob) {
	t.Helper()
	answers := testkit.AskNode[[][][]string](t, "oxigraph", "testdata/oxigraph.mjs", jobs)
	for i, job := range jobs {
		for j, query := range job.Queries {
			if !slices.Equal(answers[i][j], job.want[j]) {
				t.Fatalf("%s\nOxigraph: %v\nchecker: %v\n%s", query, answers[i][j], job.want[j], job.data)
			}
		}
	}
}

func TestCheckerAgreesWithFormulasAndOxigraph(t *testing.T) {
	var jobs []oxigraphJob
	seen := coverage{}
	for seed := range *seeds {
		c := testkit.RandomCase(1_000_000+seed, true)
		result := agreeWithFormulas(t, c)
		seen.add(result)
		job := oxigraphJob{Triples: c.Triples, data: c.Data}
		job.Queries, job.want = agreeWithOwnQueries(t, result, seed)
		jobs = append(jobs, job)
	}
	seen.require(t)
	askOxigraph(t, jobs)
}

// Oxigraph rewrites many typed literals as it stores them, so each form is stored as
// a plain string, and only the WellFormed part of the query is run on it.
func TestWellFormedInOxigraph(t *testing.T) {
	forms := strings.Split("|0|-0|+1|127|128|-128|-129|255|256|00000000000000000000000007|1.|.5|1e3|INF|NaN|true|TRUE| 1|"+
		"9223372036854775807|9223372036854775808|18446744073709551615|18446744073709551616|99999999999999999999|"+
		"2024-02-29|2100-02-29|2024-01-01Z|2024-01-01T24:00:00|2024-01-01T10:00:00+14:00|12:00:60|12:00:00|2024|2024-13|"+
		"--02-29|--12|---31|P|PT|P1Y|-P1DT2.5S|0aF3|0aF|QQ==|QR==|1\n", "|")
	o := logic.Var("o")
	job := oxigraphJob{}
	for i, form := range forms {
		job.Triples = append(job.Triples, [3]rdf.Term{rdf.NewIRI("x:" + strconv.Itoa(i)), rdf.NewIRI("x:p"), rdf.NewLiteral(form, rdf.XSDString)})
	}
	for _, datatype := range xsd.Datatypes() {
		query, _ := sparqlgen.Print(logic.ForAll{
			Variables:  []logic.Term{logic.Var("s"), o},
			Premise:    logic.And{logic.Triple{Subject: logic.Var("s"), Predicate: logic.IRI("x:p"), Object: o}},
			Conclusion: logic.Test{Property: logic.IsWellFormed, Term: o, Datatype: datatype},
		}, rdf.NewNames(), sparqlgen.Options{Version: sparqlgen.V10})
		var want []string
		for i, form := range forms {
			if !xsd.Lookup(datatype).Valid(form) {
				want = append(want, job.Triples[i][0].String())
			}
		}
		slices.Sort(want)
		job.Queries, job.want = append(job.Queries, query), append(job.want, want)
	}
	askOxigraph(t, []oxigraphJob{job})
}
