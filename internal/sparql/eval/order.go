package eval

import (
	"cmp"
	"slices"

	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/value"
)

// sorter is ORDER BY. Its table has the keys of each row, and then its columns.
type sorter struct {
	c       *compiler
	by      []algebra.Ordering
	keys    []func() graph.ID
	columns []slot
	// wanted is how many of the first rows can reach the output, or 0 if all can.
	wanted int

	rows *table
	row  []graph.ID
	mark int
	// held is the memory that the rows take.
	held int
}

func (c *compiler) sorter(s algebra.Select, columns []slot, at place) *sorter {
	o := &sorter{c: c, by: s.OrderBy, columns: columns, row: make([]graph.ID, len(s.OrderBy)+len(columns))}
	for _, key := range s.OrderBy {
		o.keys = append(o.keys, c.id(key.Expression, at))
	}
	if s.Limited && !s.Distinct && !s.Reduced && max(s.Limit, s.Offset) < 1<<28 {
		o.wanted = s.Offset + s.Limit
	}
	return o
}

func (o *sorter) run(solve step, emit func(row []graph.ID) bool) {
	o.rows, o.mark, o.held = o.c.newTable(len(o.row)), len(o.c.matched), 0
	solve()
	for _, i := range o.sorted() {
		if !o.c.along(o.rows.evidenceOf(i), func() bool { return emit(o.rows.row(i)[len(o.keys):]) }) {
			return
		}
	}
}

func (o *sorter) add() bool {
	mark := len(o.c.matched)
	for i, key := range o.keys {
		o.row[i] = key()
	}
	o.c.matched = o.c.matched[:mark]
	o.c.read(o.row[len(o.keys):], o.columns)
	o.hold(o.row, o.mark)
	if o.wanted > 0 && o.rows.count > 2*o.wanted+1<<14 {
		o.dropTheRest()
	}
	return true
}

func (o *sorter) hold(row []graph.ID, mark int) {
	before := o.c.memory
	o.rows.add(row, mark)
	o.held += o.c.memory - before
}

// dropTheRest keeps ORDER BY with LIMIT within a bounded memory.
func (o *sorter) dropTheRest() {
	order, old := o.sorted(), o.rows
	o.c.Keep(-o.held)
	o.rows, o.held = o.c.newTable(old.width), 0
	for _, i := range order[:o.wanted] {
		mark := len(o.c.matched)
		o.c.along(old.evidenceOf(i), func() bool {
			o.hold(old.row(i), mark)
			return true
		})
	}
}

// sorted is the indexes of the rows in order. Rows with equal keys stay as they came.
func (o *sorter) sorted() []int {
	ranks := make([][]int32, len(o.keys))
	for key := range ranks {
		ranks[key] = o.ranks(key)
	}
	order := make([]int, o.rows.count)
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		o.c.spend(1)
		for _, rank := range ranks {
			if rank[a] != rank[b] {
				return cmp.Compare(rank[a], rank[b])
			}
		}
		return a - b
	})
	return order
}

// ranks places each row by one key. Each distinct term is parsed once.
func (o *sorter) ranks(key int) []int32 {
	defer func(before int) { o.c.memory = before }(o.c.memory)
	var distinct rowSet
	var terms []value.Parsed
	var order []int32
	ranks := make([]int32, o.rows.count)
	for i := range ranks {
		o.c.spend(1)
		var isNew bool
		if ranks[i], isNew = distinct.number(o.c.Run, o.rows.row(i)[key:key+1]); isNew {
			o.c.Keep(termBytes)
			terms, order = append(terms, value.Parse(o.c.operand(o.rows.row(i)[key]))), append(order, ranks[i])
		}
	}
	compare := func(a, b int32) int {
		o.c.spend(1)
		if o.by[key].Descending {
			a, b = b, a
		}
		return value.Order(&terms[a], &terms[b])
	}
	slices.SortFunc(order, compare)
	rankOf := make([]int32, len(order))
	for i := 1; i < len(order); i++ {
		if rankOf[order[i]] = rankOf[order[i-1]]; compare(order[i-1], order[i]) != 0 {
			rankOf[order[i]]++
		}
	}
	for i, term := range ranks {
		ranks[i] = rankOf[term]
	}
	return ranks
}
