package chase_test

import (
	"maps"
	"reflect"
	"slices"
	"testing"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/reason/chase"
)

type patterns = []logic.Triple

func newBudget() *chase.Budget {
	return &chase.Budget{Steps: 100_000, Uses: everyRule, Fired: map[int]bool{}}
}

func saturate(formulas rules, triples ...logic.Triple) *chase.Saturation {
	return chase.New(formulas).Saturate(triples, newBudget())
}

func TestSaturationEntails(t *testing.T) {
	budget := newBudget()
	known := chase.New(rules{atLeast(1, p), everyValue(q, isA(o, "C")), everyValue(p, isA(o, "B"))}).Saturate(patterns{isA(x, "A"), isA(z, "D")}, budget)
	goal := patterns{has(x, p, y), isA(y, "B")}
	if !known.Entails(goal, []string{"x"}) || known.Entails(goal, []string{"x", "y"}) || known.Entails(patterns{has(z, p, y)}, []string{"z"}) {
		t.Error("x, and only x, has some value that is a B")
	}
	if known.Entails(patterns{has(x, p, a)}, nil) || known.Impossible() {
		t.Error("the value is not known")
	}
	if fired := slices.Sorted(maps.Keys(budget.Fired)); !slices.Equal(fired, []int{0, 2}) {
		t.Errorf("the rules %v have fired", fired)
	}
}

func TestSaturationMergesEqualTerms(t *testing.T) {
	key := logic.ForAll{terms{s, x, o}, logic.And{has(s, q, o), has(x, q, o)}, logic.Equal{s, x}}
	triples := patterns{isA(x, "A"), has(x, q, one), has(s, q, one), has(x, p, y), has(s, p, z)}
	if known := saturate(rules{key, atMost(1, p)}, triples...); !known.Same(x, s) || !known.Same(y, z) || known.Same(x, y) {
		t.Error("the key merges the subjects, and then the maximum their values")
	}
	known := saturate(rules{key, atMost(3, p), atMost(2, p)}, triples...)
	if most, bounded := known.Most(s, p); known.Same(y, z) || !bounded || most != 2 {
		t.Errorf("there may be two values, but the bound is %d, %v", most, bounded)
	}
}

func TestSaturationFindsOutAVariablePredicate(t *testing.T) {
	closed := logic.ForAll{terms{s, x, o}, logic.And{has(s, x, o)}, logic.Equal{x, p}}
	known := saturate(rules{everyValue(p, is(logic.IsBNode, o)), closed}, has(x, y, z))
	if !known.Same(y, p) || known.Value(z).Kinds != chase.Blank {
		t.Errorf("the predicate is %v, and the object %v", known.Value(y), known.Value(z))
	}
}

func TestSaturationTakesWhatAlternativesHaveInCommon(t *testing.T) {
	anything := chase.Value{Kinds: chase.IRI | chase.Blank | chase.Literal}
	for name, c := range map[string]struct {
		conclusions rules
		want        chase.Value
	}{
		"types":           {rules{logic.Or{isA(o, "B"), isA(o, "C")}}, chase.Value{Kinds: chase.IRI | chase.Blank}},
		"two lists":       {rules{oneOf(a, b, one), oneOf(a, b, c)}, chase.Value{chase.IRI, "", []rdf.Term{a.Constant, b.Constant}}},
		"a list, a test":  {rules{oneOf(a, b, one), is(logic.IsLiteral, o)}, chase.Value{chase.Literal, rdf.XSDInteger, []rdf.Term{one.Constant}}},
		"two subjects":    {rules{logic.Or{isA(o, "B"), isA(s, "C")}}, anything},
		"two variables":   {rules{logic.Or{logic.Equal{o, a}, logic.Equal{s, b}}}, anything},
		"no constant":     {rules{logic.Or{logic.Equal{o, a}, logic.Equal{o, s}}}, anything},
		"type or literal": {rules{logic.Or{isA(o, "B"), logic.Equal{o, one}}}, anything},
	} {
		var formulas rules
		for _, conclusion := range c.conclusions {
			formulas = append(formulas, everyValue(p, conclusion))
		}
		known := saturate(formulas, has(x, p, y))
		if got := known.Value(y); !reflect.DeepEqual(got, c.want) || known.Impossible() || known.Entails(patterns{isA(y, "B")}, nil) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestSaturationFindsClashes(t *testing.T) {
	for name, c := range map[string]struct {
		rules    rules
		patterns patterns
	}{
		"a literal as a subject": {rules{everyValue(p, isA(o, "B"))}, patterns{has(x, p, one)}},
		"disjoint lists":         {rules{everyValue(p, oneOf(a, b)), everyValue(p, oneOf(c, one))}, patterns{has(x, p, y)}},
		"too many constants":     {rules{atMost(2, p)}, patterns{isA(x, "A"), has(x, p, y), has(x, p, a), has(x, p, b), has(x, p, c)}},
	} {
		if !saturate(c.rules, c.patterns...).Impossible() || saturate(c.rules[1:], c.patterns...).Impossible() {
			t.Errorf("%s: it takes all the rules to clash", name)
		}
	}
}

func TestAnEndlessSaturationStops(t *testing.T) {
	prover, budget := chase.New(rules{atLeast(1, p), everyValue(p, isA(o, "A"))}), newBudget()
	goal := patterns{has(x, p, y), has(y, p, z)}
	if !prover.Saturate(patterns{isA(x, "A")}, budget).Entails(goal, []string{"x"}) || budget.Steps < 0 {
		t.Errorf("not entailed, with %d steps left", budget.Steps)
	}
	budget.Steps = 50
	if known := prover.Saturate(patterns{isA(x, "A")}, budget); known.Entails(goal, []string{"x"}) || known.Impossible() || budget.Steps >= 0 {
		t.Errorf("something is concluded without a budget, with %d steps left", budget.Steps)
	}
}

func TestASaturationOutlastsLaterQuestions(t *testing.T) {
	prover := chase.New(rules{everyValue(p, isA(o, "B"))})
	known := prover.Saturate(patterns{has(x, p, y)}, newBudget())
	prover.Saturate(patterns{has(y, p, x)}, newBudget())
	prover.Populate([]string{"New"}, everyRule, effort, nil)
	if !known.Entails(patterns{isA(y, "B")}, []string{"y"}) || known.Entails(patterns{isA(x, "B")}, []string{"x"}) || known.Same(x, logic.IRI("New")) {
		t.Error("the facts have changed")
	}
}
