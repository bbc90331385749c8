package chase

import "slices"

// causes is what a fact depends on, in ascending order: laws, then rules by their
// index, then choices. A value is never changed, so facts share it.
type causes []int32

// Law is something that a proof uses besides the rules.
type Law int32

// The laws.
const (
	// Assumption is the question itself, such as "the class has an instance".
	Assumption Law = -1 - iota
	// SubjectsAreResources says that a literal has no properties.
	SubjectsAreResources
	// VocabularyCounts says that the classes and properties in use are nodes of the graph too.
	VocabularyCounts
	// FourBooleans says that xsd:boolean has only four well-formed literals.
	FourBooleans
)

// firstChoice lies above the index of every rule.
const firstChoice = 1 << 24

func (c causes) has(cause int32) bool {
	_, found := slices.BinarySearch(c, cause)
	return found
}

// under adds a law to the causes of a fact. Those of a saturation have none, and get none.
func (c causes) under(law Law) causes {
	if len(c) == 0 {
		return nil
	}
	return c.and(causes{int32(law)})
}

func (c causes) without(law Law) causes {
	return slices.DeleteFunc(slices.Clone(c), func(cause int32) bool { return cause == int32(law) })
}

func (c causes) and(d causes) causes {
	if len(c) < len(d) {
		c, d = d, c
	}
	if !slices.ContainsFunc(d, func(cause int32) bool { return !c.has(cause) }) {
		return c
	}
	both := make(causes, 0, len(c)+len(d))
	for len(c) > 0 && len(d) > 0 {
		least := min(c[0], d[0])
		both = append(both, least)
		if c[0] == least {
			c = c[1:]
		}
		if d[0] == least {
			d = d[1:]
		}
	}
	return append(append(both, c...), d...)
}
