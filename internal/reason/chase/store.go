package chase

import (
	"slices"

	"rddplayground/internal/rdf"
)

// node is a constant, or an unknown: a term that exists, and may turn out to be any other node.
// Constants come first, and of two nodes that prove equal the earlier stays.
type node int32

// none is no node. In a key of the index it stands for any.
const none node = 0

type vertex struct {
	// term is zero for an unknown.
	term rdf.Term
	// sameAs is the node that has taken this one's place and facts.
	sameAs       node
	whySame      causes
	edges        []int32
	constraints  []knownConstraint
	inequalities []inequality
	// origin is the predicate whose object an unknown was made for.
	origin node
	// depth counts the witnesses that lead from the patterns of a saturation to this node.
	depth int32
	// kept is set once the search for a model has decided not to merge an unknown with another node.
	kept bool
}

type triple [3]node

type edge struct {
	triple
	why causes
}

type knownConstraint struct {
	termConstraint
	why causes
}

// inequality records inequalities without listing pairs: a node that is fresh in a
// group differs from every node of a lower position in it.
type inequality struct {
	group, position int32
	fresh           bool
	why             causes
}

// push appends to a list until the search backtracks. The list must stay where it is.
func push[T any](p *Prover, list *[]T, item T) {
	*list = append(*list, item)
	if !p.saturating {
		p.trail = append(p.trail, func() { *list = (*list)[:len(*list)-1] })
	}
}

func pushAt[T any](p *Prover, lists map[triple][]T, key triple, item T) {
	before := lists[key]
	if lists[key] = append(before, item); p.saturating {
		return
	}
	p.trail = append(p.trail, func() {
		if lists[key] = before; len(before) == 0 {
			delete(lists, key)
		}
	})
}

// set assigns until the search backtracks.
func set[T any](p *Prover, place *T, value T) {
	before := *place
	*place = value
	if !p.saturating {
		p.trail = append(p.trail, func() { *place = before })
	}
}

func (p *Prover) backtrack(to int) {
	for _, undo := range slices.Backward(p.trail[to:]) {
		undo()
	}
	p.trail = p.trail[:to]
}

// constant must not be called during a search.
func (p *Prover) constant(term rdf.Term) node {
	if p.constants[term] == none {
		p.constants[term] = node(len(p.nodes))
		p.terms, p.nodes = append(p.terms, term), append(p.nodes, nil)
	}
	return p.constants[term]
}

// vertex is made on first use for a constant, so that a saturation pays only for the constants that it meets.
func (p *Prover) vertex(n node) *vertex {
	if p.nodes[n] == nil {
		p.nodes[n] = &vertex{term: p.terms[n]}
	}
	return p.nodes[n]
}

func (p *Prover) isConstant(n node) bool { return p.vertex(n).term.Kind != 0 }

func (p *Prover) unknown(origin node) node {
	p.steps -= stepsPerFact
	push(p, &p.nodes, &vertex{origin: origin})
	return node(len(p.nodes) - 1)
}

func (p *Prover) merged(n node) bool { return p.nodes[n] != nil && p.nodes[n].sameAs != none }

func (p *Prover) live(e *edge) bool {
	return !p.merged(e.triple[0]) && !p.merged(e.triple[2]) && !p.merged(e.triple[1])
}

// representative is the node that stands for n after all merges, and why it does.
func (p *Prover) representative(n node) (_ node, why causes) {
	for ; p.merged(n); n = p.vertex(n).sameAs {
		why = why.and(p.vertex(n).whySame)
	}
	return n, why
}

func (p *Prover) fail(why causes) {
	if !p.clashed {
		set(p, &p.clashed, true)
		p.clash = why
		p.changes++
	}
}

func (p *Prover) stopped() bool { return p.clashed || p.steps < 0 }

func (p *Prover) addEdge(t triple, why causes) {
	if p.stopped() || len(p.index[t]) > 0 {
		return
	}
	p.steps -= 4*stepsPerFact + len(why)
	p.changes++
	id := int32(len(p.edges))
	push(p, &p.edges, edge{t, why})
	for _, key := range [...]triple{t, {t[0], t[1], none}, {none, t[1], t[2]}} {
		pushAt(p, p.index, key, id)
	}
	push(p, &p.vertex(t[0]).edges, id)
	push(p, &p.vertex(t[2]).edges, id)
	if !p.isConstant(t[1]) {
		push(p, &p.vertex(t[1]).edges, id)
		p.constrain(t[1], termConstraint{kinds: IRI}, why.under(VocabularyCounts))
	}

	p.constrain(t[0], termConstraint{kinds: resource}, why.under(SubjectsAreResources))
	p.constrain(t[1], termConstraint{kinds: resource}, why.under(VocabularyCounts))
	if p.vertex(t[2]).term.Kind == rdf.IRI {
		if t[1] == p.rdfType {
			why = why.under(VocabularyCounts)
		}
		p.constrain(t[2], termConstraint{kinds: resource}, why)
	}
	p.fireTriggers(p.edges[id])
}

