package check_test

import (
	"fmt"
	"slices"
	"testing"

	"rddplayground/internal/check"
	"rddplayground/internal/check/query"
	"rddplayground/internal/testkit"
)

// The fused visit and the general evaluator share no code for conditions, so each judges the other.
func TestTheFastPathAgreesWithTheGeneralEvaluator(t *testing.T) {
	seen := map[string]int{}
	for seed := range uint64(1500) {
		c := testkit.RandomCase(seed, false)
		rules, g := testkit.Description(c.Description).Rules, testkit.Data(c.Data).Graph
		fast, general := check.Run(g, rules, check.Options{}), check.Run(g, rules, check.Options{SPARQL: query.SPARQL{}, GeneralOnly: true})
		for i, rule := range rules {
			outcome := fast.Outcome(i)
			foci := fast.Foci(i, outcome.Violations)
			if outcome.Unchecked || outcome != general.Outcome(i) || !slices.Equal(foci, general.Foci(i, outcome.Violations)) {
				t.Fatalf("%s: the fast path gives %+v, the evaluator %+v\n%s\n%s", rule.ID, outcome, general.Outcome(i), c.Description, c.Data)
			}
			for _, focus := range foci {
				a, b := fast.Explain(i, focus).Terms, general.Explain(i, focus).Terms
				if !slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b))) {
					t.Fatalf("%s blames %v or %v\n%s\n%s", rule.ID, a, b, c.Description, c.Data)
				}
			}
			if outcome.Checked > 0 || outcome.Violations > 0 {
				seen[fmt.Sprint(rule.Kind(), " ", outcome.Violations > 0)]++
			}
		}
	}
	for _, kind := range testkit.PlainKinds {
		if seen[kind+" true"] < 5 || seen[kind+" false"] < 5 {
			t.Errorf("%s was violated %d times and held %d times", kind, seen[kind+" true"], seen[kind+" false"])
		}
	}
}

func TestAForeignKeyNeedsNoRuleOnItsTarget(t *testing.T) {
	rules := testkit.Description(testkit.Prefixes + "CLASS :A { FOREIGN KEY :p REFERENCES :B(:k) }").Rules[:1]
	g := testkit.Data(testkit.Prefixes + ":a a :A ; :p 1 . :b a :A ; :p 2 . :c a :B ; :k 1 .").Graph
	if got := check.Run(g, rules, check.Options{}).Outcome(0); got != (check.Outcome{Checked: 2, Violations: 1}) {
		t.Errorf("got %+v", got)
	}
}
