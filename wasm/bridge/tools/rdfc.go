//go:build js && wasm

package tools

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/derive/fromrdf"
	"rddplayground/internal/present/view"
)

type extracted struct {
	Text  string
	Notes int
}

//bridge:method tools.extract
func extract(s *view.Session) (extracted, *refused) {
	data := s.Result().Data
	if data.Diagnostics.HasErrors() {
		return extracted{}, &refused{"The data has errors. Correct those first."}
	}
	text, diagnostics := fromrdf.Read(data)
	for _, d := range diagnostics {
		if d.Severity != diag.Error {
			continue
		}
		place := ""
		if !d.Span.Empty() {
			place = " (line " + diag.Number(d.File.Position(d.Span.Start).Line) + " of the data)"
		}
		return extracted{}, &refused{"No description was made: " + d.Message + place + "."}
	}
	return extracted{text, len(diagnostics)}, nil
}
