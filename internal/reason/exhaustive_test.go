package reason_test

import (
	"slices"
	"strconv"
	"testing"

	"github.com/go-air/gini"
	circuit "github.com/go-air/gini/logic"
	"github.com/go-air/gini/z"

	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/reason"
	"rddplayground/internal/testkit"
)

// smallGraphs is every graph over a few terms, as a Boolean variable for each possible
// triple. A SAT solver goes through them all, and shares no code with the reasoner.
type smallGraphs struct {
	*circuit.C
	terms   []rdf.Term
	triples []rdf.Triple
	has     map[rdf.Triple]z.Lit
	bound   map[string]rdf.Term
}

// newSmallGraphs takes the terms of some rules, and adds two IRIs, a blank node and some literals.
func newSmallGraphs(about []*constraint.Rule, class string) *smallGraphs {
	g := &smallGraphs{C: circuit.NewC(), has: map[rdf.Triple]z.Lit{}, bound: map[string]rdf.Term{}}
	add := func(terms ...rdf.Term) {
		for _, term := range terms {
			if term.Value != "" && !slices.Contains(g.terms, term) {
				g.terms = append(g.terms, term)
			}
		}
	}
	add(rdf.NewIRI("urn:x"), rdf.NewIRI("urn:y"), rdf.NewBlank("z"), rdf.NewLiteral("text", rdf.XSDString), rdf.NewIRI(class))
	predicates, vocabulary := []string{rdf.Type}, []string{class}
	for _, rule := range about {
		classes, properties := constraint.Vocabulary(rule.Requirement)
		predicates = append(predicates, properties...)
		vocabulary = slices.Concat(vocabulary, predicates, classes, []string{rule.Class()})
		for _, iri := range vocabulary {
			add(rdf.NewIRI(iri))
		}
		simple, _ := rule.Simple()
		listed, _ := simple.Form.(constraint.OneOf)
		datatype, _ := simple.Form.(constraint.Datatype)
		lexical, _ := simple.Form.(constraint.WellFormed)
		add(listed.Terms...)
		add(literalsOf(datatype.IRI + lexical.Datatype)...)
	}
	// Classes and properties are nodes like any other only where a rule treats them so.
	isNode := func(term rdf.Term) bool {
		return !slices.Contains(vocabulary, term.Value) || slices.ContainsFunc(about, reachesVocabulary)
	}
	for _, subject := range g.terms {
		for _, predicate := range g.terms {
			for _, object := range g.terms {
				if subject.Kind != rdf.Literal && slices.Contains(predicates, predicate.Value) &&
					isNode(subject) && (isNode(object) || predicate.Value == rdf.Type) {
					triple := rdf.Triple{Subject: subject, Predicate: predicate, Object: object}
					g.triples, g.has[triple] = append(g.triples, triple), g.Lit()
				}
			}
		}
	}
	return g
}

func reachesVocabulary(rule *constraint.Rule) bool {
	_, properties := constraint.Vocabulary(rule.Requirement)
	return rule.Kind() == "min" && rule.Class() == "" || slices.Contains(properties, rdf.Type) && rule.Property() != ""
}

func literalsOf(datatype string) (literals []rdf.Term) {
	if datatype == "" {
		return nil
	}
	forms := []string{"1", "0"}
	if checked := xsd.Lookup(datatype); checked != nil {
		forms = []string{"1", checked.Example, "ill formed"}
	}
	for _, form := range forms {
		literal := rdf.NewLiteral(form, datatype)
		if datatype == rdf.LangString {
			literal.Language = "en"
		}
		literals = append(literals, literal)
	}
	return literals
}

func (g *smallGraphs) term(t logic.Term) rdf.Term {
	if t.Variable == "" {
		return t.Constant
	}
	return g.bound[t.Variable]
}

func (g *smallGraphs) constant(truth bool) z.Lit {
	if truth {
		return g.T
	}
	return g.F
}

// each is the body's truth under every binding of the variables.
func (g *smallGraphs) each(variables []logic.Term, body func() z.Lit) (cases []z.Lit) {
	if len(variables) == 0 {
		return []z.Lit{body()}
	}
	for _, term := range g.terms {
		g.bound[variables[0].Variable] = term
		cases = append(cases, g.each(variables[1:], body)...)
	}
	return cases
}

func (g *smallGraphs) truths(parts []logic.Formula) (truths []z.Lit) {
	for _, part := range parts {
		truths = append(truths, g.truth(part))
	}
	return truths
}

func (g *smallGraphs) truth(formula logic.Formula) z.Lit {
	switch f := formula.(type) {
	case logic.Triple:
		if variable, possible := g.has[rdf.Triple{Subject: g.term(f.Subject), Predicate: g.term(f.Predicate), Object: g.term(f.Object)}]; possible {
			return variable
		}
		return g.F
	case logic.Test:
		return g.test(f)
	case logic.Equal:
		return g.constant(g.term(f.Left) == g.term(f.Right))
	case logic.Distinct:
		return g.truth(logic.Equal(f)).Not()
	case logic.And:
		all := g.T
		for i := 0; i < len(f) && all != g.F; i++ {
			all = g.And(all, g.truth(f[i]))
		}
		return all
	case logic.Or:
		return g.Ors(g.truths(f)...)
	case logic.ForAll:
		return g.Ands(g.each(f.Variables, func() z.Lit {
			if premise := g.truth(f.Premise); premise != g.F {
				return g.Implies(premise, g.truth(f.Conclusion))
			}
			return g.T
		})...)
	case logic.Exists:
		return g.Ors(g.each(f.Variables, func() z.Lit { return g.truth(f.Body) })...)
	case logic.AtLeast:
		return g.CardSort(g.each([]logic.Term{f.Variable}, func() z.Lit { return g.truth(f.Body) })).Geq(f.Count)
	case logic.AtMost:
		f.Count++
		return g.truth(logic.AtLeast(f)).Not()
	case logic.Not, logic.Quoted, logic.Reaches, logic.Atom: // only in the rules that random descriptions lack
	}
	panic("unknown formula")
}

