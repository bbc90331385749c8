// Package alchiq translates rules to the description logic ALCHIQ, after Lausen, Meier
// and Schmidt, "SPARQLing Constraints for RDF", appendix C.
//
// Every property is a role. Beyond the paper, kinds of term and datatypes are concepts,
// and a closed world forbids the other names of the description. Where no rule is left
// out, a class is satisfiable exactly if the axioms have a finite model with an instance.
package alchiq

import (
	"slices"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
)

// maxDatatypes is bounded, because each pair takes an axiom.
const maxDatatypes = 200

// Axiom is an inclusion of concepts or, if subRole is set, of roles.
type Axiom struct {
	// Rule is nil for what holds in every RDF graph.
	Rule               *constraint.Rule
	sub, super         concept
	subRole, superRole string
}

// Notation is the axiom as description logics write it.
func (a *Axiom) Notation(names *rdf.Names) string {
	if a.subRole != "" {
		return names.IRI(a.subRole) + " ⊑ " + names.IRI(a.superRole)
	}
	return a.sub.notation(names) + " ⊑ " + a.super.notation(names)
}

// TBox is the translation of a description.
type TBox struct {
	Axioms  []Axiom
	Outside []constraint.Omission

	classes, properties, datatypes vocabulary
	usesKinds                      bool
	closedWorldAxioms              int
}

// vocabulary keeps names in the order of their first use.
type vocabulary struct {
	names []string
	has   map[string]bool
}

func (v *vocabulary) add(names ...string) {
	if v.has == nil {
		v.has = map[string]bool{"": true}
	}
	for _, name := range names {
		if !v.has[name] {
			v.has[name], v.names = true, append(v.names, name)
		}
	}
}

// Translate takes the rules of a whole description.
func Translate(d *constraint.Description) *TBox {
	all, warnings := d.Binding()
	t := &TBox{Outside: warnings}
	for _, rule := range all {
		classes, properties := constraint.Vocabulary(rule.Requirement)
		t.classes.add(rule.Class())
		t.classes.add(classes...)
		t.properties.add(properties...)
	}
	t.properties.names = slices.DeleteFunc(t.properties.names, func(name string) bool { return name == rdf.Type })
	for _, rule := range all {
		if reason := t.translate(rule); reason != "" {
			t.Outside = append(t.Outside, constraint.Omission{Rule: rule, Reason: reason})
		}
	}
	if t.usesKinds {
		t.describeKinds()
	}
	return t
}

func (t *TBox) include(rule *constraint.Rule, sub, super concept) {
	t.Axioms = append(t.Axioms, Axiom{Rule: rule, sub: sub, super: super})
}

var (
	kindConcepts = map[constraint.NodeKind]concept{
		constraint.IRI: iri, constraint.BlankNode: blank, constraint.Resource: negation(literal), constraint.Literal: literal,
	}
	// finiteTypes have only so many well-formed literals.
	finiteTypes = []string{rdf.XSDBoolean, rdf.XSD + "gMonth", rdf.XSD + "gDay", rdf.XSD + "gMonthDay"}
)

