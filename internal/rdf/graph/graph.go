// Package graph is an RDF graph as flat arrays of integers: interned terms, the
// statements as they were written, and an index by subject.
package graph

import (
	"sort"

	"rddplayground/internal/base/source"
)

// Ref names a statement. Refs count up in the order written.
type Ref uint32

// Statement is a triple at one place in a file.
type Statement struct {
	Subject, Predicate, Object ID
	// The byte offsets at which the terms start. Where a collection implies the
	// predicate, PredicateAt equals ObjectAt.
	SubjectAt, PredicateAt, ObjectAt uint32
}

// Edge is a triple seen from its subject, with the first place where it is written.
type Edge struct {
	Predicate, Object ID
	Ref               Ref
}

func (e Edge) key() uint64 { return uint64(e.Predicate)<<32 | uint64(e.Object) }

// repeat is a further place of the triple at an index of edges.
type repeat struct {
	edge uint32
	ref  Ref
}

type fileStart struct {
	file  *source.File
	first Ref
}

// Graph is a set of triples.
type Graph struct {
	Terms
	// Type is rdf:type, or None.
	Type ID

	statements paged[Statement]
	sources    []fileStart
	// The edges of a subject lie from starts[subject] to starts[subject+1].
	starts  []uint32
	edges   []Edge
	repeats []repeat
	// firstUse is one more than the first Ref that has each term. It is made on demand.
	firstUse              []Ref
	byObject, byPredicate reverseIndex
	// derivations are those of the last statements, which are inferred.
	derivations []Derivation
}

// Triples counts distinct triples.
func (g *Graph) Triples() int { return len(g.edges) }

// Statements counts written triples, and then inferred ones.
func (g *Graph) Statements() int { return g.statements.length }

// Statement is a written triple.
func (g *Graph) Statement(ref Ref) *Statement { return g.statements.at(uint32(ref)) }

// File is where a statement, or its origin, is written.
func (g *Graph) File(ref Ref) *source.File {
	ref = g.Origin(ref)
	after := sort.Search(len(g.sources), func(i int) bool { return g.sources[i].first > ref })
	return g.sources[after-1].file
}

// Files counts those that were read.
func (g *Graph) Files() int { return len(g.sources) }

// Edges are a subject's triples, ordered by predicate and then by object.
func (g *Graph) Edges(subject ID) []Edge { return g.edges[g.starts[subject]:g.starts[subject+1]] }

// Values are a subject's triples with one predicate, ordered by object.
func (g *Graph) Values(subject, predicate ID) []Edge {
	edges := g.Edges(subject)
	edges = edges[search(edges, uint64(predicate)<<32):]
	return edges[:search(edges, uint64(predicate+1)<<32)]
}

// Find looks up one triple. It is nil if the graph lacks it.
func (g *Graph) Find(subject, predicate, object ID) *Edge {
	edges, key := g.Edges(subject), Edge{Predicate: predicate, Object: object}.key()
	if i := search(edges, key); i < len(edges) && edges[i].key() == key {
		return &edges[i]
	}
	return nil
}

// Has reports whether the graph has a triple.
func (g *Graph) Has(subject, predicate, object ID) bool {
	return g.Find(subject, predicate, object) != nil
}

// search is the index of the first edge at or after key.
func search(edges []Edge, key uint64) int {
	low, high := 0, len(edges)
	for low < high {
		if middle := (low + high) >> 1; edges[middle].key() < key {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// Run is the leading edges that share the predicate of the first.
func Run(edges []Edge) []Edge {
	n := 1
	for n < len(edges) && edges[n].Predicate == edges[0].Predicate {
		n++
	}
	return edges[:n]
}

// AppendPlaces adds every place where the triple of a statement is written.
func (g *Graph) AppendPlaces(places []Ref, ref Ref) []Ref {
	if len(g.repeats) == 0 {
		return append(places, ref)
	}
	s := g.Statement(ref)
	edge := g.starts[s.Subject] + uint32(search(g.Edges(s.Subject), Edge{Predicate: s.Predicate, Object: s.Object}.key()))
	places = append(places, g.edges[edge].Ref)
	i := sort.Search(len(g.repeats), func(i int) bool { return g.repeats[i].edge >= edge })
	for ; i < len(g.repeats) && g.repeats[i].edge == edge; i++ {
		places = append(places, g.repeats[i].ref)
	}
	return places
}

// FirstUse is the first statement that has a term in any position.
// Datatypes have an ID too, and may be in none.
func (g *Graph) FirstUse(id ID) (ref Ref, used bool) {
	if g.firstUse == nil {
		g.firstUse = make([]Ref, g.Len())
		for ref := Ref(g.Statements()); ref > 0; ref-- {
			s := g.Statement(ref - 1)
			g.firstUse[s.Subject], g.firstUse[s.Predicate], g.firstUse[s.Object] = ref, ref, ref
		}
	}
	return g.firstUse[id] - 1, g.firstUse[id] > 0
}

// At is the offset of the first of the statement's terms that is id.
func (s *Statement) At(id ID) uint32 {
	switch id {
	case s.Subject:
		return s.SubjectAt
	case s.Predicate:
		return s.PredicateAt
	}
	return s.ObjectAt
}

// Places are where some triples are written. A triple written twice has two,
// and an inferred triple has those of the written triples that it follows from.
func (g *Graph) Places(triples []Ref) []Ref {
	places := make([]Ref, 0, len(triples))
	for _, ref := range g.Premises(triples...) {
		places = g.AppendPlaces(places, ref)
	}
	return places
}
