package chase_test

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/reason/chase"
)

var (
	s, o, x, y, z = logic.Var("s"), logic.Var("o"), logic.Var("x"), logic.Var("y"), logic.Var("z")
	p, q, a, b, c = logic.IRI("p"), logic.IRI("q"), logic.IRI("a"), logic.IRI("b"), logic.IRI("c")
	one           = logic.Term{Constant: rdf.NewLiteral("1", rdf.XSDInteger)}
	effort        = chase.Effort{Steps: 30_000, Unknowns: 100}
)

type (
	rules = []logic.Formula
	terms = []logic.Term
)

func has(subject, predicate, object logic.Term) logic.Triple {
	return logic.Triple{subject, predicate, object}
}

func isA(subject logic.Term, class string) logic.Triple {
	return has(subject, logic.IRI(rdf.Type), logic.IRI(class))
}

func is(property logic.Property, term logic.Term) logic.Test {
	return logic.Test{Property: property, Term: term}
}

// everyA says something of each instance s of A.
func everyA(conclusion logic.Formula) logic.Formula {
	return logic.ForAll{terms{s}, logic.And{isA(s, "A")}, conclusion}
}

// everyValue says something of each s and o that a property links.
func everyValue(property logic.Term, conclusion logic.Formula) logic.Formula {
	return logic.ForAll{terms{s, o}, logic.And{has(s, property, o)}, conclusion}
}

func atLeast(count int, property logic.Term) logic.Formula {
	return everyA(logic.AtLeast{count, o, has(s, property, o)})
}

func atMost(count int, property logic.Term) logic.Formula {
	return everyA(logic.AtMost{count, o, has(s, property, o)})
}

func oneOf(constants ...logic.Term) (alternatives logic.Or) {
	for _, constant := range constants {
		alternatives = append(alternatives, logic.Equal{o, constant})
	}
	return alternatives
}

func everyRule(int) bool { return true }

// refute lists the rules that leave no room for an A, or is nil.
func refute(formulas rules) []int {
	if proof := chase.New(formulas).Populate([]string{"A"}, everyRule, effort, nil).Proof; proof != nil {
		return slices.Sorted(slices.Values(proof.Rules))
	}
	return nil
}

// modelOf is the first model with an A.
func modelOf(formulas rules, effort chase.Effort) (found *chase.Model) {
	chase.New(formulas).Populate([]string{"A"}, everyRule, effort, func(m *chase.Model) (bool, int) {
		found = m
		return true, 0
	})
	return found
}

func implies(assumed rules, goal logic.Formula) bool {
	return chase.New(append(rules{goal}, assumed...)).Implies(0, func(rule int) bool { return rule > 0 }, effort).Proof != nil
}

func TestRefutation(t *testing.T) {
	var many terms
	for i := range 30 {
		many = append(many, logic.IRI(strconv.Itoa(i)))
	}
	noB, noC := logic.ForAll{terms{s}, logic.And{isA(s, "B")}, logic.Or{}}, logic.ForAll{terms{s}, logic.And{isA(s, "C")}, logic.Or{}}
	rdfType := logic.IRI(rdf.Type)
	for name, c := range map[string]struct {
		rules rules
		want  []int
	}{
		"counts":                 {rules{atLeast(1, q), atLeast(1000, p), atMost(999, p)}, []int{1, 2}},
		"counts that fit":        {rules{atLeast(2, p), atMost(2, p)}, nil},
		"a nil rule":             {rules{nil, atLeast(1, p), atMost(0, p)}, []int{1, 2}},
		"a literal as a subject": {rules{atLeast(1, p), everyValue(p, isA(o, "B")), everyValue(p, is(logic.IsLiteral, o))}, []int{0, 1, 2}},
		"every alternative":      {rules{everyA(logic.Or{isA(s, "B"), isA(s, "C")}), noB, noC}, []int{0, 1, 2}},
		"one alternative":        {rules{everyA(logic.Or{isA(s, "B"), isA(s, "C")}), noB}, nil},
		"too few constants":      {rules{atLeast(31, p), everyValue(p, oneOf(many...))}, []int{0, 1}},
		"too few classes":        {rules{atLeast(32, rdfType), everyValue(rdfType, oneOf(append(many, logic.IRI("A"))...))}, []int{0, 1}},
		"two constants merged":   {rules{everyA(has(s, p, a)), everyA(has(s, p, b)), atMost(1, p)}, []int{0, 1, 2}},
		"different values merged": {
			rules{atLeast(2, p), logic.ForAll{terms{s, x, y}, logic.And{has(s, p, x), has(s, p, y), logic.Distinct{x, y}}, logic.Or{}}}, []int{0, 1},
		},
		// Only the values that have the type are bounded.
		"constants for some values": {
			rules{atLeast(2, p), logic.ForAll{terms{s, o}, logic.And{isA(o, "B"), has(s, p, o)}, oneOf(a)}}, nil,
		},
	} {
		if got := refute(c.rules); !slices.Equal(got, c.want) {
			t.Errorf("%s: refuted by %v, want %v", name, got, c.want)
		}
	}
}

