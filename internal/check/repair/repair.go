// Package repair proposes edits that remove a violation: to the data, or to the description.
package repair

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/order"
	"rddplayground/internal/base/source"
	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
)

// Fix is a change to one file.
type Fix struct {
	File *source.File
	diag.Fix
}

// Texts are what a fix may change.
type Texts struct {
	Description *constraint.Description
	Syntax      *rdd.Document
	Data        *dataset.Data
}

type repairer struct {
	Texts
	*explain.Explainer
	*check.Finding
	Names *rdf.Names
	rule  constraint.Simple
	g     *graph.Graph
	data  dataset.DataFile
	fixes []Fix
}

// Fixes lists the ways to remove a violation of a simple rule, those that change the data first.
// Data is left alone unless it is one file of Turtle or N-Triples.
func Fixes(texts Texts, explainer *explain.Explainer, names *rdf.Names, finding *check.Finding) []Fix {
	rule, isSimple := finding.Rule.Simple()
	if !isSimple {
		return nil
	}
	r := &repairer{Texts: texts, Explainer: explainer, Finding: finding, Names: names, rule: rule, g: texts.Data.Graph, data: texts.Data.Files[0]}
	if len(r.Data.Files) == 1 && (r.data.Format == input.Turtle || r.data.Format == input.NTriples) {
		r.changeData()
	}
	r.relax()
	return r.fixes
}

// offer takes edits in any order, and drops those that lie inside another. Without edits it offers nothing.
func (r *repairer) offer(file *source.File, title string, edits []diag.Edit) {
	if len(edits) == 0 {
		return
	}
	// Of two that start together, the longer comes first.
	order.By(edits, func(e diag.Edit) int { return len(file.Text) - e.Span.End })
	order.By(edits, func(e diag.Edit) int { return e.Span.Start })
	apart := edits[:1]
	for _, edit := range edits[1:] {
		if edit.Span.Start >= apart[len(apart)-1].Span.End {
			apart = append(apart, edit)
		}
	}
	r.fixes = append(r.fixes, Fix{file, diag.Fix{Title: diag.Clip(title, 100), Edits: apart}})
}

func insertion(at int, text string) diag.Edit { return replacement(at, at, text) }
func deletion(from, to int) diag.Edit         { return replacement(from, to, "") }

func replacement(from, to int, text string) diag.Edit {
	return diag.Edit{Span: source.Span{Start: from, End: to}, Text: text}
}

// lineDeletion deletes a span with the space after it, and its line if nothing else stands there.
func lineDeletion(file *source.File, from, to int) diag.Edit {
	text := file.Text
	for to < len(text) && (text[to] == ' ' || text[to] == '\t') {
		to++
	}
	if indent, first := file.Indent(from); first && (to == len(text) || source.IsLineBreak(text[to])) {
		from -= len(indent)
		for _, lineBreak := range []byte("\r\n") {
			if to < len(text) && text[to] == lineBreak {
				to++
			}
		}
	}
	return deletion(from, to)
}
