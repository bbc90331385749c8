package blocks

import (
	"cmp"
	"html/template"
	"strings"

	"rddplayground/internal/present/terminal"
)

// diagnostic shows what the engine says about faulty texts. One that is left out is a harmless one.
func diagnostic(b *Block) template.HTML {
	texts := Texts{
		Description: b.Description(cmp.Or(b.Optional("description").Text(), "PROPERTIES { PARTIAL rdfs:label }")),
		Data:        b.Data(cmp.Or(b.Optional("data").Text(), ":emma a :Book .")),
	}
	var printed strings.Builder
	printer := terminal.NewPrinter(&printed, false)
	printer.Diagnostics(b.Expect(texts, b.Required("expect")).Diagnostics)
	if err := printer.Flush(); err != nil || printed.Len() == 0 {
		b.Failf(b.Line, "there is no diagnostic to show")
	}
	return code("output", printed.String())
}
