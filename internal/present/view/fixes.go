package view

import (
	"rddplayground/internal/base/jsonw"
)

// Fixes writes the ways to remove a violation.
func (s *Session) Fixes(w *jsonw.Writer, violation int) {
	w.Array(func() {
		if finding, _ := s.finding(violation); finding != nil {
			for _, fix := range s.result.Fixes(finding) {
				s.writeFix(w, fix.File, &fix.Fix)
			}
		}
	})
}
