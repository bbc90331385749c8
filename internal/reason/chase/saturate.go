package chase

import (
	"cmp"
	"math"
	"slices"

	"rddplayground/internal/constraint/logic"
)

// The chase need not end: every person may have a parent. These bound the witnesses of one saturation.
const (
	maxWitnessDepth             = 4
	spareEdges, edgesPerPattern = 30, 6
)

// Budget is shared by saturations and the questions put to them.
type Budget struct {
	// Steps is what is left. Below 0, nothing more is derived.
	Steps int
	// Uses picks the rules, and Fired collects those that have added to what is known.
	Uses  func(rule int) bool
	Fired map[int]bool
}

// Saturation is triple patterns with what follows from them on every graph that meets the rules.
// It may have stopped early, and then knows less; what it knows is always true.
type Saturation struct {
	prover *Prover
	budget *Budget
	// terms has the variables, and the constants that no rule names.
	terms map[logic.Term]node
	// agenda is in the order of the rules, so that earlier rules are preferred as reasons.
	agenda []*batch
	// domains has, for an unknown, the only constants that it can be, in ascending order.
	domains     map[node][]node
	upperBounds map[triple]int
}

// batch is the conclusions of one rule that may yet add something.
type batch struct {
	*clause
	pending []*pendingConclusion
}

// Saturate applies the rules to patterns as if they were data, and makes no choice. Of a minimum it
// uses only that there is a value. The result has facts of its own, so it outlasts later questions.
func (p *Prover) Saturate(patterns []logic.Triple, budget *Budget) *Saturation {
	q := &Prover{
		program: p.program, nodes: make([]*vertex, len(p.terms)), index: make(map[triple][]int32, 6*len(patterns)),
		steps: budget.Steps - len(p.terms)/16, uses: budget.Uses, saturating: true,
	}
	s := &Saturation{prover: q, budget: budget, terms: map[logic.Term]node{}, domains: map[node][]node{}, upperBounds: map[triple]int{}}
	for _, t := range patterns {
		for _, term := range [...]logic.Term{t.Subject, t.Predicate, t.Object} {
			if term.Variable == "" {
				s.node(term) // constants come first
			}
		}
	}
	q.scheduleUnconditional()
	for _, t := range patterns {
		q.addEdge(triple{s.node(t.Subject), s.node(t.Predicate), s.node(t.Object)}, nil)
	}
	// Witnesses are made only when nothing else is left to do.
	for s.round(false, s.applyWithoutChoice) || s.round(true, s.witnesses(spareEdges+edgesPerPattern*len(patterns))) {
		continue
	}
	budget.Steps = q.steps
	return s
}

// round gives the rules that either do or do not generate nodes one turn each, in their order,
// and reports whether that added anything. A step says whether it is done with a conclusion.
func (s *Saturation) round(generating bool, step func(*pendingConclusion) (done bool)) bool {
	p, start := s.prover, s.prover.changes
	for b := s.batchAfter(math.MinInt32); b != nil && !p.stopped(); b = s.batchAfter(b.rule) {
		if p.steps--; b.generates() != generating {
			continue
		}
		before := p.changes
		p.steps -= len(b.pending)
		b.pending = slices.DeleteFunc(b.pending, func(d *pendingConclusion) bool {
			return p.stopped() || slices.ContainsFunc(d.bound, p.merged) || step(d)
		})
		if p.changes > before && b.clause != p.booleans {
			s.budget.Fired[int(b.rule)] = true
		}
	}
	return p.changes > start && !p.stopped()
}

// batchAfter moves the new conclusions to the agenda, and finds the next rule there. It is nil after the last.
func (s *Saturation) batchAfter(rule int32) *batch {
	byRule := func(b *batch, rule int32) int { return cmp.Compare(b.rule, rule) }
	queue := &s.prover.deterministic
	for _, d := range queue.items {
		i, found := slices.BinarySearchFunc(s.agenda, d.rule, byRule)
		if !found {
			s.agenda = slices.Insert(s.agenda, i, &batch{clause: d.clause})
		}
		s.agenda[i].pending = append(s.agenda[i].pending, d)
	}
	queue.items = queue.items[:0]
	if i, _ := slices.BinarySearchFunc(s.agenda, rule+1, byRule); i < len(s.agenda) {
		return s.agenda[i]
	}
	return nil
}

