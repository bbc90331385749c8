package rdd

import (
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
)

type lineKind uint8

const (
	directiveLine lineKind = iota
	openingLine
	statementLine
	clauseLine
	closingLine
)

// line is a run of tokens that gets a line of its own in the canonical layout.
type line struct {
	kind lineKind
	span source.Span
}

type formatter struct {
	file       *source.File
	typeColons []int
	out        strings.Builder
	newline    string
	depth      int
	// done is the offset up to which the text has been laid out.
	done int
}

// Format lays out a document that parsed without errors: one statement a line with its ";",
// keywords in upper case, two spaces a level. Comments and single blank lines stay.
func Format(doc *Document) string {
	f := &formatter{file: doc.File, typeColons: doc.typeColons, newline: doc.File.Newline()}
	previous := openingLine
	for _, l := range doc.lines {
		f.line(l, previous)
		previous = l.kind
	}
	f.gap(len(f.file.Text), false, true, false)
	if f.out.Len() == 0 {
		return ""
	}
	return f.out.String() + f.newline
}

func (f *formatter) line(l line, previous lineKind) {
	if l.kind == closingLine {
		commented := f.gap(l.span.Start, false, previous != openingLine, false)
		f.depth--
		if previous == openingLine && !commented {
			f.out.WriteString(" }")
		} else {
			f.newLine(false)
			f.out.WriteString("}")
		}
		f.done = l.span.End
		return
	}
	setApart := f.depth == 0 && (previous == closingLine || previous == directiveLine && l.kind != directiveLine)
	f.gap(l.span.Start, setApart, previous != openingLine || f.depth == 0, true)
	if l.kind == clauseLine {
		f.clause(l.span)
		return
	}
	last := f.tokens(l.span)
	switch {
	case l.kind == openingLine:
		f.depth++
	case l.kind == statementLine && last != ';':
		f.out.WriteString(";")
	}
}

func (f *formatter) newLine(blank bool) {
	if f.out.Len() > 0 {
		f.out.WriteString(f.newline)
		if blank {
			f.out.WriteString(f.newline)
		}
	}
	f.out.WriteString(strings.Repeat("  ", f.depth))
}

// gap writes the comments up to an offset and, if asked, starts the next line.
// The first new line gets a blank one above it if that is forced, or allowed and was there.
func (f *formatter) gap(end int, forceBlank, allowBlank, startLine bool) (commented bool) {
	text := f.file.Text
	breaks := 0
	for i := f.done; i < end; i++ {
		switch c := text[i]; {
		case c == '\n' || c == '\r' && !strings.HasPrefix(text[i:], "\r\n"):
			breaks++
		case c == '#':
			if breaks == 0 && f.out.Len() > 0 {
				f.out.WriteString(" ")
			} else {
				f.newLine(forceBlank || allowBlank && breaks > 1)
				forceBlank, allowBlank = false, true
			}
			lineEnd := f.file.LineEnd(i)
			f.out.WriteString(strings.TrimRight(text[i:lineEnd], " \t"))
			i, breaks, commented = lineEnd-1, 0, true
		}
	}
	if startLine {
		f.newLine(forceBlank || allowBlank && breaks > 1)
	}
	f.done = end
	return commented
}

// tokens writes one line's tokens and returns the kind of the last.
func (f *formatter) tokens(span source.Span) (last lex.Kind) {
	for l := lex.At(f.file, span.Start); l.Kind != lex.EOF && l.Start < span.End; l.Next() {
		if len(f.typeColons) > 0 && f.typeColons[0] < l.End {
			if colon := f.typeColons[0]; colon > l.Start {
				l.End = colon
			} else {
				l.Kind, l.End, f.typeColons = ':', colon+1, f.typeColons[1:]
			}
		}
		f.depth++
		if f.gap(l.Start, false, false, false) {
			f.newLine(false)
		} else if last != lex.EOF && spaced(last, l.Kind) {
			f.out.WriteString(" ")
		}
		f.depth--
		f.out.WriteString(spelling(&l))
		last, f.done = l.Kind, l.End
	}
	return last
}

func spelling(l *lex.Lexer) string {
	switch {
	case l.IsWord("true"), l.IsWord("false"):
		return strings.ToLower(l.Raw())
	case l.Kind == lex.Word:
		return strings.ToUpper(l.Raw())
	}
	return l.Raw()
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
