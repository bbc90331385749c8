package fromsql

import (
	"bufio"
	"errors"
	"io"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

// writeTurtle goes row by row, so that a database never has to be a graph in memory.
func (m *mapping) writeTurtle(out io.Writer) error {
	buffered := bufio.NewWriterSize(out, 64<<10)
	w := write.NewWriter(buffered, write.Rows)
	w.Base(m.base)
	w.Prefixes(rdf.Prefix{Name: "xsd", IRI: rdf.XSD})
	w.Prefixes(m.prefixes...)
	if err := m.eachTable(func(t *table) error { return m.writeRows(w, t) }); err != nil {
		return err
	}
	return buffered.Flush()
}

func (m *mapping) writeRows(w *write.Writer, t *table) error {
	spell, namer := write.NewSpeller(m.names, write.Rows), m.rowNamer(t)
	class, columns, links := spell.IRI(m.class(t)), spell.IRIs(properties(t.columns)), make([]write.Node, len(t.references))
	for i, r := range t.references {
		links[i] = spell.IRI(r.property)
	}
	err := t.scan(m.db, t.columns, func(row []Value) error {
		w.BlankLine()
		w.Statement(namer.next(pick(row, t.primary)), func() {
			w.Add(write.A(), class)
			for i, c := range t.columns {
				if row[i] != nil {
					w.Add(columns[i], spell.Term(c.term(row[i])))
				}
			}
			for i, r := range t.references {
				values := pick(row, r.columns)
				if node, found := r.node(values); found {
					w.Add(links[i], node)
				} else if !r.byValue && identity(values) != "" {
					// A link to nothing, so that RANGE reports what FOREIGN KEY cannot.
					w.Add(links[i], write.Blank())
				}
			}
		})
		if w.Written() > limits.DataBytes {
			return errors.New("the Turtle would be larger than the limit of " + diag.Number((limits.DataBytes+1)>>20) + " MiB")
		}
		return w.Err()
	})
	if namer.clashes > 0 {
		t.note("The primary key " + t.label(t.primary...) + " has values that differ only in type, as 1 and '1' do. So as not to share an IRI, " +
			diag.Plural(namer.clashes, "row") + " got a blank node.")
	}
	return err
}
