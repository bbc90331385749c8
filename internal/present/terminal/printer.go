// Package terminal prints results for people, quoting source lines as a compiler does.
package terminal

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/mattn/go-runewidth"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
)

type style string

const (
	plain  style = ""
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "1;32"
	yellow style = "1;33"
	blue   style = "1;34"
)

// Printer writes text, with colour if asked. Flush ends its work.
type Printer struct {
	out    *bufio.Writer
	colour bool
}

// NewPrinter buffers its output.
func NewPrinter(out io.Writer, colour bool) *Printer { return &Printer{bufio.NewWriter(out), colour} }

// Flush reports the first error in writing.
func (p *Printer) Flush() error { return p.out.Flush() }

func (p *Printer) line(parts ...string) {
	_, _ = p.out.WriteString(strings.TrimRight(strings.Join(parts, ""), " ") + "\n") // Flush reports it
}

// paint is the only way for a user's text to the screen.
func (p *Printer) paint(s style, text string) string {
	if text = ReplaceControls(text); !p.colour || s == plain || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// ReplaceControls replaces the characters that a terminal would obey rather than show.
func ReplaceControls(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return unicode.ReplacementChar
		}
		return r
	}, strings.ReplaceAll(text, "\t", "    "))
}

// label is a marked place with an optional remark.
type label struct {
	file   *source.File
	span   source.Span
	remark string
}

var widths = &runewidth.Condition{StrictEmojiNeutral: true}

// quote prints the lines of some labels, and underlines them.
func (p *Printer) quote(labels []label, s style) {
	excerpts := make([]source.Excerpt, len(labels))
	gutter := 2
	for i, l := range labels {
		excerpts[i] = l.file.Excerpt(l.span)
		gutter = max(gutter, len(strconv.Itoa(excerpts[i].Line)))
	}
	margin := strings.Repeat(" ", gutter)
	var shown string
	for i, l := range labels {
		e := excerpts[i]
		if i == 0 || l.file != labels[i-1].file {
			p.line(margin, p.paint(blue, "--> "), p.paint(plain, location(l.file, l.span)))
			shown = ""
		}
		if l.file.Text == "" {
			continue
		}
		if text := p.paint(blue, fmt.Sprintf("%*d | ", gutter, e.Line)) + p.paint(plain, e.Before+e.Marked+e.After); text != shown {
			p.line(text)
			shown = text
		}
		p.line(margin, p.paint(blue, " | "), strings.Repeat(" ", widths.StringWidth(ReplaceControls(e.Before))),
			p.paint(s, strings.TrimSpace(strings.Repeat("^", max(widths.StringWidth(ReplaceControls(e.Marked)), 1))+" "+l.remark)))
	}
}

func location(file *source.File, span source.Span) string {
	if file.Placeless {
		return file.Name
	}
	at := file.Position(span.Start)
	return fmt.Sprintf("%s:%d:%d", file.Name, at.Line, at.Column)
}

func (p *Printer) remark(kind, text string) {
	p.line("   ", p.paint(blue, "= "), p.paint(bold, kind+": "), p.paint(plain, text))
}

// Diagnostics prints errors and warnings.
func (p *Printer) Diagnostics(list diag.List) {
	for _, d := range list {
		s := red
		if d.Severity == diag.Warning {
			s = yellow
		}
		p.line(p.paint(s, fmt.Sprintf("%s[%s]", d.Severity, d.Code)), p.paint(bold, ": "+d.Message))
		p.quote([]label{{file: d.File, span: d.Span}}, s)
		for _, note := range d.Notes {
			p.remark("note", note)
		}
		if d.Fix != nil {
			p.remark("fix", d.Fix.Title)
		}
		p.line()
	}
}
