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
	r, _ := f.Rule.Simple()
	untyped := func(node graph.ID, near graph.Ref, who string, classes []string) {
		missing = append(missing, Missing{
			Subject: node, Near: e.g.Origin(near), Property: rdf.Type, Classes: classes, Note: who + "not " + constraint.A(e.alternatives(classes)),
		})
	}
	switch form := r.Form.(type) {
	case constraint.MinCount:
		property := e.names.IRI(r.Property)
		note := "no " + property
		if len(f.Terms) > 0 {
			note = "only " + diag.Number(len(f.Terms)) + " of " + diag.Number(form.Count) + " " + property
		}
		if e.g.Statement(e.g.Origin(f.Evidence[0])).Subject != f.Focus {
			note = e.Name(f.Focus) + " has " + note
		}
		return []Missing{{Subject: f.Focus, Near: e.g.Origin(f.Evidence[0]), Property: r.Property, Note: note}}
	case constraint.Domain:
		untyped(f.Focus, f.Evidence[0], "", form.Type.Classes)
	case constraint.HasType:
		for i, value := range f.Terms[:min(len(f.Terms), most)] {
			if e.g.Kind(value) != rdf.Literal {
				untyped(value, f.Evidence[i], e.Name(value)+" is ", form.Classes)
			}
		}
	case constraint.MaxCount, constraint.NodeKind, constraint.Datatype, constraint.WellFormed, constraint.OneOf, constraint.Closed, constraint.ClosedTypes,
		constraint.Key, constraint.AntiKey, constraint.ForeignKey, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
	case constraint.Inclusion:
		if form.Direction == constraint.Subset {
			return nil
		}
		for _, value := range f.Terms[:min(len(f.Terms), most)] {
			missing = append(missing, Missing{
				Subject: f.Focus, Near: e.g.Origin(f.Evidence[0]), Property: r.Property, Object: value, Note: "no " + e.names.IRI(r.Property) + " " + e.Name(value),
			})
		}
	}
	return missing
}
