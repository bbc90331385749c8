package optimize

import (
	"maps"
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/reason/chase"
)

// assumed leaves out USER rules and anti-keys, which only makes the chase know less.
func assumed(description *constraint.Description) []logic.Formula {
	formulas := description.Axioms()
	for i, rule := range description.Rules {
		_, isQuery := rule.Requirement.(constraint.Query)
		if _, isAntiKey := rule.Requirement.(constraint.AntiKey); isQuery || isAntiKey {
			formulas[i] = nil
		}
	}
	return formulas
}

func everyRule(int) bool { return true }

func (o *optimizer) saturate(f facts) *chase.Saturation { return o.prover.Saturate(f, &o.budget) }

// exhausted reports whether the budget is used up, so that there may be more to prove.
func (o *optimizer) exhausted() bool { return o.budget.Steps < 0 }

// prove tries a claim that rests on calls of saturate. If it holds, the result is
// the indexes of rules that are enough for it, none of which can be left out.
func (o *optimizer) prove(claim func() bool) (needed []int, proved bool) {
	if clear(o.budget.Fired); o.exhausted() || !claim() {
		return nil, false
	}
	needed = slices.Sorted(maps.Keys(o.budget.Fired))
	// Later rules go first. Most are not needed, so after each success twice as many are tried at once.
	for end, size := len(needed), 1; end > 0 && !o.exhausted(); {
		size = min(size, end)
		fewer := slices.Concat(needed[:end-size], needed[end:])
		o.budget.Uses = func(rule int) bool {
			_, found := slices.BinarySearch(fewer, rule)
			return found
		}
		switch {
		case claim():
			needed, end, size = fewer, end-size, 2*size
		case size > 1:
			size = 1
		default:
			end--
		}
	}
	o.budget.Uses = everyRule
	return needed, true
}
