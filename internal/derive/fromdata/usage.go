package fromdata

import (
	"cmp"
	"slices"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// usage is how some nodes use one property.
type usage struct {
	property graph.ID
	holders  []graph.ID
}

// usages are ordered from the most used. They leave out rdf:type, and the numbered members
// of containers, which no person would list; hasMembers says whether there are any.
func (in *inference) usages(nodes []graph.ID) (all []*usage, hasMembers bool) {
	byProperty := map[graph.ID]*usage{}
	for _, node := range nodes {
		for edges := in.g.Edges(node); len(edges) > 0; edges = edges[len(in.g.Values(node, edges[0].Predicate)):] {
			property := edges[0].Predicate
			u := byProperty[property]
			if u == nil {
				u = &usage{property: property}
				byProperty[property] = u
				if isMember(in.g.Value(property)) {
					hasMembers = true
				} else if property != in.g.Type {
					all = append(all, u)
				}
			}
			u.holders = append(u.holders, node)
		}
	}
	slices.SortFunc(all, func(a, b *usage) int {
		return cmp.Or(len(b.holders)-len(a.holders), cmp.Compare(a.property, b.property))
	})
	return all, hasMembers
}

func isMember(property string) bool {
	number, found := strings.CutPrefix(property, rdf.NS+"_")
	return found && number != "" && strings.Trim(number, "0123456789") == ""
}

// exceptions counts the holders with a value that is not acceptable.
func (in *inference) exceptions(u *usage, acceptable func(value graph.ID) bool) (count int) {
	for _, holder := range u.holders {
		if slices.ContainsFunc(in.g.Values(holder, u.property), func(e graph.Edge) bool { return !acceptable(e.Object) }) {
			count++
		}
	}
	return count
}

// commonest is the term with the highest count, or None. Among equals, better decides, and then the order of the data.
func commonest(counts map[graph.ID]int, better func(a, b graph.ID) int) (best graph.ID) {
	for id, count := range counts {
		if best == graph.None || cmp.Or(counts[best]-count, better(id, best), cmp.Compare(id, best)) < 0 {
			best = id
		}
	}
	return best
}
