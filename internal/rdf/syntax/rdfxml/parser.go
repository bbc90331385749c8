// Package rdfxml reads RDF/XML, with the place of every triple: https://www.w3.org/TR/rdf-syntax-grammar/#section-Infoset-Grammar
package rdfxml

import (
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/sink"
)

type parser struct {
	*tokens
	// identified are the IRIs that rdf:ID has given out.
	identified map[graph.ID]bool
}

// Read adds the triples of a file. It stops where the XML is not well formed, and goes on after other errors.
//
//	doc ::= RDF | nodeElement
func Read(reading *dataset.Reading) {
	p := &parser{newTokens(sink.New(reading)), map[graph.ID]bool{}}
	roots := 0
	p.elements("outside the root element", func(e *element) {
		if roots++; roots > 1 {
			p.Stop(diag.Syntax, e.tag, "an XML file has one root element, and this is a second")
		}
		outer := scope{base: reading.Base}
		if e.iri() != rdf.NS+"RDF" {
			p.nodeElement(e, outer)
			return
		}
		root := p.sortAttributes(e, outer)
		p.refuseRest(root, "on rdf:RDF")
		p.elements("between node elements", func(e *element) { p.nodeElement(e, root.scope) })
	})
	if roots == 0 {
		p.Stop(diag.Syntax, source.Span{}, "expected an XML element, such as <rdf:RDF>, but found the end of the file")
	}
}

// elements reads the rest of an element that can hold no text.
func (p *parser) elements(where string, read func(*element)) {
	for next := p.next(); next.kind != end; next = p.next() {
		if next.kind == start {
			read(next.element)
		} else if !next.isBlank() {
			p.strayText(next.span, where)
		}
	}
}

func (p *parser) strayText(at source.Span, where string) *diag.Diagnostic {
	at.Start = at.End - len(strings.TrimLeft(p.File.Slice(at), space))
	at.End = at.Start + len(strings.TrimRight(p.File.Slice(at), space))
	return p.Error(diag.Syntax, at, "text cannot stand "+where)
}

// nodeElement ::= start-element((idAttr | nodeIdAttr | aboutAttr)?, propertyAttr*) propertyEltList end-element()
func (p *parser) nodeElement(e *element, outer scope) sink.Node {
	s := p.sortAttributes(e, outer)
	node := p.nodeNamedBy(s, "about", "ID", "nodeID")
	p.refuseRest(s, "on this node element")
	if e.iri() != rdf.NS+"Description" {
		p.Triple(node, p.IRI(rdf.Type), sink.Node{ID: p.named(e.name, e.tag, "the type of a node", "li"), At: e.tag.Start}, e.tag)
	}
	p.propertyAttributes(node, s)
	p.propertyElements(node, s.scope)
	return node
}

// nodeNamedBy takes the first of some attributes, or else makes a blank node.
func (p *parser) nodeNamedBy(s *sorted, locals ...string) sink.Node {
	for _, local := range locals {
		if a := s.take(local); a != nil {
			return sink.Node{ID: p.reference(a, s.scope).ID, At: s.tag.Start}
		}
	}
	return sink.Node{ID: p.Anonymous(), At: s.tag.Start}
}

// propertyEltList ::= ws* (propertyElt ws*)*
func (p *parser) propertyElements(subject sink.Node, outer scope) {
	members := 0
	p.elements("between the properties of a node", func(e *element) {
		name := e.name
		if name.iri() == rdf.NS+"li" {
			members++
			name.namespace, name.local = rdf.NS, "_"+strconv.Itoa(members)
		}
		s := p.sortAttributes(e, outer)
		predicate, statement := p.named(name, e.tag, "a property", "Description"), s.take("ID")
		object, mark := p.value(s)
		p.Triple(subject, predicate, object, mark)
		if statement != nil {
			p.reify(p.reference(statement, s.scope), statement.span, subject, sink.Node{ID: predicate, At: e.tag.Start}, object)
		}
	})
}

