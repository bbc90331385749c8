package sparqlgen

import (
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// this is the variable that a SHACL validator binds in a constraint, and reads from a target.
const this = "this"

func selectThis(where algebra.Pattern) *algebra.Query {
	return &algebra.Query{Form: algebra.SelectForm, Select: algebra.Select{Distinct: true, Items: columns(this), Where: where}}
}

// Constraint is the query of a SHACL-SPARQL constraint, or else the reason why there is none.
// It has a solution when ?this is a counterexample or, if the formula has no focus, when it is false.
func Constraint(f logic.Formula, names *rdf.Names) (query, omitted string) {
	g := newGenerator(V11)
	g.declare(this)
	if _, hasFocus := f.(logic.ForAll); hasFocus {
		g.focusName = this
	}
	violations := g.counterexamples(f)
	if g.having != nil {
		g.refuse("a count that would need a subquery in a SHACL constraint")
	}
	return g.text(selectThis(violations), names, "")
}

// UserTargets selects the focus nodes of a POSC or a NEGC as ?this or, for a violation without one, rdf:nil.
func UserTargets(user constraint.Query, names *rdf.Names) (query, omitted string) {
	g, none := newGenerator(V11), algebra.IRI(rdf.Nil)
	var where algebra.Pattern
	switch user.Focus() {
	case "":
		count := algebra.Aggregate{Function: "COUNT"}
		where = algebra.Extend{Variable: this, Expression: none, Input: algebra.Select{
			Items:  []algebra.Item{{Variable: "rddFound", Expression: count}},
			Where:  g.userViolations(user, this),
			Having: []algebra.Expression{call(">", count, literal("0", rdf.XSDInteger))},
		}}
	case user.Pattern.Certain():
		where = g.userViolations(user, this)
	default:
		where = algebra.Extend{Variable: this, Expression: call("COALESCE", variable("rddFocus"), none), Input: g.userViolations(user, "rddFocus")}
	}
	return g.text(selectThis(where), names, "")
}

// ResourceTargets selects every IRI and blank node of a graph.
func ResourceTargets() string {
	w := group{earlier: anyPosition(algebra.Var(this), "s", "p", "o")}
	w.filter(not(call("isLiteral", variable(this))))
	return selectThis(w.pattern()).Text(rdf.NewNames(), algebra.Compact)
}

// SubjectTargets selects every subject of a graph.
func SubjectTargets() string {
	return selectThis(triplePattern(algebra.Var(this), algebra.Var("p"), algebra.Var("o"))).Text(rdf.NewNames(), algebra.Compact)
}
