package eval

import (
	"math"
	"slices"

	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
)

// operands flattens joins. Each triple pattern becomes a BGP of its own.
func operands(p algebra.Pattern) (all []algebra.Pattern) {
	switch p := p.(type) {
	case algebra.Join:
		return append(operands(p.Left), operands(p.Right)...)
	case algebra.BGP:
		for i := range p.Triples {
			all = append(all, algebra.BGP{Triples: p.Triples[i : i+1]})
		}
		return all
	}
	return []algebra.Pattern{p}
}

// stage is one operand of a join in its turn, with the filters that can be decided after it.
type stage struct {
	operand   algebra.Pattern
	at, after place
	filters   []filter
}

// join runs its operands in nested loops, always going on with the one that promises the fewest rows.
func (c *compiler) join(p algebra.Pattern, filters []filter, at place, next step) step {
	var stages []stage
	var certain variables
	for rest := operands(p); len(rest) > 0; {
		best := c.cheapest(rest, at.bound)
		s := stage{operand: rest[best], at: at, after: at.after(rest[best])}
		if bgp, ok := s.operand.(algebra.BGP); ok {
			s.after.bound[nameOf(bgp.Triples[0].Subject)], s.after.bound[nameOf(bgp.Triples[0].Object)] = true, true
		}
		certain = certain.with(algebra.Certain(s.operand))
		c.spend(len(filters))
		s.filters, filters = decidable(filters, certain)
		stages, at, rest = append(stages, s), s.after, slices.Delete(rest, best, best+1)
	}
	next = c.filtered(filters, at, next)
	for _, s := range slices.Backward(stages) {
		next = c.joined(s.operand, s.at, c.filtered(s.filters, s.after, next))
	}
	return next
}

func (c *compiler) joined(p algebra.Pattern, at place, next step) step {
	switch p := p.(type) {
	case algebra.BGP:
		return c.triple(p.Triples[0], next)
	case algebra.Select, algebra.Values:
	default:
		// What the row does not narrow down is worked out once, and looked up from then on.
		if at.repeated && !at.inExists && c.estimate(p, at.bound) >= c.estimate(p, nil) {
			return c.subquery(algebra.Select{Where: p}, at, next)
		}
	}
	return c.pattern(p, nil, at, next)
}

func (c *compiler) cheapest(patterns []algebra.Pattern, bound variables) (best int) {
	least := math.Inf(1)
	for i, p := range patterns {
		if len(patterns) == 1 {
			break
		}
		if rows := c.estimate(p, bound); rows < least {
			best, least = i, rows
		}
	}
	return best
}

// estimate guesses how many rows the best first step of a pattern makes of one.
func (c *compiler) estimate(p algebra.Pattern, bound variables) (rows float64) {
	c.spend(1)
	switch p := p.(type) {
	case algebra.BGP:
		rows = 1
		for i, t := range p.Triples {
			if own := c.estimateTriple(t, bound); i == 0 || own < rows {
				rows = own
			}
		}
	case algebra.Join:
		return min(c.estimate(p.Left, bound), c.estimate(p.Right, bound))
	case algebra.Union:
		for _, alternative := range p.Alternatives {
			rows += c.estimate(alternative, bound)
		}
	case algebra.Values:
		if rows = float64(len(p.Rows)); len(bound.among(p.Variables)) > 0 {
			return min(rows, 1)
		}
	case algebra.Select:
		if len(bound.among(algebra.InScope(p))) > 0 || p.Grouped() && len(p.GroupBy) == 0 {
			return 1
		}
		if rows = c.estimate(p.Where, nil); p.Limited {
			return min(rows, float64(p.Limit))
		}
	default:
		return c.estimate(algebra.First(p), bound)
	}
	return rows
}

func (c *compiler) estimateTriple(t algebra.Triple, bound variables) float64 {
	// Without statistics, a known node is taken to have this many triples.
	const fanOut = 10
	known := func(term algebra.Term) bool { return nameOf(term) == "" || bound[nameOf(term)] }
	subject, object, all := known(t.Subject), known(t.Object), float64(c.store.g.Triples())
	if t.Path != nil || t.Predicate.Variable != "" {
		switch {
		case subject && object:
			return 1
		case subject || object:
			return min(fanOut, all)
		case t.Path == nil && known(t.Predicate):
			return all / fanOut
		}
		return all + 1
	}
	predicate := c.store.g.Lookup(t.Predicate.Constant)
	if predicate == graph.None || len(c.store.g.WithPredicate(predicate)) == 0 {
		return 0
	}
	counts := c.store.statisticsOf(predicate)
	rows := counts.triples
	if nameOf(t.Object) == "" {
		rows = float64(len(c.store.g.Holders(predicate, c.store.g.Lookup(t.Object.Constant))))
	} else if object {
		rows /= counts.objects
	}
	if subject {
		rows /= counts.subjects
	}
	return rows
}
