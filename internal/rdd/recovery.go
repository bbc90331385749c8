package rdd

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf/syntax/lex"
)

// synonyms pair what people who know SHACL, OWL or SQL try first with the keyword that they mean.
var synonyms = [][2]Keyword{
	{"REQUIRED", Total}, {"OPTIONAL", Partial}, {"MINCOUNT", Min}, {"MAXCOUNT", Max}, {"ONEOF", In},
	{"SUBPROPERTIES", Subproperty}, {"CLOSED", "CWA"}, {"OPEN", "OWA"}, {"PROPERTY", "PROPERTIES"},
	{"URI", IRI}, {"BLANK", BNode}, {"BLANKNODE", BNode},
}

func isKeyword(l *lex.Lexer, keywords []Keyword) bool {
	return slices.ContainsFunc(keywords, func(k Keyword) bool { return l.IsWord(string(k)) })
}

// endsBody reports whether the token can stand only outside the braces of a class.
func (p *parser) endsBody() bool { return StartsBlock(&p.Lexer) || p.IsDirective() }

func (p *parser) startsConstraint() bool { return isKeyword(&p.Lexer, constraintKeywords) }

// startsSection reports whether what follows cannot stand inside CLASSES.
func (p *parser) startsSection() bool {
	l := &p.Lexer
	if p.IsWord("OWA") || p.IsWord("CWA") {
		l = p.Peek()
	}
	return p.IsDirective() || isKeyword(l, []Keyword{"CLASSES", "PROPERTIES", "USER"})
}

func closestKeyword(word string, keywords []Keyword) (Keyword, bool) {
	upper := Keyword(strings.ToUpper(word))
	for _, pair := range synonyms {
		if pair[0] == upper && slices.Contains(keywords, pair[1]) {
			return pair[1], true
		}
	}
	candidates := make([]string, len(keywords))
	for i, keyword := range keywords {
		candidates[i] = string(keyword)
	}
	near, ok := diag.Closest(word, candidates)
	return Keyword(near), ok
}

// keyword tells which of the keywords the token is, without moving on. A misspelling
// is reported and then taken for what it meant, so that the rest is still checked.
func (p *parser) keyword(keywords []Keyword) Keyword {
	if p.Kind != lex.Word {
		return ""
	}
	for _, keyword := range keywords {
		if p.IsWord(string(keyword)) {
			return keyword
		}
	}
	near, ok := closestKeyword(p.Raw(), keywords)
	if !ok || isKeyword(&p.Lexer, blockKeywords) || p.startsConstraint() {
		return ""
	}
	p.Error(diag.UnknownKeyword, p.Span(), p.Raw()+" is no keyword; did you mean "+string(near)+"?").
		Replace("Change to "+string(near), p.Span(), string(near))
	return near
}

func (p *parser) badName(what string) {
	d := p.Expected(what)
	switch {
	case p.Kind != lex.Word || isKeyword(&p.Lexer, blockKeywords) || p.startsConstraint():
	case p.Raw() == "a":
		d.Note(`"a" is Turtle's short form; RDD spells it out.`).Replace("Change to rdf:type", p.Span(), "rdf:type")
	case p.Raw() == strings.ToUpper(p.Raw()):
		d.Note("The constraints are TOTAL, PARTIAL, MIN, MAX, DOMAIN, RANGE, IN, PATH, CHAIN, SUBPROPERTY, KEY, UNIQUE, FOREIGN KEY and ANTIKEY.")
	case p.Declares(""):
		d.Note("A name needs a prefix.").Insert("Change to :"+diag.Clip(p.Raw(), 40), p.Start, ":")
	default:
		d.Note("A name needs a prefix, or is a full IRI between < and >.")
	}
}

func (p *parser) badStatement() {
	d := p.Expected(`a constraint, a property or "}"`)
	switch p.Kind {
	case ';':
		d.Replace(`Remove ";"`, p.Span(), "")
	case '.', ',':
		d.Note(`An entry has one property, and ends with ";".`).Replace(`Use ";"`, p.Span(), ";")
	}
}

func (p *parser) badBlock(inClasses, afterWorld bool) {
	what := "CLASS, CLASSES, PROPERTIES, USER or PREFIX"
	switch {
	case inClasses:
		what = `CLASS or "}"`
	case afterWorld:
		what = "CLASS, CLASSES or PROPERTIES"
	}
	d := p.Expected(what)
	switch near, ok := diag.Closest(p.Raw(), []string{"PREFIX", "BASE", "@prefix", "@base"}); {
	case afterWorld:
	case p.Kind == ';' || p.Kind == '.' || p.Kind == '}':
		d.Replace(`Remove "`+p.Raw()+`"`, p.Span(), "")
	case isKeyword(&p.Lexer, clauseKeywords):
		d.Note("POSC and NEGC stand inside USER { }.")
	case p.startsConstraint():
		d.Note("A constraint stands inside CLASS … { } or PROPERTIES { }.")
	case ok && (p.Kind == lex.Word || p.Kind == lex.AtWord):
		d.Replace("Change to "+near, p.Span(), near)
	}
}

// skipStatement moves to the next statement after an error in the one that began at start.
func (p *parser) skipStatement(start int) {
	for p.Kind != '}' && p.Kind != lex.EOF && !p.Accept(';') {
		if p.Start > start && (p.endsBody() || p.StartsLine() && (p.IsIRI() || p.startsConstraint())) {
			return
		}
		p.Skip()
	}
}

// skipToBlock moves to the next class, section or directive, or to a "}" that may close CLASSES.
func (p *parser) skipToBlock(start int) {
	for depth := 0; p.Kind != lex.EOF; p.Skip() {
		switch {
		case p.Start > start && (p.endsBody() || p.Kind == '}' && depth == 0):
			return
		case p.Kind == '{':
			depth++
		case p.Kind == '}' && depth > 0:
			depth--
		}
	}
}

// skipToOpening looks for the "{" of a broken heading.
func (p *parser) skipToOpening() bool {
	for p.Kind != '{' && p.Kind != '}' && p.Kind != lex.EOF && (!p.endsBody() || !p.StartsLine()) {
		p.Skip()
	}
	return p.Kind == '{'
}
