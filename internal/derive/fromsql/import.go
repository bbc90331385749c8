package fromsql

import (
	"errors"
	"io"
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

// Result is an imported database, but for its rows.
type Result struct {
	Description  string
	Tables, Rows int
	// Notes say what did not carry over as it is. The description has them too, as comments.
	Notes []string
}

type mapping struct {
	db       Database
	base     string
	tables   []*table
	byName   map[string]*table
	prefixes []rdf.Prefix
	names    *rdf.Names
	// lookups keeps the answers of rowsBy.
	lookups map[[2]any]map[string]write.Node
	// notes are about no one table. actions names the foreign keys that change rows.
	notes, actions []string
}

// Import writes the rows of a database to data, and returns its description.
// The name is for a comment. IRIs start with base, or with DefaultBase if that is empty.
func Import(db Database, name, base string, data io.Writer) (*Result, error) {
	base, err := namespaceOf(base)
	if err != nil {
		return nil, err
	}
	m := &mapping{db: db, base: base, byName: map[string]*table{}, lookups: map[[2]any]map[string]write.Node{}}
	if err := m.readSchema(); err != nil {
		return nil, err
	}
	if len(m.tables) == 0 {
		return nil, errors.New(strings.Join(append([]string{"there are no tables to import."}, m.notes...), " "))
	}
	err = m.eachTable(func(t *table) error { return errors.Join(m.readReferences(t), t.gatherStatistics(db)) })
	if err != nil {
		return nil, err
	}
	m.assignNames()
	err = m.eachTable(func(t *table) (err error) {
		for i := 0; i < len(t.references) && err == nil; i++ {
			err = m.follow(t, t.references[i])
		}
		return err
	})
	if err == nil {
		err = m.writeTurtle(data)
	}
	if err != nil {
		return nil, err
	}
	m.noteDeclarations()
	result := &Result{Description: m.describe(name), Tables: len(m.tables)}
	for _, note := range m.allNotes() {
		result.Notes = append(result.Notes, rdd.OneLine(note))
	}
	for _, t := range m.tables {
		result.Rows += t.rows
	}
	return result, nil
}

func (m *mapping) eachTable(step func(*table) error) error {
	for _, t := range m.tables {
		if err := step(t); err != nil {
			return inTable(t.name, err)
		}
	}
	return nil
}

func inTable(name string, err error) error {
	return errors.New("in the table " + name + ": " + err.Error())
}

func (m *mapping) note(text string) { m.notes = append(m.notes, text) }

func (m *mapping) allNotes() []string {
	notes := slices.Clone(m.notes)
	for _, t := range m.tables {
		notes = append(notes, t.notes...)
	}
	return notes
}

// noteDeclarations lists what is common and binds no stored row, in one note for each sort.
func (m *mapping) noteDeclarations() {
	var sized, defaults []string
	for _, t := range m.tables {
		for _, c := range t.columns {
			if c.hasSize() {
				sized = append(sized, t.label(c)+" "+c.declared)
			}
			if c.hasDefault {
				defaults = append(defaults, t.label(c))
			}
		}
	}
	if sized != nil {
		m.note("The length or precision of " + diag.Plural(len(sized), "column") + " is not checked, as in SQLite itself. Comments keep each, starting with " + sized[0] + ".")
	}
	if defaults != nil {
		m.note("A description checks data and fills nothing in, so DEFAULT is left out on " + diag.Series(defaults, "and") + ".")
	}
	if m.actions != nil {
		m.note("A description checks data and changes none, so ON DELETE and ON UPDATE are left out on " + diag.Series(m.actions, "and") + ".")
	}
}
