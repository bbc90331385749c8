// Package source holds input text and turns byte offsets into what people and
// editors count: lines, columns and UTF-16 units.
package source

import (
	"sort"
	"unicode/utf8"

	"rddplayground/internal/base/swar"
)

// Span is a range of byte offsets, End excluded.
type Span struct{ Start, End int }

// Empty reports whether the span covers nothing.
func (s Span) Empty() bool { return s.End <= s.Start }

// File is one input, decoded to UTF-8.
type File struct {
	Name string
	Text string
	// HadBOM is set when a byte-order mark stood before Text. Editors count it.
	HadBOM bool
	// Placeless is set for what has a name but no lines, such as a store. Its positions are zero.
	Placeless bool

	checkpoints []cursor
}

// Position is a line and a column, both from 1. Columns count code points.
type Position struct{ Line, Column int }

// cursor is the state of a scan up to some offset, all from 0.
type cursor struct{ line, column, units int32 }

// A checkpoint every block keeps look-ups short, however long the lines are.
const block = 256

// Slice is the text of a span.
func (f *File) Slice(s Span) string { return f.Text[s.Start:s.End] }

// Position locates a byte offset.
func (f *File) Position(offset int) Position {
	if f.Placeless {
		return Position{}
	}
	c := f.cursorAt(offset)
	return Position{int(c.line) + 1, int(c.column) + 1}
}

// UTF16 converts a byte offset to the offset in a JavaScript string.
func (f *File) UTF16(offset int) int {
	var units int
	if n := offset / block; f.isASCII(n) {
		units = int(f.checkpoints[n].units) + offset%block
	} else {
		units = int(f.cursorAt(offset).units)
	}
	if f.HadBOM {
		units++
	}
	return units
}

// isASCII reports whether a block has been scanned, and has one unit for each byte.
func (f *File) isASCII(n int) bool {
	return n+1 < len(f.checkpoints) && f.checkpoints[n+1].units-f.checkpoints[n].units == block && f.Text[(n+1)*block-1] < utf8.RuneSelf
}

// FromUTF16 is the inverse of UTF16.
func (f *File) FromUTF16(units int) int {
	offset := sort.Search(len(f.Text), func(i int) bool { return f.UTF16(i) >= units })
	for offset < len(f.Text) && !utf8.RuneStart(f.Text[offset]) {
		offset++
	}
	return offset
}

func (f *File) cursorAt(offset int) cursor {
	if f.checkpoints == nil {
		f.checkpoints = make([]cursor, 1, len(f.Text)/block+1)
	}
	for n := len(f.checkpoints); n <= offset/block; n++ {
		f.checkpoints = append(f.checkpoints, f.scan(f.checkpoints[n-1], (n-1)*block, n*block))
	}
	return f.scan(f.checkpoints[offset/block], offset/block*block, offset)
}

func (f *File) scan(c cursor, from, to int) cursor {
	text := f.Text
	for i := from; i < to; i++ {
		for ; i+8 < to; i += 8 {
			word := swar.Load(text, i)
			if special := swar.Below(word, '\r'+1) | swar.Above(word, 127); special != 0 {
				plain := swar.First(special)
				i += plain
				c.column, c.units = c.column+int32(plain), c.units+int32(plain)
				break
			}
			c.column, c.units = c.column+8, c.units+8
		}
		switch b := text[i]; {
		case b == '\n', b == '\r' && (i+1 == len(text) || text[i+1] != '\n'):
			c = cursor{c.line + 1, 0, c.units + 1}
		case b >= 0xF0:
			c.column, c.units = c.column+1, c.units+2
		case utf8.RuneStart(b):
			c.column, c.units = c.column+1, c.units+1
		}
	}
	return c
}
