//go:build js && wasm

package tools

import (
	"strings"
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/constraint"
	"rddplayground/internal/engine/export"
	"rddplayground/internal/present/report"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdd"
)

// web/src/export/protocol.ts declares these.
func init() {
	Methods["tools.exportChoices"] = exportChoices
	Methods["tools.exportDescription"] = exportDescription
	Methods["tools.exportReport"] = exportReport
}

func exportChoices(w *jsonw.Writer, _ *view.Session, _ []js.Value) {
	file := func(name, title, file, mediaType string) {
		w.Key("name").String(name)
		w.Key("title").String(title)
		w.Key("file").String(file)
		w.Key("mediaType").String(mediaType)
	}
	w.Object(func() {
		jsonw.Objects(w.Key("targets"), export.Targets, func(t export.Target) {
			file(t.Name, t.Title, t.File, t.MediaType)
			w.Key("about").String(t.About)
			jsonw.Objects(w.Key("switches"), t.Switches, func(s export.Switch) {
				w.Key("name").String(s.Name)
				w.Key("title").String(s.Title)
			})
		})
		jsonw.Objects(w.Key("reports"), report.Reports, func(r report.Report) { file(r.Name, r.Title, r.File, r.MediaType) })
	})
}

func exportDescription(w *jsonw.Writer, s *view.Session, args []js.Value) {
	description := s.Result().Description
	if description.Diagnostics.HasErrors() {
		return
	}
	on := make([]string, args[1].Length())
	for i := range on {
		on[i] = args[1].Index(i).String()
	}
	text, omitted := export.Find(args[0].String()).Write(description.Description, on)
	w.Object(func() {
		w.Key("target").String(args[0].String())
		w.Key("text").String(text)
		jsonw.Objects(w.Key("omitted"), omitted, func(o constraint.Omission) {
			w.Key("rule").String(o.Rule.ID)
			w.Key("label").String(rdd.Label(o.Rule, description.Names))
			w.Key("line").Int(description.File.Position(o.Rule.Sources[0].Span.Start).Line)
			w.Key("reason").String(o.Reason)
		})
	})
}

func exportReport(w *jsonw.Writer, s *view.Session, args []js.Value) {
	var text strings.Builder
	if report.FindReport(args[0].String()).Write(&text, s.Result(), 0) == nil {
		w.String(text.String())
	}
}
