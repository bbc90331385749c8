package engine

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/check/repair"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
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
	Data        *dataset.Data
	Verdict     Verdict
	Violations  int
	Diagnostics diag.List
	// Names has the prefixes of both texts.
	Names *rdf.Names
	*explain.Explainer
	// Checker is nil if there was a syntax error, or if the data is in a store.
	Checker *check.Checker
	// fromStore is what the store said of each rule.
	fromStore []check.StoreAnswer
}

// Check never gives a verdict on input that has an error.
func Check(description *Description, data *dataset.Data) *Result {
	if !description.Parsed {
		// Fixes for undeclared prefixes can now copy those of the data.
		description = description.engine.loadDescription(description.source, data.Prefixes)
	}
	r := &Result{
		Description: description, Data: data,
		Diagnostics: slices.Concat(description.Diagnostics, data.Diagnostics),
		Names:       rdf.NewNames(description.Prefixes(), data.Prefixes),
	}
	r.Explainer = explain.New(data.Graph, description.Superclasses, r.Names)
	if !r.Diagnostics.HasErrors() {
		r.Diagnostics = append(r.Diagnostics, unreadData(description, data)...)
	}
	if r.Diagnostics.HasErrors() {
		if mixUp := swapped(description, data); mixUp != nil {
			r.Diagnostics = diag.List{mixUp}
		}
		return r
	}

	sparql := description.engine.SPARQL
	r.Checker = check.Run(data.Graph, description.Rules, check.Options{SPARQL: sparql})
	if sparql != nil {
		r.Diagnostics = append(r.Diagnostics, sparql.CheckQueries(r.Checker, data.Graph, description.Description, r.Names)...)
	}
	r.Diagnostics = append(r.Diagnostics, r.Checker.Refusals(description.File)...)
	r.conclude()
	return r
}

// conclude gives a verdict only if there is no error, and every rule was checked.
func (r *Result) conclude() {
	r.Diagnostics = slices.Concat(r.Diagnostics, r.emptyInputs(), r.namespaceMismatches())
	verdict, complete := Consistent, !r.Diagnostics.HasErrors()
	for i, rule := range r.Description.Rules {
		outcome := r.Outcome(i)
		r.Violations += outcome.Violations
		if complete = complete && !outcome.Unchecked; outcome.Violations > 0 && rule.Severity == constraint.Violation {
			verdict = Inconsistent
		}
	}
	if complete {
		r.Verdict = verdict
	}
}

// Outcome is the counts of the rule at an index.
func (r *Result) Outcome(rule int) check.Outcome {
	if r.fromStore != nil {
		return r.fromStore[rule].Outcome
	}
	if r.Checker == nil {
		return check.Outcome{Unchecked: true}
	}
	return r.Checker.Outcome(rule)
}

// Status sums up the outcome of the rule at an index.
func (r *Result) Status(rule int) Status {
	switch outcome := r.Outcome(rule); {
	case outcome.Unchecked:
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
		if r.fromStore != nil {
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

// Places are where a finding's evidence is written.
func (r *Result) Places(f *check.Finding) []graph.Ref { return r.Data.Graph.Places(f.Evidence) }

// Fixes lists the ways to remove a violation.
func (r *Result) Fixes(f *check.Finding) []repair.Fix {
	return repair.Fixes(repair.Texts{Description: r.Description.Description, Syntax: r.Description.Syntax, Data: r.Data}, r.Explainer, r.Names, f)
}
