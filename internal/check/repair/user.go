package repair

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
)

// dropClause is the one fix for a USER rule. What a change to the data would do to a pattern is not known.
func (r *repairer) dropClause(from constraint.Source) (string, []diag.Edit) {
	whole := from.Around()
	return "Remove the " + r.Rule.Clause.Keyword(), []diag.Edit{lineDeletion(r.Description.File, whole.Start, whole.End)}
}
