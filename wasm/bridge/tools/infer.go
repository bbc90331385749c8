//go:build js && wasm

package tools

import (
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/derive/fromdata"
	"rddplayground/internal/present/view"
)

// web/src/infer/inference.ts declares this.
func init() {
	Methods["tools.infer"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) {
		w.Object(func() {
			switch data := s.Result().Data; {
			case data.Diagnostics.HasErrors():
				w.Key("refusal").String("A description can be inferred once the data has no errors.")
			case data.Graph.Triples() == 0:
				w.Key("refusal").String("There is no data to infer a description from. Paste or open some first.")
			default:
				w.Key("text").String(fromdata.Describe(data.Graph, data.Prefixes, fromdata.Options{Closed: args[0].Truthy(), Tolerance: args[1].Float()}))
			}
		})
	}
}
