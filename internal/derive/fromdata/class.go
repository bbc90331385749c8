package fromdata

import (
	"cmp"
	"slices"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf/graph"
)

type class struct {
	id        graph.ID
	instances int
	entries   []*entry
	pair      *pair
	// omitted counts the properties that there was no room for.
	omitted    int
	hasMembers bool
	closed     bool
	// rare are the properties that a closed class treats as exceptions, and rareHolders counts who has them.
	rare        []graph.ID
	rareHolders int
}

func (in *inference) class(id graph.ID) *class {
	instances := in.instances[id]
	c := &class{id: id, instances: len(instances)}
	var usages []*usage
	usages, c.hasMembers = in.usages(instances)
	c.closed = in.Closed && !c.hasMembers && len(usages) <= limits.InferredProperties
	common := usages
	if c.closed {
		common = in.dropRare(c, usages)
	}
	for _, u := range common[:min(len(common), limits.InferredProperties)] {
		if e := in.entry(u, len(instances)); in.reserve(e.names()...) {
			c.entries = append(c.entries, e)
		}
	}
	if c.omitted = len(common) - len(c.entries); c.omitted > 0 {
		c.closed, c.omitted, c.rare = false, len(usages)-len(c.entries), nil
	}
	slices.SortFunc(c.entries, func(a, b *entry) int { return cmp.Or(a.rank()-b.rank(), cmp.Compare(a.property, b.property)) })
	if pair := in.pairKey(c.entries, instances); pair != nil && in.reserve(pair.first, pair.second) {
		c.pair = pair
	}
	return c
}

// dropRare leaves out the least used properties, for as long as their holders together are tolerated.
func (in *inference) dropRare(c *class, usages []*usage) []*usage {
	rareHolders := map[graph.ID]bool{}
	for len(usages) > 0 {
		rarest := usages[len(usages)-1]
		for _, holder := range rarest.holders {
			rareHolders[holder] = true
		}
		if !in.tolerates(len(rareHolders), c.instances) || !in.reserve(rarest.property) {
			break
		}
		usages, c.rare, c.rareHolders = usages[:len(usages)-1], append(c.rare, rarest.property), len(rareHolders)
	}
	return usages
}

// general proposes PROPERTIES: the domains, and entries for what nodes without a class use.
func (in *inference) general(subjects []graph.ID) (entries []*entry, omitted int) {
	usages, _ := in.usages(subjects)
	for _, u := range usages {
		untyped := 0
		for _, holder := range u.holders {
			if len(in.types(holder)) == 0 {
				untyped++
			}
		}
		e := &entry{usage: u}
		if !in.tolerates(untyped, len(u.holders)) {
			e = in.entry(u, 0)
		} else if !in.findDomain(e) {
			continue
		}
		if len(entries) < limits.InferredClasses && in.reserve(e.names()...) {
			entries = append(entries, e)
		} else {
			omitted++
		}
	}
	slices.SortFunc(entries, func(a, b *entry) int { return cmp.Compare(a.property, b.property) })
	return entries, omitted
}