// translate adds the axioms of a rule, or says why there are none.
func (t *TBox) translate(r *constraint.Rule) (reason string) {
	simple, isSimple := r.Simple()
	if !isSimple {
		return constraint.NotSimple
	}
	_, isClosed := simple.Form.(constraint.Closed)
	if _, properties := constraint.Vocabulary(r.Requirement); !isClosed && slices.Contains(properties, rdf.Type) {
		return "In description logic, rdf:type is no property and a class is no value."
	}
	const longKey = "ALCHIQ has keys and foreign keys of one property only."
	subject, property := instances(simple.Class), simple.Property
	values := restriction(some, 0, property, subject).inverted()
	switch form := simple.Form.(type) {
	case constraint.ClosedTypes:
		return t.forbidOthers(&t.classes, form.Classes, func(name string) { t.include(r, instances(name), nothing) })
	case constraint.Closed:
		return t.forbidOthers(&t.properties, form.Properties, func(name string) { t.include(r, subject, restriction(only, 0, name, nothing)) })
	case constraint.MinCount:
		if simple.Class == "" {
			return "A minimum in PROPERTIES binds classes and properties too, and in description logic they are no nodes."
		}
		t.include(r, subject, restriction(atLeast, form.Count, property, anything))
	case constraint.MaxCount:
		t.include(r, subject, restriction(atMost, form.Count, property, anything))
	case constraint.NodeKind:
		t.usesKinds = true
		t.include(r, subject, restriction(only, 0, property, kindConcepts[form]))
	case constraint.Datatype:
		if len(t.datatypes.names) == maxDatatypes && !t.datatypes.has[form.IRI] {
			return "To keep so many datatypes apart would take too many axioms."
		}
		t.usesKinds = true
		t.datatypes.add(form.IRI)
		t.include(r, subject, restriction(only, 0, property, concept{operator: datatype, name: form.IRI}))
	case constraint.WellFormed:
		// The datatype's concept stands for its well-formed literals, which is exact while they cannot run out.
		if slices.Contains(finiteTypes, form.Datatype) {
			return "The datatype has only finitely many literals, and ALCHIQ cannot bound the size of a concept."
		}
	case constraint.Domain:
		t.include(r, both(subject, restriction(some, 0, property, anything)), anyOf(form.Type.Classes))
	case constraint.HasType:
		t.include(r, subject, restriction(only, 0, property, anyOf(form.Classes)))
	case constraint.Inclusion:
		return t.includeRoles(r, form)
	case constraint.Key:
		if len(form.Properties) > 1 {
			return longKey
		}
		t.include(r, values, restriction(atMost, 1, property, subject).inverted())
	case constraint.ForeignKey:
		if len(form.Pairs) > 1 {
			return longKey
		}
		t.include(r, values, restriction(some, 0, form.Pairs[0].Referenced, instances(form.References.Class)).inverted())
	case constraint.OneOf:
		return "ALCHIQ cannot name single terms."
	case constraint.NonEmpty, constraint.AtMostOne, constraint.AntiKey:
		return "ALCHIQ's axioms cannot count the instances of a class."
	case constraint.Query:
		return "A USER rule is a query, and has no counterpart in ALCHIQ."
	}
	return ""
}

func (t *TBox) includeRoles(r *constraint.Rule, form constraint.Inclusion) (reason string) {
	switch {
	case len(constraint.Steps(form.Other)) > 1:
		return "ALCHIQ cannot compare a property with a chain of properties."
	case r.Class() != "":
		return "ALCHIQ includes one property in another for all nodes, not for the instances of one class."
	}
	part, whole := form.Sides()
	t.Axioms = append(t.Axioms, Axiom{Rule: r, subRole: constraint.Steps(part)[0], superRole: constraint.Steps(whole)[0]})
	return ""
}

// forbidOthers closes a world over the description's names. No rule can demand any other.
func (t *TBox) forbidOthers(all *vocabulary, allowed []string, forbid func(name string)) (reason string) {
	if t.closedWorldAxioms += max(len(all.names)-len(allowed), 0); t.closedWorldAxioms > limits.ClosedWorldAxioms {
		return "To forbid every other name would take too many axioms."
	}
	var exempt vocabulary
	exempt.add(allowed...)
	for _, name := range all.names {
		if !exempt.has[name] {
			forbid(name)
		}
	}
	return ""
}

// describeKinds says that a term has one kind and at most one datatype, and that a literal is no subject.
func (t *TBox) describeKinds() {
	t.include(nil, iri, negation(blank))
	t.include(nil, concept{operator: or, parts: []concept{iri, blank}}, negation(literal))
	for _, name := range t.classes.names {
		t.include(nil, instances(name), negation(literal))
	}
	for _, name := range t.properties.names {
		t.include(nil, restriction(some, 0, name, anything), negation(literal))
	}
	for i, name := range t.datatypes.names {
		t.include(nil, concept{operator: datatype, name: name}, literal)
		for _, earlier := range t.datatypes.names[:i] {
			t.include(nil, concept{operator: datatype, name: earlier}, negation(concept{operator: datatype, name: name}))
		}
	}
}
