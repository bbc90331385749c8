package turtle

import (
	"unsafe"

	"rddplayground/internal/base/swar"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/lex"
)

// terms turns tokens into IDs.
type terms struct {
	graph *graph.Builder
	// recent remembers IRI tokens by their spelling. Predicates, datatypes and the
	// current subject are found here without expanding them or missing the CPU's cache.
	recent  [256]recentName
	scratch []byte

	readDatatype func() string
	datatype     graph.ID

	rdfType, rdfFirst, rdfRest, rdfNil, xsdString graph.ID
}

type recentName struct {
	start, end uint32
	id         graph.ID
}

// forgetNames is for when a directive changes what spellings mean.
func (t *terms) forgetNames() { clear(t.recent[:]) }

// wellKnown interns an IRI on its first use, so that the graph has none that it does not use.
func (t *terms) wellKnown(id *graph.ID, iri string) graph.ID {
	if *id == graph.None {
		*id = t.graph.IRI(iri)
	}
	return *id
}

// resource reads an IRI or a labelled blank node.
func (p *parser) resource() graph.ID {
	var id graph.ID
	if p.Kind == lex.BlankLabel {
		id = p.graph.Blank(p.Raw()[2:])
	} else {
		id = p.iri()
	}
	p.Next()
	return id
}

// iri interns the token at hand.
func (p *parser) iri() graph.ID {
	text, raw := p.File.Text, p.Raw()
	tail := uint64(raw[len(raw)-1]) | uint64(raw[len(raw)/2])<<8 | uint64(raw[0])<<16
	if len(raw) >= 8 {
		tail = swar.Load(raw, len(raw)-8)
	}
	recent := &p.recent[swar.Mix(uint64(len(raw))<<24, tail)>>56]
	if swar.Equal(text[recent.start:recent.end], raw) {
		return recent.id
	}
	var iri string
	if p.Kind == lex.IRIRef {
		iri = p.IRI()
	} else {
		p.scratch = append(append(p.scratch[:0], p.Namespace()...), p.Value()...)
		iri = unsafe.String(unsafe.SliceData(p.scratch), len(p.scratch))
	}
	*recent = recentName{uint32(p.Start), uint32(p.End), p.graph.IRI(iri)}
	return recent.id
}

func (p *parser) datatypeIRI() string {
	p.datatype = p.iri()
	return p.graph.Value(p.datatype)
}

// literal is None after an error.
func (p *parser) literal() graph.ID {
	var term rdf.Term
	p.datatype = graph.None
	quoted := p.Kind == lex.String
	switch {
	case !p.Literal(&term, p.readDatatype):
		return graph.None
	case term.Language != "":
		return p.graph.Tagged(term.Value, term.Language)
	case p.datatype != graph.None:
		return p.graph.Typed(term.Value, p.datatype)
	case quoted:
		return p.graph.Typed(term.Value, p.wellKnown(&p.xsdString, rdf.XSDString))
	}
	return p.graph.Typed(term.Value, p.graph.IRI(term.Datatype))
}
