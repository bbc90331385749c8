package sparqlgen

import (
	"strconv"
	"strings"

	"rddplayground/internal/constraint/logic"
)

// refuteCounts refutes a conjunction of at most one AtLeast and one AtMost over the same triple.
func (g *generator) refuteCounts(counts logic.And) lines {
	var least, most *logic.AtLeast
	for _, f := range counts {
		switch f := f.(type) {
		case logic.AtLeast:
			least = &f
		case logic.AtMost:
			most = (*logic.AtLeast)(&f)
		}
	}
	switch {
	case most == nil && (g.Version == V10 || least.Count == 1):
		return g.absent(g.distinctValues(least, least.Count))
	case least == nil && (g.Version == V10 || most.Count == 0):
		pattern, _ := g.distinctValues(most, most.Count+1)
		return pattern
	case g.Version == V10:
		return g.eitherCount(least, most)
	}
	return g.grouped(least, most)
}

func (g *generator) grouped(least, most *logic.AtLeast) (pattern lines) {
	var conditions []string
	if least != nil {
		pattern = group("OPTIONAL", lines{g.triple(least.Body.(logic.Triple))})
		conditions = append(conditions, "COUNT(DISTINCT "+g.term(least.Variable)+") < "+strconv.Itoa(least.Count))
	} else {
		pattern = lines{g.triple(most.Body.(logic.Triple))}
	}
	if most != nil {
		conditions = append(conditions, "COUNT(DISTINCT "+g.term(most.Variable)+") > "+strconv.Itoa(most.Count))
	}
	g.having = strings.Join(conditions, " || ")
	return pattern
}

// eitherCount looks for enough values and for too many, and keeps who lacks the first or has the second.
func (g *generator) eitherCount(least, most *logic.AtLeast) lines {
	enough, found := g.distinctValues(least, least.Count)
	surplus := *most
	surplus.Variable = logic.Var("v")
	body := most.Body.(logic.Triple)
	body.Object = surplus.Variable
	surplus.Body = body
	tooMany, extra := g.distinctValues(&surplus, most.Count+1)
	out := append(group("OPTIONAL", enough), group("OPTIONAL", tooMany)...)
	return append(out, filter("!BOUND("+g.term(found)+") || BOUND("+g.term(extra)+")")...)
}

// distinctValues joins n copies of a counted triple whose objects all differ.
func (g *generator) distinctValues(counted *logic.AtLeast, n int) (pattern lines, first logic.Term) {
	if n == 1 {
		return lines{g.triple(counted.Body.(logic.Triple))}, counted.Variable
	}
	if counted.Count > LargestJoinedCount {
		g.omit(counted.Count)
		return nil, counted.Variable
	}
	var copies, differences logic.And
	values := make([]logic.Term, n)
	for i := range values {
		values[i] = logic.Var(counted.Variable.Variable + strconv.Itoa(i+1))
		t := counted.Body.(logic.Triple)
		t.Object = values[i]
		copies = append(copies, t)
		for _, earlier := range values[:i] {
			differences = append(differences, logic.Distinct{Left: earlier, Right: values[i]})
		}
	}
	return g.match(append(copies, differences...)), values[0]
}
