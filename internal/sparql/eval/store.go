package eval

import (
	"sort"

	"rddplayground/internal/rdf/graph"
)

// Store is a graph with the further indexes that queries need. Each is built when it is first used.
type Store struct {
	g *graph.Graph
	// byObject has (predicate, subject) pairs, and byPredicate ordered (object, subject) pairs.
	byObject, byPredicate index
	statistics            map[graph.ID]*statistics
}

// NewStore costs nothing until a query runs.
func NewStore(g *graph.Graph) *Store { return &Store{g: g} }

type pair struct{ first, subject graph.ID }

// index has the pairs of a key from starts[key] to starts[key+1].
type index struct {
	starts []uint32
	pairs  []pair
}

func (x *index) of(key graph.ID) []pair { return x.pairs[x.starts[key]:x.starts[key+1]] }

// build is a counting sort. The pairs of a key stay in the order in which visit adds them,
// which it does for one term after the other.
func (x *index) build(g *graph.Graph, visit func(term graph.ID, add func(key graph.ID, p pair))) {
	starts, pairs := make([]uint32, g.Len()+2), make([]pair, g.Triples())
	count := func(key graph.ID, _ pair) { starts[key+2]++ }
	for term := range graph.ID(g.Len()) {
		visit(term, count)
	}
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	place := func(key graph.ID, p pair) {
		pairs[starts[key+1]] = p
		starts[key+1]++
	}
	for term := range graph.ID(g.Len()) {
		visit(term, place)
	}
	x.starts, x.pairs = starts, pairs
}

// has is false for the terms that a query brings along.
func (s *Store) has(id graph.ID) bool { return int(id) < s.g.Len() }

func (s *Store) withObject(object graph.ID) []pair {
	if s.byObject.starts == nil {
		s.byObject.build(s.g, func(subject graph.ID, add func(graph.ID, pair)) {
			for _, edge := range s.g.Edges(subject) {
				add(edge.Object, pair{edge.Predicate, subject})
			}
		})
	}
	return s.byObject.of(object)
}

func (s *Store) withPredicate(predicate graph.ID) []pair {
	if s.byPredicate.starts == nil {
		s.byPredicate.build(s.g, func(object graph.ID, add func(graph.ID, pair)) {
			for _, p := range s.withObject(object) {
				add(p.first, pair{object, p.subject})
			}
		})
	}
	return s.byPredicate.of(predicate)
}

func (s *Store) withPredicateAndObject(predicate, object graph.ID) []pair {
	pairs := s.withPredicate(predicate)
	pairs = pairs[sort.Search(len(pairs), func(i int) bool { return pairs[i].first >= object }):]
	return pairs[:sort.Search(len(pairs), func(i int) bool { return pairs[i].first > object })]
}

// isNode reports whether a term is the subject or the object of a triple.
func (s *Store) isNode(id graph.ID) bool {
	return s.has(id) && (len(s.g.Edges(id)) > 0 || len(s.withObject(id)) > 0)
}

// match visits the triples that fit, where None fits all, until visit returns false.
func (s *Store) match(subject, predicate, object graph.ID, visit func(s, p, o graph.ID) bool) bool {
	switch {
	case !s.has(max(subject, predicate, object)):
	case subject != graph.None:
		return s.matchSubject(subject, predicate, object, visit)
	case predicate != graph.None:
		pairs := s.withPredicate(predicate)
		if object != graph.None {
			pairs = s.withPredicateAndObject(predicate, object)
		}
		for _, p := range pairs {
			if !visit(p.subject, predicate, p.first) {
				return false
			}
		}
	case object != graph.None:
		for _, p := range s.withObject(object) {
			if !visit(p.subject, p.first, object) {
				return false
			}
		}
	default:
		for subject := range graph.ID(s.g.Len()) {
			if !s.matchSubject(subject, graph.None, graph.None, visit) {
				return false
			}
		}
	}
	return true
}

func (s *Store) matchSubject(subject, predicate, object graph.ID, visit func(s, p, o graph.ID) bool) bool {
	edges := s.g.Edges(subject)
	switch {
	case predicate != graph.None && object != graph.None:
		return !s.g.Has(subject, predicate, object) || visit(subject, predicate, object)
	case predicate != graph.None:
		edges = s.g.Values(subject, predicate)
	case object != graph.None:
		for len(edges) > 0 {
			if predicate := edges[0].Predicate; !s.matchSubject(subject, predicate, object, visit) {
				return false
			}
			edges = edges[len(s.g.Values(subject, edges[0].Predicate)):]
		}
	}
	for _, edge := range edges {
		if !visit(subject, edge.Predicate, edge.Object) {
			return false
		}
	}
	return true
}

// statistics count the triples of a predicate, and their distinct subjects and objects.
type statistics struct{ triples, subjects, objects float64 }

func (s *Store) statisticsOf(predicate graph.ID) *statistics {
	if known := s.statistics[predicate]; known != nil {
		return known
	}
	pairs := s.withPredicate(predicate)
	counts := &statistics{triples: float64(len(pairs))}
	// A triple stands for 1/n of a subject that has n values. A sample is enough for that.
	stride := len(pairs)/256 + 1
	for i, p := range pairs {
		if i == 0 || p.first != pairs[i-1].first {
			counts.objects++
		}
		if i%stride == 0 {
			counts.subjects += float64(stride) / float64(len(s.g.Values(p.subject, predicate)))
		}
	}
	if s.statistics == nil {
		s.statistics = map[graph.ID]*statistics{}
	}
	s.statistics[predicate] = counts
	return counts
}
