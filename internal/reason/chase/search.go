package chase

import "slices"

type outcome uint8

const (
	// closed means that every branch ends in a clash. Prover.clash has the causes.
	closed outcome = iota
	// complete means that no conclusion is pending, and the graph was accepted.
	complete
	abandoned
)

// maxDepth bounds the choices on one branch, and with them the stack.
const maxDepth = 500

func (p *Prover) search(depth int) outcome {
	for {
		p.propagate()
		if p.goal != nil && !p.stopped() {
			if why, reached := p.goal(); reached {
				p.fail(why)
			}
		}
		c, d := p.nextChoice(), (*pendingConclusion)(nil)
		if c == nil {
			d = p.nextGenerating()
		}
		if d != nil && p.Keep > 0 {
			c = p.choiceOfReuse(d)
		}
		switch {
		case p.clashed:
			return closed
		case p.steps < 0, depth > maxDepth:
			return abandoned
		case c != nil:
			return p.branch(c, depth)
		case d == nil:
			return p.finish(depth)
		case len(p.nodes)-len(p.constants) > p.Unknowns:
			return abandoned
		}
		p.pop(&p.generating)
		if d.form == atLeast {
			p.addValues(d)
		} else {
			p.addWitness(d)
		}
	}
}

// nextChoice leaves its conclusion in the queue: one merge may not be enough for it.
func (p *Prover) nextChoice() *choice {
	for d := p.first(&p.disjunctive); d != nil; d = p.first(&p.disjunctive) {
		if c := p.choiceFor(d); c != nil {
			return c
		}
		p.pop(&p.disjunctive)
	}
	return nil
}

func (p *Prover) nextGenerating() *pendingConclusion {
	for d := p.first(&p.generating); d != nil; d = p.first(&p.generating) {
		if p.needsWitness(d) {
			return d
		}
		p.pop(&p.generating)
	}
	return nil
}

// branch tries each alternative. A clash that does not depend on the one taken would end the others too.
func (p *Prover) branch(c *choice, depth int) outcome {
	this, mark, all := int32(firstChoice+depth), len(p.trail), c.why
	for _, take := range c.alternatives {
		p.steps -= stepsPerFact + len(all)
		take(c.why.and(causes{this}))
		if result := p.search(depth + 1); result != closed {
			return result
		}
		p.backtrack(mark)
		if !p.clash.has(this) {
			return closed
		}
		all = all.and(p.clash[:len(p.clash)-1])
	}
	p.clash = all
	return closed
}

// finish offers the graph. If it is refused, any choice may be the cause.
func (p *Prover) finish(depth int) outcome {
	if p.accept == nil {
		return abandoned
	}
	accepted, steps := p.accept(p.model())
	if p.steps -= steps; accepted {
		return complete
	}
	p.guessed, p.clash = true, make(causes, depth)
	for i := range p.clash {
		p.clash[i] = int32(firstChoice + i)
	}
	return closed
}

// choiceOfReuse keeps a model finite: before witnesses are made for an unknown, it may be
// merged with a node that is there already. It is nil if the conclusion has no such unknown.
func (p *Prover) choiceOfReuse(d *pendingConclusion) *choice {
	i := slices.IndexFunc(d.bound, func(n node) bool { return n != none && !p.isConstant(n) && !p.vertex(n).kept })
	if i < 0 {
		return nil
	}
	p.guessed = true
	n, c := d.bound[i], &choice{why: d.why}
	var unlike []node
	for _, other := range p.kept {
		switch {
		case p.merged(other):
		case p.alike(n, other):
			p.addMergeAlternative(c, n, other)
		default:
			unlike = append(unlike, other)
		}
	}
	if len(p.kept) < p.Keep {
		c.alternatives = append(c.alternatives, func(why causes) {
			set(p, &p.vertex(n).kept, true)
			set(p, &p.whyKept, p.whyKept.and(why))
			push(p, &p.kept, n)
		})
	} else {
		c.why = c.why.and(p.whyKept)
	}
	for _, other := range unlike {
		p.addMergeAlternative(c, n, other)
	}
	p.steps -= len(p.resources)
	for _, other := range p.resources {
		if p.isConstant(other) {
			p.addMergeAlternative(c, n, other)
		}
	}
	return c
}

// alike nodes can be one without puzzling a reader: they have the same types or, lacking
// any, the same origin, and neither is a value of the other.
func (p *Prover) alike(a, b node) bool {
	types := p.values(a, p.rdfType)
	p.steps -= len(p.vertex(a).edges)
	return len(types) == len(p.values(b, p.rdfType)) &&
		(len(types) > 0 || p.vertex(a).origin == p.vertex(b).origin) &&
		!slices.ContainsFunc(types, func(e *edge) bool { return len(p.index[triple{b, p.rdfType, e.triple[2]}]) == 0 }) &&
		!slices.ContainsFunc(p.vertex(a).edges, func(id int32) bool { return p.edges[id].triple[0] == b || p.edges[id].triple[2] == b })
}
