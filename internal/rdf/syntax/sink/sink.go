// Package sink takes the triples and the complaints of a reader, and keeps both within their limits.
package sink

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
)

const progressStep = 2 << 20

// Node is a term and the offset of the construct that gives it.
type Node struct {
	ID graph.ID
	At int
}

// Sink fills in a Reading.
type Sink struct {
	*dataset.Reading
	*graph.Interner
	// Stopped is set after an error past which nothing more is read.
	Stopped bool

	errors, nextProgress int
}

// New starts on a file.
func New(reading *dataset.Reading) *Sink {
	return &Sink{Reading: reading, Interner: graph.NewInterner(reading.Graph), nextProgress: progressStep}
}

// Triple adds a statement, with what to underline for it. It adds none if a term is missing after an error.
func (s *Sink) Triple(subject Node, predicate graph.ID, object Node, mark source.Span) {
	if s.Stopped || subject.ID == graph.None || predicate == graph.None || object.ID == graph.None {
		return
	}
	s.Marks = append(s.Marks, mark)
	if !s.Add(graph.Statement{
		Subject: subject.ID, Predicate: predicate, Object: object.ID,
		SubjectAt: uint32(subject.At), PredicateAt: uint32(mark.Start), ObjectAt: uint32(object.At),
	}) {
		s.Stop(diag.Limit, mark, s.LimitMessage())
	}
	if mark.Start >= s.nextProgress && s.Progress != nil {
		s.nextProgress = mark.Start + progressStep
		s.Progress(mark.Start)
	}
}

// Resource interns an IRI that the file gives at some place.
func (s *Sink) Resource(iri string, at source.Span) graph.ID {
	if !s.Fits() {
		s.Stop(diag.Limit, at, s.LimitMessage())
		return graph.None
	}
	return s.IRI(iri)
}

// List adds the cells of a collection, each marked at its item, and returns the node that stands for it.
func (s *Sink) List(items []Node, marks []source.Span, at int) Node {
	rest := Node{s.IRI(rdf.Nil), at}
	cells := make([]Node, len(items), len(items)+1)
	for i, item := range items {
		cells[i] = Node{s.Anonymous(), item.At}
	}
	cells = append(cells, rest)
	for i, item := range items {
		s.Triple(cells[i], s.IRI(rdf.First), item, marks[i])
		s.Triple(cells[i], s.IRI(rdf.Rest), cells[i+1], marks[i])
	}
	return cells[0]
}

// Error reports an error after which reading goes on.
func (s *Sink) Error(code diag.Code, at source.Span, message string) *diag.Diagnostic {
	d := diag.New(code, s.File, at, message)
	if s.errors++; s.errors > limits.Errors {
		s.Stop(diag.TooManyErrors, at, "stopped reading here, after "+diag.Plural(limits.Errors, "error"))
	}
	if !s.Stopped {
		s.Diagnostics = append(s.Diagnostics, d)
	}
	return d
}

// Stop reports a last error.
func (s *Sink) Stop(code diag.Code, at source.Span, message string) *diag.Diagnostic {
	d := diag.New(code, s.File, at, message)
	if !s.Stopped {
		s.Diagnostics, s.Stopped = append(s.Diagnostics, d), true
	}
	return d
}

// TooDeep stops at what is nested deeper than the limit.
func (s *Sink) TooDeep(at source.Span, what string) {
	s.Stop(diag.Limit, at, what+" are nested deeper than the limit of "+diag.Number(limits.Nesting))
}

// IRIFault says why a text is no IRI that RDF can hold. It is empty if it is one.
func IRIFault(iri string) string {
	if i := strings.IndexFunc(iri, rdf.ForbiddenInIRI); i >= 0 {
		return Quote(iri) + " is not an IRI: it has the character " + rdf.Quote(iri[i:i+1]) + ", which is written %" + diag.Hex(int(iri[i]), 2)
	}
	if !rdf.IsAbsolute(iri) {
		return Quote(iri) + " is not an absolute IRI"
	}
	return ""
}

// Quote cites a user's text in a message.
func Quote(text string) string { return rdf.Quote(diag.Clip(text, 100)) }
