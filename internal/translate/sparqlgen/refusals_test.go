package sparqlgen_test

import (
	"strings"
	"testing"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

const ex = "http://example.org/"

var (
	p, q      = constraint.Property(ex + "p"), constraint.Property(ex + "q")
	instances = constraint.Instances{Class: ex + "A"}
)

func refused(t *testing.T, text, omitted, reason string) {
	t.Helper()
	if text != "" || !strings.Contains(omitted, reason) {
		t.Errorf("want a refusal of %q, got %q and\n%s", reason, omitted, text)
	}
}

func TestUnsupportedRulesAreRefusedEverywhere(t *testing.T) {
	put := func(requirement constraint.Requirement) *constraint.Rule { return testkit.Rule(instances, requirement) }
	some := constraint.MinCount{Path: p, Count: 1}
	for _, c := range []struct {
		reason string
		rule   *constraint.Rule
	}{
		{"a repeated path", put(constraint.Every{Path: constraint.Repeat{Path: p, Times: constraint.OneOrMore}, Condition: constraint.IRI})},
		{"a repeated path", put(constraint.Inclusion{Path: p, Direction: constraint.Subset, Other: constraint.Repeat{Path: q, Times: constraint.OneOrMore}})},
		{"a disjunction", put(constraint.Every{Path: constraint.Alternative{p, q}, Condition: constraint.IRI})},
		{"the relation Matches", put(constraint.Matches{Regex: "a"})},
		{"the relation SameLanguage", put(constraint.UniqueLanguage{Path: p})},
		{"a negation", put(constraint.Not{Condition: some})},
		{"a conjunction", put(constraint.And{})},
		{"a conjunction", put(constraint.And{some, constraint.IRI})},
		{"a conjunction", put(constraint.And{some, constraint.MaxCount{Path: q, Count: 1}})},
		{"more than one triple", put(constraint.MaxCount{Path: constraint.Sequence{p, q}, Count: 1})},
		{"more than one triple", put(constraint.QualifiedCount{Path: p, Min: 1, Max: constraint.Unbounded, Where: constraint.IRI})},
		{"whose bound", put(constraint.MinCount{Path: p})},
		{"WellFormed for <" + ex + "type>", put(constraint.WellFormed{Datatype: ex + "type"})},
		{"a count in a premise", testkit.Rule(constraint.SubjectsOf{Property: ex + "p"}, constraint.IRI)},
		{"a further quantifier", testkit.Rule(constraint.Instances{Class: ex + "A", Subclasses: true}, constraint.IRI)},
		{"no triple binds", testkit.Rule(constraint.Nodes{Terms: constraint.Set[rdf.Term]{rdf.NewIRI(ex + "a")}}, some)},
		{"both be called ?x", testkit.Rule(constraint.Resources{}, constraint.AtMostOne{})},
	} {
		rules, names := []*constraint.Rule{c.rule}, rdf.NewNames()
		for _, version := range versions {
			options := sparqlgen.Options{Version: version, Combine: true}
			for _, query := range append(sparqlgen.ForRules(rules, names, options), sparqlgen.Check(rules, names, options)) {
				refused(t, query.Text, query.Omitted, c.reason)
			}
			refused(t, "", sparqlgen.ForStore(c.rule, version).Omitted, constraint.NotSimple)
		}
		text, omitted := sparqlgen.Constraint(c.rule.Formula(), names)
		refused(t, text, omitted, c.reason)
	}
}

func TestUnsupportedFormulasAreRefused(t *testing.T) {
	s, o := logic.Var("s"), logic.Var("o")
	has := logic.Triple{Subject: s, Predicate: logic.IRI(ex + "p"), Object: o}
	forAll := func(conclusion logic.Formula, premise ...logic.Formula) logic.Formula {
		return logic.ForAll{Variables: []logic.Term{s, o}, Premise: premise, Conclusion: conclusion}
	}
	for _, c := range []struct {
		reason  string
		formula logic.Formula
	}{
		{"a piece of SPARQL", forAll(logic.Quoted{SPARQL: "?o > 1"}, has)},
		{"a piece of SPARQL", forAll(logic.Or{}, has, logic.Quoted{SPARQL: "?o > 1"})},
		{"a blank node", forAll(logic.Equal{Left: o, Right: logic.Term{Constant: rdf.Term{Kind: rdf.Blank, Value: "b"}}}, has)},
		{"both be called ?o", forAll(logic.Exists{Variables: []logic.Term{o}, Body: logic.And{has}}, has)},
		{"no triple binds", forAll(has)},
		{"no triple binds", forAll(logic.Or{})},
	} {
		for _, version := range versions {
			text, omitted := sparqlgen.Print(c.formula, rdf.NewNames(), sparqlgen.Options{Version: version})
			refused(t, text, omitted, c.reason)
		}
	}
}

func TestRefusalsOfOneFormOnly(t *testing.T) {
	names := rdf.NewNames()
	nested := testkit.Rule(instances, constraint.Every{Path: p, Condition: constraint.MaxCount{Path: q, Count: 33}})
	text, omitted := sparqlgen.Print(nested.Formula(), names, sparqlgen.Options{Version: sparqlgen.V11})
	refused(t, text, omitted, "a count above 32")

	text, omitted = sparqlgen.Constraint(testkit.Rule(instances, constraint.MaxCount{Path: p, Count: 1}).Formula(), names)
	refused(t, text, omitted, "a subquery")

	d := describe(t, `BASE <http://a.example/> USER { POSC { ?s ?p ?o FILTER (IRI("x") = ?o) } }`)
	other := describe(t, `BASE <http://b.example/> USER { POSC { ?s ?p ?o FILTER (IRI("x") = ?o) } }`)
	query := sparqlgen.Check(append(d.Rules, other.Rules...), names, sparqlgen.Options{Version: sparqlgen.V11})
	refused(t, query.Text, query.Omitted, "different bases")
}
