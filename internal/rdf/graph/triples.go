package graph

import (
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// FromTriples is the graph of triples that are written nowhere. It also has IDs for some more terms.
func FromTriples(origin *source.File, triples []rdf.Triple, more []rdf.Term) *Graph {
	b := NewBuilder()
	b.StartFile(origin)
	seen := map[Statement]bool{}
	for _, t := range triples {
		if s := (Statement{Subject: b.term(t.Subject), Predicate: b.term(t.Predicate), Object: b.term(t.Object)}); !seen[s] {
			seen[s] = true
			b.Add(s)
		}
	}
	for _, term := range more {
		b.term(term)
	}
	return b.Graph()
}

func (b *Builder) term(t rdf.Term) ID {
	switch {
	case t.Kind == rdf.IRI:
		return b.IRI(t.Value)
	case t.Kind == rdf.Blank:
		return b.Blank(t.Value)
	case t.Language != "":
		return b.Tagged(t.Value, t.Language)
	}
	return b.Typed(t.Value, b.IRI(t.Datatype))
}

// Triple spells out a statement.
func (g *Graph) Triple(ref Ref) rdf.Triple {
	s := g.Statement(ref)
	return rdf.Triple{Subject: g.Term(s.Subject), Predicate: g.Term(s.Predicate), Object: g.Term(s.Object)}
}

// Given is the ID of a term that FromTriples was given, be it a blank node. It is None for the zero term.
func (g *Graph) Given(t rdf.Term) ID {
	switch t.Kind {
	case 0:
		return None
	case rdf.Blank:
		return g.find(rdf.Blank, t.Value, None)
	}
	return g.Lookup(t)
}
