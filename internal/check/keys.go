package check

import (
	"slices"

	"rddplayground/internal/rdf/graph"
)

var (
	byKey        = method{(*Checker).noteHolder, (*Checker).concludeKey, (*Checker).explainKey}
	byAntiKey    = method{(*Checker).noteHolder, (*Checker).concludeAntiKey, withoutEvidence}
	byForeignKey = method{(*Checker).noteHolder, (*Checker).concludeForeignKey, (*Checker).explainForeignKey}
)

func (c *Checker) planKey(rule *boundRule, by method, properties []string) {
	rule.method, rule.properties = by, c.lookup(properties)
	if rule.concerns = rule.properties; len(properties) == 0 {
		rule.refuse(Unsupported("a key needs a property"))
	}
}

func (c *Checker) noteHolder(rule *boundRule, subject graph.ID, values []graph.Edge) {
	if c.hasAll(subject, rule.properties[1:]) {
		rule.holders = append(rule.holders, subject)
		for _, value := range values {
			rule.firstValues = append(rule.firstValues, value.Object)
		}
	}
}

func (c *Checker) hasAll(subject graph.ID, properties []graph.ID) bool {
	return !slices.ContainsFunc(properties, func(p graph.ID) bool { return len(c.g.Values(subject, p)) == 0 })
}

func (c *Checker) concludeKey(rule *boundRule) {
	rule.Checked = len(rule.holders)
	c.eachCollision(rule, func(holder graph.ID, index *tupleIndex) bool {
		rule.fail(holder)
		rule.index = index
		return true
	})
}

func (c *Checker) concludeAntiKey(rule *boundRule) {
	shared := false
	c.eachCollision(rule, func(graph.ID, *tupleIndex) bool {
		shared = true
		return false
	})
	if rule.Checked = len(rule.scope.instances); !shared {
		rule.fail(graph.None)
	}
}

// eachCollision visits the holders that share their values with another, until visit returns false.
func (c *Checker) eachCollision(rule *boundRule, visit func(holder graph.ID, index *tupleIndex) bool) {
	holders := rule.holders
	if !c.repeats(rule.firstValues) {
		holders = nil // no two can collide
	}
	rule.holders, rule.firstValues = nil, nil
	index := c.newTupleIndex(rule.properties, holders)
	for _, holder := range holders {
		if !index.mayShare() || index.find(index.valuesOf(holder, rule.properties), holder) != graph.None && !visit(holder, index) {
			break
		}
	}
	if index.gaveUp {
		rule.refuse(OverBudget)
	}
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
	targets := slices.DeleteFunc(slices.Clone(rule.referenced.instances),
		func(target graph.ID) bool { return !c.hasAll(target, rule.others) })
	rule.index = c.newTupleIndex(rule.others, targets)
	for _, holder := range rule.holders {
		rule.record(holder, c.unmatched(rule, holder) != nil)
	}
	if rule.holders = nil; rule.index.gaveUp {
		rule.refuse(OverBudget)
	}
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

// explainKey shows only the shared value of another holder that has very many, for it may be in a million violations.
func (c *Checker) explainKey(rule *boundRule, f *Finding) {
	f.Other = rule.index.find(rule.index.valuesOf(f.Focus, rule.properties), f.Focus)
	for _, property := range rule.properties {
		own := c.g.Values(f.Focus, property)
		f.addEvidence(own...)
		f.Terms = append(f.Terms, firstShared(own, c.g.Values(f.Other, property)))
	}
	for i, property := range rule.properties {
		if theirs := c.g.Values(f.Other, property); len(theirs) <= manyValues {
			f.addEvidence(theirs...)
		} else {
			f.addEvidence(*c.g.Find(f.Other, property, f.Terms[i]))
		}
	}
}

const manyValues = 100

func (c *Checker) explainForeignKey(rule *boundRule, f *Finding) {
	for i, value := range c.unmatched(rule, f.Focus) {
		f.Terms = append(f.Terms, value[0].Object)
		if property := rule.properties[i]; slices.Index(rule.properties, property) == i {
			f.addEvidence(c.g.Values(f.Focus, property)...)
		}
	}
}
