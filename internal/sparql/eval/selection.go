package eval

import (
	"encoding/binary"
	"slices"

	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
)

// selection compiles a query or a subquery, in a compiler of its own. Its step calls emit for each row.
func (c *compiler) selection(s algebra.Select, emit func(row []graph.ID) bool) step {
	if s.Limited && s.Limit == 0 {
		return func() bool { return true }
	}
	grouped := s.Grouped()
	if s.Values != nil && !grouped && s.Having == nil {
		s.Where, s.Values = algebra.NewJoin(s.Where, *s.Values), nil
	}
	output := &slicer{run: c.Run, Select: s, emit: emit}
	columns, at := c.slotsOf(algebra.InScope(s)), place{}.after(s.Where).after(s)
	row := make([]graph.ID, len(columns))
	next := func() bool { return output.add(c.read(row, columns)) }
	var order *sorter
	if len(s.OrderBy) > 0 {
		order = c.sorter(s, columns, at)
		next = order.add
	}
	for _, item := range slices.Backward(s.Items) {
		if item.Expression != nil {
			next = c.extend(item.Variable, item.Expression, at, next)
		}
	}
	next = c.newSolution(next)
	if s.Values != nil {
		next = c.values(*s.Values, next)
	}
	next = c.filtered(filtersOf(s.Having, s.Where), at, next)

	var solve step
	if grouped {
		solve = c.grouping(s, at, next)
	} else {
		solve = c.pattern(s.Where, nil, place{}, next)
	}
	return func() bool {
		output.start()
		if order != nil {
			order.run(solve, output.add)
		} else {
			solve()
		}
		return !output.refused
	}
}

// slicer applies DISTINCT, OFFSET and LIMIT.
type slicer struct {
	algebra.Select
	run    *Run
	emit   func(row []graph.ID) bool
	seen   rowSet
	passed int
	// refused is set if it was emit that wanted no more, and not the LIMIT.
	refused bool
}

func (s *slicer) start() { s.seen, s.passed, s.refused = rowSet{}, 0, false }

func (s *slicer) add(row []graph.ID) bool {
	if s.Distinct || s.Reduced {
		if _, isNew := s.seen.number(s.run, row); !isNew {
			return true
		}
	}
	if s.passed++; s.passed <= s.Offset {
		return true
	}
	s.refused = !s.emit(row)
	return !s.refused && (!s.Limited || s.passed-s.Offset < s.Limit)
}

// rowSet numbers distinct rows of one width, from 0.
type rowSet struct {
	narrow map[uint64]int32
	wide   map[string]int32
	key    []byte
}

func (s *rowSet) number(r *Run, row []graph.ID) (n int32, isNew bool) {
	if s.narrow == nil {
		s.narrow, s.wide = map[uint64]int32{}, map[string]int32{}
	}
	if len(row) <= 2 {
		var key uint64
		for _, id := range row {
			key = key<<32 | uint64(id)
		}
		n, known := s.narrow[key]
		if !known {
			r.Keep(entryBytes)
			n = int32(len(s.narrow))
			s.narrow[key] = n
		}
		return n, !known
	}
	r.spend(len(row) / 8)
	s.key = s.key[:0]
	for _, id := range row {
		s.key = binary.LittleEndian.AppendUint32(s.key, uint32(id))
	}
	n, known := s.wide[string(s.key)]
	if !known {
		r.Keep(entryBytes + len(s.key))
		n = int32(len(s.wide))
		s.wide[string(s.key)] = n
	}
	return n, !known
}
