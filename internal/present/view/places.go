package view

import (
	"strings"
	"unicode/utf16"

	"rddplayground/internal/base/source"
)

// Side is one of the two texts.
type Side string

// The sides.
const (
	DescriptionSide Side = "description"
	DataSide        Side = "data"
)

func (s *Session) side(file *source.File) Side {
	if file == s.dataFile() {
		return DataSide
	}
	return DescriptionSide
}

// Range counts UTF-16 code units of the text that was handed in.
type Range struct{ From, To int }

// RangeOf converts a span of bytes.
func RangeOf(file *source.File, span source.Span) Range {
	return Range{file.UTF16(span.Start), file.UTF16(span.End)}
}

// Excerpt is a source line, cut down where it is long. Its range is within Text. Lines and columns start at 1.
type Excerpt struct {
	Line, Column int
	Text         string
	Range
}

func excerpt(file *source.File, span source.Span) Excerpt {
	e := file.Excerpt(span)
	before := strings.TrimLeft(e.Before, " \t")
	from := units(before)
	return Excerpt{e.Line, e.Column, before + e.Marked + e.After, Range{from, from + units(e.Marked)}}
}

func units(text string) (n int) {
	for _, r := range text {
		n += utf16.RuneLen(r)
	}
	return n
}
