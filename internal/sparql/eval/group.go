package eval

import (
	"slices"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/value"
)

// aggregate is an aggregate and the slot in which the steps after the grouping find its result.
type aggregate struct {
	algebra.Aggregate
	result slot
}

// grouper is GROUP BY. Groups are numbered as they appear.
type grouper struct {
	*compiler
	keys         []func() graph.ID
	accumulators []*accumulator
	// groups has the keys of each group, and its evidence.
	groups  *table
	numbers rowSet
	key     []graph.ID
	mark    int
}

// grouping is compiled after all that reads its groups: https://www.w3.org/TR/sparql11-query/#sparqlGroupAggregate
func (c *compiler) grouping(s algebra.Select, at place, next step) step {
	g, input := &grouper{compiler: c}, s.Where
	var outputs []slot
	for _, key := range s.GroupBy {
		if key.Variable == "" {
			g.keys, outputs = append(g.keys, c.id(key.Expression, at)), append(outputs, c.newSlot(graph.None))
			continue
		}
		if key.Expression != nil && slices.Contains(algebra.InScope(input), key.Variable) {
			g.keys, outputs = append(g.keys, c.id(key.Expression, at)), append(outputs, c.slot(key.Variable))
			continue
		}
		// Aggregates can read a key that has a new name.
		if key.Expression != nil {
			input = algebra.Extend{Input: input, Variable: key.Variable, Expression: key.Expression}
		}
		g.keys, outputs = append(g.keys, c.id(algebra.Var(key.Variable), at)), append(outputs, c.slot(key.Variable))
	}
	// Any other variable in HAVING or ORDER BY stands for a sample of its values.
	for _, variable := range setOf(algebra.InScope(s.Where)).among(algebra.Unaggregated(algebra.NewCall("&&", s.Expressions()...))) {
		if sample := c.slot(variable); !slices.Contains(outputs, sample) {
			c.aggregates = append(c.aggregates, aggregate{algebra.Aggregate{Function: "SAMPLE", Argument: algebra.Var(variable)}, sample})
		}
	}
	for _, a := range c.aggregates {
		g.accumulators, outputs = append(g.accumulators, c.accumulator(a.Aggregate, s.Where, at)), append(outputs, a.result)
	}
	g.key = make([]graph.ID, len(g.keys))
	solve, merge := c.pattern(input, nil, place{}, g.add), c.merger(outputs, next)
	return func() bool {
		g.start()
		solve()
		return g.emit(merge)
	}
}

func (g *grouper) start() {
	g.groups, g.numbers, g.mark = g.newTable(len(g.keys)), rowSet{}, len(g.matched)
	for _, a := range g.accumulators {
		a.tallies, a.seen = nil, rowSet{}
	}
	// Without GROUP BY there is one group, even of no solutions.
	if len(g.keys) == 0 {
		g.group()
	}
}

// group is the number of the group with the current key.
func (g *grouper) group() int {
	n, isNew := g.numbers.number(g.Run, g.key)
	if isNew {
		g.groups.add(g.key, len(g.matched))
		g.Keep(len(g.accumulators) * entryBytes)
		for _, a := range g.accumulators {
			a.tallies = append(a.tallies, tally{})
		}
	}
	return int(n)
}

func (g *grouper) add() bool {
	mark := len(g.matched)
	for i, key := range g.keys {
		g.key[i] = key()
	}
	n := g.group()
	for _, a := range g.accumulators {
		a.add(n)
	}
	if g.matched = g.matched[:mark]; g.options.Evidence {
		g.groups.evidence[n] = g.remember(g.groups.evidence[n], g.mark)
	}
	return true
}

func (g *grouper) emit(merge func([]graph.ID) bool) bool {
	var row []graph.ID
	for n := range g.groups.count {
		row = append(row[:0], g.groups.row(n)...)
		for _, a := range g.accumulators {
			row = append(row, a.result(&a.tallies[n]))
		}
		if !g.along(g.groups.evidenceOf(n), func() bool { return merge(row) }) {
			return false
		}
	}
	return true
}

