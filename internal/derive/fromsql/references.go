package fromsql

import (
	"slices"
	"strings"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

// reference is a foreign key.
type reference struct {
	columns, targets []*column
	parent           *table
	property         string
	// nodes has the parent's row for the identity of the values that refer to it.
	// aliases adds values that only SQLite's conversions and collations make equal to the parent's.
	nodes, aliases map[string]write.Node
	// byValue is set if FOREIGN KEY can state it. Otherwise only RANGE on its link does.
	byValue bool
}

func (r *reference) node(values []Value) (node write.Node, found bool) {
	id := identity(values)
	if node, found = r.nodes[id]; !found {
		node, found = r.aliases[id]
	}
	return node, found
}

// declaredReference is a foreign key as SQLite lists it. Its names need not name anything.
type declaredReference struct {
	id      int
	parent  string
	columns []*column
	// targets is empty where the primary key is meant.
	targets []string
	action  bool
}

func (m *mapping) readReferences(t *table) error {
	var declared []*declaredReference
	err := m.db.Query("PRAGMA main.foreign_key_list("+quoteText(t.name)+")", func(row []Value) error {
		if id := numberOf(row[0]); len(declared) == 0 || declared[len(declared)-1].id != id {
			declared = append(declared, &declaredReference{id: id, parent: textOf(row[2])})
		}
		d := declared[len(declared)-1]
		d.columns = append(d.columns, t.column(textOf(row[3])))
		if row[4] != nil {
			d.targets = append(d.targets, textOf(row[4]))
		}
		d.action = slices.ContainsFunc(row[5:7], func(a Value) bool { return textOf(a) != "NO ACTION" && textOf(a) != "RESTRICT" })
		return nil
	})
	// SQLite lists the last one first.
	for _, d := range slices.Backward(declared) {
		if d.action {
			m.actions = append(m.actions, t.label(d.columns...))
		}
		r, reason := m.resolve(d)
		if r == nil {
			t.note("The foreign key " + t.label(d.columns...) + " is not checked: " + reason + ".")
		} else if !slices.ContainsFunc(t.references, r.equals) {
			t.references = append(t.references, r)
		}
	}
	return err
}

func (r *reference) equals(other *reference) bool {
	return slices.Equal(r.columns, other.columns) && slices.Equal(r.targets, other.targets)
}

func (m *mapping) resolve(d *declaredReference) (r *reference, reason string) {
	parent := m.byName[fold(d.parent)]
	if parent == nil {
		return nil, "there is no table " + d.parent
	}
	r = &reference{columns: d.columns, parent: parent}
	for _, name := range d.targets {
		if parent.column(name) == nil {
			return nil, parent.name + " has no column " + name
		}
		r.targets = append(r.targets, parent.column(name))
	}
	if d.targets == nil {
		r.targets = parent.primary
	}
	switch {
	case len(r.targets) != len(r.columns):
		return nil, parent.name + " has no primary key of as many columns"
	case !parent.isUnique(r.targets):
		return nil, parent.label(r.targets...) + " is not unique, so SQLite cannot enforce it either"
	}
	return r, ""
}

// rowsBy finds a table's row nodes by some unique columns.
func (m *mapping) rowsBy(t *table, columns []*column) (map[string]write.Node, error) {
	key := [2]any{t, selection("", columns)}
	if m.lookups[key] == nil {
		nodes, namer := map[string]write.Node{}, m.rowNamer(t)
		m.lookups[key] = nodes
		// All columns are read so that no index can stand in for the table, and change the order.
		return nodes, t.scan(m.db, t.columns, func(row []Value) error {
			node := namer.next(pick(row, t.primary))
			if id := identity(pick(row, columns)); id != "" {
				nodes[id] = node
			}
			return nil
		})
	}
	return m.lookups[key], nil
}

// follow finds the row that each reference leads to, and whether RDD's FOREIGN KEY would agree.
func (m *mapping) follow(t *table, r *reference) (err error) {
	if r.nodes, err = m.rowsBy(r.parent, r.targets); err != nil {
		return err
	}
	agree, misses := true, false
	err = t.scan(m.db, r.columns, func(values []Value) error {
		if id := identity(values); id != "" && r.nodes[id] == (write.Node{}) {
			misses = true
		} else if id != "" {
			agree = agree && r.sameTerms(values, values)
		}
		return nil
	})
	if err == nil && misses {
		r.aliases = map[string]write.Node{}
		err = m.db.Query(r.join(t), func(row []Value) error {
			own, parents := row[:len(r.columns)], row[len(r.columns):]
			if id := identity(own); r.nodes[id] == (write.Node{}) {
				r.aliases[id], agree = r.nodes[identity(parents)], agree && r.sameTerms(own, parents)
			}
			return nil
		})
	}
	// A time that SQLite does not find may be one that it has, spelled in another way.
	r.decide(t, agree && (!misses || !slices.ContainsFunc(r.columns, (*column).isRespelled)))
	return err
}

// join compares as a foreign key does: with the parent's affinity and collation.
func (r *reference) join(t *table) string {
	tests := make([]string, len(r.columns))
	for i, target := range r.targets {
		tests[i] = "p." + quoteName(target.name) + " = +c." + quoteName(r.columns[i].name)
		if target.collation != "NOCASE" && target.collation != "RTRIM" {
			tests[i] += " COLLATE BINARY" // an application's own collation is not here
		}
	}
	return "SELECT " + selection("c", r.columns) + ", " + selection("p", r.targets) + " FROM main." + quoteName(t.name) +
		" AS c CROSS JOIN main." + quoteName(r.parent.name) + " AS p ON " + strings.Join(tests, " AND ")
}

func (r *reference) sameTerms(own, parents []Value) bool {
	for i, c := range r.columns {
		if c.term(own[i]) != r.targets[i].term(parents[i]) {
			return false
		}
	}
	return true
}

func (r *reference) decide(t *table, agree bool) {
	for i, c := range r.columns {
		agree = agree && (!c.isTyped() || !r.targets[i].isTyped() || c.datatype == r.targets[i].datatype)
	}
	own, target := t.label(r.columns...), r.parent.label(r.targets...)
	instead := "The foreign key " + own + " is checked by RANGE on its link, " + rdf.LocalName(r.property) + ", and not by its values: "
	switch {
	case !agree:
		t.note(instead + "SQLite converts or folds them to match " + target + ", while RDD needs the very same terms.")
	case hasNulls(r.targets):
		t.note(instead + target + " holds NULL, which the target of a FOREIGN KEY must not.")
	case len(r.columns) > limits.KeyProperties:
		t.note(instead + "it has too many columns for RDD.")
	default:
		r.byValue = true
		if slices.ContainsFunc(r.targets, func(c *column) bool { return !r.parent.isRequired(c) }) {
			t.note("The foreign key " + own + " is stricter than in SQL: it also keeps NULL out of " + target + ", which has none today.")
		}
	}
}
