package fromsql

import (
	"iter"
	"strings"

	"rddplayground/internal/base/source"
)

// token is a word, a number, a quoted text or name, or one other character.
type token struct {
	source.Span
	raw string
}

// is compares with a keyword in upper case, or with a sign.
func (t token) is(word string) bool { return len(t.raw) == len(word) && fold(t.raw) == word }

// unquoted is the name or text that a token stands for.
func (t token) unquoted() string {
	if len(t.raw) < 2 || !strings.ContainsAny(t.raw[:1], "'\"`[") {
		return t.raw
	}
	quote, inner := t.raw[:1], t.raw[1:len(t.raw)-1]
	if quote == "[" {
		return inner
	}
	return strings.ReplaceAll(inner, quote+quote, quote)
}

func isWordByte(c byte) bool {
	return c >= 0x80 || c == '_' || c == '$' || isDigit(c) || c|0x20 >= 'a' && c|0x20 <= 'z'
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// tokens splits SQL far enough to find its statements and clauses. SQLite does the parsing.
func tokens(text string) iter.Seq[token] {
	return func(yield func(token) bool) {
		for at := 0; at < len(text); {
			length, blank := tokenLength(text[at:])
			if !blank && !yield(token{source.Span{Start: at, End: at + length}, text[at : at+length]}) {
				return
			}
			at += length
		}
	}
}

// tokenLength is the length of the token, space or comment that a text starts with.
func tokenLength(text string) (length int, blank bool) {
	through := func(from int, end string) int {
		if i := strings.Index(text[from:], end); i >= 0 {
			return from + i + len(end)
		}
		return len(text)
	}
	switch c := text[0]; {
	case c == ' ' || c >= '\t' && c <= '\r':
		return 1, true
	case strings.HasPrefix(text, "\uFEFF"):
		return len("\uFEFF"), true
	case strings.HasPrefix(text, "--"):
		return through(2, "\n"), true
	case strings.HasPrefix(text, "/*"):
		return through(2, "*/"), true
	case c == '[':
		return through(1, "]"), false
	case c == '\'' || c == '"' || c == '`':
		for length < len(text) && text[length] == c {
			length = through(length+1, text[:1])
		}
		return length, false
	case isWordByte(c):
		for length < len(text) && (isWordByte(text[length]) || isDigit(c) && text[length] == '.') {
			length++
		}
		return length, false
	}
	return 1, false
}

// closing is the index of the parenthesis that closes the one at an index, or else of the last token.
func closing(list []token, opening int) int {
	depth := 0
	for i := opening; i < len(list); i++ {
		if list[i].is("(") {
			depth++
		} else if list[i].is(")") {
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return len(list) - 1
}

// splitAt cuts a list at each separator that is outside parentheses.
func splitAt(list []token, separator string) (parts [][]token) {
	start := 0
	for i := 0; i < len(list); i++ {
		if list[i].is("(") {
			i = closing(list, i)
		} else if list[i].is(separator) {
			parts, start = append(parts, list[start:i]), i+1
		}
	}
	return append(parts, list[start:])
}

// startsWith reports whether the first tokens are some words.
func startsWith(list []token, words ...string) bool {
	for i, word := range words {
		if i >= len(list) || !list[i].is(word) {
			return false
		}
	}
	return true
}