// accumulator works out one aggregate for all groups.
type accumulator struct {
	*compiler
	algebra.Aggregate
	// read appends what DISTINCT compares: the argument, or for "*" the whole solution.
	read    func(row []graph.ID) []graph.ID
	tallies []tally
	seen    rowSet
	row     []graph.ID
}

// tally is the state of an aggregate in one group.
type tally struct {
	count  int
	failed bool
	chosen graph.ID
	sum    *value.Number
	text   *strings.Builder
}

func (c *compiler) accumulator(a algebra.Aggregate, input algebra.Pattern, at place) *accumulator {
	var parts []func() graph.ID
	if a.Argument != nil {
		parts = append(parts, c.id(a.Argument, at))
	} else if a.Distinct {
		for _, variable := range algebra.InScope(input) {
			parts = append(parts, c.id(algebra.Var(variable), at))
		}
	}
	return &accumulator{compiler: c, Aggregate: a, read: func(row []graph.ID) []graph.ID {
		for _, part := range parts {
			row = append(row, part())
		}
		return row
	}}
}

func (a *accumulator) add(group int) {
	a.spend(1)
	t, outer := &a.tallies[group], a.attempt()
	defer func() { a.conclude(outer, t.failed) }()
	a.row = a.read(append(a.row[:0], graph.ID(group)))
	if a.Argument != nil && a.row[1] == graph.None {
		t.failed = true
		return
	}
	if a.Distinct {
		if _, isNew := a.seen.number(a.Run, a.row); !isNew {
			return
		}
	}
	switch t.count++; a.Function {
	case "SUM", "AVG":
		a.addNumber(t, a.operand(a.row[1]))
	case "GROUP_CONCAT":
		a.addText(t, a.operand(a.row[1]))
	case "MIN", "MAX", "SAMPLE":
		if t.count == 1 || a.isBetter(a.row[1], t.chosen) {
			t.chosen = a.row[1]
		}
	}
}

func (a *accumulator) isBetter(candidate, best graph.ID) bool {
	if a.Function == "SAMPLE" || candidate == best {
		return false
	}
	x, y := value.Parse(a.operand(candidate)), value.Parse(a.operand(best))
	order := value.Order(&x, &y)
	return order != 0 && order < 0 == (a.Function == "MIN")
}

func (a *accumulator) addNumber(t *tally, term rdf.Term) {
	switch n, ok := value.NumberOf(term); {
	case !ok:
		t.failed = true
		a.fail(TypeError{Function: a.Function}, term)
	case t.sum == nil:
		a.Keep(termBytes)
		t.sum = new(n)
	default:
		*t.sum, _ = value.Calculate('+', *t.sum, n)
	}
}

func (a *accumulator) addText(t *tally, term rdf.Term) {
	if term.Kind == rdf.Blank {
		t.failed = true
		a.fail(TypeError{Function: a.Function}, term)
	}
	a.Keep(2 * (len(a.Separator) + len(term.Value)))
	if t.text == nil {
		t.text = new(strings.Builder)
	} else {
		value.Append(t.text, a.Separator)
	}
	value.Append(t.text, term.Value)
}

// result is None for an error. COUNT, MIN, MAX and SAMPLE pass over values that are errors.
func (a *accumulator) result(t *tally) graph.ID {
	switch {
	case a.Function == "COUNT":
		return a.intern(value.Integer(t.count).Term())
	case a.Function == "MIN", a.Function == "MAX", a.Function == "SAMPLE":
		return t.chosen
	case t.failed:
		return graph.None
	case a.Function == "GROUP_CONCAT" && t.text == nil:
		return a.intern(value.String(""))
	case a.Function == "GROUP_CONCAT":
		return a.intern(value.String(t.text.String()))
	case t.sum == nil:
		return a.intern(value.Integer(0).Term())
	case a.Function == "AVG":
		mean, _ := value.Calculate('/', *t.sum, value.Integer(t.count))
		return a.intern(mean.Term())
	}
	return a.intern(t.sum.Term())
}
