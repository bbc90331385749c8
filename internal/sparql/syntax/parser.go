// Package syntax reads SPARQL 1.1 queries into their algebra: https://www.w3.org/TR/sparql11-query/#grammar
//
// It knows the whole query grammar, so that what the engine does not run is refused by name.
package syntax

import (
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/algebra"
)

// Options say how to read a text.
type Options struct {
	// Base is an absolute IRI.
	Base string
	// Elsewhere are prefixes that a fix for an undeclared one may copy.
	Elsewhere []rdf.Prefix
	// OnIRI, if set, hears of each IRI and where it is written.
	OnIRI func(iri string, at source.Span)
}

type parser struct {
	lex.Reader
	onIRI func(iri string, at source.Span)
	// depth, parts, variables and nameBytes are held against the limits.
	depth, parts, nameBytes int
	variables               map[string]bool
	labels                  map[string]labelled
	// bgp is the number of the current basic graph pattern.
	bgp, bgps, blankNodes int
	// aggregates is set where an aggregate may stand.
	aggregates bool
}

// giveUp unwinds the parser to the nearest attempt, once an error has been reported.
type giveUp struct{}

func (p *parser) start(options Options) {
	p.Elsewhere, p.onIRI = options.Elsewhere, options.OnIRI
	p.startUnit()
}

// startUnit begins a query or a clause, which has its own blank nodes and limits.
func (p *parser) startUnit() {
	p.depth, p.parts, p.variables, p.labels = 0, 0, map[string]bool{}, map[string]labelled{}
}

// Parse reads a query. It is nil if there are errors.
func Parse(file *source.File, options Options) (*algebra.Query, diag.List) {
	p := &parser{Reader: lex.NewReader(file, options.Base, nil)}
	p.start(options)
	var query *algebra.Query
	if p.attempt(func() { query = p.query() }); p.Diagnostics.HasErrors() {
		query = nil
	}
	return query, p.Diagnostics
}

// ParsePattern reads the group graph pattern that starts at an offset, with the namespaces of
// some prefixes in force. It is nil if there are errors.
func ParsePattern(file *source.File, offset int, namespaces map[string]string, options Options) (algebra.Pattern, diag.List) {
	p := &parser{Reader: lex.ReaderAt(file, offset, options.Base, namespaces)}
	p.start(options)
	var pattern algebra.Pattern
	if p.attempt(func() { pattern = p.group() }); p.Diagnostics.HasErrors() {
		pattern = nil
	}
	return pattern, p.Diagnostics
}

func (p *parser) attempt(parse func()) (ok bool) {
	defer func() {
		if cause := recover(); cause != nil && cause != (giveUp{}) {
			panic(cause)
		}
	}()
	parse()
	return true
}

// fail reports what was expected, suggests the keyword that the token may be a slip for, and gives up.
func (p *parser) fail(expected string, keywords ...string) {
	if p.Kind == lex.Word {
		if near, ok := diag.Closest(p.Raw(), keywords); ok && !p.IsWord(near) {
			p.Error(diag.UnknownKeyword, p.Span(), p.Raw()+" is no keyword; did you mean "+near+"?").
				Replace("Change to "+near, p.Span(), near)
			panic(giveUp{})
		}
	}
	p.WidenVariable()
	p.Expected(expected)
	panic(giveUp{})
}

func (p *parser) expect(mark lex.Kind, context string) {
	if p.WidenVariable(); !p.Expect(mark, context) {
		panic(giveUp{})
	}
}

func (p *parser) acceptWord(keyword string) bool {
	return p.IsWord(keyword) && p.Accept(lex.Word)
}

func (p *parser) expectWord(keyword, context string) {
	if !p.acceptWord(keyword) {
		p.fail(keyword+" "+context, keyword)
	}
}

// since is the span from an offset to the end of the last token read.
func (p *parser) since(start int) source.Span { return source.Span{Start: start, End: p.PreviousEnd} }

func (p *parser) unsupported(at source.Span, message string) *diag.Diagnostic {
	return p.Error(diag.NotSupported, at, message)
}

func (p *parser) within(count, limit int, what string) {
	if count > limit {
		p.Stop(diag.Limit, "the query has more "+what+" than the limit of "+diag.Number(limit))
		panic(giveUp{})
	}
}

// deeper counts a level of nesting. The caller restores the depth.
func (p *parser) deeper() {
	p.depth++
	p.within(p.depth, limits.QueryNesting, "levels of brackets and operators")
}

func (p *parser) restoreDepth(depth int) { p.depth = depth }

func (p *parser) countPart() {
	p.parts++
	p.within(p.parts, limits.QueryParts, "patterns and operators")
}

func (p *parser) atVariable() bool { return p.VariableEnd() > 0 }

func (p *parser) variable(context string) (name string, at source.Span) {
	if !p.atVariable() {
		p.fail("a variable " + context)
	}
	p.WidenVariable()
	name, at = p.Raw()[1:], p.Span()
	p.variables[name] = true
	p.within(len(p.variables), limits.QueryVariables, "variables")
	p.Next()
	return name, at
}

func (p *parser) fullIRI() string {
	iri := p.IRI()
	p.nameBytes += len(iri)
	p.within(p.nameBytes, limits.DescriptionNameBytes, "bytes of names, written out in full,")
	if p.onIRI != nil {
		p.onIRI(iri, p.Span())
	}
	return iri
}

func (p *parser) iri(what string) string {
	if !p.IsIRI() {
		p.fail(what)
	}
	iri := p.fullIRI()
	p.Next()
	return iri
}

// constant reads an IRI or a literal, if one is there.
func (p *parser) constant() (term rdf.Term, ok bool) {
	switch {
	case p.IsIRI():
		return rdf.NewIRI(p.iri("")), true
	case p.IsWord("true"), p.IsWord("false"):
		term = rdf.NewLiteral(strings.ToLower(p.Raw()), rdf.XSDBoolean)
		p.Next()
	case !p.IsLiteral():
		return term, false
	case !p.Literal(&term, p.fullIRI):
		panic(giveUp{})
	}
	return term, true
}

// anonymousNode numbers the blank nodes as they come, whatever their labels, so that none can clash.
func (p *parser) anonymousNode() algebra.Term {
	p.blankNodes++
	return algebra.Term{Constant: rdf.Term{Kind: rdf.Blank, Value: "b" + strconv.Itoa(p.blankNodes)}}
}

// labelled is the blank node of a label, and the basic graph pattern that it is in.
type labelled struct {
	node algebra.Term
	bgp  int
}

func (p *parser) labelledNode() algebra.Term {
	known, used := p.labels[p.Raw()]
	if !used {
		known = labelled{p.anonymousNode(), p.bgp}
		p.labels[p.Raw()] = known
	} else if known.bgp != p.bgp {
		p.Error(diag.Scope, p.Span(), "the blank node "+diag.Clip(p.Raw(), 40)+" is used in two separate groups of triple patterns").
			Note("To mean the same node in both, use a variable.")
	}
	p.Next()
	return known.node
}
