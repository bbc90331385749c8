package rdd

import (
	"cmp"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

// Clause is a POSC or a NEGC in a USER section.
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
	// Pattern is left for the query engine to fill in: this parser only finds where the pattern ends.
	Pattern Pattern
}

// Keyword is POSC or NEGC.
func (c *Clause) Keyword() string {
	if c.Negative {
		return "NEGC"
	}
	return "POSC"
}

// Whole runs from the keyword to the end of the pattern.
func (c *Clause) Whole() source.Span { return source.Span{Start: c.Span.Start, End: c.Closing + 1} }

// Focus is the variable whose values violate the clause. It is empty for NEGC and for a pattern without variables.
func (c *Clause) Focus() string {
	if c.Negative {
		return ""
	}
	return c.Pattern.Focus()
}

// Pattern is a SPARQL graph pattern.
type Pattern interface {
	// Focus is "this" if the pattern binds that, else its first variable, else empty.
	Focus() string
	// Formula is true for the values of its variables that are a solution. The focus is the first.
	Formula(names *rdf.Names) logic.Exists
	// Spell prints the pattern with another name for the focus. A variable of that name gets the focus's.
	Spell(names *rdf.Names, focus string) Spelling
	// Vocabulary is the classes and properties that the pattern names.
	Vocabulary() (classes, properties []Name)
}

// Spelling is a pattern as SPARQL.
type Spelling struct {
	// Lines are what stands between the braces.
	Lines    []string
	Prefixes []rdf.Prefix
	// Base is empty unless the meaning depends on it.
	Base string
	// Beyond10 names something in the pattern that SPARQL 1.0 lacks, or is empty.
	Beyond10 string
	// Certain is a variable that every solution binds: the focus if it is one, or else another, or empty.
	Certain string
}

var clauseKeywords = []Keyword{"POSC", "NEGC"}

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
// The fault is that of the first broken token, such as a string that swallowed the brace.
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
