// Package constraint compiles a description to first-order rules.
package constraint

import (
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// Kind is the family of a rule. The names are public.
type Kind string

// The kinds of rule.
const (
	Min              Kind = "min"
	Max              Kind = "max"
	NodeKind         Kind = "node-kind"
	Datatype         Kind = "datatype"
	Lexical          Kind = "lexical"
	Domain           Kind = "domain"
	Range            Kind = "range"
	In               Kind = "in"
	Path             Kind = "path"
	Chain            Kind = "chain"
	Subproperty      Kind = "subproperty"
	Key              Kind = "key"
	ForeignKey       Kind = "foreign-key"
	AntiKey          Kind = "anti-key"
	SingletonExists  Kind = "singleton-exists"
	SingletonUnique  Kind = "singleton-unique"
	ClosedClass      Kind = "closed-class"
	ClosedClasses    Kind = "closed-classes"
	ClosedProperties Kind = "closed-properties"
)

// Kinds lists them all, but User.
var Kinds = []Kind{
	Min, Max, NodeKind, Datatype, Lexical, Domain, Range, In, Path, Chain, Subproperty, Key, ForeignKey, AntiKey,
	SingletonExists, SingletonUnique, ClosedClass, ClosedClasses, ClosedProperties,
}

// HasFocus is false for the kinds that the graph violates as a whole. For User, ask the rule.
func (k Kind) HasFocus() bool { return k != AntiKey && k != SingletonExists }

// Rule is one first-order rule, as the parameters that its formula is built from.
type Rule struct {
	ID   string
	Kind Kind
	// Class is empty for a rule about the whole graph.
	Class string
	// Properties has the one property of an entry, or those of a key.
	Properties []string

	// Count belongs to Min and Max.
	Count int
	// NodeKind is the range type of a NodeKind rule.
	NodeKind rdd.Keyword
	// Datatype belongs to Datatype and Lexical.
	Datatype string
	// Classes are the alternatives of Domain and Range, those that ClosedClasses
	// allows, or the one that a ForeignKey refers to.
	Classes []string
	// Others are more properties: the steps of Path and Chain, the one Subproperty,
	// those that a ForeignKey refers to, or those that a closed class or section allows.
	Others []string
	// Terms belong to In.
	Terms []rdf.Term
	// Clause belongs to User.
	Clause *rdd.Clause

	Sources []Source

	// names spell the parts of a User rule's formula that stay in SPARQL.
	names *rdf.Names
}

// Property is the first property, or empty.
func (r *Rule) Property() string {
	if len(r.Properties) == 0 {
		return ""
	}
	return r.Properties[0]
}

// Source is a constraint that a rule came from, and how.
type Source struct {
	// Span is the constraint: a keyword with its arguments, or a range type.
	Span source.Span
	// Statement holds it. It is nil for SINGLETON, CWA, POSC and NEGC, which Heading holds.
	Statement *rdd.Statement
	Heading   *rdd.Heading
	// ImpliedBy is the keyword that implies the rule, if that says more than the rule does.
	ImpliedBy string
	// InheritedFrom is the class that handed the constraint down.
	InheritedFrom string
}

// Around is the statement or heading that holds the constraint.
func (s *Source) Around() source.Span {
	if s.Statement != nil {
		return s.Statement.Span
	}
	return s.Heading.Span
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
