package lex

import (
	"strings"
	"unicode/utf8"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
)

const (
	byteOrderMark = '\uFEFF'
	doubleCurly   = "“”„«»"
	singleCurly   = "‘’‚"
	curlyQuotes   = doubleCurly + singleCurly
	dashes        = "‐‑–—−"
	pastedNote    = "Text copied from a PDF, a slide or a word processor often has these."
)

// RDF12Message says that some syntax is newer than what is read here.
func RDF12Message(syntax string) string {
	return syntax + " is RDF 1.2 syntax, and only RDF 1.1 is supported"
}

func span(start, end int) source.Span { return source.Span{Start: start, End: end} }

func isOddSpace(r rune) bool {
	return r == 0xA0 || r >= 0x2000 && r <= 0x200A || r == 0x202F || r == 0x205F || r == 0x3000 ||
		r == 0x2028 || r == 0x2029 || r == 0x85 || r == '\f' || r == '\v'
}

func isInvisible(r rune) bool {
	return r == byteOrderMark || r == 0xAD || r == 0x200B || r == 0x200E || r == 0x200F ||
		r >= 0x202A && r <= 0x202E || r == 0x2060 || r >= 0x2066 && r <= 0x2069
}

func describeCharacter(r rune) string {
	code := " (U+" + diag.Hex(int(r), 4) + ")"
	switch {
	case r == ' ':
		return "a space"
	case r == '\t':
		return "a tab"
	case r == 0xA0 || r == 0x202F:
		return "a no-break space" + code
	case isOddSpace(r):
		return "a typographic space" + code
	case r == byteOrderMark:
		return "a byte-order mark" + code
	case isInvisible(r):
		return "an invisible character" + code
	case r < ' ' || r >= 0x7F && r < 0xA0:
		return "a control character" + code
	case strings.ContainsRune(curlyQuotes, r):
		return "a curly quote " + string(r) + code
	case strings.ContainsRune(dashes, r):
		return "a typographic dash " + string(r) + code
	}
	return "the character " + string(r) + code
}

// strayCharacter explains a character that starts no token.
func (l *Lexer) strayCharacter() {
	r, size := utf8.DecodeRuneInString(l.text[l.Start:])
	end := l.Start + size
	fault := l.invalid(end, diag.PastedCharacter, l.Start, end, describeCharacter(r)+" cannot stand here")
	switch {
	case isOddSpace(r):
		for strings.HasPrefix(l.text[l.End:], string(r)) {
			l.End += size
		}
		fault.Span = l.Span()
		fault.Note(pastedNote).Replace("Use a plain space", l.Span(), strings.Repeat(" ", (l.End-l.Start)/size))
	case isInvisible(r):
		fault.Replace("Remove it", l.Span(), "")
	case strings.ContainsRune(dashes, r):
		fault.Note(pastedNote).Replace(`Use "-"`, l.Span(), "-")
	case strings.ContainsRune(curlyQuotes, r):
		l.curlyString(r)
	default:
		fault.Code = diag.Syntax
	}
}

// curlyString takes in the whole string, so that its words are not errors too.
func (l *Lexer) curlyString(opening rune) {
	closers, straight := doubleCurly+`"`, `"`
	if strings.ContainsRune(singleCurly, opening) {
		closers, straight = singleCurly+"'", "'"
	}
	fault := l.Fault.Note(pastedNote).Replace("Use straight quotes", l.Span(), straight)
	fault.Message = "a string needs straight quotes, not " + describeCharacter(opening)
	if i := strings.IndexAny(l.text[l.End:], closers+"\r\n"); i >= 0 && !source.IsLineBreak(l.text[l.End+i]) {
		at := l.End + i
		_, size := utf8.DecodeRuneInString(l.text[at:])
		l.End = at + size
		fault.Fix.Edits = append(fault.Fix.Edits, diag.Edit{Span: span(at, l.End), Text: straight})
	}
}
