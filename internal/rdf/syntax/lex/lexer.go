// Package lex reads the tokens and terms that Turtle, RDD and SPARQL share:
// https://www.w3.org/TR/turtle/#terminals
package lex

import (
	"strings"
	"unicode/utf8"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// Kind is the sort of a token. A punctuation mark is its own ASCII code.
type Kind uint8

// The tokens that are not one punctuation mark.
const (
	EOF Kind = iota
	Invalid
	IRIRef
	PrefixedName
	BlankLabel
	String
	// AtWord is a language tag or a Turtle directive.
	AtWord
	Integer
	Decimal
	Double
	Word
	Carets
)

// Lexer holds one token at a time. A copy of it looks ahead without moving the original.
type Lexer struct {
	File *source.File
	Kind Kind
	// Start and End bound the token, and PreviousEnd is where the one before it ended.
	Start, End, PreviousEnd int
	// Colon is the offset of a prefixed name's first colon.
	Colon int
	// Fault says what is wrong with an Invalid token.
	Fault *diag.Diagnostic

	text    string
	escaped bool
}

// At makes a lexer that holds the first token at or after offset.
func At(file *source.File, offset int) Lexer {
	l := Lexer{File: file, text: file.Text, End: offset}
	l.Next()
	return l
}

// Span is where the token stands.
func (l *Lexer) Span() source.Span { return source.Span{Start: l.Start, End: l.End} }

// Raw is the token as written.
func (l *Lexer) Raw() string { return l.text[l.Start:l.End] }

// Peek is a lexer at the following token.
func (l *Lexer) Peek() *Lexer {
	ahead := *l
	ahead.Next()
	return &ahead
}

// IsWord reports whether the token is the given ASCII keyword, whatever the case.
func (l *Lexer) IsWord(keyword string) bool {
	return l.Kind == Word && l.End-l.Start == len(keyword) && strings.EqualFold(l.Raw(), keyword)
}

// IsIRI reports whether the token is an IRI, in full or prefixed.
func (l *Lexer) IsIRI() bool { return l.Kind == IRIRef || l.Kind == PrefixedName }

// StartsLine reports whether the token is the first on its line.
func (l *Lexer) StartsLine() bool {
	_, first := l.File.Indent(l.Start)
	return first
}

// Next moves to the following token, past white space and comments.
func (l *Lexer) Next() {
	text, i := l.text, l.End
	l.PreviousEnd = i
	for ; i < len(text); i++ {
		c := text[i]
		if c == ' ' || c == '\n' || c == '\t' || c == '\r' {
			continue
		}
		if c == '#' {
			i = l.File.LineEnd(i) - 1
			continue
		}
		l.Start, l.escaped = i, false
		switch {
		case c == '<':
			l.iriRef()
		case c == '"' || c == '\'':
			l.quoted(c)
		case c|0x20 >= 'a' && c|0x20 <= 'z' || c == ':':
			if !l.plainName() {
				l.name()
			}
		case c == ';' || c == ',' || c == '.' && !isDigit(l.byteAt(i+1)):
			l.Kind, l.End = Kind(c), i+1
		case c == '^' && l.byteAt(i+1) == '^':
			l.Kind, l.End = Carets, i+2
		default:
			l.rareToken(c)
		}
		return
	}
	l.Kind, l.Start, l.End = EOF, len(text), len(text)
}

func (l *Lexer) rareToken(c byte) {
	r, _ := utf8.DecodeRuneInString(l.text[l.Start:])
	switch {
	case c == '_' && l.byteAt(l.Start+1) == ':':
		l.blankLabel()
	case c == '@':
		l.atWord()
	case (isDigit(c) || c == '+' || c == '-' || c == '.') && l.number():
	case c > ' ' && c < 0x7F:
		l.Kind, l.End = Kind(c), l.Start+1
	case rdf.IsNameStart(r) && r != byteOrderMark:
		l.name()
	default:
		l.strayCharacter()
	}
}

// byteAt is 0 past the end.
func (l *Lexer) byteAt(i int) byte {
	if i < len(l.text) {
		return l.text[i]
	}
	return 0
}

// invalid ends the token at end, and blames the given part of it.
func (l *Lexer) invalid(end int, code diag.Code, from, to int, message string) *diag.Diagnostic {
	l.Kind, l.End = Invalid, end
	l.Fault = diag.New(code, l.File, source.Span{Start: from, End: to}, message)
	return l.Fault
}

func isDigit(c byte) bool  { return c >= '0' && c <= '9' }
func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isHex(c byte) bool    { return isDigit(c) || c|0x20 >= 'a' && c|0x20 <= 'f' }
