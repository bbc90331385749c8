package engine

import (
	"slices"

	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
)

// FromStore is the result of a check inside a store. Its graph has only the witnesses' triples, and it has no Checker.
func FromStore(description *Description, report *check.StoreReport) *Result {
	var triples []rdf.Triple
	terms := slices.Concat(report.Classes, report.Properties)
	for _, answer := range report.Rules {
		for _, w := range answer.Witnesses {
			triples, terms = append(triples, w.Evidence...), append(append(terms, w.Focus, w.Other), w.Terms...)
		}
		triples = append(triples, answer.Context...)
	}
	g := graph.FromTriples(report.Store, triples, slices.DeleteFunc(terms, func(t rdf.Term) bool { return t.Kind == 0 }))
	r := &Result{
		Description: description, Names: description.Names, Explainer: explain.New(g, description.Superclasses, description.Names),
		Data: dataset.InStore(report.Store, report.Triples, g, report.Classes, report.Properties), fromStore: report.Rules,
		Diagnostics: slices.Concat(description.Diagnostics, report.Diagnostics),
	}
	if !description.Diagnostics.HasErrors() {
		r.conclude()
	}
	return r
}

func (r *Result) witnessed(rule, limit int, yield func(*check.Finding) bool) {
	g, answer := r.Data.Graph, r.fromStore[rule]
	id := g.Given
	for _, w := range answer.Witnesses[:min(limit, len(answer.Witnesses))] {
		f := &check.Finding{Rule: r.Description.Rules[rule], Focus: id(w.Focus), Other: id(w.Other), Checked: answer.Checked}
		for _, t := range w.Evidence {
			f.Evidence = append(f.Evidence, g.Find(id(t.Subject), id(t.Predicate), id(t.Object)).Ref)
		}
		for i, t := range w.Terms {
			if w.Variables == nil {
				f.Terms = append(f.Terms, id(t))
			} else {
				f.Bindings = append(f.Bindings, check.Binding{Variable: w.Variables[i], ID: id(t)})
			}
		}
		if !yield(f) {
			return
		}
	}
}
