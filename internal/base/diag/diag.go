// Package diag is the one type for everything the engine has to say about its input.
package diag

import (
	"slices"
	"strings"

	"rddplayground/internal/base/source"
)

// Severity tells whether a diagnostic stands in the way of a verdict.
type Severity string

// An Error does; a Warning does not.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// Diagnostic is a message about a place in a file.
type Diagnostic struct {
	Code     Code
	Severity Severity
	File     *source.File
	Span     source.Span
	Message  string
	Notes    []string
	Fix      *Fix
	// Needs is set if the input is only beyond this build of the engine.
	Needs Edition
	// Address is set if the input could be read with the document at that address, which was not loaded.
	Address string
}

// Edition is a build of the engine for the browser. Each holds all of the one before it.
type Edition string

// The editions after the first, which holds only the checker. The command holds everything.
const (
	Tools   Edition = "tools"
	Formats Edition = "formats"
)

// Fix is a change to one file. Its edits are in order and do not overlap.
type Fix struct {
	Title string
	Edits []Edit
}

// Edit replaces a span.
type Edit struct {
	Span source.Span
	Text string
}

// New makes an error.
func New(code Code, file *source.File, span source.Span, message string) *Diagnostic {
	return &Diagnostic{Code: code, Severity: Error, File: file, Span: span, Message: message}
}

// AsWarning lowers the severity.
func (d *Diagnostic) AsWarning() *Diagnostic {
	d.Severity = Warning
	return d
}

// Note adds a line of explanation.
func (d *Diagnostic) Note(note string) *Diagnostic {
	d.Notes = append(d.Notes, note)
	return d
}

// Replace offers a fix of one edit.
func (d *Diagnostic) Replace(title string, span source.Span, text string) *Diagnostic {
	d.Fix = &Fix{title, []Edit{{span, text}}}
	return d
}

// Insert offers a fix that adds text at an offset.
func (d *Diagnostic) Insert(title string, offset int, text string) *Diagnostic {
	return d.Replace(title, source.Span{Start: offset, End: offset}, text)
}

// Apply is the text after the fix.
func (f *Fix) Apply(text string) string {
	var out strings.Builder
	done := 0
	for _, edit := range f.Edits {
		out.WriteString(text[done:edit.Span.Start])
		out.WriteString(edit.Text)
		done = edit.Span.End
	}
	return out.String() + text[done:]
}

// List is diagnostics in the order they are shown.
type List []*Diagnostic

// HasErrors reports whether anything in the list is more than a warning.
func (l List) HasErrors() bool {
	return slices.ContainsFunc(l, func(d *Diagnostic) bool { return d.Severity == Error })
}
