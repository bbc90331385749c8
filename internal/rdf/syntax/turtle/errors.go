package turtle

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

const fourthTermNote = "A fourth term names a graph in N-Quads. If that is what this file is, name it .nq or pass --input nquads."

// skipStatement moves past the next "." after an error in the statement that began at start.
func (p *parser) skipStatement(start int) {
	if p.Start == start && p.Kind == lex.Invalid && p.Fault.Code == diag.PastedCharacter {
		p.Skip()
		return
	}
	for p.Kind != lex.EOF && (p.Start == start || !p.IsDirective() || !p.StartsLine()) {
		ends := p.Kind == '.' || p.Kind == lex.Invalid && strings.HasSuffix(p.Raw(), ".")
		if p.Skip(); ends && p.StartsLine() {
			return
		}
	}
}

// otherSyntax reports a token that belongs to a relative of Turtle 1.1, and is true if it is none.
func (p *parser) otherSyntax() bool {
	rest := p.File.Text[p.Start:]
	switch {
	case strings.HasPrefix(rest, "{|"):
		p.Error(diag.RDF12, source.Span{Start: p.Start, End: p.Start + 2}, lex.RDF12Message("an annotation in {| |}"))
	case p.Kind == '~':
		p.Error(diag.RDF12, p.Span(), lex.RDF12Message(`a reifier after "~"`))
	case (p.IsWord("VERSION") || p.Raw() == "@version") && p.Peek().Kind == lex.String:
		p.Error(diag.RDF12, p.Span(), lex.RDF12Message("the "+p.Raw()+" directive"))
	case (p.Kind == '{' || p.IsWord("GRAPH")) && p.options.Graphs == nil:
		p.Error(diag.WrongFormat, p.Span(), "graphs in { } belong to TriG or Notation3, not to Turtle").
			Note("If this file is TriG, name it .trig or pass --input trig.")
	default:
		return true
	}
	return false
}

func (p *parser) badSubject() bool {
	switch {
	case !p.otherSyntax():
	case p.IsLiteral():
		p.Error(diag.Syntax, p.Span(), "a literal cannot be the subject of a triple")
	case p.Kind == lex.AtWord:
		d := p.Expected("@prefix or @base")
		if near, ok := diag.Closest(p.Raw(), []string{"@prefix", "@base"}); ok {
			d.Replace("Change to "+near, p.Span(), near)
		}
	default:
		p.Expected("a subject (an IRI or a blank node) or a prefix declaration")
	}
	return false
}

func (p *parser) badPredicate() bool {
	if p.otherSyntax() {
		d := p.Expected(`a predicate (an IRI or "a")`)
		if p.Kind == lex.Word {
			p.offerPrefix(d)
		}
	}
	return false
}

func (p *parser) badObject() bool {
	if !p.otherSyntax() {
		return false
	}
	d := p.Expected("an object (an IRI, a blank node or a literal)")
	switch {
	case p.IsWord("true"), p.IsWord("false"):
		d.Replace("Write it in lower case", p.Span(), strings.ToLower(p.Raw()))
	case p.Kind == lex.Word:
		d.Note("Text needs quotes, and a name needs a prefix.").Replace("Put it in quotes", p.Span(), rdf.Quote(p.Raw()))
	case p.Kind == '.' || p.Kind == ';':
		if previous := p.File.Text[:p.PreviousEnd]; strings.HasSuffix(previous, ",") {
			d.Replace(`Remove ","`, source.Span{Start: p.PreviousEnd - 1, End: p.PreviousEnd}, "")
		}
	}
	return false
}

func (p *parser) offerPrefix(d *diag.Diagnostic) {
	if p.Declares("") {
		d.Insert("Change to :"+p.Raw(), p.Start, ":")
	}
}

// missingEnd explains what stands after an object where ",", ";" or the closing mark belongs.
// It is true if the next statement can be read from here.
func (p *parser) missingEnd(closer lex.Kind) bool {
	if !p.otherSyntax() {
		return false
	}
	mark := string(rune(closer))
	expected := `",", ";" or "` + mark + `"`
	gap := source.Span{Start: p.PreviousEnd, End: p.PreviousEnd}
	indent, startsLine := p.File.Indent(p.Start)
	switch {
	case p.Kind == lex.Invalid:
		p.Expected(expected)
	case closer == '.' && (p.Kind == lex.EOF || startsLine && indent == ""):
		p.Error(diag.Syntax, gap, `expected "." at the end of the statement`).Insert(`Add "."`, gap.Start, " .")
		return true
	case startsLine && p.atVerb():
		p.Error(diag.Syntax, gap, `expected ";" before the next predicate`).Insert(`Add ";"`, gap.Start, " ;")
	case closer == ']' && (p.Kind == '.' || p.Kind == lex.EOF):
		p.Expected(`"]" to close the blank node`).Insert(`Add "]"`, gap.Start, " ]")
	case p.Kind == lex.IRIRef && p.Peek().Kind == '.':
		p.Expected(expected).Note(fourthTermNote)
	case p.Start == p.PreviousEnd && strings.ContainsRune("/(&?=+'", rune(p.File.Text[p.Start])):
		p.Expected(expected).Note("A prefixed name cannot have this character. Write the IRI in full, between < and >.")
	default:
		p.Expected(expected)
	}
	return false
}
