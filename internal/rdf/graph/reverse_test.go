package graph_test

import (
	"slices"
	"testing"

	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/testkit"
)

func TestReverseIndexesHaveEveryTripleOnce(t *testing.T) {
	for seed := range uint64(50) {
		g := testkit.Data(testkit.RandomCase(seed, false).Data).Graph
		byObject, byPredicate := 0, 0
		for id := range graph.ID(g.Len()) {
			byObject, byPredicate = byObject+len(g.WithObject(id)), byPredicate+len(g.WithPredicate(id))
			for _, edge := range g.Edges(id) {
				holders := g.Holders(edge.Predicate, edge.Object)
				if !slices.Contains(g.WithObject(edge.Object), graph.Link{Other: edge.Predicate, Subject: id}) ||
					!slices.Contains(holders, graph.Link{Other: edge.Object, Subject: id}) ||
					slices.ContainsFunc(holders, func(l graph.Link) bool { return !g.Has(l.Subject, edge.Predicate, edge.Object) }) {
					t.Fatalf("seed %d: %v is not where it belongs", seed, g.Triple(edge.Ref))
				}
			}
		}
		if byObject != g.Triples() || byPredicate != g.Triples() {
			t.Fatalf("seed %d: %d and %d of %d triples", seed, byObject, byPredicate, g.Triples())
		}
	}
}
