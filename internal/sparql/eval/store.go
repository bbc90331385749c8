package eval

import (
	"rddplayground/internal/rdf/graph"
)

// store is a graph as one run sees it.
type store struct {
	g          *graph.Graph
	statistics map[graph.ID]*statistics
}

// has is false for the terms that a query brings along.
func (s *store) has(id graph.ID) bool { return int(id) < s.g.Len() }

// isNode reports whether a term is the subject or the object of a triple.
func (s *store) isNode(id graph.ID) bool {
	return s.has(id) && (len(s.g.Edges(id)) > 0 || len(s.g.WithObject(id)) > 0)
}

// match visits the triples that fit, where None fits all, until visit returns false.
func (s *store) match(subject, predicate, object graph.ID, visit func(s, p, o graph.ID) bool) bool {
	switch {
	case !s.has(max(subject, predicate, object)):
	case subject != graph.None:
		return s.matchSubject(subject, predicate, object, visit)
	case predicate != graph.None:
		pairs := s.g.WithPredicate(predicate)
		if object != graph.None {
			pairs = s.g.Holders(predicate, object)
		}
		for _, p := range pairs {
			if !visit(p.Subject, predicate, p.Other) {
				return false
			}
		}
	case object != graph.None:
		for _, p := range s.g.WithObject(object) {
			if !visit(p.Subject, p.Other, object) {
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

func (s *store) matchSubject(subject, predicate, object graph.ID, visit func(s, p, o graph.ID) bool) bool {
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

func (s *store) statisticsOf(predicate graph.ID) *statistics {
	if known := s.statistics[predicate]; known != nil {
		return known
	}
	pairs := s.g.WithPredicate(predicate)
	counts := &statistics{triples: float64(len(pairs))}
	// A triple stands for 1/n of a subject that has n values. A sample is enough for that.
	stride := len(pairs)/256 + 1
	for i, p := range pairs {
		if i == 0 || p.Other != pairs[i-1].Other {
			counts.objects++
		}
		if i%stride == 0 {
			counts.subjects += float64(stride) / float64(len(s.g.Values(p.Subject, predicate)))
		}
	}
	if s.statistics == nil {
		s.statistics = map[graph.ID]*statistics{}
	}
	s.statistics[predicate] = counts
	return counts
}
