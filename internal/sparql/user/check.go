package user

import (
	"cmp"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/check"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
)

// A violation's evidence is that of its first mostSolutions solutions, and its message names a few values.
const (
	mostSolutions = 1000
	mostBindings  = 16
)

// Check runs each USER rule within its own limits, so that one that runs away does not take the others with it.
func (e Engine) Check(result *engine.Result) (list diag.List) {
	each := cmp.Or(e.Steps, limits.UserSteps+limits.UserStepsPerTriple*int64(result.Data.Graph.Triples()))
	left, file, failures := limits.UserRunaways*each, result.Description.File, 0
	for i, rule := range result.Description.Rules {
		if rule.Clause == nil {
			continue
		}
		run := sparql.Store(result.Data).Start(eval.Options{Steps: max(min(each, left), 1), Memory: e.Memory, Evidence: true})
		checked, matches, err := solve(run, rule.Clause)
		left -= run.Steps
		if err == nil {
			result.Checker.Settle(i, checked, matches)
			if len(list) < limits.Errors {
				list = append(list, sparql.Warnings(run, result.Names, file, rule.Clause.Span)...)
			}
		} else if failures++; failures <= limits.Errors {
			failure := sparql.Failure(err, file, rule.Clause.Span)
			failure.Message = "rule " + rule.ID + " was not checked: " + failure.Message
			if run.Steps > each {
				failure.Note("Triple patterns that share no variable multiply each other's solutions. rdd query runs a pattern without this limit.")
			}
			list = append(list, failure)
		}
	}
	return list
}

func solve(run *eval.Run, clause *rdd.Clause) (checked int, matches []check.Match, err error) {
	tree := Algebra(clause)
	if clause.Negative {
		found, err := run.Ask(tree, clause.Base)
		if !found {
			matches = []check.Match{{}}
		}
		return 1, matches, err
	}
	c := &collector{Run: run, variables: algebra.InScope(tree), byFocus: map[graph.ID]*tally{}}
	c.focus = slices.Index(c.variables, clause.Focus())
	if err := run.Select(tree, clause.Base, c.add); err != nil {
		return 0, nil, err
	}
	for _, t := range c.byFocus {
		slices.Sort(t.Evidence)
		t.Evidence = slices.Compact(t.Evidence)
		matches = append(matches, t.Match)
	}
	checked, err = candidates(run, tree, clause.Focus())
	return checked, matches, err
}

// collector groups solutions by their focus.
type collector struct {
	*eval.Run
	variables []string
	// focus is an index of variables, or -1.
	focus   int
	byFocus map[graph.ID]*tally
}

type tally struct {
	check.Match
	solutions int
}

func (c *collector) add(row []graph.ID) bool {
	focus := graph.None
	if c.focus >= 0 && c.InGraph(row[c.focus]) {
		focus = row[c.focus]
	}
	t := c.byFocus[focus]
	if t == nil {
		t = &tally{Match: check.Match{Focus: focus, Bindings: c.bindings(row, focus)}}
		c.byFocus[focus] = t
		c.Keep(128 + 32*len(t.Bindings))
	}
	if t.solutions++; t.solutions <= mostSolutions {
		evidence := c.Evidence()
		c.Keep(8 * len(evidence))
		t.Evidence = append(t.Evidence, evidence...)
	}
	return true
}

func (c *collector) bindings(row []graph.ID, focus graph.ID) (bindings []check.Binding) {
	for i, id := range row {
		switch {
		case id == graph.None, i == c.focus && id == focus, len(bindings) == mostBindings:
		case c.InGraph(id):
			bindings = append(bindings, check.Binding{Variable: c.variables[i], ID: id})
		default:
			bindings = append(bindings, check.Binding{Variable: c.variables[i], Computed: new(c.Term(id))})
		}
	}
	return bindings
}

// candidates counts the nodes that a POSC applies to: those that match the first triple pattern about
// its focus. Where there is no such pattern, it applies to the graph as a whole.
func candidates(run *eval.Run, tree algebra.Pattern, focus string) (count int, err error) {
	first := firstAbout(tree, focus)
	if first == nil {
		return 1, nil
	}
	err = run.Select(algebra.Select{Where: first, Items: []algebra.Item{{Variable: focus}}, Distinct: true}, "", func([]graph.ID) bool {
		count++
		return true
	})
	return count, err
}

// firstAbout is a pattern that the focus of every solution matches, or nil.
func firstAbout(p algebra.Pattern, focus string) algebra.Pattern {
	if !slices.Contains(algebra.Certain(p), focus) {
		return nil
	}
	switch p := p.(type) {
	case algebra.BGP:
		for _, t := range p.Triples {
			if t, plain := firstStep(t, focus); plain && (t.Subject.Variable == focus || t.Object.Variable == focus) {
				return algebra.BGP{Triples: []algebra.Triple{t}}
			}
		}
	case algebra.Join:
		if left := firstAbout(p.Left, focus); left != nil {
			return left
		}
		return firstAbout(p.Right, focus)
	case algebra.Union:
		var all algebra.Union
		for _, alternative := range p.Alternatives {
			first := firstAbout(alternative, focus)
			if first == nil {
				return nil
			}
			all.Alternatives = append(all.Alternatives, first)
		}
		return all
	case algebra.Values:
	default:
		return firstAbout(algebra.First(p), focus)
	}
	return nil
}

// firstStep loosens a triple pattern to what its focus needs to get started: "?this :p+ ?this" needs some :p.
func firstStep(t algebra.Triple, focus string) (step algebra.Triple, ok bool) {
	switch path := t.Path.(type) {
	case nil:
		if t.Subject == t.Object {
			t.Object = algebra.Var(focus + " end")
		}
		return t, true
	case algebra.Link:
		return algebra.Triple{Subject: t.Subject, Predicate: algebra.IRI(path.IRI), Object: algebra.Var(focus + " end")}, true
	case algebra.Sequence:
		t.Path = path.Steps[0]
	case algebra.Repeat:
		if t.Path = path.Path; path.Zero {
			return t, false
		}
	default:
		return t, false
	}
	return firstStep(t, focus)
}
