//go:build js && wasm

package tools

import (
	"syscall/js"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/derive/fromrdf"
	"rddplayground/internal/present/view"
)

// web/src/import/ExtractButton.tsx declares it.
func init() { Methods["tools.extract"] = extract }

func extract(w *jsonw.Writer, s *view.Session, _ []js.Value) {
	data := s.Result().Data
	w.Object(func() {
		if data.Diagnostics.HasErrors() {
			w.Key("refusal").String("The data has errors. Correct those first.")
			return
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
			w.Key("refusal").String("No description was made: " + d.Message + place + ".")
			return
		}
		w.Key("text").String(text)
		w.Key("notes").Int(len(diagnostics))
	})
}
