package user

import (
	"slices"
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// pattern is an rdd.Pattern.
type pattern struct {
	algebra.Pattern
	base string
	// places say where each IRI is first written.
	places map[string]source.Span
}

// Algebra is the pattern of a clause that this package has read.
func Algebra(clause *rdd.Clause) algebra.Pattern { return clause.Pattern.(*pattern).Pattern }

func (p *pattern) Focus() string {
	switch variables := algebra.InScope(p.Pattern); {
	case slices.Contains(variables, "this"):
		return "this"
	case len(variables) > 0:
		return variables[0]
	}
	return ""
}

func (p *pattern) Spell(names *rdf.Names, focus string) rdd.Spelling {
	printer := algebra.NewPrinter(names)
	printer.Renamed = map[string]string{p.Focus(): focus, focus: p.Focus()}
	var s rdd.Spelling
	for _, element := range printer.Contents(p.Pattern) {
		s.Lines = append(s.Lines, strings.Split(element, "\n")...)
	}
	if s.Prefixes, s.Beyond10 = printer.Prefixes(), algebra.Beyond10(p.Pattern); printer.NeedsBase() {
		s.Base = p.base
	}
	if certain := algebra.Certain(p.Pattern); len(certain) > 0 {
		s.Certain = printer.Term(algebra.Var(certain[max(slices.Index(certain, p.Focus()), 0)]))[1:]
	}
	return s
}

func (p *pattern) Vocabulary() (classes, properties []rdd.Name) {
	add := func(names *[]rdd.Name, iri string) {
		if name := (rdd.Name{IRI: iri, Span: p.places[iri]}); !name.Span.Empty() && !slices.Contains(*names, name) {
			*names = append(*names, name)
		}
	}
	algebra.Walk(p.Pattern, func(part algebra.Pattern) {
		bgp, _ := part.(algebra.BGP)
		for _, t := range bgp.Triples {
			for _, iri := range links(t.Path) {
				add(&properties, iri)
			}
			if t.Predicate == algebra.IRI(rdf.Type) && t.Object.Constant.Kind == rdf.IRI {
				add(&classes, t.Object.Constant.Value)
			} else if t.Predicate.Constant.Kind == rdf.IRI {
				add(&properties, t.Predicate.Constant.Value)
			}
		}
	}, nil)
	return classes, properties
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
