// Package jsonreport writes the public JSON: the report, the rules and the queries.
package jsonreport

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/translate/sparqlgen"
)

// Version is that of the report's shape. Fields may be added without changing it.
const Version = 1

// Check writes the report, with at most limit violations a rule, or all if it is 0.
func Check(w *jsonw.Writer, result *engine.Result, limit int) {
	description := result.Description
	w.Begin('{')
	w.Key("version").Int(Version)
	verdict(w.Key("consistent"), result.Verdict)
	triples(w, result.Data)
	w.Key("rules").Begin('[')
	for i, r := range description.Rules {
		w.Begin('{')
		rule(w, description, r)
		w.Key("status").String(string(result.Status(i)))
		w.Key("checked").Int(result.Outcome(i).Checked)
		w.Key("violations").Int(result.Outcome(i).Violations)
		w.End('}')
	}
	w.End(']')
	w.Key("violations").Begin('[')
	for i := range description.Rules {
		for finding := range result.Findings(i, limit) {
			w.Begin('{')
			violation(w, result, finding)
			w.End('}')
		}
	}
	w.End(']')
	jsonw.Objects(w.Key("diagnostics"), result.Diagnostics, func(d *diag.Diagnostic) { diagnostic(w, d) })
	w.End('}')
}

// triples writes the number of distinct written triples and, if RDFS was applied, that of inferred ones.
func triples(w *jsonw.Writer, data *dataset.Data) {
	if count, known := data.Triples(); known {
		w.Key("triples").Int(count)
	} else {
		w.Key("triples").Null()
	}
	if data.Entailed {
		w.Key("inferred").Int(data.Graph.Inferred())
	}
}

func verdict(w *jsonw.Writer, verdict engine.Verdict) {
	if verdict == engine.Undecided {
		w.Null()
	} else {
		w.Bool(verdict == engine.Consistent)
	}
}

// Rules writes a description's rules as the report has them, without counts and with LaTeX.
func Rules(w *jsonw.Writer, description *engine.Description) {
	jsonw.Objects(w, description.Rules, func(r *constraint.Rule) {
		rule(w, description, r)
		w.Key("latex").String(logic.LaTeX(r.Formula(), description.Names))
	})
}

// Queries writes each query with the IDs of its rules.
func Queries(w *jsonw.Writer, description *engine.Description, queries []sparqlgen.Query) {
	jsonw.Objects(w, queries, func(query sparqlgen.Query) {
		w.Key("rules").Array(func() {
			for _, i := range query.Rules {
				w.String(description.Rules[i].ID)
			}
		})
		w.Key("query").StringOrNull(query.Text)
		if query.Omitted != "" {
			w.Key("omitted").String(query.Omitted)
		}
	})
}

func rule(w *jsonw.Writer, description *engine.Description, r *constraint.Rule) {
	w.Key("id").String(r.ID)
	w.Key("kind").String(r.Kind())
	iriOrNull(w.Key("class"), r.Class())
	iriOrNull(w.Key("property"), r.Property())
	w.Key("fol").String(logic.Unicode(r.Formula(), description.Names))
	w.Key("english").String(r.English(description.Names))
	jsonw.Objects(w.Key("sources"), r.Sources, func(s constraint.Source) {
		place(w, description.File, s.Span)
		w.Key("how").String(s.How(description.Names))
	})
}

func iriOrNull(w *jsonw.Writer, iri string) {
	if iri != "" {
		iri = "<" + iri + ">"
	}
	w.StringOrNull(iri)
}

func violation(w *jsonw.Writer, result *engine.Result, finding *check.Finding) {
	g := result.Data.Graph
	w.Key("rule").String(finding.Rule.ID)
	if finding.Focus == graph.None {
		w.Key("focus").Null()
	} else {
		w.Key("focus").String(g.Term(finding.Focus).String())
	}
	w.Key("message").String(result.Message(finding))
	if hint := result.Hint(finding); hint != "" {
		w.Key("hint").String(hint)
	}
	written := func(ref graph.Ref) {
		terms(w, g, ref)
		file, span := result.Data.Mark(ref)
		place(w, file, span)
	}
	jsonw.Objects(w.Key("triples"), result.Places(finding), written)
	if inferred := result.Inferred(finding); len(inferred) > 0 {
		jsonw.Objects(w.Key("inferred"), inferred, func(ref graph.Ref) {
			terms(w, g, ref)
			jsonw.Objects(w.Key("from"), g.Premises(ref), written)
		})
	}
}

func terms(w *jsonw.Writer, g *graph.Graph, ref graph.Ref) {
	s := g.Statement(ref)
	w.Key("subject").String(g.Term(s.Subject).String())
	w.Key("predicate").String(g.Term(s.Predicate).String())
	w.Key("object").String(g.Term(s.Object).String())
}

func diagnostic(w *jsonw.Writer, d *diag.Diagnostic) {
	w.Key("severity").String(string(d.Severity))
	w.Key("code").String(string(d.Code))
	w.Key("message").String(d.Message)
	place(w, d.File, d.Span)
	if len(d.Notes) > 0 {
		w.Key("notes").Strings(d.Notes)
	}
	if d.Address != "" {
		w.Key("address").String(d.Address)
	}
	if d.Fix != nil {
		w.Key("fix").String(d.Fix.Title)
	}
}

func place(w *jsonw.Writer, file *source.File, span source.Span) {
	at := file.Position(span.Start)
	w.Key("file").String(file.Name)
	if file.Placeless {
		w.Key("line").Null()
		w.Key("column").Null()
		return
	}
	w.Key("line").Int(at.Line)
	w.Key("column").Int(at.Column)
}