func TestAModelHasWhatTheRulesRequire(t *testing.T) {
	m := modelOf(rules{atLeast(2, p), everyValue(p, logic.Test{logic.HasDatatype, o, rdf.XSDInteger})}, effort)
	if m == nil || len(m.Triples) != 3 || m.Triples[1][2] == m.Triples[2][2] {
		t.Fatalf("got %v", m)
	}
	for _, triple := range m.Triples[1:] {
		if value := m.Nodes[triple[2]]; !value.Unknown || value.Kind != rdf.Literal || value.Datatype != rdf.XSDInteger {
			t.Errorf("got the value %v", value)
		}
	}
}

func TestOnlyReusedNodesEndAnEndlessChase(t *testing.T) {
	endless, finite := rules{atLeast(1, p), everyValue(p, isA(o, "A"))}, effort
	finite.Keep = 1
	if m := modelOf(endless, effort); m != nil {
		t.Errorf("without reuse: %v", m)
	}
	if m := modelOf(endless, finite); m == nil || len(m.Triples) != 2 || m.Triples[1][0] != m.Triples[1][2] {
		t.Errorf("with reuse: %v", m)
	}
}

func TestImplication(t *testing.T) {
	subproperty, integers := everyValue(p, has(s, q, o)), everyValue(p, logic.Test{logic.HasDatatype, o, rdf.XSDInteger})
	for name, c := range map[string]struct{ stronger, weaker rules }{
		"minimum":   {rules{atLeast(3, p)}, rules{atLeast(2, p)}},
		"maximum":   {rules{atMost(100, p)}, rules{atMost(200, p)}},
		"datatype":  {rules{integers}, rules{everyValue(p, is(logic.IsLiteral, o))}},
		"constants": {rules{everyValue(p, oneOf(a, b))}, rules{atMost(2, p)}},
		"two rules": {rules{atLeast(2, p), subproperty}, rules{atLeast(2, q)}},
		"existence": {rules{everyA(has(s, p, a))}, rules{everyA(logic.Exists{terms{x}, logic.And{has(s, p, x)}})}},
		"mixed or":  {rules{everyValue(p, oneOf(a))}, rules{everyValue(p, logic.Or{isA(o, "B"), logic.Equal{o, a}})}},
	} {
		if !implies(c.stronger, c.weaker[0]) || implies(c.weaker, c.stronger[0]) || implies(nil, c.weaker[0]) {
			t.Errorf("%s does not follow in just one direction", name)
		}
	}
}

