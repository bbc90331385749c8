package fromsql

import (
	"slices"
	"strconv"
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
	var classes strings.Builder
	for _, t := range m.tables {
		body := slices.Concat(m.keys(t), m.entries(t), m.links(t))
		clauses := m.clauses(t)
		classes.WriteString("\n" + comments(t.notes) + "CWA CLASS " + m.class(t) + " {\n  " + strings.Join(body, "\n  ") + "\n}\n")
		if clauses != nil {
			classes.WriteString("\nUSER {\n  " + strings.Join(clauses, "\n  ") + "\n}\n")
		}
	}
	var out strings.Builder
	out.WriteString(rdd.Comment("The constraints of " + name + "."))
	if count := len(m.allNotes()); count > 0 {
		out.WriteString(rdd.Comment("What did not carry over is in " + diag.Plural(count, "note") + " below."))
	}
	if len(m.notes) > 0 {
		out.WriteString("\n" + comments(m.notes))
	}
	out.WriteString("\n")
	for _, prefix := range m.prefixes {
		out.WriteString("PREFIX " + prefix.Name + ": <" + prefix.IRI + ">\n")
	}
	return out.String() + classes.String()
}

func comments(notes []string) string {
	var out strings.Builder
	for _, note := range notes {
		out.WriteString(rdd.Comment("Note: " + note))
	}
	return out.String()
}

func (m *mapping) properties(columns []*column) string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = m.names.IRI(c.property)
	}
	return strings.Join(names, ", ")
}

// hasEntryKey reports whether the primary key is written as the entry of its one column.
func (t *table) hasEntryKey() bool {
	return len(t.primary) == 1 && t.primary[0].nulls == 0 && t.primary[0].allowed == nil
}

func (m *mapping) keys(t *table) (lines []string) {
	add := func(keyword string, columns []*column) {
		if len(columns) > limits.KeyProperties {
			t.note("The key " + t.label(columns...) + " is not checked: a key in RDD has at most " + diag.Plural(limits.KeyProperties, "column") + ".")
		} else {
			lines = append(lines, keyword+" "+m.properties(columns)+";")
		}
	}
	switch {
	case t.hasEntryKey():
		lines = append(lines, m.entry("KEY", t.primary[0]))
	case hasNulls(t.primary):
		add("UNIQUE", t.primary)
		t.note("The primary key " + t.label(t.primary...) + " holds NULL, which SQLite allows. It became UNIQUE, and those rows are blank nodes.")
	case t.primary != nil:
		add("KEY", t.primary)
	}
	for _, columns := range t.uniques {
		add("UNIQUE", columns)
	}
	return lines
}

func (m *mapping) entries(t *table) (lines []string) {
	for _, c := range t.columns {
		if t.hasEntryKey() && c == t.primary[0] {
			continue
		}
		constraints := "PARTIAL"
		if t.isRequired(c) {
			constraints = "TOTAL"
		}
		for _, values := range c.allowed {
			terms := make([]string, len(values))
			for i, value := range values {
				terms[i] = m.names.Term(c.term(value))
			}
			constraints += ", IN(" + strings.Join(terms, ", ") + ")"
		}
		lines = append(lines, m.entry(constraints, c))
	}
	return lines
}

func (m *mapping) entry(constraints string, c *column) string {
	line := constraints + " " + m.names.IRI(c.property) + " : LITERAL"
	if c.isTyped() {
		line += "(" + m.names.IRI(c.datatype) + ")"
	}
	if c.hasSize() {
		return line + "; # " + rdd.OneLine(c.declared)
	}
	return line + ";"
}

func (c *column) hasSize() bool { return strings.Contains(c.declared, "(") }

func (m *mapping) links(t *table) (lines []string) {
	// Foreign keys on the same columns share their link.
	sharing := map[string][]*reference{}
	for _, r := range t.references {
		sharing[r.property] = append(sharing[r.property], r)
	}
	for _, r := range t.references {
		if r.byValue {
			lines = append(lines, "FOREIGN KEY "+m.properties(r.columns)+" REFERENCES "+m.class(r.parent)+"("+m.properties(r.targets)+");")
		}
		group := sharing[r.property]
		if r != group[len(group)-1] {
			continue
		}
		count := "PARTIAL"
		if len(group) > 1 {
			count = "MAX(" + strconv.Itoa(len(group)) + ")"
		} else if !r.byValue && !slices.ContainsFunc(r.columns, func(c *column) bool { return !t.isRequired(c) }) {
			count = "TOTAL"
		}
		var parents []string
		for _, other := range group {
			if class := m.class(other.parent); !slices.Contains(parents, class) {
				parents = append(parents, class)
			}
		}
		lines = append(lines, count+", RANGE("+strings.Join(parents, " | ")+") "+m.names.IRI(r.property)+";")
	}
	return lines
}
