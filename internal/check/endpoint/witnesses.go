package endpoint

import (
	"context"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/translate/sparqlgen"
)

var unconfirmed = &failure{diag.StoreEquality, "the store reports a violation that its own triples do not bear out",
	"It compares or prints some literal in its own way. Check an export of the data instead."}

// suspect is a focus node that the store names, and its solutions.
type suspect struct {
	focus rdf.Term
	rows  []row
}

// findWitnesses fetches the triples behind the first violations, and has the checker find each violation again in those.
func (r *run) findWitnesses(ctx context.Context, rule *constraint.Rule, q sparqlgen.Inquiry, answer *engine.Answer) *failure {
	wanted, focus := answer.Violations, q.Violations.Variables[0]
	if r.Witnesses > 0 {
		wanted = min(wanted, r.Witnesses)
	}
	p := &pager{run: r, selection: q.Evidence, label: rule.ID, size: max(smallestPage, min(2*wanted, largestPage))}
	// A holder of a key is explained by its neighbour, be their group ever so long.
	byNeighbour := rule.Kind == constraint.Key || rule.Kind == constraint.SingletonUnique
	var suspects []suspect
	for len(suspects) < wanted && !p.ended {
		if f := p.next(ctx); f != nil {
			return f
		}
		settled := p.rows[:p.whole]
		if byNeighbour && !p.ended {
			settled = p.rows[:max(len(p.rows)-1, 0)]
		}
		suspects = suspectsIn(settled, focus)
	}
	if len(suspects) < wanted || len(suspects) > answer.Violations || p.ended && len(suspects) != answer.Violations {
		return contradiction
	}
	if rule.Kind == constraint.User {
		for _, s := range suspects[:wanted] {
			answer.Witnesses = append(answer.Witnesses, s.userWitness(q))
		}
		return nil
	}
	answer.Context = instantiate(q.Triples, p.rows)
	if answer.Witnesses = r.confirm(rule, q, suspects[:wanted], answer.Context); answer.Witnesses == nil {
		return unconfirmed
	}
	return nil
}

func suspectsIn(rows []row, focus string) (suspects []suspect) {
	index := map[rdf.Term]int{}
	for _, solution := range rows {
		node := solution[focus]
		if _, seen := index[node]; !seen {
			index[node], suspects = len(suspects), append(suspects, suspect{focus: node})
		}
		suspects[index[node]].rows = append(suspects[index[node]].rows, solution)
	}
	return suspects
}

// instantiate has each triple once, and leaves out those with an unbound variable.
func instantiate(patterns []logic.Triple, rows []row) (triples []rdf.Triple) {
	seen := map[rdf.Triple]bool{}
	for _, solution := range rows {
		term := func(t logic.Term) rdf.Term {
			if t.Variable != "" {
				return solution[t.Variable]
			}
			return t.Constant
		}
		for _, pattern := range patterns {
			t := rdf.Triple{Subject: term(pattern.Subject), Predicate: term(pattern.Predicate), Object: term(pattern.Object)}
			if t.Subject.Kind != 0 && t.Predicate.Kind != 0 && t.Object.Kind != 0 && !seen[t] {
				seen[t], triples = true, append(triples, t)
			}
		}
	}
	return triples
}

func (s suspect) userWitness(q sparqlgen.Inquiry) engine.Witness {
	w := engine.Witness{Focus: s.focus, Evidence: instantiate(q.Triples, s.rows)}
	for _, name := range q.Evidence.Variables[1:] {
		if term, bound := s.rows[0][name]; bound {
			w.Variables, w.Terms = append(w.Variables, name), append(w.Terms, term)
		}
	}
	return w
}

// confirm is nil if the checker disagrees. What a rule demands is missing from any part of a graph
// that lacks it, so a true violation is one in the fetched triples too.
func (r *run) confirm(rule *constraint.Rule, q sparqlgen.Inquiry, suspects []suspect, triples []rdf.Triple) (witnesses []engine.Witness) {
	if slices.ContainsFunc(suspects, func(s suspect) bool { return s.focus.Kind == 0 }) {
		return nil
	}
	if rule.Kind == constraint.Min && rule.Class == "" {
		return confirmTooFew(rule, q, suspects)
	}
	g, all := graph.FromTriples(r.survey.Store, triples, nil), []*constraint.Rule{rule}
	if rule.Kind == constraint.ForeignKey {
		// The checker counts on the key that a foreign key implies.
		all = append(all, &constraint.Rule{Kind: constraint.Key, Class: rule.Classes[0], Properties: rule.Others})
	}
	checker := check.Run(g, all)
	foci := slices.Sorted(slices.Values(checker.Foci(0, checker.Outcome(0).Violations)))
	for _, s := range suspects {
		if _, violates := slices.BinarySearch(foci, g.Given(s.focus)); !violates {
			return nil
		}
		w := spelledOut(g, checker.Explain(0, g.Given(s.focus)))
		if slices.Contains([]constraint.Kind{constraint.Range, constraint.Path, constraint.Chain, constraint.Subproperty}, rule.Kind) {
			s.narrow(&w, rule, q)
		}
		witnesses = append(witnesses, w)
	}
	return witnesses
}

// confirmTooFew is for MIN in PROPERTIES, whose focus may be in none of the fetched triples.
func confirmTooFew(rule *constraint.Rule, q sparqlgen.Inquiry, suspects []suspect) (witnesses []engine.Witness) {
	for _, s := range suspects {
		w := engine.Witness{Focus: s.focus, Evidence: instantiate(q.Triples, s.rows)}
		for _, t := range w.Evidence {
			w.Terms = append(w.Terms, t.Object)
		}
		if len(w.Terms) >= rule.Count || s.focus.Kind == rdf.Literal {
			return nil
		}
		witnesses = append(witnesses, w)
	}
	return witnesses
}

func spelledOut(g *graph.Graph, f *check.Finding) engine.Witness {
	w := engine.Witness{Focus: g.Term(f.Focus)}
	if f.Other != graph.None {
		w.Other = g.Term(f.Other)
	}
	for _, id := range f.Terms {
		w.Terms = append(w.Terms, g.Term(id))
	}
	for _, ref := range f.Evidence {
		w.Evidence = append(w.Evidence, g.Triple(ref))
	}
	return w
}

// narrow blames only the values that the store does. Another may look wrong because what justifies it was not fetched.
func (s suspect) narrow(w *engine.Witness, rule *constraint.Rule, q sparqlgen.Inquiry) {
	var firstRows []row
	w.Terms = nil
	seen := map[rdf.Term]bool{}
	for _, solution := range s.rows {
		if value := solution["o"]; !seen[value] {
			seen[value], w.Terms, firstRows = true, append(w.Terms, value), append(firstRows, solution)
		}
	}
	steps := q.Triples
	if rule.Class != "" {
		steps = steps[1:]
	}
	if rule.Kind == constraint.Range {
		steps = steps[:1]
	}
	w.Evidence = instantiate(steps, firstRows)
}
