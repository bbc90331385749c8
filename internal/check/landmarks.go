package check

import (
	"math/bits"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// landmarks settle most subjects of a long path without a walk. They are 63 nodes halfway
// along it, a bit each: whoever leads to a landmark reaches all that the landmark leads to.
type landmarks struct {
	// ahead has, for each subject, the landmarks that it leads to; behind has, for each
	// node, those that lead to it, and the bit anyWalk if any walk at all ends there.
	ahead, behind []uint64
	// reach counts the nodes that each landmark leads to.
	reach [64]int
}

const anyWalk = 1 << 63

// landmarkCost is about the steps that making them takes. A rule gets them once it has walked that much.
func (c *Checker) landmarkCost(rule *boundRule) int {
	return len(rule.others) * (c.g.Len() + c.g.Triples())
}

func (c *Checker) newLandmarks(steps []graph.ID) *landmarks {
	half := len(steps) / 2
	masks := make([]uint64, c.g.Len())
	for node := range masks {
		masks[node] = anyWalk
	}
	for _, step := range steps[:half] {
		masks = c.spread(masks, step, true)
	}
	var candidates []graph.ID
	for node := range graph.ID(len(masks)) {
		if masks[node] != 0 && len(c.g.Values(node, steps[half])) > 0 {
			candidates = append(candidates, node)
		}
	}
	l := &landmarks{ahead: make([]uint64, len(masks)), behind: masks}
	for bit := 0; bit < 63 && len(candidates) > 0; bit++ {
		node := candidates[bit*len(candidates)/63]
		l.ahead[node] |= 1 << bit
		l.behind[node] |= 1 << bit
	}
	for i := half - 1; i >= 0; i-- {
		l.ahead = c.spread(l.ahead, steps[i], false)
	}
	for _, step := range steps[half:] {
		l.behind = c.spread(l.behind, step, true)
	}
	for _, mask := range l.behind {
		for ; mask != 0; mask &= mask - 1 {
			l.reach[bits.TrailingZeros64(mask)]++
		}
	}
	return l
}

// spread carries bits over one property, along its triples or against them.
func (c *Checker) spread(masks []uint64, property graph.ID, along bool) []uint64 {
	next := make([]uint64, len(masks))
	for subject := range graph.ID(len(masks)) {
		for _, edge := range c.g.Values(subject, property) {
			if along {
				next[edge.Object] |= masks[subject]
			} else {
				next[subject] |= masks[edge.Object]
			}
		}
	}
	return next
}

// decide settles a subject that has the given values, if the landmarks are enough for that.
func (l *landmarks) decide(direction constraint.Direction, subject graph.ID, values []graph.Edge) (violated, decided bool) {
	ahead := l.ahead[subject]
	if direction == constraint.Superset {
		for ; ahead != 0; ahead &= ahead - 1 {
			if l.reach[bits.TrailingZeros64(ahead)] > len(values) {
				return true, true
			}
		}
		return false, false
	}
	decided = true
	for _, value := range values {
		behind := l.behind[value.Object]
		if behind == 0 {
			return true, true
		}
		decided = decided && ahead&behind != 0
	}
	return false, decided
}
