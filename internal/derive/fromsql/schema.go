package fromsql

import (
	"slices"
	"strings"
)

type table struct {
	name    string
	columns []*column
	byName  map[string]*column
	// primary is in the order of the key. uniques has the other sets of columns that no two rows share.
	primary    []*column
	uniques    [][]*column
	references []*reference
	checks     []check

	// prefix shortens its properties, and labels its blank nodes. path is its name within an IRI.
	prefix, path string
	rows         int
	notes        []string
}

type column struct {
	name, declared, collation string
	index                     int
	notNull, hasDefault       bool
	// allowed are the lists of its CHECK (… IN (…)) constraints.
	allowed [][]Value

	// datatype is that of the values that fit the declared type. It is empty if that says nothing.
	datatype string
	property string
	statistics
}

func (t *table) note(text string) { t.notes = append(t.notes, text) }

func (t *table) column(name string) *column { return t.byName[fold(name)] }

// label is how a note names some columns.
func (t *table) label(columns ...*column) string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.name
	}
	if len(names) == 1 {
		return t.name + "." + names[0]
	}
	return t.name + " (" + strings.Join(names, ", ") + ")"
}

func sameColumns(a, b []*column) bool {
	within := func(some, all []*column) bool {
		return !slices.ContainsFunc(some, func(c *column) bool { return !slices.Contains(all, c) })
	}
	return len(a) == len(b) && within(a, b) && within(b, a)
}

func (t *table) isUnique(columns []*column) bool {
	return sameColumns(columns, t.primary) || slices.ContainsFunc(t.uniques, func(u []*column) bool { return sameColumns(columns, u) })
}

// object is a row of sqlite_schema.
type object struct{ kind, name, table, definition string }

// shadowSuffixes end the names of the tables in which the full-text and R*Tree modules keep a virtual table.
var shadowSuffixes = []string{"CONFIG", "CONTENT", "DATA", "DOCSIZE", "IDX", "NODE", "PARENT", "ROWID", "SEGDIR", "SEGMENTS", "STAT"}

func (m *mapping) readSchema() error {
	var objects []object
	virtual, indexes := map[string]bool{}, map[string]string{}
	err := m.db.Query(`SELECT * FROM (SELECT type, name, tbl_name, sql, rootpage FROM main.sqlite_master ORDER BY rowid)
		UNION ALL SELECT 'temporary ' || type, name, tbl_name, sql, 1 FROM sqlite_temp_master WHERE type <> 'index'`, func(row []Value) error {
		o := object{textOf(row[0]), textOf(row[1]), textOf(row[2]), textOf(row[3])}
		if o.kind == "table" && numberOf(row[4]) == 0 {
			o.kind, virtual[fold(o.name)] = "virtual table", true
		}
		if o.kind == "index" {
			indexes[o.name] = o.definition
		} else if !strings.HasPrefix(fold(o.name), "SQLITE_") {
			objects = append(objects, o)
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, o := range objects {
		name := fold(o.name)
		cut := strings.LastIndexByte(name, '_')
		switch {
		case strings.HasSuffix(o.kind, "trigger"):
			m.note("The trigger " + o.name + " on " + o.table + " is left out, with whatever it enforces.")
		case o.kind != "table":
			m.note("The " + o.kind + " " + o.name + " is left out: only ordinary tables are imported.")
		case cut >= 0 && virtual[name[:cut]] && slices.Contains(shadowSuffixes, name[cut+1:]):
			m.note("The table " + o.name + " is left out: it is the storage of a virtual table.")
		default:
			if err := m.readTable(o, indexes); err != nil {
				return inTable(o.name, err)
			}
		}
	}
	return nil
}

func (m *mapping) readTable(o object, indexes map[string]string) error {
	t := &table{name: o.name, byName: map[string]*column{}}
	places := map[*column]int{}
	err := m.db.Query("PRAGMA main.table_xinfo("+quoteText(t.name)+")", func(row []Value) error {
		c := &column{index: len(t.columns), name: textOf(row[1]), declared: textOf(row[2]), notNull: numberOf(row[3]) != 0}
		c.hasDefault, c.datatype = row[4] != nil && fold(textOf(row[4])) != "NULL", datatypeOf(c.declared)
		t.columns, t.byName[fold(c.name)] = append(t.columns, c), c
		if places[c] = numberOf(row[5]); places[c] > 0 {
			t.primary = append(t.primary, c)
		}
		return nil
	})
	if err != nil {
		return err
	}
	slices.SortFunc(t.primary, func(a, b *column) int { return places[a] - places[b] })
	m.tables, m.byName[fold(t.name)] = append(m.tables, t), t
	t.readDefinition(o.definition)
	return t.readUniques(m.db, indexes)
}

func (t *table) readUniques(db Database, definitions map[string]string) error {
	var indexes []uniqueIndex
	err := db.Query("PRAGMA main.index_list("+quoteText(t.name)+")", func(row []Value) error {
		if name := textOf(row[1]); numberOf(row[2]) != 0 {
			indexes = append(indexes, uniqueIndex{name: name, definition: definitions[name], partial: numberOf(row[4]) != 0})
		}
		return nil
	})
	if err != nil {
		return err
	}
	slices.SortFunc(indexes, func(a, b uniqueIndex) int { return strings.Compare(a.name, b.name) })
	for _, index := range indexes {
		err := db.Query("PRAGMA main.index_xinfo("+quoteText(index.name)+")", func(row []Value) error {
			switch at := numberOf(row[1]); {
			case numberOf(row[5]) == 0: // only carried along
			case at < 0 || at >= len(t.columns):
				index.computed = true
			case !slices.Contains(index.columns, t.columns[at]):
				index.columns = append(index.columns, t.columns[at])
				if collation := textOf(row[4]); fold(collation) != "BINARY" {
					index.collation = collation
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
		t.addUnique(index)
	}
	return nil
}

type uniqueIndex struct {
	name, definition string
	columns          []*column
	// collation is set if it compares some column other than byte by byte.
	collation         string
	partial, computed bool
}

func (t *table) addUnique(index uniqueIndex) {
	switch {
	case index.computed:
		t.note("The unique index " + index.name + " is not checked, because it is on an expression: " + excerpt(index.definition) + ".")
		return
	case index.partial && !t.skipsOnlyNulls(index):
		t.note("The unique index " + index.name + " is not checked, because it covers only some rows: " + excerpt(index.definition) + ".")
		return
	case index.collation != "":
		t.note(t.label(index.columns...) + " is unique under COLLATE " + index.collation +
			". RDD compares letter by letter, so it finds exact duplicates only.")
	}
	if !t.isUnique(index.columns) {
		t.uniques = append(t.uniques, index.columns)
	}
}

// skipsOnlyNulls recognises WHERE a IS NOT NULL AND …, which every UNIQUE means anyway.
func (t *table) skipsOnlyNulls(index uniqueIndex) bool {
	parts := splitAt(slices.Collect(tokens(index.definition)), "WHERE")
	return len(parts) == 2 && !slices.ContainsFunc(splitAt(parts[1], "AND"), func(test []token) bool {
		return len(test) != 4 || !startsWith(test[1:], "IS", "NOT", "NULL") || !slices.Contains(index.columns, t.named(test[0]))
	})
}
