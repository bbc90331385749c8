package fromdata

import (
	"slices"

	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/xsd"
)

// A person would not write a higher MAX: it would only be the largest count so far.
const largestMax = 10

// entry is the constraints proposed for one property, with the exceptions to them.
type entry struct {
	*usage
	// least and most are the counts of MIN and MAX, or 0.
	least, most int
	// fewest and greatest are the numbers of values seen among the holders.
	fewest, greatest int

	rangeType rdd.Keyword
	// datatype is None for strings with a language tag, and if there is no one datatype.
	datatype graph.ID
	tagged   bool
	// illFormed counts the holders whose values kept the datatype from being stated.
	illFormed int

	ranges []graph.ID
	domain graph.ID
	unique uniqueness

	lacking, withSeveral, otherKind, outOfRange, outOfDomain, sharing int
}

// entry describes a property in a class with that many instances or, for 0, in the whole graph.
func (in *inference) entry(u *usage, instances int) *entry {
	e := &entry{usage: u}
	in.findCounts(e, instances)
	in.findRangeType(e)
	if e.rangeType != rdd.Literal {
		in.findRange(e)
	}
	in.findUniqueness(e)
	return e
}

func (e *entry) isTotal() bool { return e.least == 1 && e.most == 1 }

// rank puts keys first, and then what every instance has.
func (e *entry) rank() int {
	switch {
	case e.unique == key:
		return 0
	case e.least > 0:
		return 1
	}
	return 2
}

func (e *entry) names() []graph.ID {
	names := append([]graph.ID{e.property, e.datatype, e.domain}, e.ranges...)
	if e.unique == unique {
		names = append(names, e.property)
	}
	return slices.DeleteFunc(names, func(id graph.ID) bool { return id == graph.None })
}

func (in *inference) findCounts(e *entry, instances int) {
	several := 0
	for i, holder := range e.holders {
		count := len(in.g.Values(holder, e.property))
		if i == 0 {
			e.fewest = count
		}
		e.fewest, e.greatest = min(e.fewest, count), max(e.greatest, count)
		if count > 1 {
			several++
		}
	}
	hasEnoughEvidence := len(e.holders) >= enoughEvidence
	switch {
	case in.tolerates(several, len(e.holders)):
		e.most, e.withSeveral = 1, several
	case hasEnoughEvidence && e.greatest <= largestMax:
		// The tolerance does not lower this: the tail of a distribution is no mistake.
		e.most = e.greatest
	}
	if lacking := instances - len(e.holders); instances > 0 && in.tolerates(lacking, instances) {
		e.least, e.lacking = 1, lacking
		if e.fewest == e.most {
			e.least = e.most
		}
	}
}

// findRangeType takes the narrowest that is tolerated.
func (in *inference) findRangeType(e *entry) {
	g := in.g
	try := func(rangeType rdd.Keyword, acceptable func(graph.ID) bool) bool {
		exceptions := in.exceptions(e.usage, acceptable)
		if !in.tolerates(exceptions, len(e.holders)) {
			return false
		}
		e.rangeType, e.otherKind = rangeType, exceptions
		return true
	}
	ofKind := func(kinds ...rdf.Kind) func(graph.ID) bool {
		return func(value graph.ID) bool { return slices.Contains(kinds, g.Kind(value)) }
	}
	if datatype := in.commonestDatatype(e.usage); datatype != graph.None {
		forms := xsd.Lookup(g.Value(datatype))
		isTyped := func(value graph.ID) bool { return g.Datatype(value) == datatype }
		isValid := func(value graph.ID) bool { return forms == nil || !isTyped(value) || forms.Valid(g.Value(value)) }
		if try(rdd.Literal, func(value graph.ID) bool { return isTyped(value) && isValid(value) }) {
			e.datatype = datatype
			return
		}
		e.illFormed = in.exceptions(e.usage, isValid)
	}
	e.tagged = try(rdd.Literal, g.HasLanguage)
	_ = e.tagged || try(rdd.Literal, ofKind(rdf.Literal)) ||
		try(rdd.IRI, ofKind(rdf.IRI)) || try(rdd.BNode, ofKind(rdf.Blank)) || try(rdd.Resource, ofKind(rdf.IRI, rdf.Blank))
}

func (in *inference) commonestDatatype(u *usage) graph.ID {
	counts := map[graph.ID]int{}
	for _, holder := range u.holders {
		if datatype := in.g.Datatype(in.g.Values(holder, u.property)[0].Object); datatype != graph.None {
			counts[datatype]++
		}
	}
	return commonest(counts, func(_, _ graph.ID) int { return 0 })
}
