// Package results writes the answers of queries, row by row as they are found.
package results

import (
	"encoding/csv"
	"errors"
	"io"
	"strconv"
	"strings"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/base/spreadsheet"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/rdf/xsd"
)

// Table is the solutions of a query. The zero term is an unbound variable.
type Table struct {
	Columns []string
	// Rows calls visit for each row until that returns false. A row is valid during the call.
	Rows func(visit func(row []rdf.Term) bool) error
}

// watched tells when the reader has gone, so that the query can stop.
type watched struct {
	io.Writer
	err error
}

func (w *watched) Write(p []byte) (n int, err error) {
	if w.err == nil {
		n, w.err = w.Writer.Write(p)
	}
	return n, w.err
}

// JSON writes https://www.w3.org/TR/sparql11-results-json/
// If the query fails, the text stays unfinished, so that no program takes a part for the whole.
func JSON(to io.Writer, table Table) (err error) {
	out := &watched{Writer: to}
	w := &jsonw.Writer{Out: out, Outline: 3}
	w.Object(func() {
		w.Key("head").Object(func() { w.Key("vars").Strings(table.Columns) })
		w.Key("results").Object(func() {
			w.Key("bindings").Array(func() {
				err = table.Rows(func(row []rdf.Term) bool {
					w.Object(func() { binding(w, table.Columns, row) })
					return out.err == nil
				})
			})
		})
	})
	if err != nil {
		return err
	}
	return w.Close()
}

var termTypes = [...]string{rdf.IRI: "uri", rdf.Blank: "bnode", rdf.Literal: "literal"}

func binding(w *jsonw.Writer, columns []string, row []rdf.Term) {
	for i, term := range row {
		if term.Kind == 0 {
			continue
		}
		w.Key(columns[i]).Object(func() {
			w.Key("type").String(termTypes[term.Kind])
			w.Key("value").String(term.Value)
			if term.Language != "" {
				w.Key("xml:lang").String(term.Language)
			} else if term.Kind == rdf.Literal && term.Datatype != rdf.XSDString {
				w.Key("datatype").String(term.Datatype)
			}
		})
	}
}

// BooleanJSON writes the answer of an ASK or a CHECK in the same format.
func BooleanJSON(to io.Writer, answer bool) error {
	w := &jsonw.Writer{Out: to, Outline: 1}
	w.Object(func() {
		w.Key("head").Object(func() {})
		w.Key("boolean").Bool(answer)
	})
	return w.Close()
}

// CSV writes https://www.w3.org/TR/sparql11-results-csv-tsv/#csv
// Text that a spreadsheet would take for a formula gets an apostrophe before it.
func CSV(to io.Writer, table Table) error {
	out := csv.NewWriter(to)
	out.UseCRLF = true
	_ = out.Write(table.Columns) // Error reports it
	fields := make([]string, len(table.Columns))
	if err := table.Rows(func(row []rdf.Term) bool {
		for i, term := range row {
			fields[i] = field(term)
		}
		return out.Write(fields) == nil
	}); err != nil {
		return err
	}
	out.Flush()
	return out.Error()
}

func field(term rdf.Term) string {
	switch {
	case term.Kind == rdf.Blank:
		return term.String()
	case xsd.Lookup(rdf.XSDDouble).Valid(term.Value) && !strings.HasSuffix(term.Value, "INF"):
		return term.Value
	}
	return spreadsheet.Inert(term.Value)
}

// BooleanCSV writes the answer of an ASK or a CHECK as a table of one cell.
func BooleanCSV(to io.Writer, answer bool) error {
	_, err := io.WriteString(to, "boolean\r\n"+strconv.FormatBool(answer)+"\r\n")
	return err
}

// Turtle writes a table of subjects, predicates and objects.
func Turtle(to io.Writer, table Table, prefixes []rdf.Prefix) error {
	builder := graph.NewBuilder()
	builder.StartFile(&source.File{})
	terms, fits := graph.NewInterner(builder), true
	if err := table.Rows(func(row []rdf.Term) bool {
		fits = builder.Add(graph.Statement{Subject: terms.Term(row[0]), Predicate: terms.Term(row[1]), Object: terms.Term(row[2])})
		return fits
	}); err != nil {
		return err
	}
	if !fits {
		return errors.New(builder.LimitMessage())
	}
	return write.Turtle(to, builder.Graph(), write.Options{Prefixes: prefixes})
}
