package engine

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Survey is what a store said of a description's rules.
type Survey struct {
	// Store stands where a file would. It is Placeless.
	Store *source.File
	// Triples is negative if the store did not count them.
	Triples int
	// Rules has an answer for each rule.
	Rules []Answer
	// Classes and Properties are those that the store uses, as far as they are known.
	Classes, Properties []rdf.Term
	Diagnostics         diag.List
}

// Answer is a rule's counts, and the first few of its violations.
type Answer struct {
	check.Outcome
	Witnesses []Witness
	// Context is triples that messages draw on, such as the types that a node has.
	Context []rdf.Triple
}

// Witness is a check.Finding in terms. The zero term is none.
type Witness struct {
	Focus, Other rdf.Term
	Terms        []rdf.Term
	Evidence     []rdf.Triple
	// Variables are those of a USER rule, and Terms are then their values.
	Variables []string
}

// FromSurvey is the result of a check inside a store. Its graph has only the witnesses' triples, and it has no Checker.
func FromSurvey(description *Description, survey *Survey) *Result {
	var triples []rdf.Triple
	terms := slices.Concat(survey.Classes, survey.Properties)
	for _, answer := range survey.Rules {
		for _, w := range answer.Witnesses {
			triples, terms = append(triples, w.Evidence...), append(append(terms, w.Focus, w.Other), w.Terms...)
		}
		triples = append(triples, answer.Context...)
	}
	g := graph.FromTriples(survey.Store, triples, slices.DeleteFunc(terms, func(t rdf.Term) bool { return t.Kind == 0 }))
	uses := func(iris []rdf.Term) (list []graph.Use) {
		for _, iri := range iris {
			list = append(list, graph.Use{ID: g.Lookup(iri)})
		}
		return list
	}
	r := &Result{
		Description: description, Names: description.Names, Explainer: explain.New(g, description.Document, description.Names),
		Data:        &Data{Graph: g, Survey: survey, classes: uses(survey.Classes), properties: uses(survey.Properties), surveyed: true},
		Diagnostics: slices.Concat(description.Diagnostics, survey.Diagnostics),
	}
	if description.Diagnostics.HasErrors() {
		return r
	}
	for _, answer := range survey.Rules {
		r.Violations += answer.Violations
	}
	r.Diagnostics = slices.Concat(r.Diagnostics, r.emptyInputs(), r.namespaceMismatches())
	r.decide()
	return r
}

// Triples counts the distinct written triples, or those of a store if it could tell.
func (d *Data) Triples() (count int, known bool) {
	if d.Survey != nil {
		return d.Survey.Triples, d.Survey.Triples >= 0
	}
	return d.Graph.Triples() - d.Graph.Inferred(), true
}

func (r *Result) witnessed(rule, limit int, yield func(*check.Finding) bool) {
	g, answer := r.Data.Graph, r.Data.Survey.Rules[rule]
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
