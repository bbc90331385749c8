package write

import (
	"io"
	"strings"

	"rddplayground/internal/rdf"
)

// Style is the look of one sort of document.
type Style uint8

const (
	// Tidy is for a whole graph. A literal of several lines is a long string.
	Tidy Style = iota
	// Rows is for a database. A double has no quotes.
	Rows
	// Report is for a validation report. A comment has no control characters.
	Report
	// Shapes is as Report, and indented twice as far.
	Shapes
)

// lineWidth is where a row of objects or items is broken.
const lineWidth = 100

// Writer streams Turtle. It does not buffer, and writes nothing after the first error.
type Writer struct {
	out   io.StringWriter
	style Style
	err   error

	written, lineStart int64
	depth              int
	inList             bool
	// afterObject is set when what comes next needs a separator.
	afterObject bool
}

// NewWriter starts a document.
func NewWriter(out io.StringWriter, style Style) *Writer { return &Writer{out: out, style: style} }

// Err is the first error of the output.
func (w *Writer) Err() error { return w.err }

// Written counts the bytes so far.
func (w *Writer) Written() int64 { return w.written }

func (w *Writer) write(text string) {
	if w.written += int64(len(text)); w.err == nil {
		_, w.err = w.out.WriteString(text)
	}
}

func (w *Writer) newline(depth int) {
	w.write("\n")
	w.lineStart = w.written
	if w.style == Shapes {
		depth *= 2
	}
	w.write(strings.Repeat(" ", 2*depth))
}

func (w *Writer) line(text string) {
	w.write(text)
	w.newline(0)
}

// BlankLine stands between statements, as comments and directives do.
func (w *Writer) BlankLine() { w.newline(0) }

// Comment writes each text as one line.
func (w *Writer) Comment(lines ...string) {
	for _, text := range lines {
		if w.style == Report || w.style == Shapes {
			text = strings.Map(func(r rune) rune { return max(r, ' ') }, text)
		}
		if w.write("#"); text != "" {
			w.write(" " + strings.ReplaceAll(strings.ReplaceAll(text, "\r", " "), "\n", " "))
		}
		w.newline(0)
	}
}

// Base declares what a Reference is relative to.
func (w *Writer) Base(iri string) { w.line("@base " + Reference(iri).text + " .") }

// Prefixes declares some, in the order given.
func (w *Writer) Prefixes(prefixes ...rdf.Prefix) {
	for _, prefix := range prefixes {
		w.line("@prefix " + prefix.Name + ": " + Reference(prefix.IRI).text + " .")
	}
}

// Statement writes a subject, and the one or more properties that the function gives it.
func (w *Writer) Statement(subject Node, properties func()) {
	w.write(subject.text)
	w.write(" ")
	w.nest(false, properties)
	w.line(" .")
}

// Add writes a property, on a line of its own unless it is the first.
func (w *Writer) Add(predicate, object Node) {
	w.predicate(predicate)
	w.object(object)
}

// AddBlank writes a property whose object is a new blank node, with a line for each property of that.
func (w *Writer) AddBlank(predicate Node, properties func()) {
	w.predicate(predicate)
	w.brackets(true, properties)
}

func (w *Writer) predicate(predicate Node) {
	if w.afterObject {
		w.write(" ;")
		w.newline(w.depth)
	}
	w.write(predicate.text)
	w.write(" ")
	w.afterObject = false
}

func (w *Writer) object(object Node) {
	w.separate(len(object.text))
	w.write(object.text)
	w.afterObject = true
}

// separate makes room for an object or an item of some width.
func (w *Writer) separate(width int) {
	if !w.afterObject {
		return
	}
	if !w.inList {
		w.write(",")
	}
	if w.written-w.lineStart+int64(width) >= lineWidth {
		w.newline(w.depth + 1)
	} else {
		w.write(" ")
	}
}

func (w *Writer) nest(isList bool, content func()) {
	outer := w.inList
	w.depth, w.inList, w.afterObject = w.depth+1, isList, false
	content()
	w.depth, w.inList, w.afterObject = w.depth-1, outer, true
}

func (w *Writer) brackets(multiline bool, properties func()) {
	space := func(depth int) {
		if multiline {
			w.newline(depth)
		} else {
			w.write(" ")
		}
	}
	w.separate(0)
	w.write("[")
	space(w.depth + 1)
	w.nest(false, properties)
	space(w.depth)
	w.write("]")
}

func (w *Writer) emptyBrackets() {
	w.separate(0)
	w.write(Blank().text)
	w.afterObject = true
}

func (w *Writer) collection(items func()) {
	w.separate(0)
	w.write("( ")
	w.nest(true, items)
	w.write(" )")
}
