package rdd

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
)

// IsRangeType reports whether a word is IRI, BNODE, RESOURCE or LITERAL, whatever the case.
func IsRangeType(word string) bool {
	return slices.Contains(rangeTypes, Keyword(strings.ToUpper(word)))
}

// Typed = iri ( ":" ( "IRI" | "BNODE" | "RESOURCE" | "LITERAL" ( "(" iri ")" )? ) )?
//
// SPARQL's lexer takes the colon of "ex:p: IRI", "ex:p :IRI" and "ex:p:IRI" into a name,
// so it is cut out again here.
func (p *parser) typed(s *Statement) (ok bool) {
	var t Typed
	colon := p.colonInName()
	if colon >= 0 {
		p.End = colon
	}
	if t.Name, ok = p.name("a property"); !ok {
		return false
	}
	if colon < 0 {
		colon = p.colonAfterName()
	}
	if colon >= 0 {
		p.doc.typeColons = append(p.doc.typeColons, colon)
		p.Seek(colon + 1)
		ok = p.rangeType(&t)
	}
	s.Properties = append(s.Properties, t)
	return ok
}

// colonInName finds the colon of "ex:p: IRI" and "ex:p:IRI", or is -1.
func (p *parser) colonInName() int {
	if p.Kind != lex.PrefixedName {
		return -1
	}
	colon := p.Start + strings.LastIndexByte(p.Raw(), ':')
	if colon == p.Colon {
		return -1
	}
	switch suffix := p.File.Text[colon+1 : p.End]; {
	case IsRangeType(suffix):
		return colon
	case suffix == "":
		if ahead := p.Peek(); ahead.Kind == lex.Word && !isKeyword(ahead, constraintKeywords) ||
			ahead.Kind == lex.PrefixedName && strings.HasPrefix(ahead.Raw(), "xsd:") {
			return colon
		}
	default:
		p.warnOfMisspeltType(suffix)
	}
	return -1
}

// colonAfterName finds the colon of "ex:p : IRI" and "ex:p :IRI", or is -1.
func (p *parser) colonAfterName() int {
	if p.Kind != lex.PrefixedName || p.Colon != p.Start {
		return -1
	}
	switch local := p.Raw()[1:]; {
	case local == "":
		return p.Start
	case !IsRangeType(local):
		p.warnOfMisspeltType(local)
		return -1
	case p.Declares("") && local != strings.ToUpper(local):
		if ahead := p.Peek(); ahead.Raw() == ":" || ahead.IsWord(string(Subproperty)) && ahead.Peek().Kind != '(' {
			return -1 // only a property can go on like this
		}
		p.Error(diag.AmbiguousName, p.Span(), p.Raw()+" is read as the range type "+strings.ToUpper(local)+", not as a property").
			AsWarning().Note(`If it is a property, end the entry before it with ";".`).
			Replace("Write it as a range type", p.Span(), ": "+strings.ToUpper(local))
	}
	return p.Start
}

// warnOfMisspeltType catches "ex:p :LITRAL", which is good RDD and constrains nothing.
func (p *parser) warnOfMisspeltType(suffix string) {
	if suffix != strings.ToUpper(suffix) {
		return
	}
	if near, ok := closestKeyword(suffix, rangeTypes); ok {
		p.Report(diag.New(diag.AmbiguousName, p.File, p.Span(), p.Raw()+" is read as a property; did you mean the range type "+string(near)+"?").
			AsWarning().Replace("Change to "+string(near), source.Span{Start: p.End - len(suffix), End: p.End}, string(near)))
	}
}

func (p *parser) rangeType(t *Typed) (ok bool) {
	start := p.Start
	if t.Type = p.keyword(rangeTypes); t.Type == "" {
		d := p.Expected("IRI, BNODE, RESOURCE or LITERAL after the colon")
		switch {
		case strings.HasPrefix(p.Raw(), "xsd:"):
			d.Replace("Change to LITERAL("+p.Raw()+")", p.Span(), "LITERAL("+p.Raw()+")")
		case p.IsIRI():
			d.Note("To ask for values of a class, write RANGE(" + diag.Clip(p.Raw(), 60) + ") before the property.")
		}
		return false
	}
	p.Next()
	if t.Type == Literal && p.Accept('(') {
		if t.Datatype, ok = p.name("a datatype, such as xsd:string"); !ok || !p.Expect(')', "after the datatype") {
			return false
		}
	}
	t.TypeSpan = p.since(start)
	return true
}
