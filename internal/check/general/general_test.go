package general_test

import (
	"flag"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/source"
	"rddplayground/internal/check"
	"rddplayground/internal/check/query"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/testkit"
)

var seeds = flag.Uint64("seeds", 2500, "how many random rules the evaluator and their formulas must agree on")

const ex = "http://example.org/"

var p, q = constraint.Property(ex + "p"), constraint.Property(ex + "q")

func run(rule *constraint.Rule, data string, steps int) (*check.Checker, *graph.Graph) {
	g := testkit.Data(data).Graph
	return check.Run(g, []*constraint.Rule{rule}, check.Options{SPARQL: query.SPARQL{}, Steps: steps}), g
}

func TestRandomRulesMeanTheirFormulas(t *testing.T) {
	seen := map[string]int{}
	for seed := range *seeds {
		rule := testkit.RandomRule(seed)
		data := testkit.RandomCase(seed, false).Data + "\n:A <" + rdf.RDFS + "subClassOf> :B . :a :q :b . :c :r :d ."
		if seed%2 == 0 {
			data += ` :b :p "x"@en, "y"@en .`
		}
		if lexical, is := rule.Requirement.(constraint.WellFormed); is {
			data += fmt.Sprintf(` :b :p "?"^^<%s> ; :q "?"^^<%[1]s> ; :r "?"^^<%[1]s> .`, lexical.Datatype)
		}
		checker, g := run(rule, data, 0)
		var got []string
		for _, focus := range checker.Foci(0, math.MaxInt) {
			if finding := checker.Explain(0, focus); focus == graph.None {
				got = append(got, "-")
			} else if got = append(got, g.Term(focus).String()); len(finding.Evidence) == 0 {
				t.Fatalf("seed %d: a finding has no evidence", seed)
			}
		}
		m := newModel(g)
		if m.defineInside(rule.Requirement, map[*constraint.Shape]bool{}) {
			seen[fmt.Sprint("recursive ", got != nil)]++
		}
		slices.Sort(got)
		if want := m.counterexamples(rule.Formula()); checker.Outcome(0).Unchecked || !slices.Equal(got, want) {
			t.Fatalf("seed %d: %s\ngot  %v, %+v\nwant %v\n%s", seed, logic.Unicode(rule.Formula(), rdf.NewNames()), got, checker.Outcome(0), want, data)
		}
		seen[fmt.Sprint(reflect.TypeOf(rule.Requirement).Name(), " ", got != nil)]++
	}
	// Every form but Query both holds and fails, and so do recursive shapes.
	for _, form := range append(testkit.Forms(t, "outline"), "recursive") {
		if form != "Query" && (seen[form+" true"] == 0 || seen[form+" false"] == 0) {
			t.Errorf("random rules of the form %s failed %d times and held %d times", form, seen[form+" true"], seen[form+" false"])
		}
	}
}

func chain(length int) string {
	var text strings.Builder
	for i := range length {
		fmt.Fprintf(&text, ":n%d :p :n%d ; :q :hub . :hub :r :n%[1]d .\n", i, i+1)
	}
	return testkit.Prefixes + text.String()
}

