package constraint

import (
	"slices"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// Simple is a rule of the fragment that has a sentence, a fast check and a translation of its own for each
// form: nothing is nested, paths are properties or chains of them, and types are those that the data states.
type Simple struct {
	// Class is empty if the target is Resources.
	Class string
	// Property is the one that the rule is about, the first of a key, or empty.
	Property string
	Form     SimpleForm
}

// SimpleForm is the requirement of a Simple rule. A test stands for Every value of the property passing it.
//
//sumtype:decl
type SimpleForm interface {
	Requirement
	simpleForm()
}

func (NodeKind) simpleForm()    {}
func (Datatype) simpleForm()    {}
func (WellFormed) simpleForm()  {}
func (OneOf) simpleForm()       {}
func (HasType) simpleForm()     {}
func (MinCount) simpleForm()    {}
func (MaxCount) simpleForm()    {}
func (Domain) simpleForm()      {}
func (Inclusion) simpleForm()   {}
func (Closed) simpleForm()      {}
func (ClosedTypes) simpleForm() {}
func (Key) simpleForm()         {}
func (AntiKey) simpleForm()     {}
func (ForeignKey) simpleForm()  {}
func (NonEmpty) simpleForm()    {}
func (AtMostOne) simpleForm()   {}
func (Query) simpleForm()       {}

// NotSimple is the reason to give for leaving out a rule that is not Simple.
const NotSimple = "Only counts, types, lists, keys, chains and closed worlds over plain properties are supported here."

// Simple reports whether the rule is in that fragment.
func (r *Rule) Simple() (simple Simple, is bool) {
	switch target := r.Target.(type) {
	case Instances:
		simple.Class, is = target.Class, !target.Subclasses
	case Resources:
		is = true
	case SubjectsOf, ObjectsOf, Nodes:
	}
	if is {
		simple.Form, is = simpleForm(r.Requirement, simple.Class != "")
	}
	if !is {
		return Simple{}, false
	}
	simple.Property = r.Property()
	return simple, true
}

func simpleForm(requirement Requirement, inClass bool) (form SimpleForm, is bool) {
	switch q := requirement.(type) {
	case MinCount:
		return q, isProperty(q.Path) && q.Count > 0
	case MaxCount:
		return q, isProperty(q.Path)
	case Every:
		form, is = simpleTest(q.Condition)
		return form, is && isProperty(q.Path)
	case Domain:
		_, is = simpleTest(q.Type)
		return q, is && isProperty(q.Path)
	case Inclusion:
		return q, isProperty(q.Path) && (isProperty(q.Other) || isChain(q.Other) && q.Direction != Superproperty)
	case Closed:
		// In description logic rdf:type is no property, and so cannot be forbidden.
		return q, slices.Contains(q.Properties, rdf.Type)
	case ClosedTypes:
		return q, !inClass
	case Key:
		return q, len(q.Properties) > 0
	case AntiKey:
		return q, inClass && len(q.Properties) > 0
	case ForeignKey:
		return q, inClass && len(q.Pairs) > 0 && !q.References.Subclasses
	case NonEmpty:
		return q, inClass
	case AtMostOne:
		return q, inClass
	case Query:
		return q, !inClass
	case NodeKind, Datatype, WellFormed, OneOf, Bound, Matches, Length, Language, HasType,
		QualifiedCount, Disjoint, Compare, UniqueLanguage, And, Or, ExactlyOne, Not, Named:
	}
	return nil, false
}

func simpleTest(condition Condition) (form SimpleForm, is bool) {
	switch c := condition.(type) {
	case NodeKind:
		return c, true
	case Datatype:
		return c, true
	case WellFormed:
		return c, xsd.Lookup(c.Datatype) != nil
	case OneOf:
		return c, len(c.Terms) > 0
	case HasType:
		return c, len(c.Classes) > 0 && !c.Subclasses
	case Bound, Matches, Length, Language, MinCount, MaxCount, QualifiedCount, Every, Domain, Inclusion,
		Disjoint, Compare, UniqueLanguage, Closed, ClosedTypes, And, Or, ExactlyOne, Not, Named:
	}
	return nil, false
}

// Trigger is the property whose values a check of the rule starts from, or empty.
func (s Simple) Trigger() string {
	if inclusion, is := s.Form.(Inclusion); is {
		part, _ := inclusion.Sides()
		return Steps(part)[0]
	}
	if _, is := s.Form.(ClosedTypes); is {
		return rdf.Type
	}
	return s.Property
}
