package constraint

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// User is the kind of POSC and NEGC. Its meaning is a SPARQL pattern, not parameters, so it is not among Kinds.
const User Kind = "user"

// HasFocus is false for a rule that the graph violates as a whole.
func (r *Rule) HasFocus() bool {
	if r.Kind == User {
		return r.Clause.Focus() != ""
	}
	return r.Kind.HasFocus()
}

func (c *compiler) clause(clause *rdd.Clause) {
	c.add(Rule{Kind: User, Clause: clause, names: c.names()}, Source{Span: clause.Span, Heading: &rdd.Heading{
		Span: clause.Whole(), Opening: clause.Opening, Closing: clause.Closing,
	}})
}

func (c *compiler) names() *rdf.Names {
	if c.prefixNames == nil {
		c.prefixNames = rdf.NewNames(c.doc.Prefixes())
	}
	return c.prefixNames
}

func userIdentity(clause *rdd.Clause) string {
	spelled := clause.Pattern.Spell(rdf.NewNames(), clause.Pattern.Focus())
	return strings.Join(append([]string{clause.Keyword(), rdf.Quote(clause.Message), spelled.Base}, spelled.Lines...), "\n")
}

func (r *Rule) userFormula() logic.Formula {
	solution := r.Clause.Pattern.Formula(r.names)
	switch {
	case r.Clause.Negative:
		return solution
	case len(solution.Variables) == 0:
		return logic.Not{Formula: solution.Body}
	}
	return logic.ForAll{Variables: solution.Variables, Premise: solution.Body, Conclusion: logic.Or{}}
}

func (r *Rule) userEnglish() string {
	const length = 200
	has := " has no solution"
	if r.Clause.Negative {
		has = " has a solution"
	}
	if message := strings.Join(strings.Fields(r.Clause.Message), " "); message != "" {
		return "The pattern" + has + ", or else “" + diag.Clip(strings.TrimSuffix(message, "."), length) + "”."
	}
	return "The pattern on line " + diag.Number(r.Clause.Line) + has + "."
}

func (r *Rule) userLabel(names *rdf.Names) string {
	const length = 80
	if r.Clause.Message != "" {
		return r.Clause.Keyword() + " " + rdf.Quote(diag.Clip(r.Clause.Message, length))
	}
	lines := r.Clause.Pattern.Spell(names, r.Clause.Pattern.Focus()).Lines
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	return r.Clause.Keyword() + " { " + diag.Clip(strings.TrimSuffix(strings.Join(lines, " "), " ."), length/2) + " }"
}
