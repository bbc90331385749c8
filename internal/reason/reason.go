// Package reason answers questions about a description alone: which of its classes can
// have an instance, and which constraints follow from others. Both are undecidable, so
// an answer is proved or is not given.
package reason

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/reason/chase"
)

// Status answers "can a consistent graph contain an instance of the class?". The names are public.
type Status string

// Unknown means that the budget brought neither an example nor a conflict.
const (
	Satisfiable   Status = "satisfiable"
	Unsatisfiable Status = "unsatisfiable"
	Unknown       Status = "unknown"
)

// Class is what is known of one class.
type Class struct {
	IRI    string
	Status Status
	// Example is Turtle with an instance, which the checker has found consistent.
	Example string
	// Conflict has the indexes of rules that together rule out an instance.
	Conflict []int
	// Explanation is a sentence, unless the class is satisfiable.
	Explanation string

	laws []chase.Law
}

// Analysis is all that is known of a description.
type Analysis struct {
	Description *constraint.Description
	Classes     []*Class
	// Example is checked Turtle with an instance of every satisfiable class or, if
	// no such graph was found, of the first. ExampleClasses counts them.
	Example        string
	ExampleClasses int
	Implied        []Implication
	// ImpliedCut is set if the budget ended before every constraint had been tried.
	ImpliedCut bool
	Fragment   Fragment
	// Steps is what the search for examples and conflicts took.
	Steps int
}

// Count is the number of classes with a status.
func (a *Analysis) Count(status Status) (n int) {
	for _, class := range a.Classes {
		if class.Status == status {
			n++
		}
	}
	return n
}

// Summary counts the classes by status, as in "3 classes: 2 satisfiable, 1 unknown".
func (a *Analysis) Summary() string {
	var counts []string
	for _, status := range []Status{Unsatisfiable, Unknown, Satisfiable} {
		if n := a.Count(status); n > 0 {
			counts = append(counts, diag.Number(n)+" "+string(status))
		}
	}
	switch len(a.Classes) {
	case 0:
		return "No classes"
	case 1:
		return "1 class: " + string(a.Classes[0].Status)
	}
	return diag.Number(len(a.Classes)) + " classes: " + strings.Join(counts, ", ")
}

// Checker checks Turtle against the description.
type Checker func(turtle string) (consistent, decided bool)

type analyzer struct {
	*Analysis
	prover *chase.Prover
	check  Checker
	// exampleOf has, for a class, the first accepted example with an instance, whichever class it was made for.
	exampleOf map[string]string
	// budget is the steps left for the job in hand.
	budget int
}

// Analyze takes a description without errors. The same description gives the same answers on any machine.
func Analyze(description *constraint.Description, check Checker) *Analysis {
	a := &analyzer{
		Analysis:  &Analysis{Description: description, Fragment: fragmentOf(description)},
		prover:    chase.New(description.Axioms()),
		check:     check,
		exampleOf: map[string]string{},
	}
	for _, iri := range description.AllClasses() {
		a.Classes = append(a.Classes, &Class{IRI: iri, Status: Unknown})
	}
	a.budget = limits.SatisfiabilitySteps
	a.decideClasses()
	a.Steps = limits.SatisfiabilitySteps - max(a.budget, 0)
	for _, job := range []func(){a.explainClasses, a.populateAll, a.findImplied} {
		a.budget = limits.ExplanationSteps
		job()
	}
	return a.Analysis
}

// The searches, from the one whose examples read best to those that find any.
var (
	quickSearches = []chase.Effort{
		{Steps: 30_000, Unknowns: 200, Keep: 200},
		{Steps: 30_000, Unknowns: 200},
		{Steps: 20_000, Unknowns: 200, Keep: 1},
		{Steps: 20_000, Unknowns: 200, Keep: 2},
		{Steps: 30_000, Unknowns: 200, Keep: 4},
	}
	longSearches = []chase.Effort{
		{Steps: 600_000, Unknowns: limits.ExampleNodes, Keep: 200},
		{Steps: 600_000, Unknowns: limits.ExampleNodes},
		{Steps: 200_000, Unknowns: limits.ExampleNodes, Keep: 3},
		{Steps: 200_000, Unknowns: limits.ExampleNodes, Keep: 6},
	}
)

func everyRule(int) bool { return true }

