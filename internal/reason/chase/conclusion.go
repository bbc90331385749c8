package chase

import "slices"

// pendingConclusion is a clause with one match of its premise.
type pendingConclusion struct {
	*clause
	bound []node
	why   causes
}

// lowerBound calls for some number of values. Those made for it form a group of inequalities.
type lowerBound struct {
	*pendingConclusion
	group int32
}

type queue struct {
	items []*pendingConclusion
	next  int
}

// first skips the conclusions about merged nodes: the nodes that replace them have the same ones.
func (p *Prover) first(q *queue) *pendingConclusion {
	for q.next < len(q.items) && !p.stopped() {
		if d := q.items[q.next]; !slices.ContainsFunc(d.bound, p.merged) {
			return d
		}
		p.pop(q)
	}
	return nil
}

func (p *Prover) pop(q *queue) {
	p.steps--
	set(p, &q.next, q.next+1)
}

func (p *Prover) schedule(c *clause, bound []node, why causes) {
	if p.steps--; !p.uses(int(c.rule)) {
		return
	}
	if p.steps -= stepsPerFact + len(why); !p.saturating {
		if _, seen := p.firstUse[c.rule]; !seen {
			p.firstUse[c.rule] = len(p.firstUse)
		}
		why = why.and(causes{c.rule})
	}
	push(p, &p.deterministic.items, &pendingConclusion{c, bound, why})
}

// propagate does all that needs neither a choice nor a new node.
func (p *Prover) propagate() {
	for d := p.first(&p.deterministic); d != nil; d = p.first(&p.deterministic) {
		p.pop(&p.deterministic)
		p.apply(d)
	}
}

// apply adds a conclusion to the facts. One that needs a choice or a new node goes to the queue for that.
func (p *Prover) apply(d *pendingConclusion) {
	switch d.form {
	case satisfies:
		p.constrain(at(d.counted[2], d.bound), d.constraint, d.why)
	case atLeast:
		pushAt(p, p.lowerBounds, d.valuesKey(), lowerBound{d, p.newGroup()})
		push(p, &p.generating.items, d)
	case exists:
		push(p, &p.generating.items, d)
	case oneOf, atMost:
		switch c := p.choiceFor(d); {
		case c == nil:
		case len(c.alternatives) == 0:
			p.fail(c.why)
		case len(c.alternatives) == 1:
			c.alternatives[0](c.why)
			if d.form == atMost {
				push(p, &p.deterministic.items, d)
			}
		default:
			push(p, &p.disjunctive.items, d)
		}
	}
}

func (d *pendingConclusion) valuesKey() triple {
	return triple{at(d.counted[0], d.bound), at(d.counted[1], d.bound), none}
}

// choice is the alternatives that would make a conclusion true. Its causes include what rules out the others.
type choice struct {
	alternatives []func(why causes)
	why          causes
}

func (p *Prover) addMergeAlternative(c *choice, a, b node) {
	if against, is := p.differ(a, b); is {
		c.why = c.why.and(against)
	} else {
		c.alternatives = append(c.alternatives, func(why causes) { p.merge(a, b, why) })
	}
}

// choiceFor is nil if the conclusion holds.
func (p *Prover) choiceFor(d *pendingConclusion) *choice {
	if d.form == atMost {
		return p.choiceOfEqualValues(d)
	}
	if _, holds := p.holds(d); holds {
		return nil
	}
	c := &choice{why: d.why}
	for _, o := range d.options {
		if t := o.on(d.bound); o.equal {
			p.addMergeAlternative(c, t[0], t[2])
		} else {
			c.alternatives = append(c.alternatives, func(why causes) { p.addEdge(t, why) })
		}
	}
	return c
}

// choiceOfEqualValues picks one value too many: some two of these are the same.
func (p *Prover) choiceOfEqualValues(d *pendingConclusion) *choice {
	key := d.valuesKey()
	if why, is := p.hasLowerBound(key, d.count+1); is {
		return &choice{why: d.why.and(why)}
	}
	if len(p.index[key]) <= d.count {
		return nil
	}
	values := p.values(key[0], key[1])
	if len(values) <= d.count {
		return nil
	}
	c := &choice{why: d.why}
	for i, value := range values[:d.count+1] {
		c.why = c.why.and(value.why)
		for _, earlier := range values[:i] {
			if p.steps >= 0 {
				p.addMergeAlternative(c, earlier.triple[2], value.triple[2])
			}
		}
	}
	if p.steps < 0 {
		return nil // half the alternatives prove nothing
	}
	return c
}

// hasLowerBound compares numbers, so that MIN(1000000) needs no million values to clash.
func (p *Prover) hasLowerBound(key triple, count int) (causes, bool) {
	for _, d := range p.lowerBounds[key] {
		if p.steps--; d.count >= count {
			return d.why, true
		}
	}
	return nil, false
}

// holds reports whether the facts meet one of the options or match the pattern, and which facts do.
func (p *Prover) holds(d *pendingConclusion) (found causes, holds bool) {
	if d.generates() {
		holds = p.match(slices.Clone(d.pattern), d.bound, nil, func(why causes) bool {
			if found = why; d.different == nil {
				return true
			}
			against, is := p.differ(at(d.different[0], d.bound), at(d.different[1], d.bound))
			found = why.and(against)
			return is
		})
		return found, holds
	}
	p.steps -= len(d.options)
	for _, o := range d.options {
		if t := o.on(d.bound); o.equal && t[0] == t[2] {
			return nil, true
		} else if ids := p.index[t]; !o.equal && len(ids) > 0 {
			return p.edges[ids[0]].why, true
		}
	}
	return nil, false
}

func (p *Prover) needsWitness(d *pendingConclusion) bool {
	if d.form == atLeast {
		key := d.valuesKey()
		return len(p.values(key[0], key[1])) < d.count
	}
	_, holds := p.holds(d)
	return !holds
}

// addWitness adds one match of a conclusion's pattern, with new unknowns.
func (p *Prover) addWitness(d *pendingConclusion) {
	bound := slices.Clone(d.bound)
	p.assert(d.pattern, bound, d.why)
	if d.different != nil {
		group := p.newGroup()
		for _, s := range d.different {
			p.addInequality(at(s, bound), group, true, d.why)
		}
	}
}

// assert adds atoms as edges, with an unknown for each free variable.
func (p *Prover) assert(atoms []atom, bound []node, why causes) {
	for _, a := range atoms {
		for i, s := range a {
			if v, is := s.variable(); is && bound[v] == none {
				bound[v] = p.unknown([...]node{none, none, at(a[1], bound)}[i])
			}
		}
		p.addEdge(a.on(bound), why)
	}
}

// addValues rests on this: who has at least n values has one besides any n-1 terms.
// It at most doubles the values, so that a large count does not hold up the other conclusions.
func (p *Prover) addValues(d *pendingConclusion) {
	key := d.valuesKey()
	lowerBounds := p.lowerBounds[key]
	group := lowerBounds[slices.IndexFunc(lowerBounds, func(other lowerBound) bool { return other.pendingConclusion == d })].group
	values := p.values(key[0], key[1])
	for _, value := range values {
		if n := value.triple[2]; !slices.ContainsFunc(p.vertex(n).inequalities, func(r inequality) bool { return r.group == group }) {
			p.addInequality(n, group, false, d.why)
		}
	}
	for range min(d.count-len(values), max(len(values), 2)) {
		fresh := p.unknown(key[1])
		p.addInequality(fresh, group, true, d.why)
		p.addEdge(triple{key[0], key[1], fresh}, d.why)
	}
	push(p, &p.generating.items, d)
}
