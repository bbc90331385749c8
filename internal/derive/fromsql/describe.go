package fromsql

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdd"
)

// isRequired is true of a NOT NULL column, and of one in a primary key unless
// the table makes use of SQLite's allowing NULL there.
func (t *table) isRequired(c *column) bool {
	return c.notNull || c.nulls == 0 && slices.Contains(t.primary, c)
}

func (m *mapping) describe(name string) string {
	var classes []rdd.Item
	for _, t := range m.tables {
		// Both add to the table's notes.
		body, clauses := slices.Concat(keys(t), entries(t), m.links(t)), m.clauses(t)
		classes = append(append(classes, rdd.BlankLine{}), comments(t.notes)...)
		classes = append(classes, rdd.Block{Keyword: "CLASS", Closed: true, Class: m.class(t), Body: body})
		if clauses != nil {
			classes = append(classes, rdd.Block{Keyword: "USER", Body: clauses})
		}
	}
	header := rdd.Paragraph("The constraints of " + name + ".")
	if count := len(m.allNotes()); count > 0 {
		header = append(header, rdd.Paragraph("What did not carry over is in "+diag.Plural(count, "note")+" below.")...)
	}
	if len(m.notes) > 0 {
		header = append(append(header, rdd.BlankLine{}), comments(m.notes)...)
	}
	return rdd.Print(slices.Concat(header, []rdd.Item{rdd.BlankLine{}, rdd.Prologue(m.prefixes)}, classes), m.names)
}

func comments(notes []string) (lines []rdd.Item) {
	for _, note := range notes {
		lines = append(lines, rdd.Paragraph("Note: "+note)...)
	}
	return lines
}

func properties(columns []*column) []string {
	iris := make([]string, len(columns))
	for i, c := range columns {
		iris[i] = c.property
	}
	return iris
}

// hasEntryKey reports whether the primary key is written as the entry of its one column.
func (t *table) hasEntryKey() bool {
	return len(t.primary) == 1 && t.primary[0].nulls == 0 && t.primary[0].allowed == nil
}

func keys(t *table) (lines []rdd.Item) {
	add := func(keyword rdd.Keyword, columns []*column) {
		if len(columns) > limits.KeyProperties {
			t.note("The key " + t.label(columns...) + " is not checked: a key in RDD has at most " + diag.Plural(limits.KeyProperties, "column") + ".")
		} else {
			lines = append(lines, rdd.Line{Statement: rdd.NewStatement(rdd.Constraint{Keyword: keyword}, properties(columns)...)})
		}
	}
	switch {
	case t.hasEntryKey():
		lines = append(lines, entry(t.primary[0], rdd.Constraint{Keyword: rdd.Key}))
	case hasNulls(t.primary):
		add(rdd.Unique, t.primary)
		t.note("The primary key " + t.label(t.primary...) + " holds NULL, which SQLite allows. It became UNIQUE, and those rows are blank nodes.")
	case t.primary != nil:
		add(rdd.Key, t.primary)
	}
	for _, columns := range t.uniques {
		add(rdd.Unique, columns)
	}
	return lines
}

func entries(t *table) (lines []rdd.Item) {
	for _, c := range t.columns {
		if t.hasEntryKey() && c == t.primary[0] {
			continue
		}
		constraints := []rdd.Constraint{{Keyword: rdd.Partial}}
		if t.isRequired(c) {
			constraints[0].Keyword = rdd.Total
		}
		for _, values := range c.allowed {
			in := rdd.Constraint{Keyword: rdd.In}
			for _, value := range values {
				in.Terms = append(in.Terms, c.term(value))
			}
			constraints = append(constraints, in)
		}
		lines = append(lines, entry(c, constraints...))
	}
	return lines
}

func entry(c *column, constraints ...rdd.Constraint) rdd.Line {
	typed := rdd.Typed{Name: rdd.Name{IRI: c.property}, Type: rdd.Literal}
	if c.isTyped() {
		typed.Datatype.IRI = c.datatype
	}
	line := rdd.Line{Statement: rdd.Statement{Constraints: constraints, Properties: []rdd.Typed{typed}}}
	if c.hasSize() {
		line.Comment = rdd.OneLine(c.declared)
	}
	return line
}

func (c *column) hasSize() bool { return strings.Contains(c.declared, "(") }

func (m *mapping) links(t *table) (lines []rdd.Item) {
	// Foreign keys on the same columns share their link.
	sharing := map[string][]*reference{}
	for _, r := range t.references {
		sharing[r.property] = append(sharing[r.property], r)
	}
	for _, r := range t.references {
		if r.byValue {
			foreign := rdd.Constraint{Keyword: rdd.Foreign, Target: rdd.Name{IRI: m.class(r.parent)}, Names: rdd.NamesOf(properties(r.targets)...)}
			lines = append(lines, rdd.Line{Statement: rdd.NewStatement(foreign, properties(r.columns)...)})
		}
		group := sharing[r.property]
		if r != group[len(group)-1] {
			continue
		}
		count := rdd.Constraint{Keyword: rdd.Partial}
		if len(group) > 1 {
			count = rdd.Constraint{Keyword: rdd.Max, Count: len(group)}
		} else if !r.byValue && !slices.ContainsFunc(r.columns, func(c *column) bool { return !t.isRequired(c) }) {
			count.Keyword = rdd.Total
		}
		var parents []string
		for _, other := range group {
			if class := m.class(other.parent); !slices.Contains(parents, class) {
				parents = append(parents, class)
			}
		}
		link := rdd.NewStatement(count, r.property)
		link.Constraints = append(link.Constraints, rdd.Constraint{Keyword: rdd.Range, Names: rdd.NamesOf(parents...)})
		lines = append(lines, rdd.Line{Statement: link})
	}
	return lines
}
