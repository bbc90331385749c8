// Package query gives the checker what needs SPARQL: the answers to query rules, and the general evaluator.
package query

import (
	"cmp"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/check"
	"rddplayground/internal/check/general"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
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

// SPARQL is an engine.SPARQL. It has the limits of package limits, unless it is given others.
type SPARQL struct {
	// Steps and Memory are those that one rule may take.
	Steps  int64
	Memory int
}

// CheckQueries runs each query rule within its own limits, so that one that exceeds them leaves the others checked.
func (e SPARQL) CheckQueries(checker *check.Checker, g *graph.Graph, description *constraint.Description, names *rdf.Names) (list diag.List) {
	each := cmp.Or(e.Steps, limits.UserSteps+limits.UserStepsPerTriple*int64(g.Triples()))
	left, file, failures := limits.UserTotalFactor*each, description.File, 0
	for i, rule := range description.Rules {
		simple, _ := rule.Simple()
		query, isQuery := simple.Form.(constraint.Query)
		if !isQuery {
			continue
		}
		run := eval.Start(g, eval.Options{Steps: max(min(each, left), 1), Memory: e.Memory, Evidence: true})
		checked, matches, err := solve(run, query)
		left -= run.Steps
		if err == nil {
			checker.Settle(i, checked, matches)
			if len(list) < limits.Errors {
				list = append(list, sparql.Warnings(run, names, file, rule.Sources[0].Span)...)
			}
		} else if failures++; failures <= limits.Errors {
			failure := sparql.Failure(err, file, rule.Sources[0].Span)
			failure.Message = "rule " + rule.ID + " was not checked: " + failure.Message
			if run.Steps > each {
				failure.Note("Triple patterns that share no variable multiply each other's solutions. rdd query runs a pattern without this limit.")
			}
			list = append(list, failure)
		}
	}
	return list
}

func solve(run *eval.Run, query constraint.Query) (checked int, matches []check.Match, err error) {
	tree, base := query.Pattern.Tree()
	if query.Required {
		found, err := run.Ask(tree, base)
		if !found {
			matches = []check.Match{{}}
		}
		return 1, matches, err
	}
	c := &collector{Run: run, variables: algebra.InScope(tree), byFocus: map[graph.ID]*tally{}}
	c.focus = slices.Index(c.variables, query.Focus())
	if err := run.Select(tree, base, c.add); err != nil {
		return 0, nil, err
	}
	for _, t := range c.byFocus {
		slices.Sort(t.Evidence)
		t.Evidence = slices.Compact(t.Evidence)
		matches = append(matches, t.Match)
	}
	checked, err = candidates(run, tree, query.Focus())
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
	first := algebra.FirstAbout(tree, focus)
	if first == nil {
		return 1, nil
	}
	err = run.Select(algebra.Select{Where: first, Items: []algebra.Item{{Variable: focus}}, Distinct: true}, "", func([]graph.ID) bool {
		count++
		return true
	})
	return count, err
}

// Evaluator decides the conditions that are not simple.
func (SPARQL) Evaluator(g *graph.Graph, budget *check.Budget) check.Evaluator {
	return general.New(g, budget)
}
