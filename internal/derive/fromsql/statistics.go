package fromsql

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
)

// statistics say what a column really holds, which in SQLite need not be what it declares.
type statistics struct {
	nulls, mistyped int
	firstMistyped   Value
	// hasZeroByte is set if some text has one. SQLite's length stops there.
	hasZeroByte bool
}

// isTyped reports whether every value has the column's datatype.
func (c *column) isTyped() bool { return c.datatype != "" && c.mistyped == 0 }

func hasNulls(columns []*column) bool {
	return slices.ContainsFunc(columns, func(c *column) bool { return c.nulls > 0 })
}

func (t *table) isInKey(c *column) bool {
	return slices.Contains(t.primary, c) || slices.ContainsFunc(t.uniques, func(u []*column) bool { return slices.Contains(u, c) })
}

func (t *table) gatherStatistics(db Database) error {
	// Respelling must not make one term of two values that a key tells apart.
	spellings := map[*column]map[rdf.Term]string{}
	for _, c := range t.columns {
		if c.datatype != rdf.XSDInteger && c.datatype != rdf.XSDString && t.isInKey(c) {
			spellings[c] = map[rdf.Term]string{}
		}
	}
	merged := map[*column]rdf.Term{}
	err := t.scan(db, t.columns, func(row []Value) error {
		t.rows++
		for i, c := range t.columns {
			c.count(row[i])
			if seen := spellings[c]; seen != nil && row[i] != nil {
				term, stored := c.term(row[i]), identity(row[i:i+1])
				if other, known := seen[term]; known && other != stored {
					merged[c] = term
				}
				seen[term] = stored
			}
		}
		return nil
	})
	for _, c := range t.columns {
		term, isMerged := merged[c]
		switch {
		case isMerged && c.datatype != "":
			c.datatype = ""
			t.note(t.label(c) + " is in a key, and spells " + example(term) + " in two ways. Its values stay as they are stored, without the type " + c.declared + ".")
		case c.mistyped > 0:
			t.note(t.label(c) + " is declared " + c.declared + ", but holds " + diag.Plural(c.mistyped, "value") + " of another kind, such as " +
				example(c.term(c.firstMistyped)) + ". SQLite allows that, so its type is not checked. LITERAL(xsd:" + rdf.LocalName(c.datatype) + ") would report them.")
		case c.datatype == "" && c.declared != "" && fold(c.declared) != "ANY":
			t.note(t.label(c) + " has the type " + c.declared + ", for which no XSD datatype is known. Any literal is accepted.")
		}
	}
	return err
}

func (c *column) count(value Value) {
	c.hasZeroByte = c.hasZeroByte || strings.Contains(textOf(value), "\x00")
	if value == nil {
		c.nulls++
	} else if _, fits := lexical(value, c.datatype); !fits && c.datatype != "" {
		if c.mistyped++; c.mistyped == 1 {
			c.firstMistyped = value
		}
	}
}

func example(term rdf.Term) string {
	term.Value = diag.Clip(term.Value, 40)
	return rdf.NewNames(rdf.Predeclared).Term(term)
}
