// Package constraint is the core that every language compiles to, and that everything else reads.
//
// A rule puts a requirement to the nodes of a target. Requirements, targets and paths are sealed
// types, and the linters refuse a switch that leaves out one of their forms.
package constraint

import (
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// Rule is one statement about a graph.
type Rule struct {
	ID          string
	Target      Target
	Requirement Requirement
	Severity    Severity
	// Message is the author's own, or empty.
	Message string
	// Sources has the nearest first, which is the one that messages point to.
	Sources []Source
}

// Severity says what follows from breaking a rule. The lower is the graver.
type Severity uint8

// Only a Violation makes a graph inconsistent.
const (
	Violation Severity = iota
	Warning
	Info
)

// Target is the nodes that a rule is about.
//
//sumtype:decl
type Target interface{ target() }

type (
	// Instances have a class as their type or, with Subclasses, one that rdfs:subClassOf leads from to it.
	Instances struct {
		Class      string
		Subclasses bool
	}
	// Resources are the IRIs and blank nodes in any position of any triple.
	Resources struct{}
	// SubjectsOf have a value of a property.
	SubjectsOf struct{ Property string }
	// ObjectsOf are a value of a property.
	ObjectsOf struct{ Property string }
	// Nodes are the listed IRIs and literals.
	Nodes struct{ Terms Set[rdf.Term] }
)

func (Instances) target()  {}
func (Resources) target()  {}
func (SubjectsOf) target() {}
func (ObjectsOf) target()  {}
func (Nodes) target()      {}

// Membership is the condition that a target's nodes meet, and no others.
func Membership(target Target) Condition {
	switch t := target.(type) {
	case Instances:
		return HasType{Set[string]{t.Class}, t.Subclasses}
	case Resources:
		return Resource
	case SubjectsOf:
		return MinCount{Property(t.Property), 1}
	case ObjectsOf:
		return MinCount{Inverse{Property(t.Property)}, 1}
	case Nodes:
		return OneOf(t)
	}
	panic("constraint: a rule has no target")
}

// Class is that of the target, or empty.
func (r *Rule) Class() string {
	instances, _ := r.Target.(Instances)
	return instances.Class
}

// Written is a constraint as it stands in the text. All rules that come from it share it.
type Written struct {
	// Span is the constraint, and Statement the statement or heading that holds it.
	Span, Statement source.Span
	// Keyword is the one that was written, if any.
	Keyword string
	// Text is the constraint with the property or class that it is about.
	Text string
}

// Source is a constraint that a rule came from, and how.
type Source struct {
	*Written
	// ImpliedBy is the keyword that implies the rule, if that says more than the rule does.
	ImpliedBy string
	// InheritedFrom is the class that handed the constraint down.
	InheritedFrom string
}

// How says in words how the rule follows from the constraint.
func (s *Source) How(names *rdf.Names) string {
	switch {
	case s.ImpliedBy != "" && s.InheritedFrom != "":
		return "implied by " + s.ImpliedBy + ", inherited from " + names.IRI(s.InheritedFrom)
	case s.ImpliedBy != "":
		return "implied by " + s.ImpliedBy
	case s.InheritedFrom != "":
		return "inherited from " + names.IRI(s.InheritedFrom)
	}
	return "written here"
}

// Omission is a rule that a translation into another language leaves out.
type Omission struct {
	Rule *Rule
	// Reason is a sentence.
	Reason string
}