// test holds only of a term that is in the graph.
func (g *smallGraphs) test(f logic.Test) z.Lit {
	term := g.term(f.Term)
	switch f.Property {
	case logic.IsIRI:
		return g.constant(term.Kind == rdf.IRI)
	case logic.IsBNode:
		return g.constant(term.Kind == rdf.Blank)
	case logic.IsLiteral:
		return g.constant(term.Kind == rdf.Literal)
	case logic.HasDatatype:
		return g.constant(term.Datatype == f.Datatype)
	case logic.IsWellFormed:
		return g.constant(xsd.Lookup(f.Datatype).Valid(term.Value))
	case logic.IsResource:
	}
	occurs := g.F
	for _, t := range g.triples {
		if term.Kind != rdf.Literal && (t.Subject == term || t.Predicate == term || t.Object == term) {
			occurs = g.Or(occurs, g.has[t])
		}
	}
	return occurs
}

// find returns a graph in which the rules hold and the wish is true. The checker confirms the first.
func (g *smallGraphs) find(t *testing.T, holding []*constraint.Rule, wish z.Lit) (turtle string, found bool) {
	t.Helper()
	for _, rule := range holding {
		wish = g.And(wish, g.truth(rule.Formula()))
	}
	solver := gini.New()
	g.ToCnfFrom(solver, wish)
	solver.Add(wish)
	solver.Add(z.LitNull)
	if solver.Solve() < 0 {
		return "", false
	}
	triples := slices.DeleteFunc(slices.Clone(g.triples), func(t rdf.Triple) bool {
		return g.has[t].Var() > solver.MaxVar() || !solver.Value(g.has[t])
	})
	turtle = write.Triples(triples, nil)
	checker := check.Run(testkit.Data(turtle).Graph, holding, check.Options{})
	for i, rule := range holding {
		if checker.Outcome(i).Violations > 0 {
			t.Fatalf("the search and the checker disagree on %s in\n%s", rule.ID, turtle)
		}
	}
	return turtle, true
}

func pick(all []*constraint.Rule, indexes ...int) (picked []*constraint.Rule) {
	for _, index := range indexes {
		picked = append(picked, all[index])
	}
	return picked
}

func instanceOf(class string) logic.Formula {
	return (&constraint.Rule{Target: constraint.Instances{Class: class}, Requirement: constraint.NonEmpty{}}).Formula()
}

func TestNoSmallGraphRefutesAConflict(t *testing.T) {
	searched, controls, controlsFound := 0, 0, 0
	search := func(name, description string) {
		analysis := analysisOf(load(t, description))
		for _, class := range analysis.Classes {
			conflict := pick(analysis.Description.Rules, class.Conflict...)
			if class.Status != reason.Unsatisfiable {
				continue
			}
			searched++
			g := newSmallGraphs(conflict, class.IRI)
			instance := g.truth(instanceOf(class.IRI))
			if turtle, found := g.find(t, conflict, instance); found {
				t.Errorf("%s: %s\nbut here is one:\n%s", name, class.Explanation, turtle)
			}
			// Without one of its rules, a small conflict is none. That shows the search able to find graphs.
			controls++
			if _, found := g.find(t, slices.Delete(conflict, searched%len(conflict), searched%len(conflict)+1), instance); found {
				controlsFound++
			}
		}
	}
	for _, c := range conflicts {
		search(c.name, testkit.Prefixes+c.description)
	}
	for seed := range 150 * *scale {
		search("seed "+strconv.FormatUint(seed, 10), testkit.RandomCase(seed, false).Description)
	}
	t.Logf("%d conflicts; with a rule less, %d had a graph", searched, controlsFound)
	if searched < 100 || controlsFound < controls*8/10 {
		t.Errorf("of %d conflicts with a rule less, only %d had a graph", controls, controlsFound)
	}
}

func TestNoSmallGraphRefutesAnImplication(t *testing.T) {
	searched, controlsFound := 0, 0
	for seed := range 100 * *scale {
		analysis := analysisOf(load(t, testkit.RandomCase(seed, false).Description))
		for _, implied := range analysis.Implied {
			premises := pick(analysis.Description.Rules, implied.By...)
			for _, goal := range pick(analysis.Description.Rules, implied.Rules...) {
				about := append(slices.Clone(premises), goal)
				if slices.Contains(premises, goal) {
					continue
				}
				searched++
				g := newSmallGraphs(about, "")
				violated := g.truth(goal.Formula()).Not()
				if turtle, found := g.find(t, premises, violated); found {
					t.Errorf("seed %d: %s\nbut not in\n%s", seed, implied.Explanation, turtle)
				}
				if _, found := g.find(t, nil, violated); found {
					controlsFound++
				}
			}
		}
	}
	t.Logf("%d implied rules; with no premises, %d were refuted", searched, controlsFound)
	if searched < 50 || controlsFound < searched/2 {
		t.Errorf("of %d rules with no premises, only %d were refuted", searched, controlsFound)
	}
}