func (a *analyzer) within(effort chase.Effort) chase.Effort {
	effort.Steps = min(effort.Steps, a.budget)
	return effort
}

// populate tries searches until one finds an example or a proof.
func (a *analyzer) populate(classes []string, searches []chase.Effort) (example string, proof *chase.Proof) {
	for _, effort := range searches {
		if a.budget <= 0 {
			break
		}
		answer := a.prover.Populate(classes, everyRule, a.within(effort), func(model *chase.Model) (bool, int) {
			example = a.turtle(model, slices.All)
			consistent, steps := a.confirm(example, len(model.Triples))
			if !consistent {
				// A USER rule may compare values, and want them the other way round.
				example, steps = a.turtle(model, slices.Backward), 2*steps
				consistent, _ = a.confirm(example, len(model.Triples))
			}
			if consistent {
				a.noteInstances(model, example)
			}
			return consistent, steps
		})
		if a.budget -= answer.Steps; answer.Accepted {
			return example, nil
		}
		if answer.Proof != nil {
			return "", answer.Proof
		}
	}
	return "", nil
}

func (a *analyzer) noteInstances(model *chase.Model, example string) {
	for _, t := range model.Triples {
		class := model.Nodes[t[2]]
		if model.Nodes[t[1]].Value == rdf.Type && class.Kind == rdf.IRI && a.exampleOf[class.Value] == "" {
			a.exampleOf[class.Value] = example
		}
	}
}

// confirm puts an example before the checker, as the text that the user gets.
func (a *analyzer) confirm(example string, triples int) (consistent bool, steps int) {
	consistent, decided := a.check(example)
	if !decided {
		return false, limits.SatisfiabilitySteps / 4 // the checker has run into a limit of its own, which takes long
	}
	return consistent, 500 + 30*triples + 2*len(a.Description.Rules)
}

func (c *Class) settle(example string, proof *chase.Proof) {
	if example != "" {
		c.Status, c.Example = Satisfiable, example
	} else if proof != nil {
		c.Status, c.Conflict, c.laws = Unsatisfiable, proof.Rules, proof.Laws
	}
}

func (a *analyzer) decideClasses() {
	// What singletons and anti-keys demand may be impossible with or without any other class.
	if _, proof := a.populate(nil, quickSearches[1:2]); proof != nil {
		for _, class := range a.Classes {
			class.settle("", proof)
		}
		return
	}
	// The classes share half the budget evenly, so that a hard one cannot use up the steps of an easy one.
	left := a.budget
	for i, class := range a.Classes {
		share := (left - limits.SatisfiabilitySteps/2) / (len(a.Classes) - i)
		a.budget = share
		class.settle(a.populate([]string{class.IRI}, quickSearches))
		left -= share - a.budget
	}
	a.budget = left
	for _, class := range a.Classes {
		switch example := a.exampleOf[class.IRI]; {
		case class.Status != Unknown:
		case example != "":
			class.settle(example, nil)
		default:
			class.settle(a.populate([]string{class.IRI}, longSearches))
		}
	}
}

func (a *analyzer) populateAll() {
	var satisfiable []string
	for _, class := range a.Classes {
		if class.Status == Satisfiable {
			if satisfiable = append(satisfiable, class.IRI); len(satisfiable) == 1 {
				a.Example, a.ExampleClasses = class.Example, 1
			}
		}
	}
	if len(satisfiable) < 2 {
		return
	}
	searches := slices.Concat(longSearches[:2], quickSearches[2:], longSearches[2:])
	if example, _ := a.populate(satisfiable, searches); example != "" {
		a.Example, a.ExampleClasses = example, len(satisfiable)
	}
}

// trim drops each rule of a proof that prove can do without, as far as the budget goes.
func (a *analyzer) trim(proof *chase.Proof, prove func(uses func(int) bool, effort chase.Effort) chase.Answer) *chase.Proof {
	for _, dropped := range proof.Rules {
		if a.budget <= 0 {
			break
		}
		rest := map[int]bool{}
		for _, rule := range proof.Rules {
			rest[rule] = true
		}
		if a.budget -= len(rest); !rest[dropped] {
			continue
		}
		answer := prove(func(rule int) bool { return rule != dropped && rest[rule] }, a.within(quickSearches[1]))
		if a.budget -= answer.Steps; answer.Proof != nil {
			proof = answer.Proof
		}
	}
	return proof
}
