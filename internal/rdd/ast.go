// Package rdd parses, formats and prints RDF Data Descriptions.
package rdd

import (
	"slices"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

// Document is a parsed description. After errors it holds the parts that were whole.
type Document struct {
	File         *source.File
	Declarations []lex.Declaration
	// Classes has every definition, in or outside a CLASSES section.
	Classes []*Class
	// ClassSections are the headings of the CLASSES sections.
	ClassSections []Heading
	Properties    []*Properties
	// Clauses are those of all USER sections.
	Clauses []*Clause

	// lines and typeColons tell the formatter how the text was understood.
	lines      []line
	typeColons []int
}

// Prefixes are those in force at the end, the predeclared ones last.
func (d *Document) Prefixes() []rdf.Prefix { return d.PrefixesAt(len(d.File.Text)) }

// PrefixesAt are those in force at an offset.
func (d *Document) PrefixesAt(offset int) []rdf.Prefix {
	prefixes := lex.InForce(d.Declarations, offset)
	for _, prefix := range rdf.Predeclared {
		if !slices.ContainsFunc(prefixes, func(declared rdf.Prefix) bool { return declared.Name == prefix.Name }) {
			prefixes = append(prefixes, prefix)
		}
	}
	return prefixes
}

// Name is an IRI and where it is written.
type Name struct {
	IRI  string
	Span source.Span
}

// Heading is what stands before the "{" of a section or a class.
type Heading struct {
	Span source.Span
	// Closed is the keyword CWA, or empty.
	Closed source.Span
	// Opening and Closing are the offsets of the braces.
	Opening, Closing int
}

// Class is one CLASS definition.
type Class struct {
	Heading
	Name Name
	// Singleton is that keyword, or empty.
	Singleton  source.Span
	Subclasses []Name
	Body       []*Statement
}

// Properties is one PROPERTIES section.
type Properties struct {
	Heading
	Body []*Statement
}

// Statement is an entry, which has one property, or a key, which has one constraint.
type Statement struct {
	// Span includes the ";" if there is one.
	Span        source.Span
	Constraints []Constraint
	Properties  []Typed
}

// Constraint is one keyword with its arguments.
type Constraint struct {
	Keyword Keyword
	Span    source.Span
	// Count belongs to MIN and MAX.
	Count int
	// Names are classes, steps, subproperties, or the properties after REFERENCES.
	Names []Name
	// Terms belong to IN.
	Terms []rdf.Term
	// Target is the class after REFERENCES.
	Target Name
}

// Typed is a property with an optional range type.
type Typed struct {
	Name
	// Type is empty if there is none.
	Type     Keyword
	Datatype Name
	// TypeSpan leaves out the colon.
	TypeSpan source.Span
}

// IRIs strips names of their places.
func IRIs(names []Name) []string {
	iris := make([]string, len(names))
	for i, name := range names {
		iris[i] = name.IRI
	}
	return iris
}

// NamesOf is the inverse of IRIs, for a tree that is to be printed.
func NamesOf(iris ...string) []Name {
	names := make([]Name, len(iris))
	for i, iri := range iris {
		names[i].IRI = iri
	}
	return names
}

// NewStatement is a statement of one constraint, on properties without range types.
func NewStatement(c Constraint, properties ...string) Statement {
	s := Statement{Constraints: []Constraint{c}, Properties: make([]Typed, len(properties))}
	for i, property := range properties {
		s.Properties[i].IRI = property
	}
	return s
}

// ByStart finds the headings of sections, classes and clauses, and the statements, by the offsets at which they start.
func (d *Document) ByStart() (map[int]*Heading, map[int]*Statement) {
	headings, statements := map[int]*Heading{}, map[int]*Statement{}
	add := func(heading *Heading, body []*Statement) {
		headings[heading.Span.Start] = heading
		for _, statement := range body {
			statements[statement.Span.Start] = statement
		}
	}
	for i := range d.ClassSections {
		add(&d.ClassSections[i], nil)
	}
	for _, clause := range d.Clauses {
		add(&clause.Heading, nil)
	}
	for _, class := range d.Classes {
		add(&class.Heading, class.Body)
	}
	for _, section := range d.Properties {
		add(&section.Heading, section.Body)
	}
	return headings, statements
}
