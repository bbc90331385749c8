package reason

import (
	"slices"
	"strings"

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
			f.transitive[rule.Others[0]] = append(f.transitive[rule.Others[0]], i)
		}
	}
	var found []*writtenConstraint
	for _, c := range slices.Backward(constraintsOf(all)) {
		if a.ImpliedCut = a.budget <= 0; a.ImpliedCut {
			break
		}
		// Whatever is said of a class that cannot have instances follows, and is no news.
		if !slices.ContainsFunc(c.rules, func(rule int) bool { return !empty[all[rule].Class] }) {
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

func isTransitive(rule *constraint.Rule) func(constraint.Source) bool {
	return func(from constraint.Source) bool { return rule.Kind == constraint.Subproperty && from.ImpliedBy != "" }
}

// standing finds a source that gives a rule whatever else is dropped.
func (f *implications) standing(index int) *constraint.Source {
	rule := f.Description.Rules[index]
	for i, from := range rule.Sources {
		if f.budget--; !f.dropped[from.Span.Start] && !isTransitive(rule)(from) {
			return &rule.Sources[i]
		}
	}
	return nil
}

func (f *implications) stands(rule int) bool { return f.standing(rule) != nil }

func (f *implications) prove(c *writtenConstraint) (by []int, implied bool) {
	goals := slices.Clone(c.rules)
	for _, index := range c.rules {
		// A SUBPROPERTY is also a link in the chains of others.
		if rule := f.Description.Rules[index]; rule.Kind == constraint.Subproperty {
			goals = append(goals, f.transitive[rule.Others[0]]...)
		}
	}
	for i, goal := range goals {
		proof := &chase.Proof{Rules: []int{goal}}
		if !f.stands(goal) {
			prove := func(uses func(int) bool, effort chase.Effort) chase.Answer {
				return f.prover.Implies(goal, uses, effort)
			}
			answer := prove(f.stands, f.within(implicationSearch))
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
		if from := f.standing(rule); !slices.Contains(found.Because, from.Span) {
			found.Because = append(found.Because, from.Span)
			if len(reasons) < maxClauses {
				reasons = append(reasons, f.quote(from)+" (line "+diag.Number(f.Description.File.Position(from.Span.Start).Line)+")")
			}
		}
	}
	if more := len(found.Because) - len(reasons); more > 0 {
		reasons = append(reasons, diag.Number(more)+" more")
	}
	if found.Explanation = f.quote(&c.Source) + " holds in every graph."; len(by) > 0 {
		found.Explanation = f.quote(&c.Source) + " follows from " + diag.Series(reasons, "and") + "."
	}
	return found
}

// quote spells a constraint with the property or class that it is about.
func (f *implications) quote(from *constraint.Source) string {
	file, names := f.Description.File, f.Description.Names
	text := file.Slice(from.Span)
	if from.Statement == nil {
		text = file.Slice(source.Span{Start: from.Heading.Span.Start, End: from.Heading.Opening})
	} else {
		var properties []string
		for _, typed := range from.Statement.Properties {
			if typed.TypeSpan == from.Span {
				return diag.Brief(names.IRI(typed.IRI) + " : " + text)
			}
			properties = append(properties, names.IRI(typed.IRI))
		}
		if about := strings.Join(properties, ", "); from.Span.End <= from.Statement.Properties[0].Span.Start {
			text += " " + about
		} else {
			text = about + " " + text
		}
	}
	return diag.Brief(text)
}
