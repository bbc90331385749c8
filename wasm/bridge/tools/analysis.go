//go:build js && wasm

// Package tools holds the methods that the edition of that name adds, besides those of view/querying.
package tools

import (
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdd"
	"rddplayground/internal/reason"
	"rddplayground/internal/translate/alchiq"
)

// The panel shows only so much of the axioms or of a conflict, and of the rules that share a reason.
const (
	shownAtMost = 300
	shownRules  = 8
)

type findings struct {
	Summary string
	Classes []classFinding
	// Example is one graph with instances of ExampleClasses classes: all satisfiable ones, or the first.
	Example        *string
	ExampleClasses int
	Implied        []implied
	ImpliedCut     bool
	Fragment       fragment
	Steps, Budget  int
}

type place struct {
	view.Range
	Line int
}

// placedRule is a rule, at the nearest constraint that it comes from.
type placedRule struct {
	place
	ID, Label string
}

type classFinding struct {
	Name   string
	Status reason.Status
	// Example is Turtle that the checker has accepted.
	Example, Explanation *string
	Conflict             []placedRule
}

type implied struct {
	place
	Explanation string
	Because     []place
}

type fragment struct {
	Title, Meaning              string
	OutsideLemma, OutsideAlchiq []outside
	// Axioms has the first of AxiomCount.
	AxiomCount int
	Axioms     []axiom
}

// outside has the first few of the rules that fall outside a fragment for one reason.
type outside struct {
	Reason string
	Count  int
	Rules  []placedRule
}

// axiom holds in every graph if it has no rule.
type axiom struct {
	Text string
	Rule *placedRule
}

type analysis struct{ *reason.Analysis }

// analyze answers null while the description has errors.
//
//bridge:method tools.analyze
func analyze(s *view.Session) *findings {
	description := s.Result().Description
	if description.Diagnostics.HasErrors() {
		return nil
	}
	a := analysis{reason.Analyze(description.Description, description.Accepts)}
	return &findings{
		Summary: a.Summary(), Classes: view.Map(a.Classes, a.class),
		Example: view.OrNull(a.Example), ExampleClasses: a.ExampleClasses,
		Implied: view.Map(a.Implied, a.implied), ImpliedCut: a.ImpliedCut,
		Fragment: a.fragment(), Steps: a.Steps, Budget: limits.SatisfiabilitySteps,
	}
}

func first[T any](n int, list []T) []T { return list[:min(len(list), n)] }

func (a analysis) place(span source.Span) place {
	return place{view.RangeOf(a.Description.File, span), a.Description.File.Position(span.Start).Line}
}

func (a analysis) rule(rule *constraint.Rule) placedRule {
	return placedRule{a.place(rule.Sources[0].Span), rule.ID, rdd.Label(rule, a.Description.Names)}
}

func (a analysis) implied(i reason.Implication) implied {
	return implied{a.place(i.Span), i.Explanation, view.Map(i.Because, a.place)}
}

func (a analysis) class(class *reason.Class) classFinding {
	return classFinding{
		Name: a.Description.Names.IRI(class.IRI), Status: class.Status,
		Example: view.OrNull(class.Example), Explanation: view.OrNull(class.Explanation),
		Conflict: view.Map(first(shownAtMost, class.Conflict), func(index int) placedRule { return a.rule(a.Description.Rules[index]) }),
	}
}

func (a analysis) fragment() fragment {
	f := a.Fragment
	return fragment{
		Title: f.Title, Meaning: f.Meaning,
		OutsideLemma:  view.Map(reason.ByReason(f.OutsideLemma), a.outside),
		OutsideAlchiq: view.Map(reason.ByReason(f.Translation.Outside), a.outside),
		AxiomCount:    len(f.Translation.Axioms), Axioms: view.Map(first(shownAtMost, f.Translation.Axioms), a.axiom),
	}
}

func (a analysis) outside(group reason.Group) outside {
	return outside{group.Reason, len(group.Rules), view.Map(first(shownRules, group.Rules), a.rule)}
}

func (a analysis) axiom(from alchiq.Axiom) axiom {
	shown := axiom{Text: from.Notation(a.Description.Names)}
	if from.Rule != nil {
		shown.Rule = new(a.rule(from.Rule))
	}
	return shown
}
