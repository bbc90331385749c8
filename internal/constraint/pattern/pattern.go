// Package pattern is the SPARQL pattern of a query constraint.
package pattern

import (
	"slices"

	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// Parsed is a constraint.Pattern.
type Parsed struct {
	Pattern algebra.Pattern
	Base    string
	// Names spell the parts of its formula that stay in SPARQL.
	Names *rdf.Names
	// FirstLine is that of its constraint, and Places say where each IRI is first written.
	FirstLine int
	Places    map[string]source.Span
}

// Tree is the pattern itself, and its base if it calls IRI().
func (p *Parsed) Tree() (tree algebra.Pattern, base string) {
	algebra.Walk(p.Pattern, nil, func(e algebra.Expression) {
		if call, _ := e.(algebra.Call); call.Function == "IRI" {
			base = p.Base
		}
	})
	return p.Pattern, base
}

// Line is where its constraint starts.
func (p *Parsed) Line() int { return p.FirstLine }

// Focus is "this" if the pattern binds that, else its first variable, else empty.
func (p *Parsed) Focus() string {
	switch variables := algebra.InScope(p.Pattern); {
	case slices.Contains(variables, "this"):
		return "this"
	case len(variables) > 0:
		return variables[0]
	}
	return ""
}

// Certain is a variable that every solution binds: the focus if it is one, or else another, or empty.
func (p *Parsed) Certain() string {
	certain := algebra.Certain(p.Pattern)
	if len(certain) == 0 {
		return ""
	}
	return certain[max(slices.Index(certain, p.Focus()), 0)]
}

// Beyond10 names something in the pattern that SPARQL 1.0 lacks, or is empty.
func (p *Parsed) Beyond10() string { return algebra.Beyond10(p.Pattern) }

// Mentions are the classes and properties that the pattern names.
func (p *Parsed) Mentions() (m constraint.Mentions) {
	add := func(names *[]constraint.Mention, iri string) {
		if name := (constraint.Mention{IRI: iri, Span: p.Places[iri]}); !name.Span.Empty() && !slices.Contains(*names, name) {
			*names = append(*names, name)
		}
	}
	algebra.Walk(p.Pattern, func(part algebra.Pattern) {
		bgp, _ := part.(algebra.BGP)
		for _, t := range bgp.Triples {
			for _, iri := range links(t.Path) {
				add(&m.Properties, iri)
			}
			if t.Predicate == algebra.IRI(rdf.Type) && t.Object.Constant.Kind == rdf.IRI {
				add(&m.Classes, t.Object.Constant.Value)
			} else if t.Predicate.Constant.Kind == rdf.IRI {
				add(&m.Properties, t.Predicate.Constant.Value)
			}
		}
	}, nil)
	return m
}

// links are the properties that a path follows.
func links(path algebra.Path) (iris []string) {
	var parts []algebra.Path
	switch path := path.(type) {
	case algebra.Link:
		return []string{path.IRI}
	case algebra.Inverse:
		return links(path.Path)
	case algebra.Repeat:
		return links(path.Path)
	case algebra.Sequence:
		parts = path.Steps
	case algebra.Alternative:
		parts = path.Options
	}
	for _, part := range parts {
		iris = append(iris, links(part)...)
	}
	return iris
}
