package turtle

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
)

// Graphs records the graphs of a file, whose triples all go into one.
type Graphs struct {
	// Names has each name as N-Triples spells it, and First is where the first one stands.
	Names map[string]bool
	First source.Span
	// Braces is set if the file has a graph in { }, with or without a name.
	Braces bool
}

// Add records a name.
func (g *Graphs) Add(name string, at source.Span) {
	if g.Names == nil {
		g.Names, g.First = map[string]bool{}, at
	}
	g.Names[name] = true
}

func (g *Graphs) merge(later *Graphs) {
	for name := range later.Names {
		g.Add(name, later.First)
	}
	g.Braces = g.Braces || later.Braces
}

// graphName reads an IRI or a blank node, which does not become a term of the graph.
func (p *parser) graphName() {
	switch {
	case p.Kind == '[':
		p.options.Graphs.Add("[]"+diag.Number(p.Start), p.Span())
		p.Next()
	case p.Raw() == p.lastGraph:
	case p.Kind == lex.BlankLabel:
		p.options.Graphs.Add(p.Raw(), p.Span())
	default:
		p.options.Graphs.Add("<"+p.IRI()+">", p.Span())
	}
	p.lastGraph = p.Raw()
	p.Next()
}

// atGraph reports whether a graph of TriG starts here. Most statements are told by one byte.
func (p *parser) atGraph() bool {
	text, next := p.File.Text, p.End
	for next < len(text) && text[next] <= ' ' {
		next++
	}
	if p.Kind == lex.Word || p.Kind == '{' {
		return p.Kind == '{' || p.IsWord("GRAPH")
	}
	if next == len(text) || text[next] != '{' && text[next] != '#' && text[next] != ']' {
		return false
	}
	ahead, isName := p.afterGraphName()
	return isName && ahead.Kind == '{'
}

// labelOrSubject ::= iri | BlankNode
func (p *parser) afterGraphName() (ahead *lex.Lexer, isName bool) {
	if ahead = p.Peek(); p.Kind == '[' && ahead.Kind == ']' {
		return ahead.Peek(), true
	}
	return ahead, p.IsIRI() || p.Kind == lex.BlankLabel
}

// wrappedGraph reads a graph of TriG: https://www.w3.org/TR/trig/#grammar-ebnf
//
//	("GRAPH"? labelOrSubject)? '{' (triples ('.' triples)* '.'?)? '}'
func (p *parser) wrappedGraph() bool {
	p.options.Graphs.Braces = true
	if p.Kind != '{' {
		p.Accept(lex.Word)
		if _, isName := p.afterGraphName(); !isName {
			p.Expected("the name of a graph (an IRI or a blank node)")
			return false
		}
		p.graphName()
	}
	if !p.Expect('{', "after the name of the graph") {
		return false
	}
	for !p.Accept('}') {
		if p.Kind == lex.EOF || p.IsDirective() || p.atGraph() {
			p.Expected(`"}" to close the graph`)
			return true
		}
		start := p.Start
		p.depth = 0
		if !p.triples() || p.Kind != '}' && !p.Accept('.') && !p.missingEnd('.') {
			p.skipInGraph(start)
		}
	}
	return true
}

// skipInGraph moves past the next "." after an error, or up to the end of the graph.
func (p *parser) skipInGraph(start int) {
	for p.Kind != lex.EOF && (p.Kind != '}' || p.Start == start) {
		ends := p.Kind == '.'
		if p.Skip(); ends && p.StartsLine() {
			return
		}
	}
}

// sniffedBytes is how far LooksLikeNQuads reads.
const sniffedBytes = 1 << 20

// LooksLikeNQuads reports whether a file starts with lines of N-Triples or none, and then one with four terms.
func LooksLikeNQuads(file *source.File) bool {
	terms := 0
	for l := lex.At(file, 0); l.Start < sniffedBytes; l.Next() {
		switch {
		case l.Kind == '.' && terms != 3:
			return terms == 4
		case l.Kind == '.':
			terms = 0
		case terms > 0 && l.StartsLine():
			return false
		case isFullIRI(&l) || l.Kind == lex.BlankLabel || l.Kind == lex.String && terms == 2:
			terms++
		case l.Kind == lex.Carets:
			terms--
		case l.Kind != lex.AtWord || terms != 3:
			return false
		}
	}
	return false
}