func (p *parser) reify(statement sink.Node, mark source.Span, subject, predicate, object sink.Node) {
	p.Triple(statement, p.IRI(rdf.Type), sink.Node{ID: p.IRI(rdf.NS + "Statement"), At: statement.At}, mark)
	p.Triple(statement, p.IRI(rdf.NS+"subject"), subject, mark)
	p.Triple(statement, p.IRI(rdf.NS+"predicate"), predicate, mark)
	p.Triple(statement, p.IRI(rdf.NS+"object"), object, mark)
}

// value reads the rest of a property element. The mark is the start tag, with the text if that is the value.
func (p *parser) value(s *sorted) (object sink.Node, mark source.Span) {
	if parseType := s.take("parseType"); parseType != nil {
		p.refuseAttributes(s, "beside rdf:parseType")
		return p.parsedAs(parseType.value, s), s.tag
	}
	var text strings.Builder
	next := p.next()
	for ; next.kind == characters || next.kind == remark; next = p.next() {
		if next.kind == characters {
			text.WriteString(next.text)
		}
	}
	blank := strings.Trim(text.String(), space) == ""
	switch refers := s.syntax["resource"] != nil || s.syntax["nodeID"] != nil || len(s.properties) > 0; {
	case next.kind == start:
		return p.nestedNode(s, next.element, blank), s.tag
	case refers && blank:
		object = p.nodeNamedBy(s, "resource", "nodeID")
		p.refuseRest(s, "on this property, whose value is a node")
		p.propertyAttributes(object, s)
		return object, s.tag
	}
	return sink.Node{ID: p.literalValue(text.String(), s), At: s.tag.Start}, source.Span{Start: s.tag.Start, End: max(next.span.End, s.tag.End)}
}

func (p *parser) refuseAttributes(s *sorted, where string) {
	p.refuseRest(s, where)
	for _, a := range s.properties {
		p.Error(diag.Syntax, a.span, a.String()+" cannot stand "+where)
	}
}

// resourcePropertyElt ::= start-element(idAttr?) ws* nodeElement ws* end-element()
func (p *parser) nestedNode(s *sorted, e *element, blankBefore bool) sink.Node {
	const markupNote = `If the value is text with markup, give the property rdf:parseType="Literal".`
	if !blankBefore {
		p.strayText(source.Span{Start: s.tag.End, End: e.tag.Start}, "beside an element in a property").Note(markupNote)
		p.skipTo(len(p.open) - 2)
		return sink.Node{}
	}
	p.refuseAttributes(s, "on a property that holds a node element")
	node := p.nodeElement(e, s.scope)
	p.elements("beside an element in a property", func(second *element) {
		p.Error(diag.Syntax, second.tag, "a property holds one node element, and this is a second").
			Note(`Repeat the property for each value, or make it a list with rdf:parseType="Collection".`)
		p.skipTo(len(p.open) - 1)
	})
	return node
}

// literalPropertyElt ::= start-element(idAttr?, datatypeAttr?) text() end-element()
func (p *parser) literalValue(text string, s *sorted) graph.ID {
	datatype := s.take("datatype")
	p.refuseAttributes(s, "on a property whose value is text")
	if datatype == nil {
		return p.plainLiteral(text, s.scope)
	}
	if rdf.Resolve(s.base, datatype.value) == rdf.LangString {
		p.Error(diag.BadLiteral, datatype.span, "a literal of datatype rdf:langString is written with xml:lang, not with rdf:datatype")
	}
	if id := p.reference(datatype, s.scope).ID; id != graph.None {
		return p.Typed(text, id)
	}
	return graph.None
}

// parsedAs reads parseTypeResourcePropertyElt, parseTypeCollectionPropertyElt, or else an XML literal.
func (p *parser) parsedAs(parseType string, s *sorted) sink.Node {
	switch parseType {
	case "Resource":
		node := sink.Node{ID: p.Anonymous(), At: s.tag.Start}
		p.propertyElements(node, s.scope)
		return node
	case "Collection":
		var items []sink.Node
		var marks []source.Span
		p.elements("between the items of a collection", func(e *element) {
			items, marks = append(items, p.nodeElement(e, s.scope)), append(marks, e.tag)
		})
		return p.List(items, marks, s.tag.Start)
	}
	return sink.Node{ID: p.Term(rdf.NewLiteral(p.literal(), rdf.NS+"XMLLiteral")), At: s.tag.Start}
}
