package sparqlgen

import (
	"strconv"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint/logic"
)

// LargestJoinedCount is the highest count that is written as a join, for SPARQL 1.0.
const LargestJoinedCount = 32

// countsOfOneTriple recognizes a lower and an upper bound on the same values.
func countsOfOneTriple(f logic.And) (least, most logic.AtLeast, are bool) {
	if len(f) != 2 {
		return least, most, false
	}
	least, _ = f[0].(logic.AtLeast)
	upper, _ := f[1].(logic.AtMost)
	t, isTriple := least.Body.(logic.Triple)
	other, _ := upper.Body.(logic.Triple)
	return least, logic.AtLeast(upper), isTriple && t == other && least.Variable == upper.Variable
}

// refuteCounts takes a lower bound, an upper bound, or both on the same values.
func (g *generator) refuteCounts(w *group, least, most *logic.AtLeast) {
	counted := least
	if counted == nil {
		counted = most
	}
	t, isTriple := counted.Body.(logic.Triple)
	value := counted.Variable
	// A group holds the solutions of one focus node, so it can count only what depends on nothing else.
	canGroup := g.version == V11 && t.Predicate.Variable == "" &&
		(t.Subject.Variable == focus && t.Object == value || t.Subject == value && t.Object.Variable == focus) && value.Variable != focus
	switch {
	case !isTriple:
		g.refuse("a count of more than one triple pattern")
	case least != nil && least.Count < 1 || most != nil && most.Count < 0:
		g.refuse("a count whose bound says nothing of the data")
	case most == nil && (!canGroup || least.Count == 1):
		g.refuteExists(w, g.distinctValues(t, value, value.Variable, least.Count, 0))
	case least == nil && (!canGroup || most.Count == 0):
		tooMany := g.distinctValues(t, value, value.Variable, most.Count, 1)
		g.match(w, tooMany.Variables, tooMany.Body)
	case !canGroup:
		// It looks for enough values and for too many, and keeps the nodes that lack the first or have the second.
		enough, found := g.examples(g.distinctValues(t, value, value.Variable, least.Count, 0))
		tooMany, extra := g.examples(g.distinctValues(t, value, "v", most.Count, 1))
		w.optional(enough)
		w.optional(tooMany)
		w.filter(call("||", not(isBound(found)), isBound(extra)))
	case least == nil:
		g.match(w, []logic.Term{value}, logic.And{t})
		g.having = append(g.having, compareCount(g.term(value), ">", most.Count))
	default:
		values, name := g.examples(logic.Exists{Variables: []logic.Term{value}, Body: logic.And{t}})
		w.optional(values)
		outside := compareCount(variable(name), "<", least.Count)
		if most != nil {
			outside = call("||", outside, compareCount(variable(name), ">", most.Count))
		}
		g.having = append(g.having, outside)
	}
}

// distinctValues says that a triple holds for bound+surplus different values, which are called after name.
func (g *generator) distinctValues(t logic.Triple, value logic.Term, name string, bound, surplus int) (f logic.Exists) {
	switch {
	case bound > LargestJoinedCount && g.version == V11:
		g.refuse("a count above " + strconv.Itoa(LargestJoinedCount) + " of values that are not those of the focus node")
		return f
	case bound > LargestJoinedCount:
		g.omitted = "SPARQL 1.0 cannot count: this query would join " + diag.Number(bound) + " or more copies of one pattern and compare every pair. " +
			"Counts above " + strconv.Itoa(LargestJoinedCount) + " are printed for SPARQL 1.1 only."
		return f
	}
	for i := range bound + surplus {
		next, copied := logic.Var(name), t
		if bound+surplus > 1 {
			next.Variable += strconv.Itoa(i + 1)
		}
		for _, term := range []*logic.Term{&copied.Subject, &copied.Predicate, &copied.Object} {
			if *term == value {
				*term = next
			}
		}
		f.Body = append(f.Body, copied)
		for _, earlier := range f.Variables {
			f.Body = append(f.Body, logic.Distinct{Left: earlier, Right: next})
		}
		f.Variables = append(f.Variables, next)
	}
	return f
}