// Each of these takes billions of steps if it is asked node by node. Here none may draw on the budget.
func TestLongPathsAndRecursionNeedNoSearch(t *testing.T) {
	const n = 60_000
	last := constraint.OneOfIRIs([]string{fmt.Sprint(ex, "n", n)})
	endless := &constraint.Shape{Name: rdf.NewIRI(ex + "Endless")}
	endless.Condition = constraint.QualifiedCount{Path: p, Min: 1, Max: constraint.Unbounded, Where: constraint.Named{Shape: endless}}
	hasP := constraint.MinCount{Path: p, Count: 1}
	for name, c := range map[string]struct {
		condition  constraint.Condition
		violations int
	}{
		"all that follows":       {constraint.Every{Path: constraint.Repeat{Path: p, Times: constraint.OneOrMore}, Condition: constraint.Not{Condition: last}}, n},
		"counting what follows":  {constraint.MinCount{Path: constraint.Repeat{Path: p, Times: constraint.OneOrMore}, Count: 5}, 4},
		"counting through a hub": {constraint.MaxCount{Path: constraint.Sequence{q, constraint.Inverse{Path: q}}, Count: 3}, n},
		"nested through a hub":   {constraint.Every{Path: q, Condition: constraint.Every{Path: constraint.Inverse{Path: q}, Condition: hasP}}, 0},
		"a recursive shape":      {constraint.Named{Shape: endless}, n},
	} {
		checker, _ := run(testkit.Rule(constraint.SubjectsOf{Property: string(p)}, c.condition), chain(n), 1)
		if got := checker.Outcome(0); got != (check.Outcome{Checked: n, Violations: c.violations}) {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestWhatCannotBeDecidedIsUnchecked(t *testing.T) {
	liar := &constraint.Shape{Name: rdf.NewIRI(ex + "Liar")}
	liar.Condition = constraint.Every{Path: p, Condition: constraint.Not{Condition: constraint.Named{Shape: liar}}}
	all, star := constraint.Resources{}, constraint.Repeat{Path: p, Times: constraint.ZeroOrMore}
	for says, rule := range map[string]*constraint.Rule{
		"its own negation":  testkit.Rule(all, constraint.Named{Shape: liar}),
		"is not valid":      testkit.Rule(all, constraint.Matches{Regex: "("}),
		"a back-reference":  testkit.Rule(all, constraint.Matches{Regex: `(a)\1`}),
		"more search":       testkit.Rule(all, constraint.Disjoint{Path: star, Other: q}),
		"than the limit":    testkit.Rule(all, constraint.MaxCount{Path: star, Count: 1000}),
		"is in no triple":   testkit.Rule(constraint.Nodes{Terms: []rdf.Term{rdf.NewIRI(ex + "absent")}}, constraint.MinCount{Path: p, Count: 1}),
		"needs a property":  testkit.Rule(all, constraint.Key{}),
		"finds its own nod": testkit.Rule(constraint.Instances{Class: ex + "A"}, testkit.Description("USER { POSC { ?s ?p ?o } }").Rules[0].Requirement),
	} {
		checker, _ := run(rule, chain(100), 1000)
		refusals := checker.Refusals(&source.File{})
		if checker.Outcome(0) != (check.Outcome{Unchecked: true}) || len(refusals) != 1 || !strings.Contains(refusals[0].Message, says) {
			t.Errorf("%s: %+v, %v", says, checker.Outcome(0), refusals)
		}
	}
}

func TestEvidenceLeadsToTheNestedFault(t *testing.T) {
	nested := constraint.Every{Path: constraint.Sequence{p, constraint.Inverse{Path: q}}, Condition: constraint.Every{Path: p, Condition: constraint.Literal}}
	checker, g := run(testkit.Rule(constraint.Instances{Class: ex + "A"}, nested), testkit.Prefixes+":a a :A ; :p :b . :c :q :b ; :p 1, :x . :d :q :b ; :p 2 .", 0)
	finding := checker.Explain(0, checker.Foci(0, 1)[0])
	var got []string
	for _, ref := range finding.Evidence {
		triple := g.Triple(ref)
		got = append(got, rdf.LocalName(triple.Subject.Value)+rdf.LocalName(triple.Predicate.Value)+rdf.LocalName(triple.Object.Value))
	}
	if !slices.Equal(got, []string{"apb", "cqb", "cpx"}) || !slices.Equal(finding.Terms, []graph.ID{g.LookupIRI(ex + "c")}) {
		t.Errorf("the evidence is %v, and the terms are %v", got, finding.Terms)
	}
}

// Each of these takes billions of steps unless the budget ends the walk.
func TestAnExhaustedBudgetEndsTheSearch(t *testing.T) {
	plus, data := constraint.Repeat{Path: p, Times: constraint.OneOrMore}, chain(60_000)
	shape := &constraint.Shape{Name: rdf.NewIRI(ex + "S")}
	shape.Condition = constraint.Every{Path: plus, Condition: constraint.Named{Shape: shape}}
	for _, condition := range []constraint.Condition{
		constraint.MaxCount{Path: plus, Count: 1_000_000}, constraint.Every{Path: plus, Condition: constraint.Disjoint{Path: plus, Other: q}}, constraint.Named{Shape: shape},
	} {
		if checker, _ := run(testkit.Rule(constraint.Resources{}, condition), data, 1000); !checker.Outcome(0).Unchecked {
			t.Errorf("%T: %+v", condition, checker.Outcome(0))
		}
	}
}

func TestEvidenceShowsASharedWalkOnce(t *testing.T) {
	const n = 60_000
	first := constraint.Nodes{Terms: []rdf.Term{rdf.NewIRI(ex + "n0")}}
	checker, _ := run(testkit.Rule(first, constraint.MaxCount{Path: constraint.Repeat{Path: p, Times: constraint.OneOrMore}, Count: 1}), chain(n), 0)
	if finding := checker.Explain(0, checker.Foci(0, 1)[0]); len(finding.Evidence) != n || len(finding.Terms) != n {
		t.Errorf("%d triples for %d values", len(finding.Evidence), len(finding.Terms))
	}
}

func TestNestedChoicesAreDecidedOnce(t *testing.T) {
	var condition constraint.Condition = constraint.IRI
	for range 60 {
		condition = constraint.ExactlyOne{constraint.Literal, condition}
	}
	if checker, _ := run(testkit.Rule(constraint.SubjectsOf{Property: string(p)}, condition), chain(1), 1); checker.Outcome(0) != (check.Outcome{Checked: 1}) {
		t.Errorf("got %+v", checker.Outcome(0))
	}
}
