// Package jsonw writes JSON piece by piece. It stands in for encoding/json, whose
// reflection would make the first download much larger.
package jsonw

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"rddplayground/internal/base/swar"
)

// Writer puts the commas in. The zero value collects compact JSON in memory.
type Writer struct {
	// Out, if set, receives the text as it grows.
	Out io.Writer
	// Outline is how many levels give each member a line of its own.
	Outline int

	buffer   []byte
	depth    int
	filled   bool
	afterKey bool
	err      error
}

// Text is what was written, for a writer without Out.
func (w *Writer) Text() string { return string(w.buffer) }

// Close ends the text with a line break and sends the rest to Out.
func (w *Writer) Close() error {
	w.buffer = append(w.buffer, '\n')
	w.flush()
	return w.err
}

func (w *Writer) flush() {
	if w.err == nil {
		_, w.err = w.Out.Write(w.buffer)
	}
	w.buffer = w.buffer[:0]
}

func (w *Writer) beforeValue() {
	if w.afterKey {
		w.afterKey = false
		return
	}
	if w.Out != nil && len(w.buffer) > 1<<16 {
		w.flush()
	}
	// append would grow a large buffer by quarters, and copy it many more times.
	if cap(w.buffer)-len(w.buffer) < len(w.buffer)/16 {
		w.buffer = slices.Grow(w.buffer, len(w.buffer))
	}
	if w.filled {
		w.buffer = append(w.buffer, ',')
	}
	if w.depth > 0 && w.depth <= w.Outline {
		w.newLine()
	} else if w.filled && w.Outline > 0 {
		w.buffer = append(w.buffer, ' ')
	}
	w.filled = true
}

func (w *Writer) newLine() {
	w.buffer = append(append(w.buffer, '\n'), strings.Repeat("  ", w.depth)...)
}

// Begin starts an object or an array with its opening bracket.
func (w *Writer) Begin(bracket byte) {
	w.beforeValue()
	w.buffer = append(w.buffer, bracket)
	w.depth, w.filled = w.depth+1, false
}

// End closes what Begin started.
func (w *Writer) End(bracket byte) {
	if w.depth--; w.filled && w.depth < w.Outline {
		w.newLine()
	}
	w.buffer, w.filled = append(w.buffer, bracket), true
}

// Object writes the members, each a Key and a value, between braces.
func (w *Writer) Object(members func()) {
	w.Begin('{')
	members()
	w.End('}')
}

// Array writes the items between brackets.
func (w *Writer) Array(items func()) {
	w.Begin('[')
	items()
	w.End(']')
}

// Objects writes an array with an object for each item.
func Objects[T any](w *Writer, items []T, members func(T)) {
	w.Begin('[')
	for _, item := range items {
		w.Begin('{')
		members(item)
		w.End('}')
	}
	w.End(']')
}

// Key starts a member. The name needs no escapes.
func (w *Writer) Key(name string) *Writer {
	w.beforeValue()
	w.buffer = append(append(append(w.buffer, '"'), name...), '"', ':')
	if w.Outline > 0 {
		w.buffer = append(w.buffer, ' ')
	}
	w.afterKey = true
	return w
}

// Cache is a field in which a generated encoder keeps the JSON of a struct that never changes.
// The encoder then clears the other fields, which the garbage collector would visit again and again.
type Cache string

// Raw adds a value, or some members, that are JSON already.
func (w *Writer) Raw(text string) {
	w.beforeValue()
	w.buffer = append(w.buffer, text...)
}

// Null writes null.
func (w *Writer) Null() { w.Raw("null") }

// Bool writes true or false.
func (w *Writer) Bool(b bool) { w.Raw(strconv.FormatBool(b)) }

// Int writes a number.
func (w *Writer) Int(n int) {
	w.beforeValue()
	w.buffer = strconv.AppendInt(w.buffer, int64(n), 10)
}

// Ints writes an array of numbers.
func (w *Writer) Ints(numbers []int) {
	w.Begin('[')
	for _, n := range numbers {
		w.Int(n)
	}
	w.End(']')
}

// Strings writes an array of strings.
func (w *Writer) Strings(texts []string) {
	w.Begin('[')
	for _, text := range texts {
		w.String(text)
	}
	w.End(']')
}

// StringOrNull writes null for the empty string.
func (w *Writer) StringOrNull(text string) {
	if text == "" {
		w.Null()
	} else {
		w.String(text)
	}
}

// NullableString writes null for nil.
func (w *Writer) NullableString(text *string) {
	if text == nil {
		w.Null()
	} else {
		w.String(*text)
	}
}

// String writes a string. A byte that is not UTF-8 becomes U+FFFD.
func (w *Writer) String(text string) {
	const hex = "0123456789abcdef"
	w.beforeValue()
	out, done := w.buffer, 0
	out = append(out, '"')
	for i := 0; i < len(text); i++ {
		for ; i+8 < len(text); i += 8 {
			word := swar.Load(text, i)
			if special := swar.Below(word, ' ') | swar.Above(word, 127) | swar.Is(word, '"') | swar.Is(word, '\\'); special != 0 {
				i += swar.First(special)
				break
			}
		}
		c := text[i]
		if c >= ' ' && c < utf8.RuneSelf && c != '"' && c != '\\' {
			continue
		}
		if _, size := utf8.DecodeRuneInString(text[i:]); size > 1 {
			i += size - 1
			continue
		}
		out, done = append(out, text[done:i]...), i+1
		switch {
		case c == '"' || c == '\\':
			out = append(out, '\\', c)
		case c == '\n':
			out = append(out, '\\', 'n')
		case c < ' ':
			out = append(out, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		default:
			out = utf8.AppendRune(out, utf8.RuneError)
		}
	}
	out = append(out, text[done:]...)
	out = append(out, '"')
	w.buffer = out
}
