// Package fromsql turns a SQLite database into Turtle, by the W3C Direct Mapping
// (https://www.w3.org/TR/rdb-direct-mapping/), and its constraints into a description.
//
// It has no SQLite of its own: the command and the browser each pass in their own.
package fromsql

import (
	"strconv"
	"strings"
)

// Database is a connection to SQLite. Its errors are fit to show to the user.
type Database interface {
	// Exec runs one statement to its end.
	Exec(statement string) error
	// Query visits each row, until visit fails. The slice is valid during the visit only.
	Query(query string, visit func(row []Value) error) error
}

// Value is what SQLite stores: nil, int64, float64, string or []byte.
type Value = any

func quoteName(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

func quoteText(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

// fold is the same for names that SQLite takes for one. It ignores the case of ASCII letters only.
func fold(name string) string {
	folded := []byte(name)
	for i, c := range folded {
		if c >= 'a' && c <= 'z' {
			folded[i] = c - 'a' + 'A'
		}
	}
	return string(folded)
}

func textOf(value Value) string {
	text, _ := value.(string)
	return text
}

func numberOf(value Value) int {
	number, _ := value.(int64)
	return int(number)
}

// identity is the same for two lists of the very same stored values. It is empty if one is NULL.
func identity(values []Value) string {
	var id []byte
	for _, value := range values {
		switch v := value.(type) {
		case nil:
			return ""
		case int64:
			id = strconv.AppendInt(append(id, 'i'), v, 10)
		case float64:
			id = strconv.AppendFloat(append(id, 'r'), v, 'b', -1, 64)
		case string:
			id = append(append(strconv.AppendInt(append(id, 't'), int64(len(v)), 10), ':'), v...)
		case []byte:
			id = append(append(strconv.AppendInt(append(id, 'x'), int64(len(v)), 10), ':'), v...)
		}
	}
	return string(id)
}

// selection lists columns for a SELECT. The plus changes no value, and hides the
// declared type from drivers that would parse a DATE.
func selection(alias string, columns []*column) string {
	items := make([]string, len(columns))
	for i, c := range columns {
		items[i] = "+" + alias + "." + quoteName(c.name)
	}
	return strings.Join(items, ", ")
}

// scan visits a table's rows in the order in which they are stored, whichever columns are asked for.
func (t *table) scan(db Database, columns []*column, visit func(row []Value) error) error {
	return db.Query("SELECT "+selection("t", columns)+" FROM main."+quoteName(t.name)+" AS t NOT INDEXED", visit)
}

// pick is the values of some columns in a whole row.
func pick(row []Value, columns []*column) []Value {
	values := make([]Value, len(columns))
	for i, c := range columns {
		values[i] = row[c.index]
	}
	return values
}
