// Package turtle reads Turtle, TriG, N-Triples and N-Quads into a graph, with the place of
// every term: https://www.w3.org/TR/turtle/#sec-grammar-grammar
package turtle

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/lex"
)

// Options say how to read one file.
type Options struct {
	// Base is an absolute IRI.
	Base string
	// NTriples refuses everything that only Turtle allows.
	NTriples bool
	// Graphs, if set, allows named graphs and takes note of them: Turtle becomes TriG, and N-Triples N-Quads.
	Graphs *Graphs
	// Elsewhere are prefixes that a fix for an undeclared one may copy.
	Elsewhere []rdf.Prefix
	// Progress, if set, is called every few megabytes with the offset reached.
	Progress func(offset int)
}

const progressStep = 2 << 20

type parser struct {
	lex.Reader
	terms
	depth        int
	options      Options
	nextProgress int
	// lastGraph is the spelling of the last name of a graph.
	lastGraph string
}

// node is a term and the offset at which it is written.
type node struct {
	id graph.ID
	at uint32
}

// Parse adds the triples of a file to a graph. After an error it goes on with the next statement.
//
//	turtleDoc ::= statement*
func Parse(file *source.File, into *graph.Builder, options Options) ([]lex.Declaration, diag.List) {
	p := newParser(lex.NewReader(file, options.Base, nil), into, options)
	if worthSplitting(file.Text) {
		p.readHalves()
	}
	p.statementsBefore(len(file.Text))
	return p.Declarations, p.Diagnostics
}

func newParser(reader lex.Reader, into *graph.Builder, options Options) *parser {
	into.StartFile(reader.File)
	p := &parser{Reader: reader, options: options, nextProgress: progressStep}
	p.Elsewhere = options.Elsewhere
	p.graph, p.readDatatype = into, p.datatypeIRI
	return p
}

// statementsBefore reads the statements that start before an offset.
func (p *parser) statementsBefore(end int) {
	for p.Kind != lex.EOF && p.Start < end {
		start := p.Start
		switch {
		case p.options.NTriples:
			p.line()
		case !p.statement():
			p.skipStatement(start)
		}
	}
}

// statement ::= directive | triples '.'
func (p *parser) statement() bool {
	if (p.Kind == lex.AtWord || p.Kind == lex.Word) && p.IsDirective() {
		p.forgetNames()
		p.lastGraph = ""
		return p.Directive()
	}
	if p.options.Graphs != nil && p.atGraph() {
		return p.wrappedGraph()
	}
	p.depth = 0
	return p.triples() && (p.Accept('.') || p.missingEnd('.'))
}

// triples ::= subject predicateObjectList | blankNodePropertyList predicateObjectList?
func (p *parser) triples() bool {
	subject := node{at: uint32(p.Start)}
	switch p.Kind {
	case lex.IRIRef, lex.PrefixedName, lex.BlankLabel:
		subject.id = p.resource()
	case '[':
		subject.id = p.graph.Anonymous()
		mayStandAlone := p.Peek().Kind != ']'
		if !p.propertyList(subject) {
			return false
		}
		if mayStandAlone && !p.atVerb() {
			return true
		}
	case '(':
		subject.id = p.listHead()
		if !p.collection(subject) {
			return false
		}
	default:
		return p.badSubject()
	}
	return p.predicateObjectList(subject)
}

func (p *parser) atVerb() bool { return p.IsIRI() || p.Kind == lex.Word && p.Raw() == "a" }

// predicateObjectList ::= verb objectList (';' (verb objectList)?)*
// objectList          ::= object (',' object)*
func (p *parser) predicateObjectList(subject node) bool {
	for {
		if !p.atVerb() {
			return p.badPredicate()
		}
		predicate := node{at: uint32(p.Start)}
		if p.Kind == lex.Word {
			predicate.id = p.wellKnown(&p.rdfType, rdf.Type)
			p.Next()
		} else {
			predicate.id = p.resource()
		}
		for more := true; more; more = p.Accept(',') {
			if !p.object(subject, predicate) {
				return false
			}
		}
		if p.Kind != ';' {
			return true
		}
		for p.Kind == ';' {
			p.Next()
		}
		if p.Kind == '.' || p.Kind == ']' || p.Kind == '}' || p.Kind == lex.EOF {
			return true
		}
	}
}

// object ::= iri | BlankNode | collection | blankNodePropertyList | literal
//
// A triple is added before those nested in its object, so statements are in the order written.
func (p *parser) object(subject, predicate node) bool {
	object := node{at: uint32(p.Start)}
	switch p.Kind {
	case lex.IRIRef, lex.PrefixedName, lex.BlankLabel:
		object.id = p.resource()
	case '[':
		object.id = p.graph.Anonymous()
		return p.add(subject, predicate, object) && p.propertyList(object)
	case '(':
		object.id = p.listHead()
		return p.add(subject, predicate, object) && p.collection(object)
	default:
		if !p.IsLiteral() {
			return p.badObject()
		}
		if object.id = p.literal(); object.id == graph.None {
			return false
		}
	}
	return p.add(subject, predicate, object)
}

// blankNodePropertyList ::= '[' predicateObjectList ']', or ANON
func (p *parser) propertyList(blank node) bool {
	if !p.open() || p.Kind != ']' && !p.predicateObjectList(blank) {
		return false
	}
	p.depth--
	return p.Accept(']') || p.missingEnd(']')
}

// listHead is the node that the collection at hand stands for.
func (p *parser) listHead() graph.ID {
	if p.Peek().Kind == ')' {
		return p.wellKnown(&p.rdfNil, rdf.Nil)
	}
	return p.graph.Anonymous()
}

// collection ::= '(' object* ')'
//
// The first cell is placed at "(", each later one at its item, and the final rdf:nil at ")".
func (p *parser) collection(cell node) bool {
	if !p.open() {
		return false
	}
	for p.Kind != ')' {
		if p.Kind == '.' || p.Kind == ';' || p.Kind == ',' || p.Kind == lex.EOF {
			p.Expected(`an item or ")" to close the collection`).Note("Only white space separates the items of a collection.")
			return false
		}
		if !p.object(cell, node{p.wellKnown(&p.rdfFirst, rdf.First), uint32(p.Start)}) {
			return false
		}
		next := node{at: uint32(p.Start)}
		if p.Kind == ')' {
			next.id = p.wellKnown(&p.rdfNil, rdf.Nil)
		} else {
			next.id = p.graph.Anonymous()
		}
		if !p.add(cell, node{p.wellKnown(&p.rdfRest, rdf.Rest), next.at}, next) {
			return false
		}
		cell = next
	}
	p.depth--
	p.Next()
	return true
}

// open moves past "[" or "(".
func (p *parser) open() bool {
	if p.depth++; p.depth > limits.Nesting {
		p.Stop(diag.Limit, "[ ] and ( ) are nested deeper than the limit of "+diag.Number(limits.Nesting))
		return false
	}
	p.Next()
	return true
}

func (p *parser) add(subject, predicate, object node) bool {
	if p.Start >= p.nextProgress && p.options.Progress != nil {
		p.nextProgress = p.Start + progressStep
		p.options.Progress(p.Start)
	}
	fits := p.graph.Add(graph.Statement{
		Subject: subject.id, Predicate: predicate.id, Object: object.id,
		SubjectAt: subject.at, PredicateAt: predicate.at, ObjectAt: object.at,
	})
	if !fits {
		p.Stop(diag.Limit, p.graph.LimitMessage())
	}
	return fits
}
