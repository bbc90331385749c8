package general

import (
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	sparql "rddplayground/internal/sparql/value"
)

// compare takes SPARQL's error for terms that cannot be compared as false.
func compare(left rdf.Term, comparison constraint.Comparison, right rdf.Term) bool {
	low, high, orEqual := constraint.Operands(sparql.Parse(left), comparison, sparql.Parse(right))
	return sparql.Less(&low, &high, orEqual) == sparql.True
}

// regex compiles an expression as REGEX would, or refuses the rule.
func (e *evaluator) regex(c constraint.Matches) func(text string) bool {
	// NewRegex ends a query that has an expression which is valid but not supported.
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *sparql.Refusal:
			e.refusal = check.Unsupported(cause.Message)
		default:
			panic(cause)
		}
	}()
	text := func(s string) rdf.Term { return rdf.NewLiteral(s, rdf.XSDString) }
	compiled, invalid := sparql.NewRegex(text(c.Regex), text(c.Flags))
	if invalid != nil {
		e.refusal = check.Unsupported(invalid.Message)
	}
	return func(s string) bool { return compiled.Matches(text(s)) == sparql.Boolean(true) }
}
