package testkit

import (
	"maps"
	"slices"
	"strings"

	"rddplayground/internal/rdf/graph"
)

// Triples is a graph as sorted lines of N-Triples, without their dots.
func Triples(g *graph.Graph) (lines []string) {
	for triple := range triples(g) {
		lines = append(lines, strings.Join(triple[:], " "))
	}
	slices.Sort(lines)
	return lines
}

// Isomorphic reports whether two graphs differ only in the labels of their blank nodes.
func Isomorphic(a, b *graph.Graph) bool { return isomorphic(triples(a), triples(b)) }

type tripleSet map[[3]string]bool

func triples(g *graph.Graph) tripleSet {
	set := tripleSet{}
	for subject := range graph.ID(g.Len()) {
		for _, edge := range g.Edges(subject) {
			set[[3]string{g.Term(subject).String(), g.Term(edge.Predicate).String(), g.Term(edge.Object).String()}] = true
		}
	}
	return set
}

func blanks(set tripleSet) []string {
	labels := map[string]bool{}
	for triple := range set {
		for _, term := range triple {
			if strings.HasPrefix(term, "_:") {
				labels[term] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(labels))
}

// isomorphic pairs up blank nodes by backtracking.
func isomorphic(a, b tripleSet) bool {
	from, to, renamed := blanks(a), blanks(b), map[string]string{}
	fitsSoFar := func() bool {
		for triple := range a {
			open := false
			for i, term := range triple {
				if strings.HasPrefix(term, "_:") {
					triple[i] = renamed[term]
					open = open || triple[i] == ""
				}
			}
			if !open && !b[triple] {
				return false
			}
		}
		return true
	}
	var extend func(i int, free []string) bool
	extend = func(i int, free []string) bool {
		if !fitsSoFar() {
			return false
		}
		for j, label := range free {
			if renamed[from[i]] = label; extend(i+1, slices.Concat(free[:j], free[j+1:])) {
				return true
			}
			delete(renamed, from[i])
		}
		return len(free) == 0
	}
	return len(a) == len(b) && len(from) == len(to) && extend(0, to)
}
