package rdd

import (
	"slices"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

// Item is a part of a description that a program makes.
//
//sumtype:decl
type Item interface{ isItem() }

type (
	// Block is a section or a class.
	Block struct {
		// Keyword is CLASS, CLASSES, PROPERTIES or USER.
		Keyword           Keyword
		Closed, Singleton bool
		// Class and Subclasses belong to CLASS.
		Class      string
		Subclasses []Name
		// Comment follows the opening brace.
		Comment string
		Body    []Item
	}
	// Line is a statement, and the comment that follows it.
	Line struct {
		Statement
		Comment string
	}
	// Pattern is a POSC or, if Negative, a NEGC.
	Pattern struct {
		Negative bool
		Message  string
		// Lines spells the SPARQL between the braces.
		Lines func(*rdf.Names) []string
	}
	// Prologue declares the prefixes that it lists, and then the others that the description uses.
	Prologue []rdf.Prefix
	// Comment is any text, on one line.
	Comment string
	// BlankLine adds to those that the layout puts after the prologue and between outermost blocks.
	BlankLine struct{}
)

func (Block) isItem()     {}
func (Line) isItem()      {}
func (Pattern) isItem()   {}
func (Prologue) isItem()  {}
func (Comment) isItem()   {}
func (BlankLine) isItem() {}

// Print spells items in the layout of Format. One of them is the Prologue.
func Print(items []Item, names *rdf.Names) string {
	used := rdf.UsedPrefixes{}
	pass := func(names *rdf.Names) string {
		p := &printer{speller: speller{layout{newline: "\n"}, names.Confined}, names: names, used: used, previous: openingLine}
		p.items(items)
		return p.text()
	}
	pass(names.Recording(used)) // finds what the prologue has to declare
	return pass(names)
}

type printer struct {
	speller
	names    *rdf.Names
	used     rdf.UsedPrefixes
	previous lineKind
}

func (p *printer) start(kind lineKind) {
	p.newLine(p.setsApart(p.previous, kind))
	p.previous = kind
}

func (p *printer) items(items []Item) {
	for _, item := range items {
		switch item := item.(type) {
		case Block:
			p.block(&item)
		case Line:
			p.start(statementLine)
			p.statement(&item.Statement)
			p.mark(";")
			p.comment(item.Comment)
		case Pattern:
			p.pattern(item)
		case Prologue:
			p.prologue(item)
		case Comment:
			p.start(commentLine)
			p.token('#', commentOf(string(item)))
		case BlankLine:
			p.write(p.newline)
			p.previous = blankLine
		}
	}
}

func (p *printer) comment(text string) {
	if text != "" {
		p.token('#', commentOf(text))
	}
}

func (p *printer) block(b *Block) {
	p.start(openingLine)
	p.heading(b)
	p.mark("{")
	p.comment(b.Comment)
	p.depth++
	p.items(b.Body)
	p.closeBlock(len(b.Body) == 0 && b.Comment == "")
	p.previous = closingLine
}

func (p *printer) pattern(clause Pattern) {
	if p.start(clauseLine); clause.Negative {
		p.word("NEGC")
	} else {
		p.word("POSC")
	}
	if clause.Message != "" {
		p.token(lex.String, rdf.Quote(clause.Message))
	}
	p.mark("{")
	p.depth++
	for _, text := range clause.Lines(p.names) {
		p.newLine(false)
		p.word(text)
	}
	p.closeBlock(false)
}

func (p *printer) prologue(listed []rdf.Prefix) {
	for _, prefix := range listed {
		delete(p.used, prefix)
	}
	others := p.used.Sorted()
	slices.SortFunc(others, func(a, b rdf.Prefix) int { return strings.Compare(a.Name+":", b.Name+":") })
	for _, prefix := range slices.Concat(listed, others) {
		if !slices.Contains(rdf.Predeclared, prefix) {
			p.start(directiveLine)
			p.word("PREFIX " + prefix.Name + ": <" + rdf.ConfineIRI(prefix.IRI) + ">")
		}
	}
}
