package view

import (
	"rddplayground/internal/base/order"
	"rddplayground/internal/engine"
)

const (
	mostMarks     = 20_000
	notesPerPlace = 3
)

// Analysis is the outcome of a check. Other methods name rules and violations by their index in the latest.
type Analysis struct {
	// Consistent is null when an error kept anything from being checked.
	Consistent *bool
	// Triples counts the written ones. Inferred is missing unless RDFS was applied.
	Triples  int
	Inferred *int `bridge:"optional"`
	// Syntax is that of the data, such as "RDF/XML". It is null if the data is no text.
	Syntax     *string
	Violations int
	// Rules is empty while the description has errors.
	Rules    []Rule
	Problems []Problem
	// Marks are what to underline in the data: from, to and violation again and again, ordered by from.
	Marks []int
	Notes []MissingNote
	// MarksCut is true when there was too much to underline, and Marks and Notes hold only a part.
	MarksCut bool
}

// MissingNote is a note on a node that lacks a triple, such as "no :title". It belongs on the line of At.
type MissingNote struct {
	At        int
	Text      string
	Violation int
}

// Check checks the current texts. Data that is in no editor needs no marks and notes.
//
//bridge:method check
func (s *Session) Check(withMarks bool) (a Analysis) {
	result := s.Result()
	if result.Verdict != engine.Undecided {
		a.Consistent = new(result.Verdict == engine.Consistent)
	}
	if a.Triples, _ = s.data.Triples(); s.data.Entailed {
		a.Inferred = new(s.data.Graph.Inferred())
	}
	a.Syntax, a.Violations = OrNull(s.data.Files[0].Format.Title()), result.Violations
	a.Rules, a.Problems = s.rules(), s.Problems(result.Diagnostics)
	if withMarks {
		h := s.highlights()
		a.Marks, a.MarksCut = make([]int, 0, 3*len(h.marks)), h.cut
		order.By(h.marks, func(m mark) int { return m.From })
		for _, m := range h.marks {
			a.Marks = append(a.Marks, m.From, m.To, m.violation)
		}
		a.Notes = h.notes
		order.By(a.Notes, func(n MissingNote) int { return n.At })
	}
	return a
}

type mark struct {
	Range
	violation int
}

type highlights struct {
	marks []mark
	notes []MissingNote
	cut   bool
}

// highlights divides the marks among the rules, so that one rule with very many violations hides no other.
func (s *Session) highlights() (h highlights) {
	result := s.result
	violated := 0
	for i := range result.Description.Rules {
		violated += min(result.Outcome(i).Violations, 1)
	}
	for i := range result.Description.Rules {
		violation, end := s.firstViolation[i], s.firstViolation[i+1]
		if violation == end {
			continue
		}
		limit := len(h.marks) + max((mostMarks-len(h.marks))/violated, 1)
		for violated--; violation < end && len(h.marks) < limit; violation++ {
			s.highlight(&h, violation, limit)
		}
		h.cut = h.cut || violation < end
	}
	return h
}

func (s *Session) highlight(h *highlights, violation, limit int) {
	finding, _ := s.finding(violation)
	for _, ref := range s.result.Places(finding) {
		if len(h.marks) == limit {
			h.cut = true
			break
		}
		h.marks = append(h.marks, mark{RangeOf(s.data.Mark(ref)), violation})
	}
	for _, missing := range s.result.Missing(finding, notesPerPlace) {
		at := s.data.Graph.Statement(missing.Near).At(missing.Subject)
		h.notes = append(h.notes, MissingNote{s.dataFile().UTF16(int(at)), missing.Note, violation})
	}
}
