package constraint

import (
	"slices"

	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Description is the rules of one text, in whatever language that is.
type Description struct {
	File  *source.File
	Names *rdf.Names
	Rules []*Rule
	// Classes are those that the text defines, and Superclasses the direct ones that it declares.
	Classes      []string
	Superclasses map[string][]string
	Mentions     Mentions

	prefixes []rdf.Prefix
}

// NewDescription has no rules yet.
func NewDescription(file *source.File, prefixes []rdf.Prefix) *Description {
	return &Description{File: file, Names: rdf.NewNames(prefixes), prefixes: slices.Clip(prefixes)}
}

// Prefixes are those in force at the end of the text.
func (d *Description) Prefixes() []rdf.Prefix { return d.prefixes }

// Mentions are the names that a text uses.
type Mentions struct{ Classes, Properties []Mention }

// Mention is an IRI and where it is written.
type Mention struct {
	IRI  string
	Span source.Span
}

// AllClasses lists the classes that have a definition, and then those that only have rules.
func (d *Description) AllClasses() []string {
	classes := slices.Clone(d.Classes)
	for _, rule := range d.Rules {
		if class := rule.Class(); class != "" {
			classes = append(classes, class)
		}
	}
	return Distinct(classes)
}

// Binding splits off the warnings, which a consistent graph may break.
func (d *Description) Binding() (binding []*Rule, omitted []Omission) {
	for _, rule := range d.Rules {
		if rule.Severity == Violation {
			binding = append(binding, rule)
		} else {
			omitted = append(omitted, Omission{rule, "A consistent graph may break a rule that only warns."})
		}
	}
	return binding, omitted
}

// Axioms has the formula of each rule that is true of every consistent graph, and nil for the others.
func (d *Description) Axioms() []logic.Formula {
	formulas := make([]logic.Formula, len(d.Rules))
	for i, rule := range d.Rules {
		// A query's formula ignores any target but Resources.
		_, isQuery := rule.Requirement.(Query)
		if _, anyNode := rule.Target.(Resources); rule.Severity == Violation && (anyNode || !isQuery) {
			formulas[i] = rule.Formula()
		}
	}
	return formulas
}
