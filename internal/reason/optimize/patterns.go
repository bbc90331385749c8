package optimize

import (
	"slices"

	"rddplayground/internal/sparql/algebra"
)

// simplify takes the steps that change operators.
func (o *optimizer) simplify(p algebra.Pattern, at place) (algebra.Pattern, bool) {
	switch p := p.(type) {
	case algebra.LeftJoin:
		return o.simplifyOptional(p, at)
	case algebra.Filter:
		conditions, ok := o.dropCondition(p.Input, at.around, p.Conditions)
		return algebra.NewFilter(p.Input, conditions), ok
	case algebra.Union:
		return o.dropAlternative(p, at)
	case algebra.Select:
		if ungrouped, ok := o.dropGrouping(p); ok {
			return ungrouped, true
		}
		return o.dropDistinct(p)
	}
	return p, false
}

func (o *optimizer) simplifyOptional(p algebra.LeftJoin, at place) (algebra.Pattern, bool) {
	known, both := certainFacts(p.Left).within(at.around), algebra.Join{Left: p.Left, Right: p.Right}
	name := "OPTIONAL " + o.quote(p.Right)
	neverMatches := func() bool {
		return o.impossible(p.Right, known) || o.neverPass(both, certainFacts(p.Right).within(known), p.Conditions)
	}
	if o.step(DropOptional, neverMatches, name, " goes: it never matches.") {
		return p.Left, true
	}
	// What is around a variable that only the right side binds says nothing: that side may fail to match.
	if conditions, ok := o.dropCondition(both, known, p.Conditions); ok {
		p.Conditions = conditions
		return p, true
	}
	triples, isPlain := plain(p.Right)
	if isPlain && len(p.Conditions) == 0 &&
		o.step(OptionalToJoin, func() bool { return o.alwaysMatches(p.Left, known, triples) }, name, " becomes a join: it always matches.") {
		return joined(p.Left, triples), true
	}
	return p, false
}

// joined adds triples to a pattern, before any OPTIONAL that they have nothing to do with.
func joined(p algebra.Pattern, triples []algebra.Triple) algebra.Pattern {
	switch p := p.(type) {
	case algebra.BGP:
		return algebra.BGP{Triples: slices.Concat(p.Triples, triples)}
	case algebra.Join:
		if _, isBGP := p.Right.(algebra.BGP); isBGP {
			return algebra.Join{Left: p.Left, Right: joined(p.Right, triples)}
		}
	case algebra.LeftJoin:
		fresh := without(factsOf(triples...).variables(), algebra.Certain(p.Left))
		if len(without(fresh, algebra.Mentioned(algebra.NewFilter(p.Right, p.Conditions)))) == len(fresh) {
			p.Left = joined(p.Left, triples)
			return p
		}
	}
	return algebra.NewJoin(p, algebra.BGP{Triples: triples})
}

func (o *optimizer) dropAlternative(p algebra.Union, at place) (algebra.Pattern, bool) {
	for i, alternative := range p.Alternatives {
		if o.step(DropAlternative, func() bool { return o.impossible(alternative, at.around) },
			"The alternative ", o.quote(alternative), " goes: it never matches.") {
			rest := slices.Concat(p.Alternatives[:i], p.Alternatives[i+1:])
			if len(rest) == 1 {
				return rest[0], true
			}
			return algebra.Union{Alternatives: rest}, true
		}
	}
	return p, false
}

// shrink takes the steps that drop triple patterns.
func (o *optimizer) shrink(p algebra.Pattern, at place) (algebra.Pattern, bool) {
	switch p := p.(type) {
	case algebra.BGP:
		// From the end, so that a query keeps the patterns that it starts with.
		for _, t := range slices.Backward(p.Triples) {
			for _, part := range droppable(p.Triples, t, func(v string) bool { return o.unused([]string{v}, p.Triples, at) }) {
				if rest, ok := o.dropPatterns(p.Triples, part, at); ok {
					return algebra.BGP{Triples: rest}, true
				}
			}
		}
	case algebra.LeftJoin:
		return p.Left, o.dropUnusedOptional(p, at)
	}
	return p, false
}

// droppable lists what to try together with a triple, as indexes: itself; all that share
// one of its unused variables; and all that such variables connect it to.
func droppable(triples []algebra.Triple, t algebra.Triple, unused func(string) bool) (parts [][]int) {
	mentioning := func(variables []string) (part []int) {
		for i, other := range triples {
			if own := factsOf(other).variables(); len(without(own, variables)) < len(own) {
				part = append(part, i)
			}
		}
		return part
	}
	if t.Path != nil {
		return nil
	}
	parts = [][]int{{slices.IndexFunc(triples, func(other algebra.Triple) bool { return other.Path == nil && other == t })}}
	connected := slices.DeleteFunc(factsOf(t).variables(), func(v string) bool { return !unused(v) })
	for i := 0; i < len(connected); i++ {
		part := mentioning(connected[i : i+1])
		for _, index := range part {
			for _, v := range without(factsOf(triples[index]).variables(), connected) {
				if unused(v) {
					connected = append(connected, v)
				}
			}
		}
		parts = append(parts, part)
	}
	parts = append(parts, mentioning(connected))
	return slices.CompactFunc(slices.DeleteFunc(parts, func(part []int) bool { return len(part) == 0 }), slices.Equal)
}

func (o *optimizer) dropPatterns(triples []algebra.Triple, part []int, at place) (rest []algebra.Triple, ok bool) {
	var dropped []algebra.Triple
	for i, t := range triples {
		if slices.Contains(part, i) {
			dropped = append(dropped, t)
		} else {
			rest = append(rest, t)
		}
	}
	goal, kept := factsOf(dropped...), factsOf(rest...)
	lost := without(goal.variables(), kept.variables())
	if !o.unused(lost, dropped, at) {
		return nil, false
	}
	known, why := kept.within(at.around), "the other patterns imply it."
	if len(lost) > 0 && !at.once {
		why = "it always matches exactly once, and nothing uses what it binds."
	} else if len(lost) > 0 {
		why = "it always matches, and nothing uses what it binds."
	}
	return rest, o.step(DropPatterns, func() bool {
		return o.saturate(known).Entails(goal, kept.variables()) &&
			(at.once || all(lost, o.determined(slices.Concat(known, goal), known.variables())))
	}, o.quote(algebra.BGP{Triples: dropped}), " goes: ", why)
}

func (o *optimizer) dropUnusedOptional(p algebra.LeftJoin, at place) bool {
	triples, isPlain := plain(p.Right)
	known, own := certainFacts(p.Left).within(at.around), factsOf(triples...)
	lost := without(own.variables(), known.variables())
	return isPlain && o.unused(lost, triples, at) && o.step(DropOptional, func() bool {
		return at.once || all(lost, o.determined(slices.Concat(known, own), known.variables()))
	}, "OPTIONAL ", o.quote(p.Right), " goes: it adds no rows, and nothing uses what it binds.")
}
