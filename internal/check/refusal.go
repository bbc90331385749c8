package check

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

// Budget is the steps of search that are left.
type Budget int64

// Spend reports whether there was room for some steps.
func (b *Budget) Spend(steps int) bool {
	*b -= Budget(steps)
	return *b >= 0
}

// Refusal says why a rule was not checked.
type Refusal struct {
	Code   diag.Code
	Reason string
	// Needs is the edition of the engine that could check it, if this one is too small.
	Needs diag.Edition
}

// OverBudget is the refusal for a search that has used up the Budget.
var OverBudget = &Refusal{Code: diag.Limit, Reason: "on this graph, paths and keys need more search than the limit allows"}

var needsSPARQL = &Refusal{diag.NotSupported, "it needs SPARQL, which this build of the engine does not run", diag.Tools}

// Unsupported is the refusal for a rule that no graph could be checked against.
func Unsupported(reason string) *Refusal { return &Refusal{Code: diag.NotSupported, Reason: reason} }

// Refusals are the errors that say why rules were not checked.
func (c *Checker) Refusals(file *source.File) (list diag.List) {
	for i := range c.rules {
		if rule := &c.rules[i]; rule.refusal != nil && len(list) < limits.Errors {
			d := diag.New(rule.refusal.Code, file, rule.Sources[0].Span, "rule "+rule.ID+" was not checked: "+rule.refusal.Reason)
			d.Needs, list = rule.refusal.Needs, append(list, d)
		}
	}
	return list
}
