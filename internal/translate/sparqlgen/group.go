package sparqlgen

import (
	"strconv"

	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// group is what stands between a pair of braces. It is built element by element, into the tree that a parser would make.
type group struct {
	// earlier is all before the last triples, or nil.
	earlier algebra.Pattern
	triples []algebra.Triple
	filters []algebra.Expression
}

func (w *group) unfiltered() algebra.Pattern {
	if w.earlier == nil {
		return algebra.BGP{Triples: w.triples}
	}
	return algebra.NewJoin(w.earlier, algebra.BGP{Triples: w.triples})
}

func (w *group) pattern() algebra.Pattern { return algebra.NewFilter(w.unfiltered(), w.filters) }

func (w *group) join(p algebra.Pattern) {
	w.earlier, w.triples = algebra.NewJoin(w.unfiltered(), p), nil
}

func (w *group) optional(inner *group) {
	w.earlier, w.triples = algebra.LeftJoin{Left: w.unfiltered(), Right: inner.unfiltered(), Conditions: inner.filters}, nil
}

// filter keeps the solutions for which all conditions hold.
func (w *group) filter(conditions ...algebra.Expression) {
	if len(conditions) > 0 {
		w.filters = append(w.filters, and(conditions...))
	}
}

// nested is a pattern in braces of its own.
func nested(p algebra.Pattern) algebra.Pattern { return algebra.Join{Left: algebra.BGP{}, Right: p} }

func triplePattern(subject, predicate, object algebra.Term) algebra.Pattern {
	return algebra.BGP{Triples: []algebra.Triple{{Subject: subject, Predicate: predicate, Object: object}}}
}

func call(function string, arguments ...algebra.Expression) algebra.Expression {
	return algebra.NewCall(function, arguments...)
}

func and(conditions ...algebra.Expression) algebra.Expression {
	if len(conditions) == 1 {
		return conditions[0]
	}
	return call("&&", conditions...)
}

func not(condition algebra.Expression) algebra.Expression {
	if c, _ := condition.(algebra.Call); c.Function == "!" {
		return c.Arguments[0]
	}
	return call("!", condition)
}

func variable(name string) algebra.Expression { return algebra.Var(name) }

func literal(text, datatype string) algebra.Expression {
	return algebra.Term{Constant: rdf.NewLiteral(text, datatype)}
}

func text(value string) algebra.Expression { return literal(value, rdf.XSDString) }

// compareCount compares the number of distinct values with a constant.
func compareCount(value algebra.Expression, operator string, n int) algebra.Expression {
	return call(operator, algebra.Aggregate{Function: "COUNT", Distinct: true, Argument: value}, literal(strconv.Itoa(n), rdf.XSDInteger))
}

func columns(variables ...string) (items []algebra.Item) {
	for _, name := range variables {
		items = append(items, algebra.Item{Variable: name})
	}
	return items
}
