// Package sparql runs SPARQL 1.1 queries on a graph. Its stages are the packages below it:
// syntax reads a text into algebra, eval answers that with the help of value, and results prints the answer.
package sparql

import (
	"errors"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/sparql/results"
	"rddplayground/internal/sparql/syntax"
	"rddplayground/internal/sparql/value"
)

// Query is a parsed query.
type Query struct {
	// Query is nil if there are errors.
	*algebra.Query
	File        *source.File
	Diagnostics diag.List
}

// Load reads a query. Fixes for undeclared prefixes may copy those from elsewhere.
func Load(in input.Source, elsewhere []rdf.Prefix) *Query {
	file, fault := in.Text(limits.QueryBytes)
	q := &Query{File: file, Diagnostics: diag.List{fault}}
	if fault == nil {
		q.Query, q.Diagnostics = syntax.Parse(file, syntax.Options{Base: in.BaseIRI(), Elsewhere: elsewhere})
	}
	return q
}

// Answer is a query's run on some data. Which method does the work depends on the query's form.
type Answer struct {
	*eval.Run
	Query *algebra.Query
}

// Start prepares to answer a query.
func Start(q *algebra.Query, g *graph.Graph, options eval.Options) *Answer {
	return &Answer{eval.Start(g, options), q}
}

// Columns are those of Rows.
func (a *Answer) Columns() []string {
	if a.Query.Form == algebra.ConstructForm {
		return []string{"subject", "predicate", "object"}
	}
	return algebra.InScope(a.Query.Select)
}

// Rows visits the solutions of a SELECT, or the triples of a CONSTRUCT, until visit returns false.
func (a *Answer) Rows(visit func(row []graph.ID) bool) error {
	if a.Query.Form == algebra.ConstructForm {
		return a.Construct(a.Query, visit)
	}
	return a.Select(a.Query.Select, a.Query.Base, visit)
}

// Table is Rows with its terms spelled out.
func (a *Answer) Table() results.Table {
	columns := a.Columns()
	terms := make([]rdf.Term, len(columns))
	return results.Table{Columns: columns, Rows: func(visit func([]rdf.Term) bool) error {
		return a.Rows(func(row []graph.ID) bool {
			for i, id := range row {
				terms[i] = a.Term(id)
			}
			return visit(terms)
		})
	}}
}

// Boolean answers an ASK.
func (a *Answer) Boolean() (bool, error) { return a.Ask(a.Query.Select, a.Query.Base) }

// Outcome is how one clause of a CHECK fared.
type Outcome struct {
	algebra.Clause
	Holds bool
	// Evidence is that of the first solution.
	Evidence []graph.Ref
}

// Check answers a CHECK, which is true if all its clauses hold.
func (a *Answer) Check() (holds bool, outcomes []Outcome, err error) {
	holds = true
	for _, clause := range a.Query.Clauses {
		outcome := Outcome{Clause: clause, Holds: !clause.Negative}
		err := a.Select(clause.Pattern, a.Query.Base, func([]graph.ID) bool {
			outcome.Holds, outcome.Evidence = clause.Negative, a.Evidence()
			return false
		})
		if err != nil {
			return false, nil, err
		}
		holds, outcomes = holds && outcome.Holds, append(outcomes, outcome)
	}
	return holds, outcomes, nil
}

// Failure is the diagnostic for an error that ended a run, or nil for any other.
func Failure(err error, file *source.File, at source.Span) *diag.Diagnostic {
	if refusal, ok := errors.AsType[*value.Refusal](err); ok {
		return diag.New(refusal.Code, file, at, refusal.Message)
	}
	return nil
}

// Warnings tell of what a run passed over in silence, as SPARQL demands.
func Warnings(run *eval.Run, names *rdf.Names, file *source.File, at source.Span) (list diag.List) {
	series := func(terms []rdf.Term) string {
		spelled := make([]string, min(len(terms), namedArguments))
		for i := range spelled {
			spelled[i] = diag.Clip(names.Term(terms[i]), 100)
		}
		if more := len(terms) - len(spelled); more > 0 {
			spelled = append(spelled, diag.Number(more)+" more")
		}
		return diag.Series(spelled, "and")
	}
	if run.Incomparable != nil {
		list = append(list, diag.New(diag.Incomparable, file, at, series(run.Incomparable)+" cannot be compared").AsWarning().
			Note("In SPARQL that is an error, and a FILTER drops the solution. Check the datatypes, or cast one side."))
	}
	if e := run.TypeError; e != nil {
		message := series(e.Arguments)
		switch {
		case e.IsCast:
			message += " cannot be cast to " + names.IRI(e.Function)
		case e.Function == "":
			message += " is neither true nor false"
		case len(e.Function) == 1:
			message = `"` + e.Function + `" has no result for ` + message
		default:
			message = e.Function + " has no result for " + message
		}
		list = append(list, diag.New(diag.TypeError, file, at, message).AsWarning().
			Note("In SPARQL that is an error: a FILTER drops the solution, and BIND or AS leaves its variable unbound."))
	}
	return list
}

const namedArguments = 4

// UnboundVariables warns of those that a pattern reads and cannot bind. A condition on one holds for no data.
func UnboundVariables(pattern algebra.Pattern, file *source.File, at source.Span) diag.List {
	unbound := algebra.NeverBound(pattern)
	if len(unbound) == 0 {
		return nil
	}
	d := diag.New(diag.UnboundVariable, file, at, "?"+diag.Clip(unbound[0], 100)+" never has a value where it is used").AsWarning()
	others := slices.DeleteFunc(algebra.Mentioned(pattern), func(variable string) bool { return slices.Contains(unbound, variable) })
	if near, ok := diag.Closest(unbound[0], others); ok {
		d.Note("Did you mean ?" + near + "?")
	}
	return diag.List{d.Note("A FILTER sees only the variables that its own braces bind, and drops every solution if it lacks one.")}
}
