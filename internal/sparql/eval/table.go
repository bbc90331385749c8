package eval

import (
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
)

// table keeps rows, and finds them by the values of some columns.
type table struct {
	run          *Run
	width, count int
	cells        []graph.ID
	evidence     [][]triple
	// gaps has a bit for each column in which some row is unbound. Such columns are not indexed.
	gaps    uint64
	indexes map[uint64]*hashIndex
	// fill, if set, adds the rows when they are first needed.
	fill func()
}

// hashIndex chains the rows that have the same hash, in their order. Rows count from 1 here.
type hashIndex struct {
	first map[uint64]int32
	next  []int32
}

const indexedColumns = 64

func (t *table) row(i int) []graph.ID { return t.cells[i*t.width:][:t.width] }

// add keeps a row, with the matched triples from a mark on.
func (t *table) add(row []graph.ID, mark int) {
	t.run.Keep((t.width + 1) * idBytes)
	t.cells, t.count = append(t.cells, row...), t.count+1
	if t.run.options.Evidence {
		t.run.Keep(entryBytes)
		t.evidence = append(t.evidence, t.run.remember(nil, mark))
	}
	t.gaps |= ^boundColumns(row)
}

func (t *table) evidenceOf(i int) []triple {
	if t.evidence == nil {
		return nil
	}
	return t.evidence[i]
}

func boundColumns(row []graph.ID) (columns uint64) {
	for i, id := range row[:min(len(row), indexedColumns)] {
		if id != graph.None {
			columns |= 1 << i
		}
	}
	return columns
}

func hashOf(row []graph.ID, columns uint64) (hash uint64) {
	for i, id := range row[:min(len(row), indexedColumns)] {
		if columns&(1<<i) != 0 {
			hash = (hash<<32 | hash>>32 ^ uint64(id)) * 0x9E3779B97F4A7C15
		}
	}
	return hash
}

func (t *table) index(columns uint64) *hashIndex {
	if t.indexes[columns] == nil {
		t.run.Keep(t.count * entryBytes / 2)
		x := &hashIndex{map[uint64]int32{}, make([]int32, t.count+1)}
		for i := t.count; i > 0; i-- {
			t.run.spend(1)
			hash := hashOf(t.row(i-1), columns)
			x.next[i], x.first[hash] = x.first[hash], int32(i)
		}
		t.indexes[columns] = x
	}
	return t.indexes[columns]
}

// candidates visits the rows that are compatible with a probe, and perhaps others, until visit returns false.
func (t *table) candidates(probe []graph.ID, visit func(row int) bool) bool {
	if fill := t.fill; fill != nil {
		t.fill = nil
		fill()
	}
	if columns := boundColumns(probe) &^ t.gaps; columns != 0 {
		x := t.index(columns)
		for i := x.first[hashOf(probe, columns)]; i > 0; i = x.next[i] {
			if !visit(int(i - 1)) {
				return false
			}
		}
		return true
	}
	for i := range t.count {
		if !visit(i) {
			return false
		}
	}
	return true
}

func (r *Run) newTable(width int) *table {
	return &table{run: r, width: width, indexes: map[uint64]*hashIndex{}}
}

// tableOf has the solutions of a subquery.
func (c *compiler) tableOf(s algebra.Select) *table {
	t, mark := c.newTable(len(algebra.InScope(s))), 0
	solve := newCompiler(c.Run, c.base).selection(s, func(row []graph.ID) bool {
		t.add(row, mark)
		return true
	})
	t.fill = func() {
		mark = len(c.matched)
		solve()
	}
	return t
}

// lookUp joins the row with a table.
func (c *compiler) lookUp(t *table, slots []slot, next step) step {
	probe, current := make([]graph.ID, t.width), 0
	merge := c.merger(slots, func() bool { return c.along(t.evidenceOf(current), next) })
	visit := func(i int) bool {
		current = i
		return merge(t.row(i))
	}
	return func() bool {
		c.spend(1)
		return t.candidates(c.read(probe, slots), visit)
	}
}

func (c *compiler) values(v algebra.Values, next step) step {
	t, row := c.newTable(len(v.Variables)), make([]graph.ID, len(v.Variables))
	for _, terms := range v.Rows {
		for i, term := range terms {
			row[i] = c.intern(term)
		}
		t.add(row, len(c.matched))
	}
	return c.lookUp(t, c.slotsOf(v.Variables), next)
}

// subquery streams where it runs once. Otherwise its first run fills a table for the later ones
// as it streams, so that a LIMIT outside can still stop it early.
func (c *compiler) subquery(s algebra.Select, at place, next step) step {
	slots := c.slotsOf(algebra.InScope(s))
	merge := c.merger(slots, next)
	if !at.repeated {
		return newCompiler(c.Run, c.base).selection(s, merge)
	}
	var mark int
	var started, streaming bool
	t := c.newTable(len(slots))
	solve := newCompiler(c.Run, c.base).selection(s, func(row []graph.ID) bool {
		t.add(row, mark)
		return !streaming || merge(row)
	})
	fromTable := c.lookUp(t, slots, next)
	refill := func() {
		t.cells, t.evidence, t.count, mark = nil, nil, 0, len(c.matched)
		solve()
	}
	return func() bool {
		if started {
			return fromTable()
		}
		started, streaming, mark = true, true, len(c.matched)
		more := solve()
		if streaming = false; !more {
			t.fill = refill
		}
		return more
	}
}
