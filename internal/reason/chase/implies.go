package chase

import "slices"

// maxAssumedValues is the most values that an assumption makes one by one. Beyond it, only counts are compared.
const maxAssumedValues = 12

// Implies asks whether the rules that uses picks imply another. It assumes the
// rule's premise, and ends each branch on which the conclusion comes true.
func (p *Prover) Implies(rule int, uses func(rule int) bool, effort Effort) Answer {
	c := p.clauses[rule]
	// A rule about every predicate, such as a closed world, is not tried.
	if c == nil || slices.ContainsFunc(c.premise, func(a atom) bool { return a[1] < 0 }) {
		return Answer{}
	}
	return p.run(uses, effort, nil, func(why causes) {
		d := &pendingConclusion{c, make([]node, c.variables), why}
		p.assert(c.premise, d.bound, why)
		if c.everyResource {
			d.bound[0] = p.unknown(none)
			p.constrain(d.bound[0], termConstraint{kinds: resource}, why)
		}
		switch c.form {
		case satisfies:
			p.constrain(at(c.counted[2], d.bound), c.constraint.negated(), why)
		case atMost:
			p.assumeTooMany(d)
		case oneOf, exists, atLeast:
			p.goal = func() (causes, bool) { return p.concludes(d) }
		}
	})
}

func (p *Prover) assumeTooMany(d *pendingConclusion) {
	key, group := d.valuesKey(), p.newGroup()
	tooMany := *d.clause
	tooMany.form, tooMany.count = atLeast, d.count+1
	bound := slices.Clone(d.bound)
	d.counted.unbind(key, bound)
	pushAt(p, p.lowerBounds, key, lowerBound{&pendingConclusion{&tooMany, bound, d.why}, group})
	p.addInequality(at(d.counted[2], d.bound), group, true, d.why)
	for range min(d.count, maxAssumedValues) {
		value := p.unknown(key[1])
		p.addInequality(value, group, true, d.why)
		p.addEdge(triple{key[0], key[1], value}, d.why)
	}
}

// concludes reports whether the facts prove a conclusion, whatever has become of its nodes.
func (p *Prover) concludes(original *pendingConclusion) (causes, bool) {
	d := &pendingConclusion{original.clause, slices.Clone(original.bound), original.why}
	for i, n := range original.bound {
		same, why := p.representative(n)
		d.bound[i], d.why = same, d.why.and(why)
	}
	test := p.holds
	if d.form == atLeast {
		test = p.hasEnough
	}
	why, is := test(d)
	return d.why.and(why), is
}

// hasEnough counts only values that are known to differ.
func (p *Prover) hasEnough(d *pendingConclusion) (all causes, enough bool) {
	key := d.valuesKey()
	if why, is := p.hasLowerBound(key, d.count); is {
		return why, true
	}
	var different []node
	for _, value := range p.values(key[0], key[1]) {
		why := value.why
		if !slices.ContainsFunc(different, func(other node) bool {
			against, is := p.differ(value.triple[2], other)
			why = why.and(against)
			return !is
		}) {
			all, different = all.and(why), append(different, value.triple[2])
		}
		if len(different) == d.count {
			return all, true
		}
	}
	return nil, false
}
