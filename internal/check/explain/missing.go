package explain

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// Missing is a triple whose absence a violation is about.
type Missing struct {
	// Subject lacks it, and is written in the statement Near.
	Subject  graph.ID
	Near     graph.Ref
	Property string
	// The object is a term of the graph, or one of some classes, or else any value.
	Object  graph.ID
	Classes []string
	// Note is a few words to show beside the subject.
	Note string
}

// Missing lists the first few triples that a violation lacks.
func (e *Explainer) Missing(f *check.Finding, most int) (missing []Missing) {
	r := f.Rule
	property := e.names.IRI(r.Property())
	untyped := func(node graph.ID, near graph.Ref, who string) {
		missing = append(missing, Missing{
			Subject: node, Near: e.g.Origin(near), Property: rdf.Type, Classes: r.Classes, Note: who + "not " + constraint.A(e.alternatives(r.Classes)),
		})
	}
	switch r.Kind {
	case constraint.Min:
		note := "no " + property
		if len(f.Terms) > 0 {
			note = "only " + diag.Number(len(f.Terms)) + " of " + diag.Number(r.Count) + " " + property
		}
		if e.g.Statement(e.g.Origin(f.Evidence[0])).Subject != f.Focus {
			note = e.Name(f.Focus) + " has " + note
		}
		return []Missing{{Subject: f.Focus, Near: e.g.Origin(f.Evidence[0]), Property: r.Property(), Note: note}}
	case constraint.Domain:
		untyped(f.Focus, f.Evidence[0], "")
	case constraint.Range:
		for i, value := range f.Terms[:min(len(f.Terms), most)] {
			if e.g.Kind(value) != rdf.Literal {
				untyped(value, f.Evidence[i], e.Name(value)+" is ")
			}
		}
	case constraint.Chain, constraint.Subproperty:
		for _, value := range f.Terms[:min(len(f.Terms), most)] {
			missing = append(missing, Missing{
				Subject: f.Focus, Near: e.g.Origin(f.Evidence[0]), Property: r.Property(), Object: value, Note: "no " + property + " " + e.Name(value),
			})
		}
	}
	return missing
}
