package sparqlgen

import (
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/sparql/algebra"
)

// byHolder splits the triples about the focus from those about the other node.
func byHolder(body logic.And) (own, theirs logic.And) {
	for _, t := range triplesOf(body) {
		if t.Subject.Variable == focus {
			own = append(own, t)
		} else {
			theirs = append(theirs, t)
		}
	}
	return own, theirs
}

// keyCollisions matches a conjunction that says "another node shares the values of the focus".
func (g *generator) keyCollisions(body logic.And) algebra.Pattern {
	var conditions []algebra.Expression
	if g.version == V10 {
		// The store may take a shared value from either holder.
		for _, t := range triplesOf(body) {
			if t.Object.Variable != "" {
				again, same := g.reread(t, t.Object)
				body, conditions = append(body, again), append(conditions, same)
			}
		}
		return g.solutions(body, conditions...).pattern()
	}

	// The values are grouped, since a join would pair each holder of a common value with all the others.
	own, theirs := byHolder(body)
	other := variable(triplesOf(theirs)[0].Subject.Variable)
	shared := algebra.Select{Where: g.solutions(theirs).pattern(), Having: []algebra.Expression{compareCount(other, ">", 1)}}
	for _, t := range triplesOf(own) {
		if value := t.Object.Variable; value != "" {
			key := value + "_key"
			shared.Where = algebra.Extend{Input: shared.Where, Variable: key, Expression: literalKey(variable(value))}
			shared.Items = append(shared.Items, columns(value, key)...)
			t.Object.Variable += "_copy"
			own, conditions = append(own, t), append(conditions, call("=", literalKey(variable(t.Object.Variable)), variable(key)))
		}
	}
	shared.GroupBy = shared.Items
	w := g.solutions(own, conditions...)
	w.earlier = shared
	return w.pattern()
}

// literalKey is a string that tells literals apart. It is empty for any other term.
func literalKey(term algebra.Expression) algebra.Expression {
	annotation := call("IF", hasNoLanguage(term), call("STR", call("DATATYPE", term)), call("LCASE", call("LANG", term)))
	return call("IF", call("isLiteral", term), call("CONCAT", annotation, text(" "), call("STR", term)), text(""))
}
