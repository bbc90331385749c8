package view

import (
	"slices"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const mostCompletions = 2000

// Vocabulary writes what completion can offer.
func (s *Session) Vocabulary(w *jsonw.Writer) {
	prefixes := func(key string, list []rdf.Prefix) {
		jsonw.Objects(w.Key(key), list, func(prefix rdf.Prefix) {
			w.Key("name").String(prefix.Name)
			w.Key("iri").String(prefix.IRI)
		})
	}
	uses := func(key string, list []graph.Use) {
		list = slices.SortedStableFunc(slices.Values(list), func(a, b graph.Use) int { return b.Count - a.Count })
		jsonw.Objects(w.Key(key), list[:min(len(list), mostCompletions)], func(use graph.Use) {
			w.Key("iri").String(s.data.Graph.Value(use.ID))
			w.Key("count").Int(use.Count)
		})
	}
	classes, properties := s.data.Vocabulary()
	w.Object(func() {
		w.Key("prefixes").Object(func() {
			prefixes("description", s.description.Prefixes())
			prefixes("data", s.data.Prefixes)
		})
		prefixes("wellKnown", rdf.WellKnown)
		uses("classes", classes)
		uses("properties", properties)
	})
}
