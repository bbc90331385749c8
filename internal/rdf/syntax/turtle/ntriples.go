package turtle

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

// line reads one line of N-Triples: https://www.w3.org/TR/n-triples/#n-triples-grammar
func (p *parser) line() {
	start := p.Start
	if !p.strictTriple() && p.Kind != lex.EOF {
		p.Seek(p.File.LineEnd(start))
	}
}

// triple ::= subject predicate object graphLabel? '.'
func (p *parser) strictTriple() bool {
	if !p.StartsLine() {
		return p.notNTriples("a line break after the triple")
	}
	subject := node{at: uint32(p.Start)}
	if p.Kind != lex.BlankLabel && !p.atFullIRI() {
		return p.notNTriples("an absolute IRI or a blank node as the subject")
	}
	subject.id = p.resource()

	predicate := node{at: uint32(p.Start)}
	if !p.atFullIRI() || p.StartsLine() {
		return p.notNTriples("an absolute IRI as the predicate, on the same line")
	}
	predicate.id = p.resource()

	if p.StartsLine() || p.Kind != lex.BlankLabel && !p.atFullIRI() && !p.atStrictLiteral() {
		return p.notNTriples(`an absolute IRI, a blank node or a "literal" as the object, on the same line`)
	}
	if !p.object(subject, predicate) {
		return false
	}
	if p.Kind != '.' && p.options.Graphs != nil && (p.Kind == lex.BlankLabel || p.atFullIRI()) && !p.StartsLine() {
		p.graphName()
	}
	if p.Kind != '.' || p.StartsLine() {
		if p.Kind == lex.EOF || p.StartsLine() {
			p.Error(diag.Syntax, source.Span{Start: p.PreviousEnd, End: p.PreviousEnd}, `expected "." at the end of the triple`).
				Insert(`Add "."`, p.PreviousEnd, " .")
			return false
		}
		return p.otherSyntax() && p.notNTriples(`"." at the end of the triple`)
	}
	p.Next()
	return true
}

func (p *parser) atFullIRI() bool { return isFullIRI(&p.Lexer) }

func isFullIRI(l *lex.Lexer) bool { return l.Kind == lex.IRIRef && rdf.IsAbsolute(l.Value()) }

func (p *parser) atStrictLiteral() bool {
	if p.Kind != lex.String || p.Raw()[0] != '"' || strings.HasPrefix(p.Raw(), `"""`) {
		return false
	}
	ahead := p.Lexer
	if ahead.Next(); ahead.Kind != lex.Carets {
		return ahead.Kind != lex.AtWord || !ahead.StartsLine()
	}
	broken := ahead.StartsLine()
	ahead.Next()
	return ahead.Kind == lex.Invalid || isFullIRI(&ahead) && !broken && !ahead.StartsLine()
}

func (p *parser) notNTriples(expected string) bool {
	if p.IsWord("VERSION") {
		return p.otherSyntax()
	}
	switch d := p.Expected(expected); {
	case p.options.Graphs != nil:
		d.Note("This file is read as N-Quads. If it is TriG, name it .trig or pass --input trig.")
	case p.Kind == lex.IRIRef && p.Peek().Kind == '.':
		d.Note(fourthTermNote)
	default:
		d.Note("This file is read as N-Triples. If it is Turtle, name it .ttl or pass --input turtle.")
	}
	return false
}
