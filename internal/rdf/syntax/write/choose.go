package write

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// PrefixesFor chooses prefixes as Turtle does, for another text that spells some IRIs of a graph.
// An IRI is listed once for each time that it is spelled.
func PrefixesFor(g *graph.Graph, iris []graph.ID, options Options) []rdf.Prefix {
	s := survey{g: g, uses: make([]uint32, g.Len())}
	for _, id := range iris {
		s.note(id)
	}
	return s.choosePrefixes(options)
}
