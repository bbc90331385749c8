package query

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/value"
)

// Less is SPARQL's < or <=, with an error taken as false.
func (Evaluator) Less(a, b rdf.Term, orEqual bool) bool {
	return value.Less(new(value.Parse(a)), new(value.Parse(b)), orEqual) == value.True
}

// Regex compiles an expression as REGEX would.
func (Evaluator) Regex(regex, flags string) (matches func(text string) bool, fault string) {
	// NewRegex ends a query that has an expression which is valid but not supported.
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *value.Refusal:
			fault = cause.Message
		default:
			panic(cause)
		}
	}()
	text := func(s string) rdf.Term { return rdf.NewLiteral(s, rdf.XSDString) }
	compiled, invalid := value.NewRegex(text(regex), text(flags))
	if invalid != nil {
		return nil, invalid.Message
	}
	return func(s string) bool { return compiled.Matches(text(s)) == value.Boolean(true) }, ""
}
