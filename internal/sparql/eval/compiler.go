package eval

import (
	"maps"
	"slices"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
)

// step joins the row with the solutions of a pattern, and calls the step after it for each result.
// It leaves the row as it found it, and returns false if no more solutions are wanted.
type step func() bool

// slot is an index of the row. Constants have slots too.
type slot int

// compiler builds the steps of one query or subquery, from the last to the first.
type compiler struct {
	*Run
	base  string
	slots map[string]slot
	// aggregates are those met so far. The grouping, which comes before them, is compiled after them.
	aggregates []aggregate
	// solution numbers the solutions that reach a run of BINDs. BNODE("label") made the labelled nodes in one of them.
	solution, labelledIn int
	labelled             map[string]graph.ID
}

func newCompiler(r *Run, base string) *compiler {
	return &compiler{Run: r, base: base, slots: map[string]slot{}}
}

func (c *compiler) newSlot(initial graph.ID) slot {
	c.row, c.substitutions = append(c.row, initial), append(c.substitutions, 0)
	return slot(len(c.row) - 1)
}

func (c *compiler) slot(variable string) slot {
	if _, ok := c.slots[variable]; !ok {
		c.slots[variable] = c.newSlot(graph.None)
	}
	return c.slots[variable]
}

func (c *compiler) slotsOf(variables []string) []slot {
	slots := make([]slot, len(variables))
	for i, variable := range variables {
		slots[i] = c.slot(variable)
	}
	return slots
}

// nameOf is the variable that a term of a pattern acts as, or empty for a constant.
func nameOf(term algebra.Term) string {
	if term.Constant.Kind == rdf.Blank {
		return term.Constant.String()
	}
	return term.Variable
}

func (c *compiler) termSlot(term algebra.Term) slot {
	if name := nameOf(term); name != "" {
		return c.slot(name)
	}
	return c.newSlot(c.intern(term.Constant))
}

// variables is a set that is not changed once it is made.
type variables map[string]bool

func (v variables) with(more []string) variables {
	all := make(variables, len(v)+len(more))
	maps.Copy(all, v)
	for _, variable := range more {
		all[variable] = true
	}
	return all
}

func setOf(list []string) variables { return variables{}.with(list) }

func (v variables) hasAll(list []string) bool { return len(v.lacking(list)) == 0 }

func (v variables) among(list []string) []string {
	return slices.DeleteFunc(slices.Clone(list), func(variable string) bool { return !v[variable] })
}

func (v variables) lacking(list []string) []string {
	return slices.DeleteFunc(slices.Clone(list), func(variable string) bool { return v[variable] })
}

// place is what is known about the row when a step starts.
type place struct {
	// bound are the variables that may have a value.
	bound variables
	// repeated is set if the step may run more than once, and inExists if that is inside EXISTS.
	repeated, inExists bool
}

// after is the place of a step that runs for each solution of a pattern.
func (at place) after(p algebra.Pattern) place {
	return place{at.bound.with(algebra.InScope(p)), true, at.inExists}
}

// inOwnScope keeps the row's values from a pattern whose meaning they would change: SPARQL
// evaluates the pattern on its own and joins afterwards. A value may go in only for a variable
// that the pattern's first operand binds anyway. The others are hidden, and compared at the end.
func (c *compiler) inOwnScope(first algebra.Pattern, sensitive []string, at place, next step, compile func(place, step) step) step {
	hidden := setOf(algebra.Certain(first)).lacking(at.bound.among(sensitive))
	if len(hidden) == 0 {
		return compile(at, next)
	}
	at.bound = at.bound.with(nil)
	for _, variable := range hidden {
		// Inside EXISTS it is known only at run time whether the value stays.
		at.bound[variable] = at.inExists
	}
	slots, saved := c.slotsOf(hidden), make([]graph.ID, len(hidden))
	merge := c.merger(slots, next)
	inner := compile(at, func() bool { return merge(saved) })
	return func() bool {
		for i, s := range slots {
			if saved[i] = c.row[s]; c.substitutions[s] == 0 {
				c.row[s] = graph.None
			}
		}
		more := inner()
		for i, s := range slices.Backward(slots) {
			c.row[s] = saved[i]
		}
		return more
	}
}

// merger joins the row with values for some slots. None is compatible with everything.
func (c *compiler) merger(slots []slot, next step) func(values []graph.ID) bool {
	before := make([]graph.ID, len(slots))
	return func(values []graph.ID) bool {
		c.spend(1 + len(slots)/8)
		compatible := true
		for i, s := range slots {
			if before[i] = c.row[s]; before[i] == graph.None {
				c.row[s] = values[i]
			} else if values[i] != graph.None && values[i] != before[i] {
				compatible = false
			}
		}
		more := !compatible || next()
		for i, s := range slices.Backward(slots) {
			c.row[s] = before[i]
		}
		return more
	}
}

func (c *compiler) read(into []graph.ID, slots []slot) []graph.ID {
	for i, s := range slots {
		into[i] = c.row[s]
	}
	return into
}
