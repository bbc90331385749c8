// Package pattern is the SPARQL pattern of a query constraint.
package pattern

import (
	"slices"
	"strings"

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

// Tree is the pattern itself, and its base.
func (p *Parsed) Tree() (tree algebra.Pattern, base string) { return p.Pattern, p.Base }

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

// Spell prints the pattern with another name for the focus.
func (p *Parsed) Spell(names *rdf.Names, focus string) constraint.Spelling {
	printer := algebra.NewPrinter(names)
	printer.Renamed = map[string]string{p.Focus(): focus, focus: p.Focus()}
	var s constraint.Spelling
	for _, element := range printer.Contents(p.Pattern) {
		s.Lines = append(s.Lines, strings.Split(element, "\n")...)
	}
	if s.Prefixes, s.Beyond10 = printer.Prefixes(), algebra.Beyond10(p.Pattern); printer.NeedsBase() {
		s.Base = p.Base
	}
	if certain := algebra.Certain(p.Pattern); len(certain) > 0 {
		s.Certain = printer.Term(algebra.Var(certain[max(slices.Index(certain, p.Focus()), 0)]))[1:]
	}
	return s
}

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
