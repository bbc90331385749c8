package view

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/write"
)

// Convert merges files into tidy Turtle, or else writes the first error as a refusal. The
// warnings become comments at the top, since nothing in the Turtle would bring them back.
func (s *Session) Convert(w *jsonw.Writer, inputs []input.Source) {
	data := s.Engine.LoadData(inputs, dataset.Options{Contexts: s.context})
	w.Object(func() {
		var text strings.Builder
		for _, d := range data.Diagnostics {
			remark := strings.Join(append([]string{d.File.Name + ", line " + diag.Number(d.File.Position(d.Span.Start).Line) + ": " + d.Message + "."}, d.Notes...), " ")
			if d.Severity == diag.Error {
				w.Key("refusal").String(remark)
				w.Key("address").StringOrNull(d.Address)
				return
			}
			text.WriteString("# " + strings.NewReplacer("\n", " ", "\r", " ").Replace(remark) + "\n")
		}
		prefixes := slices.Concat(data.Prefixes, s.description.Prefixes())
		_ = write.Turtle(&text, data.Graph, write.Options{Prefixes: prefixes, Invent: true}) // a Builder does not fail
		w.Key("turtle").String(text.String())
	})
}
