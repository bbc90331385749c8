package optimize

import (
	"slices"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/sparql/algebra"
)

// How much a pattern can add to the solutions so far. MAX(n) counts as bounded + n.
const (
	onlyTests = iota
	atMostOne
	exactlyOne
	bounded
	unbounded   = bounded + limits.Count + 1
	unconnected = unbounded + 1
)

// reorder puts first the patterns that keep the solutions fewest. Any order gives the
// same answers, so the rules are only the reason for this one. Without a reason, the order stays.
func (o *optimizer) reorder(p algebra.Pattern, at place) (algebra.Pattern, bool) {
	triples, isPlain := plain(p)
	if !isPlain || len(triples) < 2 {
		return p, false
	}
	best := o.ordered(triples, at)
	if slices.Equal(best, triples) {
		return p, false
	}
	rules, proved := o.prove(func() bool { return slices.Equal(o.ordered(triples, at), best) })
	if !proved || len(rules) == 0 || o.exhausted() {
		return p, false
	}
	o.steps = append(o.steps, Step{Reorder, "Patterns are reordered: first those that match at most once, last those that can multiply the rows.", rules})
	return algebra.BGP{Triples: best}, true
}

func (o *optimizer) ordered(triples []algebra.Triple, at place) (order []algebra.Triple) {
	own := factsOf(triples...)
	known, left := own.within(at.around), slices.Clone(triples)
	whole, fromAround := o.saturate(known), without(own.variables(), without(own.variables(), at.around.variables()))
	for len(left) > 0 && !o.exhausted() {
		sofar := slices.Concat(factsOf(order...), known[len(own):])
		bound := slices.Concat(factsOf(order...).variables(), fromAround)
		reached := o.saturate(sofar)
		costs := make([]int, len(left))
		for i, t := range left {
			pattern := factsOf(t)
			fresh := without(pattern.variables(), bound)
			most, isBounded := whole.Most(pattern[0].Subject, pattern[0].Predicate)
			// The type of a subject is tested right after it is found, so it counts already.
			isSingle := len(fresh) > 0 && all(fresh, o.determined(slices.Concat(sofar, pattern, own.typesOf(pattern[0].Subject)), bound))
			switch {
			case len(fresh) == 0:
				costs[i] = onlyTests
			case isSingle && reached.Entails(pattern, bound):
				costs[i] = exactlyOne
			case isSingle:
				costs[i] = atMostOne
			case isBounded && !slices.Contains(fresh, pattern[0].Subject.Variable):
				costs[i] = bounded + most
			case len(fresh) < len(pattern.variables()):
				costs[i] = unbounded
			default:
				costs[i] = unconnected
			}
		}
		next := slices.Index(costs, slices.Min(costs))
		order, left = append(order, left[next]), slices.Delete(left, next, next+1)
	}
	return append(order, left...)
}
