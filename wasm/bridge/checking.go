//go:build js && wasm

package bridge

import (
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/translate/sparqlgen"
)

var checking = Methods{
	"setDescription": func(_ *jsonw.Writer, s *view.Session, args []js.Value) {
		s.SetDescription(Input(args, limits.DescriptionBytes))
	},
	"setData": func(_ *jsonw.Writer, s *view.Session, args []js.Value) {
		s.DropData()
		in := Input(args, limits.DataBytes)
		in.Format, s.EntailRDFS, s.Contexts = input.Format(args[4].String()), args[5].Truthy(), contexts(args[6])
		s.SetData(in, progress(args[3]))
	},
	"missingEdition": func(w *jsonw.Writer, s *view.Session, _ []js.Value) { w.StringOrNull(string(s.MissingEdition())) },
	"check":          func(w *jsonw.Writer, s *view.Session, args []js.Value) { s.Check(w, args[0].Truthy()) },
	"violations":     func(w *jsonw.Writer, s *view.Session, args []js.Value) { s.Violations(w, Numbers(args[0])) },
	"filter":         func(w *jsonw.Writer, s *view.Session, args []js.Value) { s.Filter(w, args[0].String()) },
	"query": func(w *jsonw.Writer, s *view.Session, args []js.Value) {
		s.Query(w, args[0].Int(), sparqlgen.Options{
			Version: sparqlgen.Version(args[1].String()), Ask: args[2].Truthy(), Combine: args[3].Truthy(),
		})
	},
	"tripleAt":   func(w *jsonw.Writer, s *view.Session, args []js.Value) { s.TripleAt(w, args[0].Int()) },
	"triplesOf":  func(w *jsonw.Writer, s *view.Session, args []js.Value) { s.TriplesOf(w, args[0].Int()) },
	"fixes":      func(w *jsonw.Writer, s *view.Session, args []js.Value) { s.Fixes(w, args[0].Int()) },
	"format":     func(w *jsonw.Writer, s *view.Session, _ []js.Value) { s.Format(w) },
	"vocabulary": func(w *jsonw.Writer, s *view.Session, _ []js.Value) { s.Vocabulary(w) },
	"picture":    func(w *jsonw.Writer, s *view.Session, args []js.Value) { s.Picture(w, Numbers(args[0]), args[1].Int()) },
	"report":     func(w *jsonw.Writer, s *view.Session, args []js.Value) { w.Outline = 2; s.Report(w, args[0].Int()) },
}
