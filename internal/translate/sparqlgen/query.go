// Package sparqlgen builds the SPARQL queries that find a formula's counterexamples. Package algebra prints them.
package sparqlgen

import (
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/sparql/algebra"
)

// Version is a version of SPARQL.
type Version string

// SPARQL 1.0 has neither aggregates nor NOT EXISTS.
const (
	V10 Version = "1.0"
	V11 Version = "1.1"
)

// Options choose the form of a query.
type Options struct {
	Version Version
	// Ask makes the query true when the rule is violated. Otherwise it selects the focus nodes as ?s.
	Ask bool
	// Combine merges the min and max rules of one property.
	Combine bool
	// Limit caps the rows of a SELECT, if it is not 0.
	Limit int
}

// focus is the variable of a formula that stands for the focus node.
const focus = "s"

// generator builds one pattern.
type generator struct {
	version Version
	scope
	// declared are all variables so far. No name serves twice, since SPARQL would join the two.
	declared []string
	// focusName is what the query calls the focus.
	focusName string
	// having are the conditions on the solutions of each focus node, if the query groups.
	having []algebra.Expression
	// omitted says why there is no query.
	omitted string
	// base is set if a USER pattern depends on it.
	base string
	// witnesses and copies number the variables that no formula has.
	witnesses, copies int
	// wellFormedInStore is set in queries for a store, which avoid what stores are known to get wrong.
	wellFormedInStore func(algebra.Expression, *xsd.Type) []algebra.Expression
}

func newGenerator(version Version) *generator { return &generator{version: version, focusName: focus} }

// Print is the query for the counterexamples of a formula, or else the reason why it is not printed.
func Print(f logic.Formula, names *rdf.Names, options Options) (query, omitted string) {
	g := newGenerator(options.Version)
	if _, hasFocus := f.(logic.ForAll); !hasFocus {
		options.Ask = true
	}
	return g.print(g.counterexamples(f), names, options)
}

// counterexamples has a solution if a formula is false. If that is universal, the solutions bind the focus.
func (g *generator) counterexamples(f logic.Formula) algebra.Pattern {
	var w group
	g.refute(&w, f)
	if _, hasFocus := f.(logic.ForAll); hasFocus {
		g.term(logic.Var(focus))
	}
	return g.grouped(&w)
}

// grouped is the pattern of a group, in a subquery if the generator has met a count that needs one.
func (g *generator) grouped(w *group) algebra.Pattern {
	if g.having != nil {
		return algebra.Select{Items: columns(g.focusName), Where: w.pattern(), GroupBy: columns(g.focusName), Having: g.having}
	}
	return w.pattern()
}

func (g *generator) print(violations algebra.Pattern, names *rdf.Names, options Options) (query, omitted string) {
	q := algebra.Query{Form: algebra.AskForm, Select: algebra.Select{Where: violations}}
	if !options.Ask {
		q.Form, q.Select.Items, q.Select.Distinct = algebra.SelectForm, columns(focus), true
		if grouped, is := violations.(algebra.Select); is {
			q.Select = grouped
		}
		q.Select.Limit, q.Select.Limited = options.Limit, options.Limit > 0
	}
	return g.text(&q, names, "\n")
}

func (g *generator) text(q *algebra.Query, names *rdf.Names, ending string) (query, omitted string) {
	if g.omitted != "" {
		return "", g.omitted
	}
	q.Base = g.base
	return q.Text(names, algebra.Stepwise) + ending, ""
}

// refuse keeps the first reason, since the later ones may only follow from it.
func (g *generator) refuse(what string) {
	if g.omitted == "" {
		g.omitted = "No SPARQL query is generated for a formula with " + what + "."
	}
}
