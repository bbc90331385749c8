package fromsql

import (
	"bufio"
	"errors"
	"io"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
)

// turtleWriter writes row by row, so that a database never has to be a graph in memory.
type turtleWriter struct {
	out     *bufio.Writer
	written int64
	err     error
}

func (w *turtleWriter) write(parts ...string) {
	for _, part := range parts {
		if w.written += int64(len(part)); w.written > limits.DataBytes {
			w.err = errors.New("the Turtle would be larger than the limit of " + diag.Number((limits.DataBytes+1)>>20) + " MiB")
		}
		if w.err == nil {
			_, w.err = w.out.WriteString(part)
		}
	}
}

func (m *mapping) writeTurtle(out io.Writer) error {
	w := &turtleWriter{out: bufio.NewWriterSize(out, 64<<10)}
	w.write("@base <", m.base, "> .\n@prefix xsd: <", rdf.XSD, "> .\n")
	for _, prefix := range m.prefixes {
		w.write("@prefix ", prefix.Name, ": <", prefix.IRI, "> .\n")
	}
	for _, t := range m.tables {
		if err := m.writeRows(w, t); err != nil {
			return inTable(t.name, err)
		}
	}
	return w.out.Flush()
}

func (m *mapping) writeRows(w *turtleWriter, t *table) error {
	const next = " ;\n  "
	class, namer := m.names.IRI(m.class(t)), m.rowNamer(t)
	columns, links := make([]string, len(t.columns)), make([]string, len(t.references))
	for i, c := range t.columns {
		columns[i] = next + m.names.IRI(c.property) + " "
	}
	for i, r := range t.references {
		links[i] = next + m.names.IRI(r.property) + " "
	}
	err := t.scan(m.db, t.columns, func(row []Value) error {
		w.write("\n", namer.next(pick(row, t.primary)), " a ", class)
		for i, c := range t.columns {
			if row[i] != nil {
				w.write(columns[i], m.literal(c.term(row[i])))
			}
		}
		for i, r := range t.references {
			values := pick(row, r.columns)
			if node, found := r.node(values); found {
				w.write(links[i], node)
			} else if !r.byValue && identity(values) != "" {
				// A link to nothing, so that RANGE reports what FOREIGN KEY cannot.
				w.write(links[i], "[]")
			}
		}
		w.write(" .\n")
		return w.err
	})
	if namer.clashes > 0 {
		t.note("The primary key " + t.label(t.primary...) + " has values that differ only in type, as 1 and '1' do. So as not to share an IRI, " +
			diag.Plural(namer.clashes, "row") + " got a blank node.")
	}
	return err
}

func (m *mapping) literal(term rdf.Term) string {
	if term.Datatype == rdf.XSDDouble && strings.Contains(term.Value, "E") {
		return term.Value
	}
	return m.names.Term(term)
}
