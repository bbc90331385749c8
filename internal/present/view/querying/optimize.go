package querying

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/present/view"
	"rddplayground/internal/reason/optimize"
)

// Optimization is the outcome of rewriting a query.
type Optimization struct {
	Problems []view.Problem
	// Before and After are the query as given and as rewritten, in one layout. They are null if there is an error.
	Before, After *string
	Steps         []Rewrite
	// Exhausted is true if the search for proofs ran out of steps, so that more may be possible.
	Exhausted bool
}

// Rewrite is one step, with the indexes of the rules that justify it.
type Rewrite struct {
	Kind, Text string
	Rules      []int
}

// Optimize rewrites a query under the session's description.
//
//bridge:method tools.optimize
func Optimize(s *view.Session, text string) Optimization {
	description, query := s.Result().Description, load(s, text)
	problems := query.Diagnostics
	if description.Diagnostics.HasErrors() {
		problems = diag.List{diag.New(diag.Syntax, query.File, source.Span{}, "the description has errors, so it guarantees nothing").
			Note("The Violations tab lists them.")}
	}
	if problems.HasErrors() {
		return Optimization{Problems: s.Problems(problems)}
	}
	result := optimize.Query(description.Description, query.Query)
	steps := view.Map(result.Steps, func(step optimize.Step) Rewrite { return Rewrite{string(step.Kind), step.Text, step.Rules} })
	return Optimization{s.Problems(problems), new(query.String()), new(result.Query.String()), steps, result.Exhausted}
}
