package view

import (
	"slices"
	"sort"

	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/turtle"
)

const mostTriples = 2000

// TripleInfo is a written triple, and the rules that look at it.
type TripleInfo struct {
	Range
	Subject int
	Rules   []int
}

// TripleAt is the triple at an offset in the data, or null.
//
//bridge:method tripleAt
func (s *Session) TripleAt(offset int) *TripleInfo {
	result := s.Result()
	ref, found := s.statementAt(s.dataFile().FromUTF16(offset))
	if !found || result.Checker == nil {
		return nil
	}
	statement := s.data.Graph.Statement(ref)
	info := &TripleInfo{Range: RangeOf(s.data.Mark(ref)), Subject: int(statement.Subject)}
	for i := range result.Description.Rules {
		if result.Checker.Concerns(i, statement) {
			info.Rules = append(info.Rules, i)
		}
	}
	return info
}

// statementAt finds the triple whose object is at an offset, or the first whose subject or predicate is.
func (s *Session) statementAt(offset int) (graph.Ref, bool) {
	g, file := s.data.Graph, s.dataFile()
	if !s.data.Files[0].InTurtleOrder() {
		return 0, false
	}
	touches := func(start uint32) bool { return int(start) <= offset && offset <= turtle.TermMark(file, start).End }
	// Statements are in the order of their objects.
	next := graph.Ref(sort.Search(g.Written(), func(i int) bool { return int(g.Statement(graph.Ref(i)).ObjectAt) > offset }))
	hasNext := int(next) < g.Written()
	if hasNext && int(g.Statement(next).PredicateAt) <= offset {
		if _, span := s.data.Mark(next); span.Start <= offset || touches(g.Statement(next).PredicateAt) {
			return next, true
		}
	}
	if next > 0 && touches(g.Statement(next-1).ObjectAt) {
		return next - 1, true
	}
	return next, hasNext && touches(g.Statement(next).SubjectAt)
}

// TriplesOf has the ranges of the first triples that a rule looks at: from and to, again and again.
//
//bridge:method triplesOf
func (s *Session) TriplesOf(rule int) (offsets []int) {
	result, g := s.Result(), s.data.Graph
	if result.Checker == nil || rule < 0 || rule >= len(result.Description.Rules) {
		return nil
	}
	var written []graph.Ref
	for ref := graph.Ref(0); int(ref) < g.Statements() && len(written) < mostTriples; ref++ {
		if result.Checker.Concerns(rule, g.Statement(ref)) {
			written = append(written, g.Origin(ref))
		}
	}
	slices.Sort(written)
	for _, ref := range slices.Compact(written) {
		at := RangeOf(s.data.Mark(ref))
		offsets = append(offsets, at.From, at.To)
	}
	return offsets
}