func TestUnsupportedFormulasAreLeftOut(t *testing.T) {
	value, never := has(s, p, o), logic.Or{}
	wellFormed := func(datatype string) logic.Formula {
		return logic.ForAll{terms{s, o}, logic.And{value, logic.Test{logic.HasDatatype, o, datatype}}, logic.Test{logic.IsWellFormed, o, datatype}}
	}
	formulas := map[string]logic.Formula{
		"nil":                         nil,
		"a counted subject":           everyA(logic.AtMost{0, o, has(o, p, s)}),
		"a counted loop":              everyA(logic.AtLeast{1, o, has(o, p, o)}),
		"a count of another variable": everyValue(p, logic.AtMost{0, x, value}),
		"a count that shadows":        everyValue(p, logic.AtMost{0, o, value}),
		"a minimum of 0":              atLeast(0, q),
		"a negative maximum":          atMost(-1, p),
		"the greatest maximum":        atMost(math.MaxInt, p),
		"an existence that shadows":   everyValue(p, logic.Exists{terms{o}, logic.And{has(s, q, o)}}),
		"an existence of a predicate": everyA(logic.Exists{terms{x}, logic.And{has(s, x, a)}}),
		"an existence with no triple": everyA(logic.Exists{terms{x}, logic.And{logic.Distinct{s, x}}}),
		"a free variable":             everyA(has(s, q, x)),
		"a free variable as premise":  logic.ForAll{terms{s}, logic.And{value}, never},
		"a variable without a match":  logic.ForAll{terms{s, x}, logic.And{isA(s, "A")}, has(s, q, x)},
		"a guard of another variable": logic.ForAll{terms{s, x}, logic.And{is(logic.IsResource, x)}, has(s, q, a)},
		"a guard of a constant":       logic.ForAll{terms{s}, logic.And{is(logic.IsResource, one)}, has(s, q, a)},
		"a guard beside a triple":     logic.ForAll{terms{s, o}, logic.And{value, is(logic.IsLiteral, o)}, never},
		"a test of a constant":        everyA(is(logic.IsIRI, one)),
		"a datatype without a name":   everyValue(p, is(logic.HasDatatype, o)),
		"an unchecked datatype":       wellFormed(rdf.XSDString),
		"well formed without a guard": everyValue(p, logic.Test{logic.IsWellFormed, o, rdf.XSDInteger}),
	}
	for name, part := range map[string]logic.Formula{
		"an unknown property": is("Prime", o),
		"a path":              logic.Reaches{From: s, To: o},
		"an atom":             logic.Atom{logic.Less, terms{s, o}},
		"SPARQL":              logic.Quoted{"?o > 1"},
		"a conjunction":       logic.And{has(s, q, o), logic.Quoted{"?o > 1"}},
		"a double negation":   logic.Not{logic.Not{value}},
		"a nested quantifier": logic.ForAll{terms{x}, logic.And{has(s, q, x)}, never},
		"a nested or":         logic.Or{has(s, q, o), logic.Or{value}},
	} {
		formulas[name+" as conclusion"] = everyValue(p, part)
		formulas[name+" as premise"] = logic.ForAll{terms{s, o}, logic.And{value, part}, never}
		formulas[name+" as alternative"] = everyValue(p, logic.Or{has(s, q, o), part})
		formulas[name+" in an existence"] = everyValue(p, logic.Exists{terms{y}, logic.And{has(s, q, y), part}})
		formulas[name+" in a minimum"] = everyA(logic.AtLeast{2, o, part})
		formulas[name+" in a maximum"] = everyA(logic.AtMost{0, o, part})
	}
	for name, formula := range formulas {
		// Under a contradiction, every goal that is tried at all is proved.
		if implies(rules{never}, formula) {
			t.Errorf("%s is proved", name)
		}
		if m := modelOf(rules{formula, atLeast(1, p)}, effort); m == nil || len(m.Triples) != 2 {
			t.Errorf("%s changes the model to %v", name, m)
		}
		budget := newBudget()
		chase.New(rules{formula}).Saturate([]logic.Triple{isA(x, "A"), has(x, p, y), has(y, p, x)}, budget)
		if len(budget.Fired) > 0 {
			t.Errorf("%s is applied", name)
		}
	}
	if !implies(rules{never}, wellFormed(rdf.XSDInteger)) {
		t.Error("a contradiction does not prove a supported goal")
	}
}
