package lex

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/base/swar"
	"rddplayground/internal/rdf"
)

// iriRef scans IRIREF.
func (l *Lexer) iriRef() {
	text := l.text
	for i := l.Start + 1; ; i++ {
		for ; i+8 <= len(text); i += 8 {
			word := swar.Load(text, i)
			paired := swar.Set(word, 2) // makes "<" a ">", and "\" a "^"
			mask := swar.Below(word, '#') | swar.Above(word, 'z') |
				swar.Is(paired, '>') | swar.Is(paired, '^') | swar.Is(word, '`')
			if mask != 0 {
				i += swar.First(mask)
				break
			}
		}
		switch c := l.byteAt(i); {
		case c == '>':
			l.Kind, l.End = IRIRef, i+1
			return
		case c == '\\':
			r, size := codePointEscape(text[i:])
			if size == 0 || rdf.ForbiddenInIRI(r) {
				l.badIRI(i)
				return
			}
			i += size - 1
			l.escaped = true
		case c < utf8.RuneSelf && rdf.ForbiddenInIRI(rune(c)):
			l.badIRI(i)
			return
		}
	}
}

func (l *Lexer) badIRI(at int) {
	c := l.byteAt(at)
	if c == '<' && at == l.Start+1 {
		l.invalid(at+1, diag.RDF12, l.Start, at+1, RDF12Message(`"<<", which starts a triple term or a reified triple,`))
		return
	}
	end := at
	for end < len(l.text) && !source.IsLineBreak(l.text[end]) && l.text[end] != '<' && l.text[end] != '>' {
		end++
	}
	switch {
	case l.byteAt(end) != '>':
		l.invalid(at, diag.BadIRI, l.Start, at, `this IRI has no closing ">"`).Insert(`Add ">"`, at, ">")
	case c == '\\':
		l.invalid(end+1, diag.BadIRI, at, at+1, `in an IRI, "\" must start the \u or \U escape of a character that IRIs allow`)
	default:
		code := "%" + diag.Hex(int(c), 2)
		l.invalid(end+1, diag.BadIRI, at, at+1, "an IRI cannot contain "+describeCharacter(rune(c))).
			Replace("Write it as "+code, span(at, at+1), code)
	}
}

// quoted scans the four forms of string.
func (l *Lexer) quoted(quote byte) {
	text, width := l.text, l.quoteWidth()
	badEscape := -1
	for i := l.Start + width; ; i++ {
		for ; i+8 <= len(text); i += 8 {
			word := swar.Load(text, i)
			if mask := swar.Is(word, quote) | swar.Is(word, '\\') | swar.Below(word, '\r'+1); mask != 0 {
				i += swar.First(mask)
				break
			}
		}
		switch {
		case i >= len(text) || width == 1 && source.IsLineBreak(text[i]):
			l.unterminated(width, i)
			return
		case text[i] == quote && (width == 1 || l.byteAt(i+1) == quote && l.byteAt(i+2) == quote):
			l.Kind, l.End = String, i+width
			if badEscape >= 0 {
				l.badEscape(badEscape)
			}
			return
		case text[i] == '\\':
			l.escaped = true
			if _, size := stringEscape(text[i:]); size > 0 {
				i += size - 1
			} else if badEscape < 0 {
				badEscape = i
			}
		}
	}
}

func (l *Lexer) quoteWidth() int {
	if quote := l.text[l.Start]; l.byteAt(l.Start+1) == quote && l.byteAt(l.Start+2) == quote {
		return 3
	}
	return 1
}

func (l *Lexer) badEscape(at int) {
	message := `"\" starts no escape here: a string knows \t \b \n \r \f \" \' \\ \u and \U`
	if l.byteAt(at+1)|0x20 == 'u' {
		message = `\u needs 4 hexadecimal digits and \U needs 8, and they must name a character, not half a surrogate pair`
	}
	l.invalid(l.End, diag.BadLiteral, at, at+1, message).Insert(`Write the backslash as \\`, at, `\`)
}

func (l *Lexer) unterminated(width, end int) {
	opening := l.text[l.Start : l.Start+width]
	if width == 3 {
		l.invalid(end, diag.BadLiteral, l.Start, l.Start+width, "this string has no closing "+opening)
		return
	}
	if i := strings.LastIndexAny(l.text[l.Start:end], curlyQuotes); i >= 0 {
		r, size := utf8.DecodeRuneInString(l.text[l.Start+i:])
		at := l.Start + i
		l.invalid(at+size, diag.PastedCharacter, at, at+size, "this string ends in "+describeCharacter(r)+", not a straight one").
			Note(pastedNote).Replace("Use a straight quote", span(at, at+size), opening)
		return
	}
	l.invalid(end, diag.BadLiteral, l.Start, end, "this string has no closing "+opening+" on its line").
		Note("A string of several lines stands between triple quotes.")
}

// codePointEscape reads UCHAR. The size is 0 if text starts with none.
func codePointEscape(text string) (r rune, size int) {
	switch {
	case strings.HasPrefix(text, `\u`):
		size = 6
	case strings.HasPrefix(text, `\U`):
		size = 10
	}
	if size == 0 || len(text) < size {
		return 0, 0
	}
	code, err := strconv.ParseUint(text[2:size], 16, 31)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return 0, 0
	}
	return rune(code), size
}

// stringEscape reads ECHAR or UCHAR.
func stringEscape(text string) (r rune, size int) {
	if len(text) > 1 {
		if i := strings.IndexByte(`tbnrf"'\`, text[1]); i >= 0 {
			return rune("\t\b\n\r\f\"'\\"[i]), 2
		}
	}
	return codePointEscape(text)
}

// Value is what a string, an IRIRef or the local part of a prefixed name stands for.
func (l *Lexer) Value() string {
	var text string
	switch l.Kind {
	case PrefixedName:
		text = l.text[l.Colon+1 : l.End]
		if l.escaped {
			return strings.ReplaceAll(text, `\`, "")
		}
	case String:
		width := l.quoteWidth()
		text = l.text[l.Start+width : l.End-width]
	default:
		text = l.text[l.Start+1 : l.End-1]
	}
	if l.escaped {
		return unescape(text)
	}
	return text
}

func unescape(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for {
		i := strings.IndexByte(text, '\\')
		if i < 0 {
			out.WriteString(text)
			return out.String()
		}
		r, size := stringEscape(text[i:])
		out.WriteString(text[:i])
		out.WriteRune(r)
		text = text[i+size:]
	}
}