// witnesses is the step that meets a conclusion with new nodes, while there are fewer edges than the limit.
func (s *Saturation) witnesses(limit int) func(*pendingConclusion) bool {
	p := s.prover
	p.steps -= len(p.edges)
	for i := range p.edges {
		if !p.live(&p.edges[i]) {
			limit++
		}
	}
	return func(d *pendingConclusion) bool {
		var depth int32
		for _, n := range d.bound {
			depth = max(depth, p.vertex(n).depth)
		}
		if depth >= maxWitnessDepth || len(p.edges) >= limit {
			return false // a merge may make room
		}
		if _, holds := p.holds(d); !holds {
			first := len(p.nodes)
			p.addWitness(d)
			for _, witness := range p.nodes[first:] {
				witness.depth = depth + 1
			}
		}
		return true
	}
}

// applyWithoutChoice is the step for a conclusion that needs no new node. One that leaves a choice stays pending.
func (s *Saturation) applyWithoutChoice(d *pendingConclusion) (done bool) {
	p := s.prover
	p.apply(d)
	done, p.disjunctive.items = len(p.disjunctive.items) == 0, p.disjunctive.items[:0]
	switch d.form {
	case atMost:
		s.boundValues(d)
	case satisfies:
		if n := at(d.counted[2], d.bound); s.domains[n] != nil {
			s.restrict(n, slices.Clone(s.domains[n]))
		}
	case oneOf:
		if !done {
			s.addCommonPart(d)
		}
	case exists, atLeast:
		// The other step takes these.
	}
	return done
}

// boundValues records a maximum, which no choice can meet if the constants alone exceed it.
func (s *Saturation) boundValues(d *pendingConclusion) {
	p, key := s.prover, d.valuesKey()
	if known, bounded := s.upperBounds[key]; !bounded || d.count < known {
		s.upperBounds[key] = d.count
		p.changes++
	}
	isUnknown := func(e *edge) bool { return !p.isConstant(e.triple[2]) }
	if len(p.index[key]) > d.count && len(slices.DeleteFunc(p.values(key[0], key[1]), isUnknown)) > d.count {
		p.fail(nil)
	}
}

// addCommonPart adds what follows from each option, if all are triples of one subject or all equate one node with constants.
func (s *Saturation) addCommonPart(d *pendingConclusion) {
	p := s.prover
	subject := at(d.options[0].atom[0], d.bound)
	var constants []node
	triples := 0
	for _, o := range d.options {
		switch t := o.on(d.bound); {
		case t[0] != subject:
		case !o.equal:
			triples++
		case p.isConstant(t[2]):
			constants = append(constants, t[2])
		}
	}
	if triples == len(d.options) {
		p.constrain(subject, termConstraint{kinds: resource}, nil)
	} else if len(constants) == len(d.options) {
		s.restrict(subject, constants)
	}
}

// restrict says that a node is one of some constants.
func (s *Saturation) restrict(n node, constants []node) {
	p := s.prover
	known, restricted := s.domains[n]
	p.steps -= len(constants)
	var kinds Kinds
	constants = slices.DeleteFunc(constants, func(c node) bool {
		_, listed := slices.BinarySearch(known, c)
		if _, differs := p.differ(n, c); differs || restricted && !listed {
			return true
		}
		kinds |= 1 << p.vertex(c).term.Kind
		return false
	})
	slices.Sort(constants)
	if s.domains[n] = slices.Compact(constants); len(s.domains[n]) != len(known) {
		p.changes++
	}
	switch len(s.domains[n]) {
	case 0:
		p.fail(nil)
	case 1:
		p.merge(n, constants[0], nil)
	default:
		p.constrain(n, termConstraint{kinds: kinds}, nil)
	}
}
