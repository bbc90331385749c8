package rdd

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

type parser struct {
	lex.Reader
	doc       *Document
	nameBytes int
}

// Parse reads a description. Fixes for undeclared prefixes may copy those from elsewhere.
//
//	Document = ( Prefix | Base | Classes | Class | Properties | User )*
func Parse(file *source.File, base string, elsewhere []rdf.Prefix) (*Document, diag.List) {
	p := &parser{Reader: lex.NewReader(file, base, rdf.Predeclared), doc: &Document{File: file}}
	p.Elsewhere = elsewhere
	for p.Kind != lex.EOF {
		start := p.Start
		switch {
		case !p.IsDirective():
			p.block(false)
		case p.Directive():
			p.endLine(directiveLine, start)
		default:
			p.skipToBlock(start)
		}
	}
	p.doc.Declarations = p.Declarations
	return p.doc, p.Diagnostics
}

// StartsBlock reports whether a token starts a section or a class.
func StartsBlock(l *lex.Lexer) bool { return isKeyword(l, blockKeywords) }

// since is the span from an offset to the end of the last token read.
func (p *parser) since(start int) source.Span { return source.Span{Start: start, End: p.PreviousEnd} }

func (p *parser) endLine(kind lineKind, start int) {
	p.doc.lines = append(p.doc.lines, line{kind, p.since(start)})
}

// block reads a section or a class.
//
//	Classes    = World? "CLASSES" "{" Class* "}"
//	Properties = World? "PROPERTIES" "{" ( Key | Entry )* "}"
//	World      = "OWA" | "CWA"
func (p *parser) block(inClasses bool) {
	start := p.Start
	heading := Heading{Span: p.Span()}
	word := p.keyword(blockKeywords)
	if word == "OWA" || word == "CWA" {
		if word == "CWA" {
			heading.Closed = p.Span()
		}
		p.Next()
		word = p.keyword(blockKeywords)
	}
	switch word {
	case "CLASS", "SINGLETON":
		p.class(heading, word)
	case "CLASSES":
		p.Next()
		p.classes(heading)
	case "PROPERTIES":
		p.Next()
		section := &Properties{Heading: heading}
		section.Body = p.body(&section.Heading, false)
		p.doc.Properties = append(p.doc.Properties, section)
	case "USER":
		p.user(heading)
	default:
		p.badBlock(inClasses, p.Start > start)
		p.skipToBlock(start)
	}
}

func (p *parser) classes(heading Heading) {
	if !p.open(&heading) {
		return
	}
	for p.Kind != '}' && p.Kind != lex.EOF && !p.startsSection() {
		p.block(true)
	}
	p.close(&heading)
	p.doc.ClassSections = append(p.doc.ClassSections, heading)
}

// Class = World? "SINGLETON"? "CLASS" iri ( "SUBCLASS" iris )? "{" ( Key | ForeignKey | AntiKey | Entry )* "}"
func (p *parser) class(heading Heading, word Keyword) {
	class := &Class{Heading: heading}
	if word == "SINGLETON" {
		class.Singleton = p.Span()
		p.Next()
		word = p.keyword([]Keyword{"CLASS"})
	}
	ok := word == "CLASS"
	if ok {
		p.Next()
		class.Name, ok = p.name("the name of the class")
	} else {
		p.Expected("CLASS after SINGLETON").Note("The order is CWA SINGLETON CLASS.")
	}
	if ok && p.atSubclass() {
		p.Next()
		class.Subclasses, ok = p.names(',', "the name of a subclass")
	}
	if !ok && !p.skipToOpening() {
		return
	}
	class.Body = p.body(&class.Heading, true)
	if ok {
		p.doc.Classes = append(p.doc.Classes, class)
	}
}

func (p *parser) atSubclass() bool {
	if p.IsWord("SUBCLASSOF") || p.IsWord("EXTENDS") {
		p.Error(diag.UnknownKeyword, p.Span(), "RDD has no "+strings.ToUpper(p.Raw())+"; a class lists its subclasses instead").
			Note("CLASS :Animal SUBCLASS :Dog { … } hands the constraints of :Animal down to :Dog.")
		return true
	}
	return p.Kind == lex.Word && p.Peek().IsIRI() && !p.startsConstraint() && p.keyword([]Keyword{"SUBCLASS"}) != ""
}

func (p *parser) body(heading *Heading, inClass bool) (body []*Statement) {
	if !p.open(heading) {
		return nil
	}
	for p.Kind != '}' && p.Kind != lex.EOF && !p.endsBody() {
		start := p.Start
		statement := &Statement{}
		if !p.statement(statement, inClass) {
			p.skipStatement(start)
			continue
		}
		p.Accept(';')
		statement.Span = p.since(start)
		p.endLine(statementLine, start)
		body = append(body, statement)
	}
	p.close(heading)
	return body
}

// open ends a heading. Without its "{" the body is read all the same, if one seems to follow.
func (p *parser) open(heading *Heading) bool {
	heading.Span.End = p.PreviousEnd
	if p.Kind != '{' {
		d := p.Expected(`"{"`)
		if p.Kind != lex.EOF && p.StartsLine() {
			d.Insert(`Add "{"`, p.PreviousEnd, " {")
			return true
		}
		if !p.skipToOpening() {
			return false
		}
	}
	heading.Opening = p.Start
	p.Next()
	p.endLine(openingLine, heading.Span.Start)
	return true
}

func (p *parser) close(heading *Heading) {
	heading.Closing = p.Start
	if p.Accept('}') {
		p.endLine(closingLine, heading.Closing)
		return
	}
	p.missingBrace(heading.Span.Start)
}

func (p *parser) missingBrace(start int) {
	opened := diag.Number(p.File.Position(start).Line)
	p.Error(diag.Syntax, source.Span{Start: p.PreviousEnd, End: p.PreviousEnd}, `expected "}" to close the block that starts on line `+opened).
		Insert(`Add "}"`, p.PreviousEnd, p.File.Newline()+"}")
}

func (p *parser) name(what string) (Name, bool) {
	if !p.IsIRI() {
		p.badName(what)
		return Name{}, false
	}
	name := Name{p.IRI(), p.Span()}
	if p.nameBytes += len(name.IRI); p.nameBytes > limits.DescriptionNameBytes {
		p.Stop(diag.Limit, "written out in full, the names in the description pass the limit of "+
			diag.Number(limits.DescriptionNameBytes>>20)+" MiB")
	}
	name.Span.End = p.End // reporting an IRI without brackets widens the token
	p.Next()
	return name, true
}

// names = iri ( separator iri )*
func (p *parser) names(separator lex.Kind, what string) (names []Name, ok bool) {
	for more := true; more; more = p.Accept(separator) {
		name, ok := p.name(what)
		if !ok {
			return nil, false
		}
		names = append(names, name)
	}
	return names, true
}
