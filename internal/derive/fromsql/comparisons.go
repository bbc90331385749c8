package fromsql

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// check is a CHECK constraint that is no list of values.
type check struct {
	written string
	test    []token
}

// opposites are SPARQL's operators for the failure of SQL's.
var opposites = map[string]string{"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "!=", "==": "!=", "<>": "=", "!=": "="}

// clauses are the USER rules for a table's CHECK constraints. A constraint carries over whole or not at all.
func (m *mapping) clauses(t *table) (clauses []rdd.Item) {
	for _, c := range t.checks {
		comparisons := comparisonsOf(c.test)
		var patterns []rdd.Item
		for _, comparison := range comparisons {
			if pattern := m.failing(t, comparison); pattern != nil {
				patterns = append(patterns, rdd.Pattern{Message: c.written + " on " + t.name, Lines: pattern})
			}
		}
		if patterns == nil || len(patterns) < len(comparisons) {
			t.note(c.written + " on " + t.name + " is not checked: only lists of values and plain comparisons carry over.")
		} else {
			clauses = append(clauses, patterns...)
		}
	}
	return clauses
}

type comparison struct {
	left, right []token
	operator    string
}

// comparisonsOf splits at AND. It is nil unless each part has an operator.
func comparisonsOf(test []token) (comparisons []comparison) {
	isSign := func(t token) bool { return len(t.raw) == 1 && strings.ContainsAny(t.raw, "<>=!") }
	for parts := splitAt(test, "AND"); len(parts) > 0; parts = parts[1:] {
		part := parts[0]
		if len(part) > 2 && part[0].is("(") && closing(part, 0) == len(part)-1 {
			part = part[1 : len(part)-1]
		} else if sides := splitAt(part, "BETWEEN"); len(sides) == 2 && len(parts) > 1 {
			comparisons, parts = append(comparisons, comparison{sides[0], sides[1], ">="}, comparison{sides[0], parts[1], "<="}), parts[1:]
			continue
		}
		at := slices.IndexFunc(part, isSign)
		if at < 0 {
			return nil
		}
		c := comparison{left: part[:at], right: part[at:]}
		for len(c.right) > 0 && isSign(c.right[0]) {
			c.operator, c.right = c.operator+c.right[0].raw, c.right[1:]
		}
		comparisons = append(comparisons, c)
	}
	return comparisons
}

// operand is one side of a comparison in SPARQL. Two of one sort compare just as they do in SQLite.
type operand struct {
	sort, expression string
	column           *column
	constant         Value
}

const (
	numbers = "numbers"
	texts   = "texts"
	dates   = "dates"
)

// failing spells the pattern for the rows that make a comparison false, or is nil. NULL matches no triple, and so passes, as in SQL.
func (m *mapping) failing(t *table, c comparison) func(*rdf.Names) []string {
	left, right := m.operand(t, c.left, "?a"), m.operand(t, c.right, "?b")
	isDate := func(o operand) bool {
		_, fits := lexical(o.constant, xsdDate)
		return fits || o.sort == dates
	}
	if opposites[c.operator] == "" || left.sort == "" || left.column == nil && right.column == nil ||
		left.sort != right.sort && (!isDate(left) || !isDate(right)) {
		return nil
	}
	return func(names *rdf.Names) []string {
		triples := "?this a " + names.IRI(m.class(t))
		if left.column != nil {
			triples += " ; " + names.IRI(left.column.property) + " ?a"
		}
		if right.column != nil {
			triples += " ; " + names.IRI(right.column.property) + " ?b"
		}
		return []string{triples + " .", "FILTER (" + left.expression + " " + opposites[c.operator] + " " + right.expression + ")"}
	}
}

func (m *mapping) operand(t *table, written []token, variable string) operand {
	switch value := constant(written).(type) {
	case int64:
		return operand{sort: numbers, expression: strconv.FormatInt(value, 10)}
	case float64:
		form, _ := lexical(value, rdf.XSDDecimal)
		return operand{sort: numbers, expression: form}
	case string:
		if _, fits := lexical(value, rdf.XSDString); fits {
			return operand{sort: texts, expression: rdf.Quote(value), constant: value}
		}
	}
	isLength := len(written) == 4 && startsWith(written, "LENGTH", "(") && written[3].is(")")
	if isLength {
		written = written[2:3]
	}
	if len(written) != 1 {
		return operand{}
	}
	switch c := t.named(written[0]); {
	case c == nil || !c.isTyped():
	case isLength && c.datatype == rdf.XSDString && !c.hasZeroByte:
		return operand{sort: numbers, expression: "STRLEN(" + variable + ")", column: c}
	case isLength, !c.isBinary():
	case c.datatype == rdf.XSDInteger, c.datatype == rdf.XSDDecimal, c.datatype == rdf.XSDDouble:
		return operand{sort: numbers, expression: variable, column: c}
	case c.datatype == xsdDate:
		return operand{sort: dates, expression: "STR(" + variable + ")", column: c}
	case hasTextAffinity(c.declared):
		return operand{sort: texts, expression: variable, column: c}
	}
	return operand{}
}
