package rdd

import (
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
)

// line is a run of tokens that gets a line of its own in the canonical layout.
type line struct {
	kind lineKind
	span source.Span
}

type formatter struct {
	layout
	file       *source.File
	typeColons []int
	// done is the offset up to which the text has been laid out.
	done int
}

// Format lays out a document that parsed without errors: one statement a line with its ";",
// keywords in upper case, two spaces a level. Comments and single blank lines stay.
func Format(doc *Document) string {
	f := &formatter{layout: layout{newline: doc.File.Newline()}, file: doc.File, typeColons: doc.typeColons}
	previous := openingLine
	for _, l := range doc.lines {
		f.line(l, previous)
		previous = l.kind
	}
	f.gap(len(f.file.Text), false, true, false)
	return f.text()
}

func (f *formatter) line(l line, previous lineKind) {
	if l.kind == closingLine {
		commented := f.gap(l.span.Start, false, previous != openingLine, false)
		f.closeBlock(previous == openingLine && !commented)
		f.done = l.span.End
		return
	}
	f.gap(l.span.Start, f.setsApart(previous, l.kind), previous != openingLine || f.depth == 0, true)
	if l.kind == clauseLine {
		f.clause(l.span)
		return
	}
	f.tokens(l.span)
	switch {
	case l.kind == openingLine:
		f.depth++
	case l.kind == statementLine && f.last != ';':
		f.mark(";")
	}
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
				f.write(" ")
			} else {
				f.newLine(forceBlank || allowBlank && breaks > 1)
				forceBlank, allowBlank = false, true
			}
			lineEnd := f.file.LineEnd(i)
			f.write(strings.TrimRight(text[i:lineEnd], " \t"))
			i, breaks, commented = lineEnd-1, 0, true
		}
	}
	if startLine {
		f.newLine(forceBlank || allowBlank && breaks > 1)
	}
	f.done = end
	return commented
}

// tokens writes those of one line.
func (f *formatter) tokens(span source.Span) {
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
		}
		f.depth--
		f.token(l.Kind, spelling(&l))
		f.done = l.End
	}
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
