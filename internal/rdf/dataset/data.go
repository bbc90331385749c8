// Package dataset reads files of any RDF syntax into one graph, and knows where each triple is written.
package dataset

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/rdf/syntax/turtle"
)

// Data is the merged graph of some files.
type Data struct {
	Graph       *graph.Graph
	Files       []DataFile
	Prefixes    []rdf.Prefix
	Diagnostics diag.List
	// Entailed is set if the graph has what RDFS infers, be that nothing.
	Entailed bool
	// Store stands where a file would if the data is in one. The graph then has only what messages need.
	Store *source.File

	classes, properties []graph.Use
	storeTriples        int
	knowsVocabulary     bool
}

// DataFile is one file of the data.
type DataFile struct {
	*source.File
	// Format is the one that it was read in. It is empty if the file is no text.
	Format       input.Format
	Declarations []lex.Declaration

	// marks are those of the statements from first on, if they cannot be read again as Turtle.
	marks []source.Span
	first graph.Ref

	Losses Losses
}

// Size counts the triples in words.
func (d *Data) Size() string {
	count, known := d.Triples()
	if !known {
		return "triples not counted"
	}
	size := diag.Plural(count, "triple")
	if d.Entailed {
		size += " and " + diag.Number(d.Graph.Inferred()) + " inferred"
	}
	return size
}

// Vocabulary is the classes and properties that the data uses.
func (d *Data) Vocabulary() (classes, properties []graph.Use) {
	if !d.knowsVocabulary {
		d.classes, d.properties = d.Graph.Vocabulary()
		d.knowsVocabulary = true
	}
	return d.classes, d.properties
}

// Mark is what to underline for a statement. For an inferred one, that is its origin.
func (d *Data) Mark(ref graph.Ref) (*source.File, source.Span) {
	if d.Store != nil {
		return d.Store, source.Span{}
	}
	ref = d.Graph.Origin(ref)
	file := d.Graph.File(ref)
	if span, kept := d.keptMark(ref); kept {
		return file, span
	}
	return file, turtle.Mark(file, d.Graph.Statement(ref))
}

// TermMark is what to underline for the term of a statement that starts at an offset.
// In a syntax where terms have no extent of their own, it is the statement's mark.
func (d *Data) TermMark(ref graph.Ref, at uint32) source.Span {
	if span, kept := d.keptMark(d.Graph.Origin(ref)); kept {
		return span
	}
	return turtle.TermMark(d.Graph.File(ref), at)
}

func (d *Data) keptMark(ref graph.Ref) (span source.Span, kept bool) {
	after, _ := slices.BinarySearchFunc(d.Files, ref, func(f DataFile, ref graph.Ref) int {
		if f.first <= ref {
			return -1
		}
		return 1
	})
	if file := &d.Files[after-1]; int(ref-file.first) < len(file.marks) {
		return file.marks[ref-file.first], true
	}
	return span, false
}

// InTurtleOrder reports whether the file's statements are in the order of their objects, and can be read again as Turtle.
func (f *DataFile) InTurtleOrder() bool { return f.marks == nil }

// InStore is data of which only a part was fetched. Triples is negative if the store did not count them.
func InStore(store *source.File, triples int, fetched *graph.Graph, classes, properties []rdf.Term) *Data {
	uses := func(iris []rdf.Term) (list []graph.Use) {
		for _, iri := range iris {
			list = append(list, graph.Use{ID: fetched.Lookup(iri)})
		}
		return list
	}
	return &Data{Graph: fetched, Store: store, storeTriples: triples, classes: uses(classes), properties: uses(properties), knowsVocabulary: true}
}

// Triples counts the distinct written triples, or those of a store if it could tell.
func (d *Data) Triples() (count int, known bool) {
	if d.Store != nil {
		return d.storeTriples, d.storeTriples >= 0
	}
	return d.Graph.Triples() - d.Graph.Inferred(), true
}
