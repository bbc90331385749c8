package endpoint

import (
	"context"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/translate/sparqlgen"
)

var unconfirmed = &failure{diag.StoreEquality, "the store reports a violation that its own triples do not bear out",
	"It compares or prints some literal in its own way. Check an export of the data instead."}

// reportedFocus is a focus node that the store names, and its solutions.
type reportedFocus struct {
	focus rdf.Term
	rows  []row
}

// findWitnesses fetches the triples behind the first violations, and has the checker find each violation again in those.
func (r *run) findWitnesses(ctx context.Context, rule *constraint.Rule, simple constraint.Simple, q sparqlgen.StoreQueries, answer *check.StoreAnswer) *failure {
	wanted, focus := answer.Violations, q.Violations.Variables[0]
	if r.Witnesses > 0 {
		wanted = min(wanted, r.Witnesses)
	}
	p := &pager{run: r, selection: q.Evidence, label: rule.ID, size: max(smallestPage, min(2*wanted, largestPage))}
	// A holder of a key is explained by its neighbour, be their group ever so long.
	_, isKey := simple.Form.(constraint.Key)
	byNeighbour := isKey || q.UnlessAlone
	var reported []reportedFocus
	for len(reported) < wanted && !p.ended {
		if f := p.next(ctx); f != nil {
			return f
		}
		settled := p.rows[:p.whole]
		if byNeighbour && !p.ended {
			settled = p.rows[:max(len(p.rows)-1, 0)]
		}
		reported = byFocus(settled, focus)
	}
	if len(reported) < wanted || len(reported) > answer.Violations || p.ended && len(reported) != answer.Violations {
		return contradiction
	}
	if _, isQuery := simple.Form.(constraint.Query); isQuery {
		for _, s := range reported[:wanted] {
			answer.Witnesses = append(answer.Witnesses, s.userWitness(q))
		}
		return nil
	}
	answer.Context = instantiate(q.Triples, p.rows)
	if answer.Witnesses = r.confirm(rule, simple, q, reported[:wanted], answer.Context); answer.Witnesses == nil {
		return unconfirmed
	}
	return nil
}

func byFocus(rows []row, focus string) (reported []reportedFocus) {
	index := map[rdf.Term]int{}
	for _, solution := range rows {
		node := solution[focus]
		if _, seen := index[node]; !seen {
			index[node], reported = len(reported), append(reported, reportedFocus{focus: node})
		}
		reported[index[node]].rows = append(reported[index[node]].rows, solution)
	}
	return reported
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

func (s reportedFocus) userWitness(q sparqlgen.StoreQueries) check.Witness {
	w := check.Witness{Focus: s.focus, Evidence: instantiate(q.Triples, s.rows)}
	for _, name := range q.Evidence.Variables[1:] {
		if term, bound := s.rows[0][name]; bound {
			w.Variables, w.Terms = append(w.Variables, name), append(w.Terms, term)
		}
	}
	return w
}

// confirm is nil if the checker disagrees. What a rule demands is missing from any part of a graph
// that lacks it, so a true violation is one in the fetched triples too.
func (r *run) confirm(rule *constraint.Rule, simple constraint.Simple, q sparqlgen.StoreQueries, reported []reportedFocus, triples []rdf.Triple) (witnesses []check.Witness) {
	if slices.ContainsFunc(reported, func(s reportedFocus) bool { return s.focus.Kind == 0 }) {
		return nil
	}
	if least, is := simple.Form.(constraint.MinCount); is && simple.Class == "" {
		return confirmTooFew(least.Count, q, reported)
	}
	g := graph.FromTriples(r.report.Store, triples, nil)
	checker := check.Run(g, []*constraint.Rule{rule}, check.Options{})
	foci := slices.Sorted(slices.Values(checker.Foci(0, checker.Outcome(0).Violations)))
	for _, s := range reported {
		if _, violates := slices.BinarySearch(foci, g.Given(s.focus)); !violates {
			return nil
		}
		w := spelledOut(g, checker.Explain(0, g.Given(s.focus)))
		s.narrow(&w, simple, q)
		witnesses = append(witnesses, w)
	}
	return witnesses
}

// confirmTooFew is for MIN in PROPERTIES, whose focus may be in none of the fetched triples.
func confirmTooFew(least int, q sparqlgen.StoreQueries, reported []reportedFocus) (witnesses []check.Witness) {
	for _, s := range reported {
		w := check.Witness{Focus: s.focus, Evidence: instantiate(q.Triples, s.rows)}
		for _, t := range w.Evidence {
			w.Terms = append(w.Terms, t.Object)
		}
		if len(w.Terms) >= least || s.focus.Kind == rdf.Literal {
			return nil
		}
		witnesses = append(witnesses, w)
	}
	return witnesses
}

func spelledOut(g *graph.Graph, f *check.Finding) check.Witness {
	w := check.Witness{Focus: g.Term(f.Focus)}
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

// narrow keeps only the values that the store reports. Another may look wrong because what justifies it was not fetched.
func (s reportedFocus) narrow(w *check.Witness, rule constraint.Simple, q sparqlgen.StoreQueries) {
	_, isRange := rule.Form.(constraint.HasType)
	if _, isInclusion := rule.Form.(constraint.Inclusion); !isRange && !isInclusion {
		return
	}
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
	if isRange {
		steps = steps[:1]
	}
	w.Evidence = instantiate(steps, firstRows)
}
