// Package fromdata proposes a description for data. It reads candidates off the data,
// counts the exceptions to each, and keeps those whose exceptions are tolerated.
package fromdata

import (
	"cmp"
	"slices"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Options are all optional.
type Options struct {
	// Closed makes CWA of the classes and of their list.
	Closed bool
	// Tolerance is the share of the nodes that a rule applies to which may break it.
	// It is less than MostTolerance. At 0 the data satisfies the description.
	Tolerance float64
}

// MostTolerance is where exceptions would stop being the minority.
const MostTolerance = 0.5

// enoughEvidence is how many nodes it takes before chance is a poor explanation
// for a key, a domain, or a count above 1.
const enoughEvidence = 10

type inference struct {
	Options
	g *graph.Graph
	// instances has every type, also those that are no IRI.
	instances map[graph.ID][]graph.ID
	// spelled are the IRIs that the description names, once for each use.
	spelled        []graph.ID
	entries, bytes int
}

// description is what is proposed.
type description struct {
	classes []*class
	// omittedClasses counts the types without a definition.
	omittedClasses int
	// general are the entries of PROPERTIES.
	general        []*entry
	omittedGeneral int
}

// Describe writes the description in canonical layout, with the data's prefixes where they serve.
func Describe(g *graph.Graph, prefixes []rdf.Prefix, options Options) string {
	in := &inference{Options: options, g: g, instances: map[graph.ID][]graph.ID{}}
	var subjects []graph.ID
	for node := range graph.ID(g.Len()) {
		if len(g.Edges(node)) > 0 {
			subjects = append(subjects, node)
		}
		for _, edge := range in.types(node) {
			in.instances[edge.Object] = append(in.instances[edge.Object], node)
		}
	}
	d := &description{classes: in.classes()}
	d.omittedClasses = len(in.instances) - len(d.classes)
	d.general, d.omittedGeneral = in.general(subjects)
	return in.print(d, prefixes)
}

func (in *inference) types(node graph.ID) []graph.Edge { return in.g.Values(node, in.g.Type) }

func (in *inference) tolerates(exceptions, among int) bool {
	// The small term keeps 29 % of 100 from coming out as 28.99….
	return exceptions == 0 || float64(exceptions) <= in.Tolerance*float64(among)+1e-9
}

// reserve makes room for one line with these names, unless the description is full.
func (in *inference) reserve(names ...graph.ID) bool {
	const keywordsAndComment = 100
	bytes := in.bytes + keywordsAndComment
	for _, name := range names {
		bytes += len(in.g.Value(name))
	}
	if in.entries >= limits.InferredEntries || bytes > limits.InferredBytes {
		return false
	}
	in.entries, in.bytes, in.spelled = in.entries+1, bytes, append(in.spelled, names...)
	return true
}

// classes are in the order in which the data first names them.
func (in *inference) classes() (classes []*class) {
	var types []graph.ID
	for id := range in.instances {
		if in.g.Kind(id) == rdf.IRI {
			types = append(types, id)
		}
	}
	slices.SortFunc(types, func(a, b graph.ID) int {
		return cmp.Or(len(in.instances[b])-len(in.instances[a]), cmp.Compare(a, b))
	})
	for _, id := range types[:min(len(types), limits.InferredClasses)] {
		if in.reserve(id) {
			classes = append(classes, in.class(id))
		}
	}
	slices.SortFunc(classes, func(a, b *class) int { return cmp.Compare(a.id, b.id) })
	return classes
}
