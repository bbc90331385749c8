package fromsql

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// excerpt is some SQL, short enough for a note.
func excerpt(sql string) string { return diag.Clip(rdd.OneLine(sql), 200) }

// readDefinition finds in CREATE TABLE what no pragma tells: collations, formulas and CHECK constraints.
func (t *table) readDefinition(sql string) {
	all := slices.Collect(tokens(sql))
	opening := slices.IndexFunc(all, func(t token) bool { return t.is("(") })
	if opening < 0 || closing(all, opening) <= opening {
		return
	}
	written := func(list []token) string { return excerpt(sql[list[0].Start:list[len(list)-1].End]) }
	var checks [][]token
	// The columns come first, in their order, and then the table's own constraints.
	for at, item := range splitAt(all[opening+1:closing(all, opening)], ",") {
		for i := 0; i+1 < len(item); i++ {
			switch isColumn := at < len(t.columns); {
			case item[i].is("("):
				i = closing(item, i)
			case startsWith(item[i:], "CHECK", "("):
				checks = append(checks, item[i:closing(item, i+1)+1])
			case startsWith(item[i:], "AS", "(") && isColumn:
				t.note(t.label(t.columns[at]) + " is computed " + written(item[i:closing(item, i+1)+1]) +
					". Its values are imported, but not its formula.")
			case item[i].is("COLLATE") && isColumn:
				t.columns[at].collation = fold(item[i+1].unquoted())
			}
		}
	}
	for _, clause := range checks {
		if test := clause[2:max(len(clause)-1, 2)]; !t.addList(test) {
			t.checks = append(t.checks, check{written(clause), test})
		}
	}
}

// named is the column that a token in an expression stands for, or nil.
func (t *table) named(name token) *column {
	if name.raw[0] == '\'' || isDigit(name.raw[0]) || name.is("NULL") {
		return nil
	}
	return t.column(name.unquoted())
}

// addList takes "x IN (…)", perhaps beside "OR x IS NULL", where equal in SQL means the same term.
func (t *table) addList(test []token) bool {
	alternatives := splitAt(test, "OR")
	at := slices.IndexFunc(alternatives, func(a []token) bool { return len(a) > 4 && startsWith(a[1:], "IN", "(") })
	if at < 0 {
		return false
	}
	list := alternatives[at]
	c := t.named(list[0])
	if c == nil || closing(list, 2) != len(list)-1 || c.datatype == "" || c.isRespelled() || !c.isBinary() {
		return false
	}
	for i, other := range alternatives {
		if i != at && (len(other) != 3 || !startsWith(other[1:], "IS", "NULL") || t.named(other[0]) != c) {
			return false
		}
	}
	var values []Value
	for _, item := range splitAt(list[3:len(list)-1], ",") {
		value := constant(item)
		if _, fits := lexical(value, c.datatype); !fits || c.mayBecomeNumber(value) {
			return false
		}
		values = append(values, value)
	}
	c.allowed = append(c.allowed, values)
	return true
}

func (c *column) isBinary() bool { return c.collation == "" || c.collation == "BINARY" }

// mayBecomeNumber is true of '1' in a column such as JSON, which holds text but has numeric affinity.
func (c *column) mayBecomeNumber(value Value) bool {
	_, err := strconv.ParseFloat(strings.TrimSpace(textOf(value)), 64)
	return err == nil && c.datatype == rdf.XSDString && !hasTextAffinity(c.declared)
}

// constant is the value of a quoted text, a plain number or a truth value, and otherwise nil.
func constant(item []token) Value {
	sign := ""
	if startsWith(item, "-") {
		sign, item = "-", item[1:]
	}
	switch {
	case len(item) != 1:
		return nil
	case isDigit(item[0].raw[0]):
		if whole, err := strconv.ParseInt(sign+item[0].raw, 10, 64); err == nil {
			return whole
		}
		if number, err := strconv.ParseFloat(sign+item[0].raw, 64); err == nil {
			return number
		}
	case sign != "":
	case item[0].raw[0] == '\'':
		return item[0].unquoted()
	case item[0].is("TRUE"):
		return int64(1)
	case item[0].is("FALSE"):
		return int64(0)
	}
	return nil
}
