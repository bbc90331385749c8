package sparqlgen_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

// answer is the sorted focus nodes, or "-" for an ASK that is true or a CHECK that is false.
func answer(t *testing.T, query *algebra.Query, data *dataset.Data) (nodes []string) {
	t.Helper()
	var violated bool
	var err error
	switch run := sparql.Start(query, data.Graph, eval.Options{}); query.Form {
	case algebra.AskForm:
		violated, err = run.Boolean()
	case algebra.CheckForm:
		violated, _, err = run.Check()
		violated = !violated
	case algebra.SelectForm, algebra.ConstructForm:
		err = run.Table().Rows(func(row []rdf.Term) bool {
			nodes = append(nodes, row[0].String())
			return true
		})
	}
	if err != nil {
		t.Fatal(err)
	}
	if violated {
		return []string{"-"}
	}
	return slices.Sorted(slices.Values(nodes))
}

func checkerFoci(result *engine.Result) (nodes []string) {
	for finding := range result.Findings(0, 0) {
		if finding.Focus == graph.None {
			return []string{"-"}
		}
		nodes = append(nodes, result.Data.Graph.Term(finding.Focus).String())
	}
	return slices.Sorted(slices.Values(nodes))
}

// agreeWithChecker requires that enough printed rules beyond the simple ones hold, and that enough are violated.
func agreeWithChecker(t *testing.T, seeds uint64, enough int, ruleOf func(seed uint64) *constraint.Rule) {
	t.Helper()
	seen := map[engine.Status]int{}
	for seed := range seeds {
		d := testkit.Describe(ruleOf(seed))
		options := sparqlgen.Options{Version: versions[seed%2], Ask: seed%5 == 0}
		query := sparqlgen.ForRules(d.Rules, d.Names, options)[0]
		if (query.Text == "") == (query.Omitted == "") {
			t.Fatalf("seed %d: the reason is %q, and the query\n%s", seed, query.Omitted, query.Text)
		} else if query.Text == "" {
			continue
		}
		text := testkit.RandomCase(seed, false).Data
		result := engine.Check(d, testkit.Data(text))
		_, isSimple := d.Rules[0].Simple()
		if _, listed := d.Rules[0].Target.(constraint.Nodes); listed && result.Status(0) == engine.Unchecked {
			// The checker refuses a target node that is in no triple.
			continue
		}
		queries := []string{query.Text, sparqlgen.Check(d.Rules, d.Names, options).Text}
		if shacl, omitted := sparqlgen.Constraint(d.Rules[0].Formula(), d.Names); omitted == "" && d.Rules[0].HasFocus() {
			queries = append(queries, shacl)
		}
		for _, query := range queries {
			tree, want := readsBack(t, query), checkerFoci(result)
			if tree.Form != algebra.SelectForm && want != nil {
				want = []string{"-"}
			}
			if got := answer(t, tree, result.Data); !slices.Equal(got, want) {
				t.Fatalf("seed %d: %s\n%s\nquery: %v\nchecker: %v\n%s", seed, d.Rules[0].English(d.Names), query, got, want, text)
			}
		}
		if !isSimple {
			seen[result.Status(0)]++
		}
	}
	if t.Log(seen); seen[engine.Holds] < enough || seen[engine.Violated] < enough {
		t.Errorf("too few rules beyond the simple ones have a query: %v", seen)
	}
}

func TestQueriesOfRandomRulesFindTheCheckersFocusNodes(t *testing.T) {
	agreeWithChecker(t, 8000, 100, testkit.RandomRule)
}

// Most random rules are refused, so these nest only what may have a query, to put the scopes of variables to the test.
func TestQueriesOfNestedRulesFindTheCheckersFocusNodes(t *testing.T) {
	agreeWithChecker(t, 1200, 100, func(seed uint64) *constraint.Rule {
		r := rand.New(rand.NewPCG(seed, 2))
		return testkit.Rule([]constraint.Target{instances, constraint.Resources{}}[r.IntN(2)], nestedCondition(r, 2))
	})
}

func nestedCondition(r *rand.Rand, depth int) constraint.Condition {
	step := func() constraint.Path { return []constraint.Path{p, q, constraint.Inverse{Path: p}}[r.IntN(3)] }
	path := func() constraint.Path {
		return []constraint.Path{step(), constraint.Sequence{step(), step()}}[r.IntN(2)]
	}
	switch {
	case depth == 0:
	case r.IntN(2) == 0:
		return constraint.Or{nestedCondition(r, depth-1), nestedCondition(r, r.IntN(depth))}
	default:
		return constraint.Every{Path: path(), Condition: nestedCondition(r, depth-1)}
	}
	return []constraint.Condition{
		constraint.MinCount{Path: step(), Count: 1 + r.IntN(2)}, constraint.MaxCount{Path: step(), Count: r.IntN(3)},
		constraint.NodeKind(1 + r.IntN(4)), constraint.WellFormed{Datatype: rdf.XSDInteger}, constraint.OneOfIRIs([]string{ex + "a"}),
		constraint.HasType{Classes: constraint.Set[string]{ex + "B"}}, constraint.Inclusion{Path: path(), Direction: constraint.Subset, Other: path()},
	}[r.IntN(7)]
}
