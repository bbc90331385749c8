package reason

import (
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
)

// WriteJSON writes the public form of an analysis. Rules are named by their ids.
func (a *Analysis) WriteJSON(w *jsonw.Writer) {
	w.Object(func() {
		jsonw.Objects(w.Key("classes"), a.Classes, func(class *Class) {
			w.Key("class").String(rdf.NewIRI(class.IRI).String())
			w.Key("status").String(string(class.Status))
			w.Key("example").StringOrNull(class.Example)
			w.Key("conflict").Strings(a.ids(class.Conflict))
			w.Key("explanation").StringOrNull(class.Explanation)
		})
		w.Key("example").StringOrNull(a.Example)
		jsonw.Objects(w.Key("implied"), a.Implied, func(implied Implication) {
			at := a.Description.File.Position(implied.Span.Start)
			w.Key("line").Int(at.Line)
			w.Key("column").Int(at.Column)
			w.Key("rules").Strings(a.ids(implied.Rules))
			w.Key("by").Strings(a.ids(implied.By))
			w.Key("explanation").String(implied.Explanation)
		})
		w.Key("impliedCut").Bool(a.ImpliedCut)
		w.Key("fragment").Object(func() {
			omission := func(o constraint.Omission) {
				w.Key("rule").String(o.Rule.ID)
				w.Key("reason").String(o.Reason)
			}
			w.Key("name").String(a.Fragment.Name)
			jsonw.Objects(w.Key("outsideLemma"), a.Fragment.OutsideLemma, omission)
			jsonw.Objects(w.Key("outsideAlchiq"), a.Fragment.Translation.Outside, omission)
		})
		w.Key("steps").Int(a.Steps)
		w.Key("budget").Int(limits.SatisfiabilitySteps)
	})
}

func (a *Analysis) ids(indexes []int) (ids []string) {
	for _, index := range indexes {
		ids = append(ids, a.Description.Rules[index].ID)
	}
	return ids
}
