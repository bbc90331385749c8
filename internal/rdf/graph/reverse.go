package graph

import "sort"

// Link is a triple seen from one of its terms: Other is the one that is neither that nor the subject.
type Link struct{ Other, Subject ID }

// reverseIndex has the links of a key from starts[key] to starts[key+1]. It is built on first use.
type reverseIndex struct {
	starts []uint32
	links  []Link
}

func (x *reverseIndex) of(key ID) []Link { return x.links[x.starts[key]:x.starts[key+1]] }

// build is a counting sort. The links of a key stay in the order in which visit adds them,
// which it does for one term after the other.
func (x *reverseIndex) build(g *Graph, visit func(term ID, add func(key ID, link Link))) {
	starts, links := make([]uint32, g.Len()+2), make([]Link, g.Triples())
	count := func(key ID, _ Link) { starts[key+2]++ }
	for term := range ID(g.Len()) {
		visit(term, count)
	}
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	place := func(key ID, link Link) {
		links[starts[key+1]] = link
		starts[key+1]++
	}
	for term := range ID(g.Len()) {
		visit(term, place)
	}
	x.starts, x.links = starts, links
}

// WithObject are the predicates and subjects of an object's triples, ordered by subject.
func (g *Graph) WithObject(object ID) []Link {
	if g.byObject.starts == nil {
		g.byObject.build(g, func(subject ID, add func(ID, Link)) {
			for _, edge := range g.Edges(subject) {
				add(edge.Object, Link{edge.Predicate, subject})
			}
		})
	}
	return g.byObject.of(object)
}

// WithPredicate are the objects and subjects of a predicate's triples, ordered by object and then by subject.
func (g *Graph) WithPredicate(predicate ID) []Link {
	if g.byPredicate.starts == nil {
		g.byPredicate.build(g, func(object ID, add func(ID, Link)) {
			for _, link := range g.WithObject(object) {
				add(link.Other, Link{object, link.Subject})
			}
		})
	}
	return g.byPredicate.of(predicate)
}

// Holders are those of a predicate's triples that have one object.
func (g *Graph) Holders(predicate, object ID) []Link {
	links := g.WithPredicate(predicate)
	links = links[sort.Search(len(links), func(i int) bool { return links[i].Other >= object }):]
	return links[:sort.Search(len(links), func(i int) bool { return links[i].Other > object })]
}
