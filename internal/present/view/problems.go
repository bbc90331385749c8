package view

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
)

// Problem is an error or a warning.
type Problem struct {
	Side Side
	Range
	Severity      diag.Severity
	Code, Message string
	Notes         []string
	// Address is that of the JSON-LD context that would have to be fetched.
	Address *string
	Excerpt Excerpt
	Fix     *Fix
}

// Fix has edits of one text, in order and apart, all against the text as it was checked.
type Fix struct {
	Title string
	Side  Side
	Edits []Edit
}

// Edit replaces a range.
type Edit struct {
	Range
	Insert string
}

// Problems are diagnostics as an editor shows them.
func (s *Session) Problems(diagnostics diag.List) []Problem {
	problems := make([]Problem, len(diagnostics))
	for i, d := range diagnostics {
		problems[i] = Problem{
			s.side(d.File), RangeOf(d.File, d.Span), d.Severity, string(d.Code), d.Message, d.Notes,
			OrNull(d.Address), excerpt(d.File, d.Span), s.fix(d.File, d.Fix),
		}
	}
	return problems
}

// Fixes are the ways to remove a violation.
//
//bridge:method fixes
func (s *Session) Fixes(violation int) (fixes []*Fix) {
	if finding, _ := s.finding(violation); finding != nil {
		for _, fix := range s.result.Fixes(finding) {
			fixes = append(fixes, s.fix(fix.File, &fix.Fix))
		}
	}
	return fixes
}

func (s *Session) fix(file *source.File, fix *diag.Fix) *Fix {
	if fix == nil {
		return nil
	}
	edits := make([]Edit, len(fix.Edits))
	for i, edit := range fix.Edits {
		edits[i] = Edit{RangeOf(file, edit.Span), edit.Text}
	}
	return &Fix{fix.Title, s.side(file), edits}
}
