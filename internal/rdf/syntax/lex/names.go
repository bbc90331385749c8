package lex

import (
	"strings"
	"unicode/utf8"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/swar"
	"rddplayground/internal/rdf"
)

var asciiNameChar = func() (table [256]bool) {
	for c := range rune(utf8.RuneSelf) {
		table[c] = rdf.IsNameChar(c)
	}
	return table
}()

// nameEnd scans (PN_CHARS | '.')* PN_CHARS from i. Final dots belong to the next token.
func (l *Lexer) nameEnd(i int) int {
	text, end := l.text, i
	for i < len(text) {
		c := text[i]
		switch {
		case asciiNameChar[c]:
			i++
			end = i
		case c == '.':
			i++
		case c < utf8.RuneSelf:
			return end
		default:
			r, size := utf8.DecodeRuneInString(text[i:])
			if !rdf.IsNameChar(r) {
				return end
			}
			i += size
			end = i
		}
	}
	return end
}

func (l *Lexer) startsLocal(i int) bool {
	if c := l.byteAt(i); c < utf8.RuneSelf {
		return asciiNameChar[c] && c != '-'
	}
	r, _ := utf8.DecodeRuneInString(l.text[i:])
	return rdf.IsLocalStart(r)
}

// plainName scans the usual prefixed name, of ASCII letters, digits and "_", eight bytes
// at a time. It reports false for anything else.
func (l *Lexer) plainName() bool {
	text, colon := l.text, -1
	for i := l.Start; i+16 <= len(text); i += 8 {
		word := swar.Load(text, i)
		if colons := swar.Is(word, ':'); colon < 0 && colons != 0 {
			colon = i + swar.First(colons)
		}
		// ":" follows "9".
		others := swar.Others(swar.Between(swar.Set(word, 0x20), 'a', 'z') | swar.Between(word, '0', ':') | swar.Between(word, '_', '_'))
		if others != 0 {
			end := i + swar.First(others)
			c := text[end]
			l.Kind, l.Colon, l.End = PrefixedName, colon, end
			return colon >= 0 && colon < end && (c <= ' ' || c == ';' || c == ',' || c == '.' && text[end+1] <= ' ')
		}
	}
	return false
}

// name scans PNAME_NS, PNAME_LN or a bare word.
func (l *Lexer) name() {
	end := l.nameEnd(l.Start)
	if l.byteAt(end) != ':' {
		l.Kind, l.End = Word, end
		return
	}
	l.Kind, l.Colon = PrefixedName, end
	end++
	if l.startsLocal(end) {
		end = l.nameEnd(end)
	}
	l.End = end
	if c := l.byteAt(end); c == ':' || c == '%' || c == '\\' || c == '.' && l.byteAt(end+1) > ' ' {
		l.unusualLocal()
	}
}

func isBoolean(word string) bool { return word == "true" || word == "false" }

// unusualLocal goes on through the colons, percent codes and escapes of PN_LOCAL.
func (l *Lexer) unusualLocal() {
	for {
		i := l.End
		for i > l.Colon+1 && l.byteAt(i) == '.' {
			i++
		}
		switch c := l.byteAt(i); {
		case c == ':':
			i++
		case c == '%' && isHex(l.byteAt(i+1)) && isHex(l.byteAt(i+2)):
			i += 3
		case c == '\\' && strings.IndexByte("_~.-!$&'()*+,;=/?#@%", l.byteAt(i+1)) >= 0:
			i += 2
			l.escaped = true
		case c == '%':
			l.invalid(i+1, diag.BadIRI, i, i+1, `"%" in a name needs two hexadecimal digits after it`).
				Replace("Write it as %25", span(i, i+1), "%25")
			return
		case c == '\\':
			l.invalid(i+1, diag.BadIRI, i, i+1, `in a name, "\" can escape only punctuation`).
				Note("Write the IRI in full, between < and >.")
			return
		default:
			return
		}
		l.End = l.nameEnd(i)
	}
}

// blankLabel scans BLANK_NODE_LABEL.
func (l *Lexer) blankLabel() {
	if !l.startsLocal(l.Start + 2) {
		l.invalid(l.Start+2, diag.Syntax, l.Start, l.Start+2, `expected a label after "_:"`).
			Note("A blank node without a label is written [].")
		return
	}
	l.Kind, l.End = BlankLabel, l.nameEnd(l.Start+2)
}

// atWord scans LANGTAG, which is also the shape of @prefix and @base.
func (l *Lexer) atWord() {
	i := l.Start + 1
	for isLetter(l.byteAt(i)) {
		i++
	}
	if i == l.Start+1 {
		l.invalid(i, diag.Syntax, l.Start, i, `expected a language tag, such as en, or a directive right after "@"`)
		return
	}
	isTagChar := func(i int) bool { return isLetter(l.byteAt(i)) || isDigit(l.byteAt(i)) }
	for l.byteAt(i) == '-' && isTagChar(i+1) {
		for i++; isTagChar(i); {
			i++
		}
	}
	switch {
	case strings.HasPrefix(l.text[i:], "--"):
		end := l.nameEnd(i)
		l.invalid(end, diag.RDF12, i, end, RDF12Message("a base direction after a language tag"))
	case l.byteAt(i) == '_' && isLetter(l.byteAt(i+1)):
		l.invalid(l.nameEnd(i), diag.BadLiteral, i, i+1, `the parts of a language tag are joined by "-", not "_"`).
			Replace(`Use "-"`, span(i, i+1), "-")
	default:
		l.Kind, l.End = AtWord, i
	}
}

// number scans INTEGER, DECIMAL or DOUBLE, and reports whether one was there.
func (l *Lexer) number() bool {
	start := l.Start
	if c := l.text[start]; c == '+' || c == '-' {
		start++
	}
	kind, i := Integer, l.digitsEnd(start)
	if l.byteAt(i) == '.' && (isDigit(l.byteAt(i+1)) || i > start && l.exponentEnd(i+1) > i+1) {
		kind, i = Decimal, l.digitsEnd(i+1)
	}
	if i == start {
		return false
	}
	if end := l.exponentEnd(i); end > i {
		kind, i = Double, end
	}
	l.Kind, l.End = kind, i
	return true
}

func (l *Lexer) digitsEnd(i int) int {
	for isDigit(l.byteAt(i)) {
		i++
	}
	return i
}

func (l *Lexer) exponentEnd(start int) int {
	if l.byteAt(start)|0x20 != 'e' {
		return start
	}
	i := start + 1
	if c := l.byteAt(i); c == '+' || c == '-' {
		i++
	}
	if end := l.digitsEnd(i); end > i {
		return end
	}
	return start
}
