//go:build js && wasm

package tools

import (
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/export"
	"rddplayground/internal/present/report"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdd"
)

type fileFormat struct{ Name, Title, File, MediaType string }

type target struct {
	fileFormat
	About    string
	Switches []targetSwitch
}

type targetSwitch struct{ Name, Title string }

type exportChoices struct {
	Targets []target
	Reports []fileFormat
}

//bridge:method tools.exportChoices
func choices() (c exportChoices) {
	for _, t := range export.Targets {
		switches := view.Map(t.Switches, func(s export.Switch) targetSwitch { return targetSwitch{s.Name, s.Title} })
		c.Targets = append(c.Targets, target{fileFormat{t.Name, t.Title, t.File, t.MediaType}, t.About, switches})
	}
	for _, r := range report.Reports {
		c.Reports = append(c.Reports, fileFormat{r.Name, r.Title, r.File, r.MediaType})
	}
	return c
}

type exported struct {
	Target, Text string
	Omitted      []omission
}

type omission struct {
	Rule, Label string
	Line        int
	Reason      string
}

// exportDescription answers null while the description has errors.
//
//bridge:method tools.exportDescription
func exportDescription(s *view.Session, target string, switches []string) *exported {
	description := s.Result().Description
	if description.Diagnostics.HasErrors() {
		return nil
	}
	text, omitted := export.Find(target).Write(description.Description, switches)
	return &exported{target, text, view.Map(omitted, func(o constraint.Omission) omission {
		return omission{o.Rule.ID, rdd.Label(o.Rule, description.Names), description.File.Position(o.Rule.Sources[0].Span.Start).Line, o.Reason}
	})}
}

//bridge:method tools.exportReport
func exportReport(s *view.Session, format string) *string { return reportText(format, s.Result(), 0) }

func reportText(format string, result *engine.Result, limit int) *string {
	var text strings.Builder
	if report.FindReport(format).Write(&text, result, limit) != nil {
		return nil
	}
	return new(text.String())
}
