package engine

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Verdict is the answer to "is the graph consistent?".
type Verdict uint8

// Undecided means that an error stood in the way.
const (
	Undecided Verdict = iota
	Consistent
	Inconsistent
)

// Status is how one rule fared.
type Status string

// Vacuous means that the rule applied to nothing.
const (
	Holds     Status = "holds"
	Violated  Status = "violated"
	Vacuous   Status = "vacuous"
	Unchecked Status = "unchecked"
)

// Result is a description checked against data. Violations are worked out on demand.
type Result struct {
	Description *Description
	Data        *Data
	Verdict     Verdict
	Violations  int
	Diagnostics diag.List
	// Names has the prefixes of both texts.
	Names *rdf.Names
	*explain.Explainer
	// Checker is nil if there was a syntax error, or if the data is in a store.
	Checker *check.Checker
}

// Check never gives a verdict on input that has an error.
func Check(description *Description, data *Data) *Result {
	if !description.Parsed {
		// Fixes for undeclared prefixes can now copy those of the data.
		description = loadDescription(description.input, data.Prefixes)
	}
	r := &Result{
		Description: description, Data: data,
		Diagnostics: slices.Concat(description.Diagnostics, data.Diagnostics),
		Names:       rdf.NewNames(description.Prefixes(), data.Prefixes),
	}
	r.Explainer = explain.New(data.Graph, description.Document, r.Names)
	if !r.Diagnostics.HasErrors() {
		r.Diagnostics = append(r.Diagnostics, unreadData(description, data)...)
	}
	if r.Diagnostics.HasErrors() {
		if mixUp := swapped(description, data); mixUp != nil {
			r.Diagnostics = diag.List{mixUp}
		}
		return r
	}

	r.Checker = check.Run(data.Graph, description.Rules)
	r.Diagnostics = append(r.Diagnostics, r.checkPatterns()...)
	for i := range description.Rules {
		r.Violations += r.Outcome(i).Violations
	}
	r.Diagnostics = slices.Concat(r.Diagnostics, r.abandonedRules(), r.emptyInputs(), r.namespaceMismatches())
	r.decide()
	return r
}

func (r *Result) decide() {
	switch {
	case r.Diagnostics.HasErrors():
	case r.Violations > 0:
		r.Verdict = Inconsistent
	default:
		r.Verdict = Consistent
	}
}

// Outcome is the counts of the rule at an index.
func (r *Result) Outcome(rule int) check.Outcome {
	if survey := r.Data.Survey; survey != nil {
		return survey.Rules[rule].Outcome
	}
	if r.Checker == nil {
		return check.Outcome{Abandoned: true}
	}
	return r.Checker.Outcome(rule)
}

// Status sums up the outcome of the rule at an index.
func (r *Result) Status(rule int) Status {
	switch outcome := r.Outcome(rule); {
	case outcome.Abandoned:
		return Unchecked
	case outcome.Violations > 0:
		return Violated
	case outcome.Checked == 0:
		return Vacuous
	}
	return Holds
}

// Findings visits the violations of the rule at an index: the first few, or all if limit is 0.
func (r *Result) Findings(rule, limit int) func(yield func(*check.Finding) bool) {
	return func(yield func(*check.Finding) bool) {
		if limit == 0 {
			limit = r.Outcome(rule).Violations
		}
		if r.Data.Survey != nil {
			r.witnessed(rule, limit, yield)
		}
		if r.Checker == nil {
			return
		}
		for _, focus := range r.Checker.Foci(rule, limit) {
			if !yield(r.Checker.Explain(rule, focus)) {
				return
			}
		}
	}
}

// Places are where a finding's evidence is written. A triple written twice has two,
// and an inferred triple has those of the written triples that it follows from.
func (r *Result) Places(f *check.Finding) []graph.Ref {
	places := make([]graph.Ref, 0, len(f.Evidence))
	for _, ref := range r.Data.Graph.Premises(f.Evidence...) {
		places = r.Data.Graph.AppendPlaces(places, ref)
	}
	return places
}
