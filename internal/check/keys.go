package check

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

func (c *Checker) concludeKey(rule *boundRule) {
	rule.Checked = len(rule.holders)
	if !c.repeats(rule.firstValues) {
		rule.holders = nil // no two can clash
	}
	index := c.newTupleIndex(rule.properties, rule.holders)
	shared := false
	for i := 0; i < len(rule.holders) && index.mayShare(); i++ {
		holder := rule.holders[i]
		if index.find(index.valuesOf(holder, rule.properties), holder) == graph.None {
			continue
		}
		if shared = true; rule.Kind == constraint.AntiKey {
			break
		}
		rule.fail(holder)
		rule.index = index
	}
	if rule.Kind == constraint.AntiKey {
		if rule.Checked = len(rule.scope.instances); !shared {
			rule.fail(graph.None)
		}
	}
	rule.Abandoned, rule.holders, rule.firstValues = index.gaveUp, nil, nil
}

// repeats reports whether a term is there twice. Its bits stay in the CPU's cache, as a hash table would not.
func (c *Checker) repeats(terms []graph.ID) bool {
	if c.seen == nil {
		c.seen = make([]uint64, c.g.Len()/64+1)
	}
	var twice uint64
	for _, id := range terms {
		twice |= c.seen[id/64] & (1 << (id % 64))
		c.seen[id/64] |= 1 << (id % 64)
	}
	for _, id := range terms {
		c.seen[id/64] = 0
	}
	return twice != 0
}

func (c *Checker) concludeForeignKey(rule *boundRule) {
	if len(rule.holders) == 0 {
		return
	}
	// The target has a scope, since the foreign key puts a key on it.
	targets := slices.DeleteFunc(slices.Clone(c.classes[rule.classes[0]].instances),
		func(target graph.ID) bool { return !c.hasAll(target, rule.others) })
	rule.index = c.newTupleIndex(rule.others, targets)
	for _, holder := range rule.holders {
		rule.record(holder, c.unmatched(rule, holder) != nil)
	}
	rule.Abandoned, rule.holders = rule.index.gaveUp, nil
	if rule.Violations == 0 {
		rule.index = nil
	}
}

// unmatched is the first combination of a subject's values that no target has, or nil.
func (c *Checker) unmatched(rule *boundRule, subject graph.ID) (missing valueLists) {
	index := rule.index
	values := index.valuesOf(subject, rule.properties)
	many, first := values.areMany(), true
	values.eachCombination(func(combination valueLists) bool {
		target := index.find(combination, graph.None)
		if target == graph.None {
			missing = slices.Clone(combination)
			return false
		}
		if !many {
			return true
		}
		// One target that has all the values has every combination of them.
		done := first && index.hasAllOf(target, values)
		first = false
		return !done && index.spend(8*len(values))
	})
	return missing
}
