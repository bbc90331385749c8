package rdd

import (
	"cmp"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
)

// Clause is a POSC or a NEGC in a USER section. This parser only finds where its pattern ends: package user reads it.
type Clause struct {
	// Heading spans the keyword and the message. Its braces are those of the pattern.
	Heading
	// Negative is set for NEGC, whose pattern needs a solution. That of POSC must have none.
	Negative bool
	// Message may be empty.
	Message string
	Line    int
	// Base is the one in force.
	Base string
}

// Whole runs from the keyword to the end of the pattern.
func (c *Clause) Whole() source.Span { return source.Span{Start: c.Span.Start, End: c.Closing + 1} }

// User = "USER" "{" ( ( "POSC" | "NEGC" ) string? GroupGraphPattern )* "}"
func (p *parser) user(heading Heading) {
	if p.Start > heading.Span.Start {
		p.Error(diag.Syntax, heading.Span, "USER is neither open nor closed").Replace("Remove it", source.Span{Start: heading.Span.Start, End: p.Start}, "")
	}
	if p.Next(); !p.open(&heading) {
		return
	}
	for p.Kind != '}' && p.Kind != lex.EOF && !p.endsBody() {
		if !p.clause() {
			p.skipToClause()
		}
	}
	p.close(&heading)
}

func (p *parser) clause() bool {
	c := &Clause{Heading: Heading{Span: p.Span()}, Base: p.Base(), Line: p.File.Position(p.Start).Line}
	word := p.keyword(clauseKeywords)
	if word == "" {
		p.Expected(`POSC, NEGC or "}"`).Note("The pattern after POSC must have no solution, and that after NEGC needs one.")
		return false
	}
	if p.Next(); p.Kind == lex.String {
		c.Message = p.Value()
		p.Next()
	}
	c.Negative, c.Span.End, c.Opening = word == "NEGC", p.PreviousEnd, p.Start
	if p.Kind != '{' {
		p.Expected(`a pattern between "{" and "}"`)
		return false
	}
	switch closed, fault := p.skipPattern(); {
	case fault != nil:
		p.Report(fault)
		return true
	case !closed:
		p.missingBrace(c.Span.Start)
		return true
	}
	c.Closing = p.PreviousEnd - 1
	p.doc.Clauses = append(p.doc.Clauses, c)
	p.doc.lines = append(p.doc.lines, line{clauseLine, c.Whole()})
	return true
}

// asSPARQL cuts the token at hand as SPARQL does.
func asSPARQL(l *lex.Lexer) {
	l.WidenVariable()
	l.NarrowLessThan()
}

// skipPattern moves past a "{" and its partner. Where that is missing, it stops at what must lie outside.
// The fault is that of the first broken token, such as a string that runs past the brace.
func (p *parser) skipPattern() (closed bool, fault *diag.Diagnostic) {
	for depth := 0; p.Kind != lex.EOF; p.Skip() {
		switch asSPARQL(&p.Lexer); {
		case p.Kind == '{':
			depth++
		case p.Kind == '}':
			if depth--; depth == 0 {
				p.Next()
				return true, fault
			}
		case p.Kind == lex.Invalid:
			fault = cmp.Or(fault, p.Fault)
		case isKeyword(&p.Lexer, clauseKeywords), p.endsBody() && p.StartsLine():
			return false, fault
		}
	}
	return false, fault
}

func (p *parser) skipToClause() {
	for p.Kind != '}' && p.Kind != lex.EOF && !p.endsBody() && !isKeyword(&p.Lexer, clauseKeywords) {
		if asSPARQL(&p.Lexer); p.Kind == '{' {
			_, _ = p.skipPattern() // an error has been reported already
		} else {
			p.Skip()
		}
	}
}
