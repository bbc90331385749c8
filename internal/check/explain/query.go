package explain

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

const messageLength = 500

// authorsMessage is one line that ends as a sentence does, or empty.
func authorsMessage(rule *constraint.Rule) string {
	message := diag.Clip(strings.Join(strings.Fields(rule.Message), " "), messageLength)
	if message != "" && !strings.ContainsAny(message[len(message)-1:], ".!?") {
		message += "."
	}
	return message
}

// queryMessage gives the author's words, if there are any, and the values of one solution.
func (e *Explainer) queryMessage(f *check.Finding, query constraint.Query) string {
	message, pattern := authorsMessage(f.Rule), "the pattern on line "+diag.Number(query.Pattern.Line())
	switch {
	case query.Required && message != "":
		return message + " Nothing in the data matches this pattern, but something must."
	case query.Required:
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
