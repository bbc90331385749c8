package querying

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/present/view"
	"rddplayground/internal/reason/optimize"
)

// Optimize writes the Optimization of a query under the session's description.
func Optimize(w *jsonw.Writer, s *view.Session, text string) {
	description, query := s.Result().Description, load(s, text)
	problems := query.Diagnostics
	if description.Diagnostics.HasErrors() {
		problems = diag.List{diag.New(diag.Syntax, query.File, source.Span{}, "the description has errors, so it guarantees nothing").
			Note("The Violations tab lists them.")}
	}
	result, before, after := &optimize.Result{}, "", ""
	if !problems.HasErrors() {
		result = optimize.Query(description.Description, query.Query)
		before, after = query.String(), result.Query.String()
	}
	w.Object(func() {
		writeProblems(w.Key("problems"), s, problems)
		w.Key("before").StringOrNull(before)
		w.Key("after").StringOrNull(after)
		jsonw.Objects(w.Key("steps"), result.Steps, func(step optimize.Step) {
			w.Key("kind").String(string(step.Kind))
			w.Key("text").String(step.Text)
			w.Key("rules").Ints(step.Rules)
		})
		w.Key("exhausted").Bool(result.Exhausted)
	})
}
