package jsonld

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/piprate/json-gold/ld"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
)

// scope is an active context.
type scope struct {
	*ld.Context
	// previous is set if the context does not reach into nested nodes, and is what they go back to.
	previous *scope
	// expanded remembers keys and types.
	expanded map[string]string
}

const mostRemembered = 4096

func newScope(context *ld.Context, previous *scope) *scope {
	return &scope{context, previous, map[string]string{}}
}

func (s *scope) reverted() *scope {
	if s.previous != nil {
		return s.previous
	}
	return s
}

// vocabulary expands a key or a type. The result is a keyword, an IRI, or else empty or relative.
func (s *scope) vocabulary(term string) string {
	iri, known := s.expanded[term]
	if !known {
		iri, _ = s.ExpandIri(term, false, true, nil, nil) // it fails only while terms are being defined
		if len(s.expanded) < mostRemembered {
			s.expanded[term] = iri
		}
	}
	return iri
}

// definition is never nil.
func (s *scope) definition(term string) *ld.TermDefinition {
	if definition := s.GetTermDefinition(term); definition != nil {
		return definition
	}
	return &undefined
}

var undefined ld.TermDefinition

// attachment is where a local context comes from.
type attachment uint8

const (
	embedded attachment = iota
	onProperty
	onType
)

// application is a local context, by its text or by the definition that holds it, applied to a scope.
type application struct {
	to    *scope
	local any
	how   attachment
}

// noLoader keeps json-gold from reading files and addresses. It is given contexts with all they refer to.
type noLoader struct{}

func (noLoader) LoadDocument(string) (*ld.RemoteDocument, error) {
	return nil, errors.New("a context cannot be named here")
}

// embed applies the value of a "@context".
func (r *reader) embed(outer *scope, context *value) *scope {
	key := application{outer, r.File.Text[context.start:context.end], embedded}
	if r.applied[key] == nil {
		r.applied[key] = r.apply(outer, r.plain(context, r.Base), embedded, context)
		r.offerPrefixes(r.applied[key])
	}
	return r.applied[key]
}

// scoped applies the context that a term brings along, if any.
func (r *reader) scoped(outer *scope, term *ld.TermDefinition, how attachment, at *value) *scope {
	if !term.HasContext {
		return outer
	}
	key := application{outer, term, how}
	if r.applied[key] == nil {
		r.applied[key] = r.apply(outer, term.Context, how, at)
	}
	return r.applied[key]
}

// apply is https://www.w3.org/TR/json-ld11-api/#context-processing-algorithm
func (r *reader) apply(outer *scope, local any, how attachment, at *value) *scope {
	r.at = at
	propagates, context := how != onType, outer.Context
	for i, part := range r.flatten(local, 0) {
		if definitions, isMap := part.(map[string]any); isMap {
			definitions = r.withImport(definitions)
			if propagate, given := definitions["@propagate"].(bool); given {
				if delete(definitions, "@propagate"); i == 0 {
					propagates = propagate
				}
			}
			r.checkDefinitions(definitions)
			r.spend(definitionSteps * len(definitions))
			part = definitions
		}
		if r.spend(len(context.TermDefinitions) + 1); r.Stopped {
			return outer
		}
		var err error
		if context, err = parse(context, part, how == onProperty); err != nil {
			r.Stop(diag.Syntax, at.mark(), "this context is not valid JSON-LD: "+diag.Clip(err.Error(), 300))
			return outer
		}
		r.checkExpanded(context, part)
	}
	if propagates {
		return newScope(context, outer.previous)
	}
	return newScope(context, outer.reverted())
}

// definitionSteps is about how much longer it takes to define a term than to copy it.
const definitionSteps = 20

func (r *reader) spend(steps int) {
	if r.steps -= int64(steps); r.steps < 0 {
		r.Stop(diag.Limit, r.at.mark(), "the contexts of this file take more work than the limit allows").
			Note("Many different contexts, each on top of a large one, do that. One context at the top of the file does not.")
	}
}

// parse applies one map of definitions, or null. That of a property may redefine protected terms.
func parse(outer *ld.Context, local any, overrides bool) (*ld.Context, error) {
	if !overrides || len(outer.Protected) == 0 {
		return outer.Parse([]any{local})
	}
	open := ld.CopyContext(outer)
	clear(open.Protected)
	for term := range outer.Protected {
		if definition := outer.TermDefinitions[term]; definition != nil {
			unprotected := *definition
			unprotected.Protected, open.TermDefinitions[term] = false, &unprotected
		}
	}
	inner, err := open.Parse([]any{local})
	for term := range outer.Protected {
		if err == nil && inner.TermDefinitions[term] == open.TermDefinitions[term] {
			inner.TermDefinitions[term], inner.Protected[term] = outer.TermDefinitions[term], true
		}
	}
	return inner, err
}

// recoverAsError turns a panic of json-gold, which takes the types in a context on trust, into an error.
func (r *reader) recoverAsError() {
	if cause := recover(); cause != nil {
		r.Stop(diag.Syntax, r.at.mark(), "this context cannot be processed: "+diag.Clip(fmt.Sprint(cause), 300))
	}
}

// offerPrefixes takes those of the first context, to spell names with.
func (r *reader) offerPrefixes(s *scope) {
	if r.Prefixes != nil {
		return
	}
	r.Prefixes = []rdf.Prefix{}
	offer := func(name, iri string) {
		if rdf.IsPrefixName(name) && rdf.IsWritableIRI(iri) && len(iri) <= limits.NamespaceBytes {
			r.Prefixes = append(r.Prefixes, rdf.Prefix{Name: name, IRI: iri})
		}
	}
	for _, term := range slices.Sorted(maps.Keys(s.TermDefinitions)) {
		if definition := s.definition(term); definition.Prefix != nil && *definition.Prefix {
			offer(term, definition.ID)
		}
	}
	if s.Values.Vocab != nil {
		offer("", *s.Values.Vocab)
	}
}
