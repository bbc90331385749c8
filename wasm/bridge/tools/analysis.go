//go:build js && wasm

package tools

import (
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdd"
	"rddplayground/internal/reason"
	"rddplayground/internal/translate/alchiq"
)

// web/src/analysis/protocol.ts declares this.
func init() { Methods["tools.analyze"] = analyze }

// The panel shows only so much of the axioms or of a conflict, and of the rules that share a reason.
const (
	shownAtMost = 300
	shownRules  = 8
)

type analysisWriter struct {
	*jsonw.Writer
	*reason.Analysis
}

func analyze(out *jsonw.Writer, s *view.Session, _ []js.Value) {
	description := s.Result().Description
	if description.Diagnostics.HasErrors() {
		return
	}
	w := analysisWriter{out, reason.Analyze(description.Description, description.Accepts)}
	w.Object(func() {
		w.Key("summary").String(w.Summary())
		jsonw.Objects(w.Key("classes"), w.Classes, w.class)
		w.Key("example").StringOrNull(w.Example)
		w.Key("exampleClasses").Int(w.ExampleClasses)
		jsonw.Objects(w.Key("implied"), w.Implied, func(implied reason.Implication) {
			w.place(implied.Span)
			w.Key("explanation").String(implied.Explanation)
			jsonw.Objects(w.Key("because"), implied.Because, w.place)
		})
		w.Key("impliedCut").Bool(w.ImpliedCut)
		w.Key("fragment").Object(w.fragment)
		w.Key("steps").Int(w.Steps)
		w.Key("budget").Int(limits.SatisfiabilitySteps)
	})
}

func (w analysisWriter) place(span source.Span) {
	file := w.Description.File
	w.Key("from").Int(file.UTF16(span.Start))
	w.Key("to").Int(file.UTF16(span.End))
	w.Key("line").Int(file.Position(span.Start).Line)
}

func (w analysisWriter) rule(rule *constraint.Rule) {
	w.place(rule.Sources[0].Span)
	w.Key("id").String(rule.ID)
	w.Key("label").String(rdd.Label(rule, w.Description.Names))
}

func (w analysisWriter) class(class *reason.Class) {
	w.Key("name").String(w.Description.Names.IRI(class.IRI))
	w.Key("status").String(string(class.Status))
	w.Key("example").StringOrNull(class.Example)
	w.Key("explanation").StringOrNull(class.Explanation)
	jsonw.Objects(w.Key("conflict"), class.Conflict[:min(len(class.Conflict), shownAtMost)], func(index int) { w.rule(w.Description.Rules[index]) })
}

func (w analysisWriter) fragment() {
	group := func(group reason.Group) {
		w.Key("reason").String(group.Reason)
		w.Key("count").Int(len(group.Rules))
		jsonw.Objects(w.Key("rules"), group.Rules[:min(len(group.Rules), shownRules)], w.rule)
	}
	axioms := w.Fragment.Translation.Axioms
	w.Key("title").String(w.Fragment.Title)
	w.Key("meaning").String(w.Fragment.Meaning)
	jsonw.Objects(w.Key("outsideLemma"), reason.ByReason(w.Fragment.OutsideLemma), group)
	jsonw.Objects(w.Key("outsideAlchiq"), reason.ByReason(w.Fragment.Translation.Outside), group)
	w.Key("axiomCount").Int(len(axioms))
	jsonw.Objects(w.Key("axioms"), axioms[:min(len(axioms), shownAtMost)], func(axiom alchiq.Axiom) {
		w.Key("text").String(axiom.Notation(w.Description.Names))
		if w.Key("rule"); axiom.Rule == nil {
			w.Null()
		} else {
			w.Object(func() { w.rule(axiom.Rule) })
		}
	})
}
