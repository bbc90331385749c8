package lex

import (
	"unicode/utf8"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// ReaderAt starts in the middle of a file, at a part that declares no prefixes of its own.
func ReaderAt(file *source.File, offset int, base string, namespaces map[string]string) Reader {
	return Reader{Lexer: At(file, offset), base: base, namespaces: namespaces, undeclared: map[string]bool{}}
}

// Base is the IRI that relative ones are resolved against at the token at hand.
func (r *Reader) Base() string { return r.base }

// Rest is the text from the start of the token on. SPARQL's operators are read from it.
func (l *Lexer) Rest() string { return l.text[l.Start:] }

// VariableEnd is where the SPARQL variable at hand ends, or 0 if there is none. The token is only its "?".
//
//	Var ::= ( '?' | '$' ) VARNAME
func (l *Lexer) VariableEnd() (end int) {
	if l.Kind != '?' && l.Kind != '$' {
		return 0
	}
	for i, r := range l.text[l.Start+1:] {
		if r == '-' || !rdf.IsNameChar(r) || i == 0 && !rdf.IsLocalStart(r) {
			break
		}
		end = l.Start + 1 + i + utf8.RuneLen(r)
	}
	return end
}

// WidenVariable makes the whole of a variable the token at hand.
func (l *Lexer) WidenVariable() { l.End = max(l.End, l.VariableEnd()) }

// NarrowLessThan makes a "<" that starts no IRI a token of its own, as it is in SPARQL.
func (l *Lexer) NarrowLessThan() {
	if l.Kind == Invalid && l.text[l.Start] == '<' {
		l.Kind, l.End = '<', l.Start+1
	}
}
