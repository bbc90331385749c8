package fromdata

import (
	"slices"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const (
	mostAlternatives = 3
	// typesConsidered keeps a node with thousands of types from being read once for every reference to it.
	typesConsidered = 16
)

// findRange adds the class that covers the most values still uncovered, until the rest is tolerated.
func (in *inference) findRange(e *entry) {
	var classes []graph.ID
	isCovered := func(value graph.ID) bool {
		return slices.ContainsFunc(classes, func(class graph.ID) bool { return in.g.Has(value, in.g.Type, class) })
	}
	for range mostAlternatives {
		counts := map[graph.ID]int{}
		for _, holder := range e.holders {
			for _, edge := range in.g.Values(holder, e.property) {
				if !isCovered(edge.Object) {
					in.countTypes(counts, edge.Object)
				}
			}
		}
		if len(counts) == 0 {
			return
		}
		classes = append(classes, in.commonestClass(counts))
		if exceptions := in.exceptions(e.usage, isCovered); in.tolerates(exceptions, len(e.holders)) {
			e.ranges, e.outOfRange = classes, exceptions
			return
		}
	}
}

// findDomain reports whether a property belongs to one class. Where all data is of one class, that says nothing.
func (in *inference) findDomain(e *entry) bool {
	if len(e.holders) < enoughEvidence || len(in.instances) < 2 {
		return false
	}
	counts := map[graph.ID]int{}
	for _, holder := range e.holders {
		in.countTypes(counts, holder)
	}
	e.domain = in.commonestClass(counts)
	for _, holder := range e.holders {
		if !in.g.Has(holder, in.g.Type, e.domain) {
			e.outOfDomain++
		}
	}
	return in.tolerates(e.outOfDomain, len(e.holders))
}

func (in *inference) countTypes(counts map[graph.ID]int, node graph.ID) {
	types := in.types(node)
	for _, edge := range types[:min(len(types), typesConsidered)] {
		if in.g.Kind(edge.Object) == rdf.IRI {
			counts[edge.Object]++
		}
	}
}

// commonestClass prefers, among equals, the one with fewer instances: it says more.
func (in *inference) commonestClass(counts map[graph.ID]int) graph.ID {
	return commonest(counts, func(a, b graph.ID) int { return len(in.instances[a]) - len(in.instances[b]) })
}
