package chase

import "rddplayground/internal/rdf"

// Model is a graph in which no rule that the chase knows is left to apply. It
// satisfies them if its unknowns become terms that differ from all others.
type Model struct {
	// Nodes are in the order in which the triples first use them.
	Nodes []Node
	// Triples are indexes of Nodes.
	Triples [][3]int
}

// Node is a constant or an unknown. Of an unknown, Term has only the kind and perhaps the datatype.
type Node struct {
	rdf.Term
	Unknown bool
}

func (p *Prover) model() *Model {
	m, numbers := &Model{}, map[node]int{}
	p.steps -= len(p.edges)
	for i := range p.edges {
		if !p.live(&p.edges[i]) {
			continue
		}
		var numbered [3]int
		for j, n := range p.edges[i].triple {
			if _, seen := numbers[n]; !seen {
				numbers[n] = len(m.Nodes)
				m.Nodes = append(m.Nodes, p.describe(n))
			}
			numbered[j] = numbers[n]
		}
		m.Triples = append(m.Triples, numbered)
	}
	return m
}

// describe prefers a literal, of which a rule about every resource wants nothing.
func (p *Prover) describe(n node) Node {
	v := p.vertex(n)
	if p.isConstant(n) {
		return Node{Term: v.term}
	}
	term, possible := rdf.Term{Kind: rdf.Blank, Datatype: p.datatypeOf(n)}, p.kindsOf(n)
	isClass := v.origin == p.rdfType && len(p.onResource) == 0
	if possible&IRI != 0 && (possible&Literal == 0 || isClass) {
		term.Kind = rdf.IRI
	} else if possible&Literal != 0 {
		term.Kind = rdf.Literal
	}
	return Node{term, true}
}
