package eval

import (
	"slices"

	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/value"
)

// filter is one condition on its way to the earliest step after which it can be decided.
type filter struct {
	condition algebra.Expression
	// needs are its variables that the filtered pattern may bind.
	needs []string
}

func filtersOf(conditions []algebra.Expression, input algebra.Pattern) (filters []filter) {
	inScope := setOf(algebra.InScope(input))
	for _, condition := range algebra.Conjuncts(conditions...) {
		needs := inScope.among(algebra.MentionedIn(condition))
		if algebra.Volatile(condition) {
			needs = []string{""} // which nothing binds, so that it comes last
		}
		filters = append(filters, filter{condition, needs})
	}
	return filters
}

// decidable splits filters by whether some variables are all that they need.
func decidable(filters []filter, certain variables) (now, later []filter) {
	for _, f := range filters {
		if certain.hasAll(f.needs) {
			now = append(now, f)
		} else {
			later = append(later, f)
		}
	}
	return now, later
}

func (c *compiler) filtered(filters []filter, at place, next step) step {
	if len(filters) == 0 {
		return next
	}
	tests := make([]test, len(filters))
	for i, f := range filters {
		tests[i] = c.test(f.condition, at)
	}
	all := connective(value.False, tests)
	return func() bool {
		mark, outer := len(c.matched), c.attempt()
		truth := all()
		c.conclude(outer, truth == value.Unknown)
		more := truth != value.True || next()
		c.matched = c.matched[:mark]
		return more
	}
}

// pattern compiles a pattern and some filters on its solutions.
func (c *compiler) pattern(p algebra.Pattern, filters []filter, at place, next step) step {
	c.spend(1 + len(at.bound))
	switch p := p.(type) {
	case algebra.BGP, algebra.Join:
		return c.join(p, filters, at, next)
	case algebra.Filter:
		next = c.filtered(filters, at.after(p), next)
		return c.inOwnScope(p.Input, algebra.MentionedIn(p.Conditions...), at, next, func(at place, next step) step {
			return c.pattern(p.Input, filtersOf(p.Conditions, p.Input), at, next)
		})
	case algebra.LeftJoin:
		sensitive := algebra.Mentioned(algebra.Filter{Input: p.Right, Conditions: p.Conditions})
		return c.forEachOf(p, p.Left, sensitive, filters, at, next, func(at place, next step) step { return c.optional(p, at, next) })
	case algebra.Minus:
		return c.forEachOf(p, p.Left, algebra.InScope(p.Right), filters, at, next, func(at place, next step) step { return c.minus(p, at, next) })
	case algebra.Extend:
		return c.forEachOf(p, p.Input, algebra.MentionedIn(p.Expression), filters, at, next, func(at place, next step) step {
			if _, continues := p.Input.(algebra.Extend); continues {
				return c.extend(p.Variable, p.Expression, at, next)
			}
			return c.newSolution(c.extend(p.Variable, p.Expression, at, next))
		})
	}
	next = c.filtered(filters, at.after(p), next)
	switch p := p.(type) {
	case algebra.Union:
		return c.union(p, at, next)
	case algebra.Values:
		return c.values(p, next)
	}
	return c.subquery(p.(algebra.Select), at, next)
}

// forEachOf compiles a pattern that does something with each solution of its first operand.
func (c *compiler) forEachOf(
	whole, first algebra.Pattern, sensitive []string, filters []filter, at place, next step, then func(place, step) step,
) step {
	early, late := decidable(filters, setOf(algebra.Certain(first)))
	return c.inOwnScope(first, sensitive, at, c.filtered(late, at.after(whole), next), func(at place, next step) step {
		return c.pattern(first, early, at, then(at.after(first), next))
	})
}

func (c *compiler) optional(p algebra.LeftJoin, at place, next step) step {
	var matched bool
	right := c.join(p.Right, filtersOf(p.Conditions, p.Right), at, func() bool {
		matched = true
		return next()
	})
	return func() bool {
		matched = false
		return right() && (matched || next())
	}
}

// minus drops the row if a solution of the right side is compatible with it and shares a variable.
func (c *compiler) minus(p algebra.Minus, at place, next step) step {
	if len(setOf(algebra.Certain(p.Left)).among(algebra.Certain(p.Right))) > 0 {
		unmatched := c.join(p.Right, nil, at, func() bool { return false })
		return func() bool { return !unmatched() || next() }
	}
	shared := setOf(algebra.InScope(p.Left)).among(algebra.InScope(p.Right))
	if len(shared) == 0 {
		return next
	}
	right := algebra.Select{Where: p.Right, Distinct: true}
	for _, variable := range shared {
		right.Items = append(right.Items, algebra.Item{Variable: variable})
	}
	t, slots, own := c.tableOf(right), c.slotsOf(shared), make([]graph.ID, len(shared))
	excludes := func(i int) (shares bool) {
		c.spend(1)
		for column, id := range t.row(i) {
			if id != graph.None && own[column] != graph.None {
				if shares = id == own[column]; !shares {
					break
				}
			}
		}
		return shares
	}
	return func() bool {
		return !t.candidates(c.read(own, slots), func(i int) bool { return !excludes(i) }) || next()
	}
}

func (c *compiler) union(p algebra.Union, at place, next step) step {
	steps := make([]step, len(p.Alternatives))
	for i, alternative := range p.Alternatives {
		steps[i] = c.pattern(alternative, nil, at, next)
	}
	return func() bool { return !slices.ContainsFunc(steps, func(s step) bool { return !s() }) }
}

func (c *compiler) extend(variable string, e algebra.Expression, at place, next step) step {
	compute, result := c.id(e, at), make([]graph.ID, 1)
	merge, expected := c.merger([]slot{c.slot(variable)}, next), c.expected[variable]
	return func() bool {
		mark, outer := len(c.matched), c.attempt()
		result[0] = compute()
		c.conclude(outer, result[0] == graph.None && !expected)
		more := merge(result)
		c.matched = c.matched[:mark]
		return more
	}
}

func (c *compiler) newSolution(next step) step {
	return func() bool {
		c.solution++
		return next()
	}
}

// triple matches one triple pattern against whichever index fits the slots that are bound by then.
func (c *compiler) triple(t algebra.Triple, next step) step {
	if t.Path != nil {
		return c.pathPattern(t, next)
	}
	r, subject, predicate, object := c.Run, c.termSlot(t.Subject), c.termSlot(t.Predicate), c.termSlot(t.Object)
	var matched [1]triple
	visit := func(s, p, o graph.ID) bool {
		r.spend(1)
		row := r.row
		// A variable that stands twice is overwritten by its later place.
		if row[subject], row[predicate], row[object] = s, p, o; row[subject] != s || row[predicate] != p {
			return true
		}
		if r.options.Evidence {
			matched[0] = triple{s, p, o}
			return r.along(matched[:], next)
		}
		return next()
	}
	return func() bool {
		r.spend(1)
		row := r.row
		s, p, o := row[subject], row[predicate], row[object]
		more := r.store.match(s, p, o, visit)
		row[subject], row[predicate], row[object] = s, p, o
		return more
	}
}
