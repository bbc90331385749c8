package view

import (
	"slices"
	"sort"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/turtle"
)

const mostTriples = 2000

// TripleAt writes the TripleInfo for an offset in the data, or null.
func (s *Session) TripleAt(w *jsonw.Writer, offset int) {
	result := s.Result()
	ref, found := s.statementAt(s.dataFile().FromUTF16(offset))
	if !found || result.Checker == nil {
		w.Null()
		return
	}
	statement := s.data.Graph.Statement(ref)
	w.Object(func() {
		file, span := s.data.Mark(ref)
		writeRange(w, file, span)
		w.Key("subject").Int(int(statement.Subject))
		w.Key("rules").Array(func() {
			for i := range result.Description.Rules {
				if result.Checker.Concerns(i, statement) {
					w.Int(i)
				}
			}
		})
	})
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

// TriplesOf writes the ranges of the triples that a rule looks at.
func (s *Session) TriplesOf(w *jsonw.Writer, rule int) {
	result, g := s.Result(), s.data.Graph
	w.Array(func() {
		if result.Checker == nil || rule < 0 || rule >= len(result.Description.Rules) {
			return
		}
		var written []graph.Ref
		for ref := graph.Ref(0); int(ref) < g.Statements() && len(written) < mostTriples; ref++ {
			if result.Checker.Concerns(rule, g.Statement(ref)) {
				written = append(written, g.Origin(ref))
			}
		}
		slices.Sort(written)
		for _, ref := range slices.Compact(written) {
			file, span := s.data.Mark(ref)
			w.Int(file.UTF16(span.Start))
			w.Int(file.UTF16(span.End))
		}
	})
}
