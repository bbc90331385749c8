package view

import (
	"slices"

	"rddplayground/internal/base/order"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const mostCompletions = 2000

// Vocabulary is what completion can offer.
type Vocabulary struct {
	Prefixes  DeclaredPrefixes
	WellKnown []Prefix
	// Classes and Properties are those of the data, most used first.
	Classes, Properties []TermUse
}

// DeclaredPrefixes are as each text declares them. The description's include those declared in advance.
type DeclaredPrefixes struct{ Description, Data []Prefix }

// Prefix is a short name for a namespace.
type Prefix = rdf.Prefix

// TermUse counts the instances of a class, or the triples of a property.
type TermUse struct {
	IRI   string
	Count int
}

// Vocabulary is that of the current texts.
//
//bridge:method vocabulary
func (s *Session) Vocabulary() Vocabulary {
	classes, properties := s.data.Vocabulary()
	return Vocabulary{DeclaredPrefixes{s.description.Prefixes(), s.data.Prefixes}, rdf.WellKnown, s.mostUsed(classes), s.mostUsed(properties)}
}

func (s *Session) mostUsed(uses []graph.Use) []TermUse {
	terms := make([]TermUse, min(len(uses), mostCompletions))
	uses = slices.Clone(uses)
	order.By(uses, func(use graph.Use) int { return s.data.Graph.Triples() - use.Count })
	for i, use := range uses[:len(terms)] {
		terms[i] = TermUse{s.data.Graph.Value(use.ID), use.Count}
	}
	return terms
}
