package eval

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// TypeError is an operator, a function or an aggregate that has no value for some terms.
type TypeError struct {
	// Function is the datatype for a cast, and empty where a term is neither true nor false.
	Function  string
	IsCast    bool
	Arguments []rdf.Term
}

// fail notes an error in the expression at hand, which may yet make up for it.
func (c *compiler) fail(what TypeError, arguments ...rdf.Term) {
	if c.TypeError != nil || c.pending != nil {
		return
	}
	c.pending = new(what)
	for _, argument := range arguments {
		c.pending.Arguments = append(c.pending.Arguments, c.withLabel(argument))
	}
}

// attempt starts on an expression. Its result goes to conclude.
func (r *Run) attempt() (outer *TypeError) {
	outer, r.pending = r.pending, nil
	return outer
}

// conclude ends an expression, and keeps its error if that has cost a solution or a value.
func (r *Run) conclude(outer *TypeError, lost bool) {
	if lost && r.TypeError == nil {
		r.TypeError = r.pending
	}
	r.pending = outer
}

// testedForValue are the variables for which a pattern reckons with no value.
func testedForValue(p algebra.Pattern) variables {
	tested := variables{}
	algebra.Walk(p, nil, func(e algebra.Expression) {
		if call, ok := e.(algebra.Call); ok && (call.Function == "BOUND" || call.Function == "COALESCE") {
			for _, argument := range call.Arguments {
				if term, ok := argument.(algebra.Term); ok {
					tested[term.Variable] = true
				}
			}
		}
	})
	return tested
}
