// Package optimize rewrites a SPARQL query to a simpler one that has the same answers,
// duplicates included, on every graph that is consistent with a description.
package optimize

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/reason/chase"
	"rddplayground/internal/sparql/algebra"
)

// Kind is the sort of a step.
type Kind string

// The sorts of step.
const (
	NoAnswer        Kind = "no-answer"
	OptionalToJoin  Kind = "optional-to-join"
	DropOptional    Kind = "drop-optional"
	DropAlternative Kind = "drop-alternative"
	DropPatterns    Kind = "drop-patterns"
	DropFilter      Kind = "drop-filter"
	DropDistinct    Kind = "drop-distinct"
	DropGrouping    Kind = "drop-grouping"
	Reorder         Kind = "reorder"
)

// Step is one change, or the finding that there is no answer.
type Step struct {
	Kind Kind
	Text string
	// Rules are the indexes of those that justify it. There are none if the query alone does.
	Rules []int
}

// Result is the rewritten query and the way to it.
type Result struct {
	Query *algebra.Query
	Steps []Step
	// Exhausted is set if the budget ran out, so that more steps may be possible.
	Exhausted bool
}

type optimizer struct {
	prover  *chase.Prover
	budget  chase.Budget
	query   *algebra.Query
	printer *algebra.Printer
	steps   []Step
}

// Query takes one proved step at a time, until there is none left.
func Query(description *constraint.Description, query *algebra.Query) *Result {
	current := *query
	o := &optimizer{
		prover: chase.New(assumed(description)), query: &current,
		budget:  chase.Budget{Steps: limits.OptimizeSteps, Uses: everyRule, Fired: map[int]bool{}},
		printer: algebra.NewPrinter(rdf.NewNames(query.Prefixes, description.Prefixes())),
	}
	if query.Form != algebra.CheckForm && !o.findsNoAnswer() {
		// Dropping comes last: a pattern that is about to go may make another step easier to see.
		for o.rewriteQuery(o.simplify) || o.rewriteQuery(o.shrink) {
			continue
		}
		for o.rewriteQuery(o.reorder) {
			continue
		}
	}
	return &Result{&current, o.steps, o.exhausted()}
}

// step records a step if its claim can be proved.
func (o *optimizer) step(kind Kind, claim func() bool, text ...string) bool {
	rules, proved := o.prove(claim)
	if proved {
		o.steps = append(o.steps, Step{kind, strings.Join(text, ""), rules})
	}
	return proved
}

func (o *optimizer) findsNoAnswer() bool {
	s := o.query.Select
	text := "The query can have no answer"
	switch {
	case s.Grouped() && len(s.GroupBy) == 0:
		text = "The aggregates are always taken over no solutions"
	case o.query.Form == algebra.AskForm:
		text = "The answer is always false"
	}
	return o.step(NoAnswer, func() bool { return o.impossible(s.Where, nil) }, text, ": its pattern matches in no consistent graph.")
}

// impossible reports whether a pattern has no solution that fits what is around it.
func (o *optimizer) impossible(p algebra.Pattern, around facts) bool {
	known := certainFacts(p).within(around)
	if o.saturate(known).Impossible() {
		return true
	}
	switch p := p.(type) {
	case algebra.Union:
		return all(p.Alternatives, func(alternative algebra.Pattern) bool { return o.impossible(alternative, around) })
	case algebra.Join:
		return o.impossible(p.Left, beside(around, p.Right)) || o.impossible(p.Right, beside(around, p.Left))
	case algebra.Filter:
		return o.neverPass(p.Input, known, p.Conditions) || o.impossible(p.Input, around)
	case algebra.LeftJoin, algebra.Minus, algebra.Extend:
		return o.impossible(algebra.First(p), around)
	}
	return false
}

func beside(around facts, p algebra.Pattern) facts { return slices.Concat(around, certainFacts(p)) }

func (o *optimizer) quote(p algebra.Pattern) string {
	return diag.Brief(o.printer.Group(p))
}

// Reason names a rule and its line, as a step's justification.
func Reason(description *constraint.Description, index int) string {
	rule := description.Rules[index]
	line := description.File.Position(rule.Sources[0].Span.Start).Line
	return rule.ID + ", line " + diag.Number(line) + ": " + diag.Clip(rule.English(description.Names), 200)
}
