package chase

// at is the node in a slot, or none.
func at(s slot, bound []node) node {
	if i, is := s.variable(); is {
		return bound[i]
	}
	return node(s)
}

func (a atom) on(bound []node) triple {
	return triple{at(a[0], bound), at(a[1], bound), at(a[2], bound)}
}

// bind makes an atom stand for a triple, if it can. Either way, unbind takes it back.
func (a atom) bind(t triple, bound []node) bool {
	for i, s := range a {
		if v, is := s.variable(); is && bound[v] == none {
			bound[v] = t[i]
		} else if at(s, bound) != t[i] {
			return false
		}
	}
	return true
}

func (a atom) unbind(before triple, bound []node) {
	for i, s := range a {
		if v, is := s.variable(); is {
			bound[v] = before[i]
		}
	}
}

// match visits the ways to bind the free variables so that all atoms are edges, until
// visit returns true. It reorders the atoms, and leaves the binding as it found it.
func (p *Prover) match(atoms []atom, bound []node, why causes, visit func(why causes) bool) bool {
	if len(atoms) == 0 {
		return visit(why)
	}
	p.steps -= len(atoms)
	best, candidates := 0, p.candidates(atoms[0].on(bound))
	for i := 1; i < len(atoms) && len(candidates) > 1; i++ {
		if others := p.candidates(atoms[i].on(bound)); len(others) < len(candidates) {
			best, candidates = i, others
		}
	}
	atoms[0], atoms[best] = atoms[best], atoms[0]
	first, before := atoms[0], atoms[0].on(bound)
	for _, id := range candidates {
		if p.steps--; p.steps < 0 {
			break
		}
		e := &p.edges[id]
		done := p.live(e) && first.bind(e.triple, bound) && p.match(atoms[1:], bound, why.and(e.why), visit)
		if first.unbind(before, bound); done {
			return true
		}
	}
	return false
}

// candidates include every edge that fits a triple with gaps.
func (p *Prover) candidates(t triple) []int32 {
	switch end := max(t[0], t[2]); {
	case end == none:
		for len(p.edgeIDs) < len(p.edges) {
			p.edgeIDs = append(p.edgeIDs, int32(len(p.edgeIDs)))
		}
		return p.edgeIDs[:len(p.edges)]
	case t[1] == none:
		return p.vertex(end).edges
	}
	return p.index[t]
}

// fireTriggers finds the matches of premises that a new edge completes.
func (p *Prover) fireTriggers(e edge) {
	subject, predicate := e.triple[0], e.triple[1]
	if predicate == p.rdfType {
		p.fire(p.onType[e.triple[2]], e)
	}
	fireIn := func(class node) {
		p.fire(p.onEdge[triggerKey{class, predicate}], e)
		p.fire(p.onEdge[triggerKey{class, none}], e)
	}
	fireIn(none)
	for _, typed := range p.values(subject, p.rdfType) {
		fireIn(typed.triple[2])
	}
}

func (p *Prover) fire(triggers []trigger, e edge) {
	// These stay on the stack for all but long premises, which slices.Clone would prevent.
	bound, rest := make([]node, 0, 8), make([]atom, 0, 8)
	for _, t := range triggers {
		if p.steps -= 2; p.stopped() {
			return
		}
		if !p.uses(int(t.rule)) || t.redundant && p.saturating {
			continue
		}
		bound = append(bound[:0], make([]node, t.variables)...)
		if t.premise[t.at].bind(e.triple, bound) {
			rest = append(append(rest[:0], t.premise[:t.at]...), t.premise[t.at+1:]...)
			p.match(rest, bound, e.why, func(why causes) bool {
				p.schedule(t.clause, append([]node(nil), bound...), why)
				return false
			})
		}
	}
}