// constrain takes a node that occurs in the graph.
func (p *Prover) constrain(n node, t termConstraint, why causes) {
	v := p.vertex(n)
	p.steps -= 1 + len(v.constraints)
	if p.stopped() || slices.ContainsFunc(v.constraints, func(known knownConstraint) bool { return known.termConstraint == t }) {
		return
	}
	if against, is := p.contradicts(n, t); is {
		p.fail(why.and(against))
		return
	}
	if t.kinds&Literal == 0 && p.kindsOf(n)&Literal != 0 {
		push(p, &p.resources, n)
		for _, c := range p.onResource {
			bound := make([]node, c.variables)
			bound[0] = n
			// That law is worth telling only where it is what clashes.
			p.schedule(c, bound, why.without(SubjectsAreResources))
		}
	}
	for _, known := range v.constraints {
		if t.makesBoolean(known.termConstraint) {
			push(p, &p.deterministic.items, &pendingConclusion{p.booleans, []node{n}, why.and(known.why).under(FourBooleans)})
		}
	}
	if t != (termConstraint{kinds: t.kinds}) || p.kindsOf(n)&^t.kinds != 0 {
		p.changes++
	}
	p.steps -= stepsPerFact
	push(p, &v.constraints, knownConstraint{t, why})
}

// kindsOf goes by the constraints alone.
func (p *Prover) kindsOf(n node) Kinds {
	possible := anyKind
	for _, known := range p.vertex(n).constraints {
		possible &= known.kinds
	}
	return possible
}

// datatypeOf goes by the constraints alone, and is empty if they name none.
func (p *Prover) datatypeOf(n node) (datatype string) {
	for _, known := range p.vertex(n).constraints {
		datatype = max(datatype, known.datatype)
	}
	return datatype
}

// contradicts reports whether a node cannot meet a constraint, and why.
func (p *Prover) contradicts(n node, t termConstraint) (causes, bool) {
	if p.isConstant(n) {
		return nil, !t.admits(p.vertex(n).term)
	}
	for _, known := range p.vertex(n).constraints {
		if known.excludes(t) {
			return known.why, true
		}
	}
	return nil, false
}

// differ reports whether two nodes are known to stand for different terms, and why.
func (p *Prover) differ(a, b node) (causes, bool) {
	a, b = min(a, b), max(a, b)
	if a == b || p.isConstant(b) {
		return nil, a != b
	}
	first, second := p.vertex(a), p.vertex(b)
	p.steps -= 1 + len(second.constraints) + len(first.inequalities)*len(second.inequalities)
	for _, known := range second.constraints {
		if against, is := p.contradicts(a, known.termConstraint); is {
			return known.why.and(against), true
		}
	}
	for _, r := range first.inequalities {
		for _, s := range second.inequalities {
			if r.group == s.group && (r.fresh && r.position > s.position || s.fresh && s.position > r.position) {
				return r.why.and(s.why), true
			}
		}
	}
	return nil, false
}

func (p *Prover) addInequality(n node, group int32, fresh bool, why causes) {
	p.clock++
	push(p, &p.vertex(n).inequalities, inequality{group, p.clock, fresh, why})
}

func (p *Prover) newGroup() int32 {
	p.clock++
	return p.clock
}

// merge makes two nodes one. The facts of the later node are stated again of the earlier.
func (p *Prover) merge(a, b node, why causes) {
	if against, is := p.differ(a, b); is {
		p.fail(why.and(against))
	}
	if a == b || p.stopped() {
		return
	}
	stays, goes := min(a, b), max(a, b)
	old := p.vertex(goes)
	set(p, &old.sameAs, stays)
	old.whySame = why
	p.vertex(stays).depth = min(p.vertex(stays).depth, old.depth)
	p.changes++
	for _, r := range old.inequalities {
		r.why = r.why.and(why)
		push(p, &p.vertex(stays).inequalities, r)
	}
	for _, known := range old.constraints {
		p.constrain(stays, known.termConstraint, known.why.and(why))
	}
	p.steps -= len(old.edges) + len(old.inequalities)
	for _, id := range old.edges {
		e := p.edges[id]
		for i, n := range e.triple {
			if n == goes {
				e.triple[i] = stays
			}
		}
		if !p.live(&e) {
			continue
		}
		if len(p.index[e.triple]) > 0 {
			// Two values have become one, so there may now be too few.
			for _, d := range p.lowerBounds[triple{e.triple[0], e.triple[1], none}] {
				push(p, &p.generating.items, d.pendingConclusion)
			}
		}
		p.addEdge(e.triple, e.why.and(why))
	}
}

// values are the live edges of a subject and a predicate.
func (p *Prover) values(subject, predicate node) (found []*edge) {
	ids := p.index[triple{subject, predicate, none}]
	p.steps -= 1 + len(ids)
	for _, id := range ids {
		if e := &p.edges[id]; p.live(e) {
			found = append(found, e)
		}
	}
	return found
}
