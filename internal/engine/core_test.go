package engine_test

import (
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/check/query"
	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/export"
	"rddplayground/internal/present/report"
	"rddplayground/internal/rdd/user"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/reason"
	"rddplayground/internal/reason/chase"
	"rddplayground/internal/reason/optimize"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

// These tests put rules of every form before every consumer of the core, also the forms that no language states.

func TestEveryFormIsReportedAndExportedOrNamedAsLeftOut(t *testing.T) {
	for seed := range uint64(600) {
		rule := testkit.RandomRule(seed)
		d := testkit.Describe(rule)
		result := engine.Check(d, testkit.Data(testkit.RandomCase(seed, false).Data))
		for _, format := range report.Reports {
			if err := format.Write(io.Discard, result, 0); err != nil {
				t.Fatal(err)
			}
		}
		for finding := range result.Findings(0, 0) {
			if result.Fixes(finding); result.Message(finding) == "" || result.Verdict != engine.Inconsistent {
				t.Fatalf("seed %d: the verdict is %v", seed, result.Verdict)
			}
		}
		_, isSimple := rule.Simple()
		for _, target := range export.Targets {
			text, omitted := target.Write(d.Description, nil)
			switch {
			case target.Name == "tptp":
				if stated := strings.Contains(text, "fof(r1,"); stated == (len(omitted) > 0) || malformedTPTP.MatchString(text) {
					t.Fatalf("seed %d: %d omissions in\n%s", seed, len(omitted), text)
				}
			case !isSimple && (len(omitted) != 1 || omitted[0].Reason == ""):
				t.Fatalf("seed %d: %s passes over %s", seed, target.Name, rule.English(d.Names))
			}
		}
	}
}

// malformedTPTP finds a missing operand.
var malformedTPTP = regexp.MustCompile(`(?m)^fof.*(\(\)|[&|>:,] \)|\( [&|=]|[&|]  [&|])`)

func TestWhatTheDataWitnessesIsNotProvedImpossible(t *testing.T) {
	witnessed := 0
	for seed := range uint64(150) {
		data := testkit.Data(testkit.RandomCase(seed, false).Data)
		var holding []*constraint.Rule
		for i := range uint64(40) {
			if rule := testkit.RandomRule(40*seed + i); engine.Check(testkit.Describe(rule), data).Verdict == engine.Consistent {
				holding = append(holding, rule)
			}
		}
		d := testkit.Describe(holding...)
		prover := chase.New(d.Axioms())
		classes, _ := data.Vocabulary()
		for _, class := range classes {
			witnessed++
			iri := data.Graph.Value(class.ID)
			if proof := prover.Populate([]string{iri}, func(int) bool { return true }, chase.Effort{Steps: 20_000, Unknowns: 50}, nil).Proof; proof != nil {
				t.Fatalf("seed %d: %s has an instance, but is refuted by %v", seed, iri, proof.Rules)
			}
		}
		query := sparql.Load(input.Source{Content: []byte(testkit.Prefixes + "ASK { ?s a ?c ; :p ?o }")}, nil).Query
		found, _ := sparql.Start(query, data.Graph, eval.Options{}).Boolean()
		if still, _ := sparql.Start(optimize.Query(d.Description, query).Query, data.Graph, eval.Options{}).Boolean(); still != found ||
			found && slices.ContainsFunc(optimize.Query(d.Description, query).Steps, func(s optimize.Step) bool { return s.Kind == optimize.NoAnswer }) {
			t.Fatalf("seed %d: the optimizer loses an answer", seed)
		}
	}
	if witnessed < 200 {
		t.Errorf("only %d classes had an instance", witnessed)
	}
}

func TestABuildWithoutSPARQLGivesNoVerdictOnARuleThatIsNotSimple(t *testing.T) {
	d, data := engine.Engine{}.LoadDescription(input.Source{}), testkit.Data(testkit.Prefixes+`:a :p "b" .`)
	d.Rules = []*constraint.Rule{testkit.Rule(constraint.ObjectsOf{Property: "http://example.org/p"}, constraint.Matches{Regex: "a"})}
	result := engine.Check(d, data)
	if result.Verdict != engine.Undecided || result.Status(0) != engine.Unchecked || !result.Diagnostics.HasErrors() || engine.MissingEdition(d, data) != diag.Tools {
		t.Errorf("the verdict is %v, and the rule is %s", result.Verdict, result.Status(0))
	}
	if got := engine.Check(testkit.Describe(d.Rules...), data); got.Verdict != engine.Inconsistent {
		t.Errorf("with SPARQL, the verdict is %v", got.Verdict)
	}
}

// silent is a query engine that neither settles a rule nor says why.
type silent struct{ query.SPARQL }

func (silent) CheckQueries(*check.Checker, *graph.Graph, *constraint.Description, *rdf.Names) diag.List {
	return nil
}

func TestAnUncheckedRuleWithholdsTheVerdictEvenWithoutAnError(t *testing.T) {
	d := engine.Engine{ReadPatterns: user.Read, SPARQL: silent{}}.LoadDescription(input.Source{Content: []byte("USER { POSC { ?s ?p 2 } }")})
	if result := engine.Check(d, testkit.Data("<a> <b> 1 .")); result.Verdict != engine.Undecided || result.Diagnostics.HasErrors() {
		t.Errorf("the verdict is %v", result.Verdict)
	}
}

func TestAWarningIsFoundButNeverAssumed(t *testing.T) {
	d := testkit.Description(testkit.Prefixes + "CLASS :A { MIN(1), MAX(0) :p }")
	d.Rules[0].Severity = constraint.Warning
	if result := engine.Check(d, testkit.Data(testkit.Prefixes+":a a :A .")); result.Verdict != engine.Consistent || result.Status(0) != engine.Violated {
		t.Errorf("the verdict is %v, and the warning is %s", result.Verdict, result.Status(0))
	}
	if class := reason.Analyze(d.Description, d.Accepts).Classes[0]; class.Status != reason.Satisfiable {
		t.Errorf("the class is %s", class.Status)
	}
	if query := sparqlgen.Check(d.Rules, d.Names, sparqlgen.Options{Version: sparqlgen.V11, Combine: true}); !slices.Equal(query.Rules, []int{1}) {
		t.Errorf("the CHECK query has the rules %v", query.Rules)
	}
	for _, target := range export.Targets {
		if _, omitted := target.Write(d.Description, nil); len(omitted) == 0 || omitted[0].Rule != d.Rules[0] {
			t.Errorf("%s states a warning as a demand", target.Name)
		}
	}
}
