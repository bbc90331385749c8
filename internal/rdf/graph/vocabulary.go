package graph

import "rddplayground/internal/rdf"

// Use is an IRI and the number of triples that use it in some role.
type Use struct {
	ID    ID
	Count int
}

// Vocabulary lists the IRIs that occur as a type and those that occur as a
// predicate, in the order in which they first appear.
func (g *Graph) Vocabulary() (classes, properties []Use) {
	// Both come early in most files, so these are far shorter than the list of terms.
	var lastClass, lastProperty ID
	for _, edge := range g.edges {
		if lastProperty = max(lastProperty, edge.Predicate); edge.Predicate == g.Type {
			lastClass = max(lastClass, edge.Object)
		}
	}
	asClass, asProperty := make([]uint32, lastClass+1), make([]uint32, lastProperty+1)
	for _, edge := range g.edges {
		asProperty[edge.Predicate]++
		if edge.Predicate == g.Type {
			asClass[edge.Object]++
		}
	}
	return g.uses(asClass), g.uses(asProperty)
}

func (g *Graph) uses(counts []uint32) (uses []Use) {
	for id, count := range counts {
		if count > 0 && g.Kind(ID(id)) == rdf.IRI {
			uses = append(uses, Use{ID(id), int(count)})
		}
	}
	return uses
}
