package source

import "unicode/utf8"

// Excerpt is the line on which a span starts, cut down where it is long.
type Excerpt struct {
	Position
	Before, Marked, After string
}

const (
	excerptMargin = 100
	excerptMarked = 120
)

// Excerpt quotes the first line of a span.
func (f *File) Excerpt(s Span) Excerpt {
	text := f.Text
	start := s.Start
	for start > 0 && !IsLineBreak(text[start-1]) && (s.Start-start < excerptMargin || midRune(text, start)) {
		start--
	}
	marked := f.lineEnd(s.Start, min(s.End, s.Start+excerptMarked))
	end := marked
	if marked >= s.End {
		end = f.lineEnd(marked, marked+excerptMargin)
	}
	e := Excerpt{f.Position(s.Start), text[start:s.Start], text[s.Start:marked], text[marked:end]}
	if start > 0 && !IsLineBreak(text[start-1]) {
		e.Before = "…" + e.Before
	}
	if end < len(text) && !IsLineBreak(text[end]) {
		e.After += "…"
	}
	return e
}

// LineEnd is the offset of the first line break at or after offset, or the end of the text.
func (f *File) LineEnd(offset int) int { return f.lineEnd(offset, len(f.Text)) }

func (f *File) lineEnd(offset, limit int) int {
	for offset < len(f.Text) && !IsLineBreak(f.Text[offset]) && (offset < limit || midRune(f.Text, offset)) {
		offset++
	}
	return offset
}

// Indent is the white space before offset. It is not ok if other text stands before it on the line.
func (f *File) Indent(offset int) (indent string, ok bool) {
	start := offset
	for start > 0 && (f.Text[start-1] == ' ' || f.Text[start-1] == '\t') {
		start--
	}
	return f.Text[start:offset], start == 0 || IsLineBreak(f.Text[start-1])
}

// Newline is the line break that the file uses.
func (f *File) Newline() string {
	if end := f.LineEnd(0); end+1 < len(f.Text) && f.Text[end:end+2] == "\r\n" {
		return "\r\n"
	}
	return "\n"
}

// IsLineBreak reports whether b is a line feed or a carriage return.
func IsLineBreak(b byte) bool { return b == '\n' || b == '\r' }

// midRune reports whether offset lies inside a character. Stray bytes are characters of their own.
func midRune(text string, offset int) bool {
	for start := offset; start >= 0 && start > offset-utf8.UTFMax; start-- {
		if utf8.RuneStart(text[start]) {
			_, size := utf8.DecodeRuneInString(text[start:])
			return start < offset && start+size > offset
		}
	}
	return false
}
