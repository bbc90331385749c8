package view

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/write"
)

// Converted is data as Turtle.
type Converted struct{ Turtle string }

// NotConverted has the first error, and the address of the JSON-LD context that it is about, if any.
type NotConverted struct {
	Refusal string
	Address *string
}

// Convert merges files into tidy Turtle. The warnings become comments at the top, since nothing
// in the Turtle would bring them back.
func (s *Session) Convert(inputs []input.Source) (Converted, *NotConverted) {
	data := s.Engine.LoadData(inputs, dataset.Options{Contexts: s.context})
	var text strings.Builder
	for _, d := range data.Diagnostics {
		remark := strings.Join(append([]string{d.File.Name + ", line " + diag.Number(d.File.Position(d.Span.Start).Line) + ": " + d.Message + "."}, d.Notes...), " ")
		if d.Severity == diag.Error {
			return Converted{}, &NotConverted{remark, OrNull(d.Address)}
		}
		write.NewWriter(&text, write.Tidy).Comment(remark)
	}
	prefixes := slices.Concat(data.Prefixes, s.description.Prefixes())
	_ = write.Turtle(&text, data.Graph, write.Options{Prefixes: prefixes, Invent: true}) // a Builder does not fail
	return Converted{text.String()}, nil
}
