// Package jsonld reads JSON-LD 1.1, with the place of every triple.
//
// json-gold processes the contexts and expands the terms. The walk over the document, which joins
// https://www.w3.org/TR/json-ld11-api/#expansion-algorithm with the conversion to RDF, is done here:
// json-gold's own keeps no places, and leaves out what it cannot expand without saying what that was.
package jsonld

import (
	"strings"

	"github.com/piprate/json-gold/ld"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/sink"
)

type reader struct {
	*sink.Sink
	root    *value
	applied map[application]*scope
	remotes map[string]any
	// steps is what is left of the budget for contexts, and at is the last one worked on.
	steps int64
	at    *value

	losses   []*loss
	lossesBy map[string]*loss
}

// loss is a warning, and how often its cause occurs.
type loss struct {
	*diag.Diagnostic
	count int
}

// Read adds the triples of a file, and warns of whatever in it gives none.
func Read(reading *dataset.Reading) {
	r := &reader{
		Sink: sink.New(reading), applied: map[application]*scope{}, remotes: map[string]any{}, lossesBy: map[string]*loss{},
		steps: limits.ContextSteps + limits.ContextStepsPerByte*int64(len(reading.File.Text)),
	}
	root, fault := parseJSON(reading.File.Text)
	if fault != nil {
		r.Stop(fault.code, fault.at, fault.message)
		return
	}
	r.root, r.at, r.Losses.Keys = root, root, map[string]source.Span{}
	defer r.recoverAsError()
	options := &ld.JsonLdOptions{Base: reading.Base, ProcessingMode: ld.JsonLd_1_1, DocumentLoader: noLoader{}}
	r.element(newScope(ld.NewContext(nil, options), nil), root, floating)
	r.reportLosses()
}

// lose warns once of each cause. The advice may be empty.
func (r *reader) lose(at *value, message, advice string) {
	if r.lossesBy[message] == nil && len(r.losses) >= limits.Errors {
		message, advice = "more of this file was left out, for reasons like those above", ""
	}
	if r.lossesBy[message] == nil {
		l := &loss{Diagnostic: diag.New(diag.DroppedData, r.File, at.mark(), message).AsWarning()}
		if advice != "" {
			l.Note(advice)
		}
		r.losses, r.lossesBy[message] = append(r.losses, l), l
	}
	r.lossesBy[message].count++
}

// loseTriples is for what has a meaning in JSON-LD, but no spelling in RDF.
func (r *reader) loseTriples(at *value, message string) {
	if r.lose(at, message, ""); r.Losses.Triple.Empty() {
		r.Losses.Triple = at.mark()
	}
}

func (r *reader) noteUndefined(member *value) {
	if key := strings.ToLower(member.key); member.kind != null && r.Losses.Keys[key].Empty() {
		r.Losses.Keys[key] = member.mark()
	}
}

func (r *reader) reportLosses() {
	if r.Stopped {
		return
	}
	for _, l := range r.losses {
		if l.count > 1 {
			l.Note("This is the first of " + diag.Number(l.count) + " places.")
		}
		r.Diagnostics = append(r.Diagnostics, l.Diagnostic)
	}
}

func (r *reader) invalid(at *value, message string) { r.Error(diag.Syntax, at.mark(), message) }

// resource interns an expanded IRI or blank node. It is None, with a warning, for what RDF cannot hold.
func (r *reader) resource(iri string, at *value) graph.ID {
	if label, isBlank := strings.CutPrefix(iri, "_:"); isBlank {
		return r.Term(rdf.NewBlank(label))
	}
	if fault := sink.IRIFault(iri); fault != "" {
		r.loseTriples(at, "the triples that use this were left out, since "+fault)
		return graph.None
	}
	return r.Resource(iri, at.mark())
}

// identified is the node that an "@id" names. json-gold's own resolution would percent-encode letters such as é.
func (r *reader) identified(s *scope, name string, at *value) graph.ID {
	iri, _ := s.ExpandIri(name, false, false, nil, nil) // it fails only while terms are being defined
	return r.resource(s.resolved(name, iri), at)
}

// named is the node that a term stands for, such as a type.
func (r *reader) named(s *scope, term string, at *value) graph.ID {
	return r.resource(r.termIRI(s, term, at), at)
}

func (r *reader) termIRI(s *scope, term string, at *value) string {
	expanded := s.vocabulary(term)
	iri := s.resolved(term, expanded)
	if iri != expanded && rdf.IsWritableIRI(iri) && !strings.ContainsAny(term, "#/") {
		r.lose(at, "the context does not define "+sink.Quote(term)+", so it was read as the relative IRI <"+diag.Clip(iri, 200)+">", defineIt)
	}
	return iri
}

const defineIt = `Define it in the "@context", or give the context a "@vocab".`

// resolved makes an expanded name absolute. A name that the context takes away stays as it is, which is no IRI.
func (s *scope) resolved(name, expanded string) string {
	switch {
	case expanded == "" && name != "", ld.IsKeyword(expanded):
		return name
	case s.Values.Base == "" || strings.HasPrefix(expanded, "_:"):
		return expanded
	}
	return rdf.Resolve(s.Values.Base, expanded)
}
