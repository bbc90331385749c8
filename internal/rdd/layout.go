package rdd

import (
	"strings"

	"rddplayground/internal/rdf/syntax/lex"
)

type lineKind uint8

const (
	directiveLine lineKind = iota
	openingLine
	statementLine
	clauseLine
	closingLine
	// Only Print has these. Format finds comments and blank lines between the others.
	commentLine
	blankLine
)

// layout is the canonical placing of lines and tokens, which Format and Print share.
type layout struct {
	out     strings.Builder
	newline string
	depth   int
	// last is the kind of the token before, and EOF at the start of a line.
	last lex.Kind
}

func (l *layout) write(text string) { l.out.WriteString(text) }

func (l *layout) newLine(blank bool) {
	if l.out.Len() > 0 {
		l.write(l.newline)
		if blank {
			l.write(l.newline)
		}
	}
	l.write(strings.Repeat("  ", l.depth))
	l.last = lex.EOF
}

// setsApart reports whether a blank line must stand between two lines.
func (l *layout) setsApart(previous, next lineKind) bool {
	return l.depth == 0 && (previous == closingLine || previous == directiveLine && next != directiveLine)
}

func (l *layout) token(kind lex.Kind, text string) {
	if l.last != lex.EOF && spaced(l.last, kind) {
		l.write(" ")
	}
	l.write(text)
	l.last = kind
}

func (l *layout) mark(text string) { l.token(lex.Kind(text[0]), text) }

func (l *layout) closeBlock(isEmpty bool) {
	if l.depth--; !isEmpty {
		l.newLine(false)
	}
	l.mark("}")
}

func (l *layout) text() string {
	if l.out.Len() == 0 {
		return ""
	}
	return l.out.String() + l.newline
}

func spaced(before, after lex.Kind) bool {
	switch {
	case before == '(' || before == '/' || before == lex.Carets:
		return false
	case after == lex.Carets || after == lex.AtWord:
		return false
	}
	return !strings.ContainsRune("(),;/", rune(after))
}
