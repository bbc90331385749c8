// Package report writes a result in the formats that other programs read. The command's --format and the
// playground's Export tab are made from its table.
package report

import (
	"bufio"
	"io"
	"slices"
	"strconv"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/check"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/jsonreport"
)

// Reports are the forms of a result that programs read. In none of them does an
// input with errors, or a rule that was not checked, look like a pass.
var Reports = []Report{
	{"json", "JSON", "report.json", "application/json", writeJSON},
	{"shacl", "SHACL report", "report.ttl", "text/turtle", writeValidationReport},
	{"junit", "JUnit XML", "report.xml", "application/xml", writeJUnit},
	{"csv", "CSV", "report.csv", "text/csv", writeCSV},
}

// Report is one such form. Its Name follows --format.
type Report struct {
	Name, Title, File, MediaType string
	// write need not look at errors: a bufio.Writer keeps the first.
	write func(out *bufio.Writer, result *engine.Result, limit int)
}

// FindReport is the form of a name, or nil.
func FindReport(name string) *Report {
	if i := slices.IndexFunc(Reports, func(r Report) bool { return r.Name == name }); i >= 0 {
		return &Reports[i]
	}
	return nil
}

// Write lists at most limit violations a rule, or all if it is 0.
func (r *Report) Write(out io.Writer, result *engine.Result, limit int) error {
	buffered := bufio.NewWriterSize(out, 64<<10)
	r.write(buffered, result, limit)
	return buffered.Flush()
}

func writeJSON(out *bufio.Writer, result *engine.Result, limit int) {
	w := &jsonw.Writer{Out: out, Outline: 2}
	jsonreport.Check(w, result, limit)
	_ = w.Close()
}

func put(out *bufio.Writer, texts ...string) {
	for _, text := range texts {
		_, _ = out.WriteString(text)
	}
}

const (
	notChecked       = "This rule was not checked."
	appliedToNothing = "This rule applied to nothing."
)

// unlisted says how many violations of a rule the limit hides. It is empty if there are none.
func unlisted(result *engine.Result, rule, limit int) string {
	if count := result.Outcome(rule).Violations; limit > 0 && count > limit {
		return "Not listed: " + diag.Plural(count-limit, "more violation") + " of " + result.Description.Rules[rule].ID + "."
	}
	return ""
}

type place struct {
	file         string
	line, column int
}

func placeOf(file *source.File, span source.Span) place {
	at := file.Position(span.Start)
	return place{file.Name, at.Line, at.Column}
}

func (p place) String() string {
	if p.line == 0 {
		return p.file
	}
	return p.file + ":" + strconv.Itoa(p.line) + ":" + strconv.Itoa(p.column)
}

// numberOrEmpty spells a line or a column. A store has neither.
func numberOrEmpty(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}

func placeOfRule(result *engine.Result, rule int) place {
	return placeOf(result.Description.File, result.Description.Rules[rule].Sources[0].Span)
}

// placeOfFinding is its first triple or, if it has none, its constraint.
func placeOfFinding(result *engine.Result, rule int, finding *check.Finding) place {
	if places := result.Places(finding); len(places) > 0 {
		return placeOf(result.Data.Mark(places[0]))
	}
	return placeOfRule(result, rule)
}

func oneLine(d *diag.Diagnostic) string {
	return placeOf(d.File, d.Span).String() + ": " + string(d.Severity) + "[" + string(d.Code) + "]: " + d.Message
}
