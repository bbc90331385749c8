package explain

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/rdf/graph"
)

const messageLength = 500

// userMessage gives the author's words, if there are any, and the values of one solution.
func (e *Explainer) userMessage(f *check.Finding) string {
	clause := f.Rule.Clause
	message, pattern := diag.Clip(strings.Join(strings.Fields(clause.Message), " "), messageLength), "the pattern on line "+diag.Number(clause.Line)
	if message != "" && !strings.ContainsAny(message[len(message)-1:], ".!?") {
		message += "."
	}
	switch {
	case clause.Negative && message != "":
		return message + " Nothing in the data matches this pattern, but something must."
	case clause.Negative:
		return "Nothing in the data matches " + pattern + ", but something must."
	case message == "" && f.Focus == graph.None:
		message = "The data matches " + pattern + ", but must not."
	case message == "":
		message = e.Name(f.Focus) + " matches " + pattern + ", but nothing may."
	case f.Focus != graph.None:
		message = e.Name(f.Focus) + ": " + message
	}
	if len(f.Bindings) == 0 {
		return message
	}
	return message + " Here " + brief(len(f.Bindings), 2*namedValues, "and", func(i int) string {
		binding := f.Bindings[i]
		if binding.Computed != nil {
			return "?" + binding.Variable + " is " + diag.Clip(e.names.Term(*binding.Computed), iriLength)
		}
		return "?" + binding.Variable + " is " + e.Name(binding.ID)
	}) + "."
}
