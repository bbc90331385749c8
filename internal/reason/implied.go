package reason

import (
	"slices"

	"rddplayground/internal/constraint"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/reason/chase"
)

// Implication is a written constraint whose rules all follow from those of other
// constraints. No listed constraint is needed to prove another's rules.
type Implication struct {
	Span source.Span
	// Rules are the constraint's own, and By are those that prove them. Both are indexes.
	Rules, By []int
	// Because has the constraints that By come from.
	Because     []source.Span
	Explanation string
}

var implicationSearch = chase.Effort{Steps: 10_000, Unknowns: 40}

// writtenConstraint is one place in the description, with all the rules that it gives.
type writtenConstraint struct {
	constraint.Source
	rules []int
}

func constraintsOf(all []*constraint.Rule) (constraints []*writtenConstraint) {
	byStart := map[int]*writtenConstraint{}
	for i, rule := range all {
		for _, from := range rule.Sources {
			c := byStart[from.Span.Start]
			if c == nil {
				c = &writtenConstraint{Source: from}
				byStart[from.Span.Start], constraints = c, append(constraints, c)
			}
			c.rules = append(c.rules, i)
		}
	}
	slices.SortFunc(constraints, func(a, b *writtenConstraint) int { return a.Span.Start - b.Span.Start })
	return constraints
}

type implications struct {
	*analyzer
	// dropped has the starts of the constraints that no proof may use.
	dropped map[int]bool
	// transitive has, for each subproperty, the rules that it has through a chain of SUBPROPERTY.
	transitive map[string][]int
}

// findImplied goes backwards, so that of two equal constraints the later is pointed out.
func (a *analyzer) findImplied() {
	empty := map[string]bool{}
	for _, class := range a.Classes {
		empty[class.IRI] = class.Status == Unsatisfiable
		if empty[class.IRI] && !slices.Contains(class.laws, chase.Assumption) {
			return // a contradiction implies everything
		}
	}
	all := a.Description.Rules
	f := &implications{a, map[int]bool{}, map[string][]int{}}
	for i, rule := range all {
		if slices.ContainsFunc(rule.Sources, isTransitive(rule)) {
			f.transitive[subproperty(rule)] = append(f.transitive[subproperty(rule)], i)
		}
	}
	var found []*writtenConstraint
	for _, c := range slices.Backward(constraintsOf(all)) {
		if a.ImpliedCut = a.budget <= 0; a.ImpliedCut {
			break
		}
		// Whatever is said of a class that cannot have instances follows, and is not worth reporting.
		if !slices.ContainsFunc(c.rules, func(rule int) bool { return !empty[all[rule].Class()] }) {
			continue
		}
		f.dropped[c.Span.Start] = true
		if _, implied := f.prove(c); implied {
			found = append(found, c)
		} else {
			delete(f.dropped, c.Span.Start)
		}
	}
	// Only now is it known which constraints stay, and so may be named as the reasons.
	a.budget = max(a.budget, 0) + len(found)*implicationSearch.Steps/50
	for _, c := range slices.Backward(found) {
		if by, implied := f.prove(c); implied {
			a.Implied = append(a.Implied, f.implication(c, by))
		}
	}
}

// subproperty is the one that a rule declares, or empty.
func subproperty(rule *constraint.Rule) string {
	if inclusion, _ := rule.Requirement.(constraint.Inclusion); inclusion.Direction == constraint.Superproperty {
		property, _ := inclusion.Other.(constraint.Property)
		return string(property)
	}
	return ""
}

func isTransitive(rule *constraint.Rule) func(constraint.Source) bool {
	return func(from constraint.Source) bool { return from.ImpliedBy != "" && subproperty(rule) != "" }
}

// keptSource finds a source that gives a rule whatever else is dropped.
func (f *implications) keptSource(index int) *constraint.Source {
	rule := f.Description.Rules[index]
	for i, from := range rule.Sources {
		if f.budget--; !f.dropped[from.Span.Start] && !isTransitive(rule)(from) {
			return &rule.Sources[i]
		}
	}
	return nil
}

func (f *implications) isKept(rule int) bool { return f.keptSource(rule) != nil }

func (f *implications) prove(c *writtenConstraint) (by []int, implied bool) {
	goals := slices.Clone(c.rules)
	for _, index := range c.rules {
		// A SUBPROPERTY is also a link in the chains of others.
		goals = append(goals, f.transitive[subproperty(f.Description.Rules[index])]...)
	}
	for i, goal := range goals {
		proof := &chase.Proof{Rules: []int{goal}}
		if !f.isKept(goal) {
			prove := func(uses func(int) bool, effort chase.Effort) chase.Answer {
				return f.prover.Implies(goal, uses, effort)
			}
			answer := prove(f.isKept, f.within(implicationSearch))
			if f.budget -= answer.Steps; answer.Proof == nil {
				return nil, false
			}
			proof = f.trim(answer.Proof, prove)
		}
		if i < len(c.rules) {
			by = append(by, proof.Rules...)
		}
	}
	slices.Sort(by)
	return slices.Compact(by), true
}

func (f *implications) implication(c *writtenConstraint, by []int) Implication {
	found := Implication{Span: c.Span, Rules: c.rules, By: by}
	var reasons []string
	for _, rule := range by {
		if from := f.keptSource(rule); !slices.Contains(found.Because, from.Span) {
			found.Because = append(found.Because, from.Span)
			if len(reasons) < maxClauses {
				reasons = append(reasons, diag.Brief(from.Text)+" (line "+diag.Number(f.Description.File.Position(from.Span.Start).Line)+")")
			}
		}
	}
	if more := len(found.Because) - len(reasons); more > 0 {
		reasons = append(reasons, diag.Number(more)+" more")
	}
	if found.Explanation = diag.Brief(c.Text) + " holds in every graph."; len(by) > 0 {
		found.Explanation = diag.Brief(c.Text) + " follows from " + diag.Series(reasons, "and") + "."
	}
	return found
}
