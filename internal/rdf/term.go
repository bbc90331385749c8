// Package rdf is the RDF 1.1 data model: terms, IRIs and the ways to spell them.
package rdf

import "strings"

// Kind is the sort of a term.
type Kind uint8

// The three sorts of term.
const (
	IRI Kind = iota + 1
	Blank
	Literal
)

// Term is an RDF term. Two terms are the same term exactly when they are ==.
type Term struct {
	Kind Kind
	// Value is the IRI, the blank node's label, or the lexical form.
	Value string
	// Datatype is set for every literal.
	Datatype string
	// Language is in lower case.
	Language string
}

// NewIRI makes an IRI term.
func NewIRI(iri string) Term { return Term{Kind: IRI, Value: iri} }

// NewLiteral makes a literal without a language tag.
func NewLiteral(lexical, datatype string) Term {
	return Term{Kind: Literal, Value: lexical, Datatype: datatype}
}

// String is the N-Triples spelling.
func (t Term) String() string {
	switch {
	case t.Kind == IRI:
		return "<" + t.Value + ">"
	case t.Kind == Blank:
		return "_:" + t.Value
	case t.Language != "":
		return Quote(t.Value) + "@" + t.Language
	case t.Datatype == XSDString:
		return Quote(t.Value)
	}
	return Quote(t.Value) + "^^<" + t.Datatype + ">"
}

// Quote writes a string on one line, as canonical N-Triples does.
func Quote(text string) string {
	const hex = "0123456789ABCDEF"
	out := append(make([]byte, 0, len(text)+2), '"')
	for i := range len(text) {
		c := text[i]
		if c >= ' ' && c != '"' && c != '\\' && c != 0x7F {
			out = append(out, c)
		} else if short := strings.IndexByte("\"\\\n\r\t\b\f", c); short >= 0 {
			out = append(out, '\\', `"\nrtbf`[short])
		} else {
			out = append(out, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		}
	}
	return string(append(out, '"'))
}

// LanguageMatches is the basic filtering of RFC 4647, which SPARQL's langMatches does.
func LanguageMatches(tag, languageRange string) bool {
	return languageRange == "*" && tag != "" || strings.HasPrefix(strings.ToLower(tag)+"-", strings.ToLower(languageRange)+"-")
}
