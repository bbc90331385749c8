package shacl

import (
	"cmp"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/translate/sparqlgen"
)

// shape is what one rule becomes.
type shape struct {
	rule *constraint.Rule
	constraint.Simple
	// target is a pair such as "sh:targetClass :Book".
	target string
	// path is empty for a node shape.
	path        string
	constraints []string
	// component is the one that reports a violation, without "sh:" and "ConstraintComponent".
	component string
	// beyondCore says why the shape needs SPARQL, if it does.
	beyondCore string
	// selectsTargets is set if a query chooses the focus nodes.
	selectsTargets bool
	// omitted says why a query that the shape needs cannot be printed.
	omitted string
}

var nodeKinds = map[constraint.NodeKind]string{
	constraint.IRI: "sh:IRI", constraint.BlankNode: "sh:BlankNode", constraint.Resource: "sh:BlankNodeOrIRI", constraint.Literal: "sh:Literal",
}

// Describe gives the constraint component and the path, if any, under which a rule's shape reports.
func (v *Vocabulary) Describe(rule *constraint.Rule) (component, path string) {
	s := v.shapeOf(rule)
	if s == nil {
		return "<urn:x-rdd:Other>", ""
	}
	return "sh:" + s.component + "ConstraintComponent", s.path
}

// shapeOf is nil for a rule that is not simple.
func (v *Vocabulary) shapeOf(r *constraint.Rule) *shape {
	simple, isSimple := r.Simple()
	if !isSimple {
		return nil
	}
	s := &shape{rule: r, Simple: simple, target: v.targetOf(r, simple)}
	if s.Property != "" {
		s.path = v.IRI(s.Property)
	}
	switch form := s.Form.(type) {
	case constraint.Query:
		// A constraint's query may have neither MINUS nor VALUES, but a target's may. No target passes.
		s.require("In", "sh:in ()")
		targets, omitted := sparqlgen.UserTargets(form, v.Names)
		s.selectTargets("A USER rule is a SPARQL pattern.", targets)
		s.omitted = omitted
	case constraint.MinCount:
		s.require("MinCount", count("sh:minCount", form.Count))
		if s.Class == "" {
			s.selectTargets("SHACL Core has no target for all nodes of a graph.", sparqlgen.ResourceTargets())
		}
	case constraint.MaxCount:
		s.require("MaxCount", count("sh:maxCount", form.Count))
	case constraint.NodeKind:
		s.require("NodeKind", "sh:nodeKind "+nodeKinds[form])
	case constraint.Datatype:
		s.require("Datatype", "sh:datatype "+v.IRI(form.IRI))
	case constraint.WellFormed:
		// sh:datatype, which always stands beside this, need judge the forms of SPARQL's own
		// datatypes only. Those include the integers whose bounds the pattern leaves open.
		s.require("Pattern", "sh:pattern "+rdf.Quote("^"+xsd.Lookup(form.Datatype).Pattern+"$"))
	case constraint.HasType:
		s.require(v.anyClass(form.Classes))
	case constraint.Domain:
		v.domain(s, form.Type.Classes)
	case constraint.OneOf:
		terms := make([]string, len(form.Terms))
		for i, term := range form.Terms {
			terms[i] = v.Term(term)
		}
		s.require("In", "sh:in "+list(terms...))
	case constraint.Inclusion:
		v.inclusion(s, form)
	case constraint.Key:
		v.key(s, form)
	case constraint.ForeignKey:
		v.foreignKey(s, form)
	case constraint.AntiKey:
		v.antiKey(s, form)
	case constraint.NonEmpty:
		s.path = inverse(v.IRI(rdf.Type))
		s.require("MinCount", "sh:minCount 1")
	case constraint.AtMostOne:
		s.path = sharers(v.IRI(rdf.Type))
		s.require("QualifiedMaxCount", v.ofClass(s.Class), "sh:qualifiedMaxCount 1")
	case constraint.ClosedTypes:
		s.path = v.IRI(rdf.Type)
		s.require("In", "sh:in "+list(v.IRIs(form.Classes)...))
	case constraint.Closed:
		if s.close(v.IRIs(form.Properties)); s.Class == "" {
			s.selectTargets("SHACL Core has no target for all subjects of a graph.", sparqlgen.SubjectTargets())
		}
	}
	return s
}

// targetOf covers every node that can violate a rule. A rule without a focus is put to its class.
func (v *Vocabulary) targetOf(r *constraint.Rule, simple constraint.Simple) string {
	switch {
	case simple.Class == "":
		if trigger := simple.Trigger(); trigger != "" {
			return "sh:targetSubjectsOf " + v.IRI(trigger)
		}
		return ""
	case r.HasFocus():
		return "sh:targetClass " + v.IRI(simple.Class)
	}
	return "sh:targetNode " + v.Anchor(r)
}

// Anchor stands in for the focus node of a violation that has none, since SHACL needs one.
func (v *Vocabulary) Anchor(r *constraint.Rule) string {
	return v.IRI(cmp.Or(r.Class(), rdf.Nil))
}

func (s *shape) require(component string, constraints ...string) {
	s.component, s.constraints = component, constraints
}

func (s *shape) close(ignored []string) {
	s.require("Closed", "sh:closed true", "sh:ignoredProperties "+list(ignored...))
}

func (s *shape) selectTargets(why, text string) {
	s.target = "sh:target " + node("a sh:SPARQLTarget", "sh:select "+query(text))
	s.beyondCore, s.selectsTargets = why, true
}

func (v *Vocabulary) bySPARQL(s *shape, why string) {
	text, omitted := sparqlgen.Constraint(s.rule.Formula(), v.Names)
	s.require("SPARQL", "sh:sparql "+node("sh:select "+query(text)))
	s.beyondCore, s.omitted = why, omitted
}

func (v *Vocabulary) anyClass(classes []string, more ...string) (component, pair string) {
	if len(classes)+len(more) == 1 {
		return "Class", "sh:class " + v.IRI(classes[0])
	}
	for _, class := range classes {
		more = append(more, node("sh:class "+v.IRI(class)))
	}
	return "Or", "sh:or " + list(more...)
}

func (v *Vocabulary) domain(s *shape, classes []string) {
	var unless []string
	if s.Class != "" {
		unless = []string{node("sh:path "+s.path, "sh:maxCount 0")}
	}
	s.path = ""
	s.require(v.anyClass(classes, unless...))
}

// inclusion uses that A is a subset of B exactly when their union equals B.
func (v *Vocabulary) inclusion(s *shape, form constraint.Inclusion) {
	switch part, whole := form.Sides(); {
	case len(constraint.Steps(form.Other)) == 1:
		included, including := v.IRI(constraint.Steps(part)[0]), v.IRI(constraint.Steps(whole)[0])
		s.path = node("sh:alternativePath " + list(including, included))
		s.require("Equals", "sh:equals "+including)
	case form.Direction == constraint.Subset:
		v.bySPARQL(s, "SHACL Core cannot say that values lie among those of a path.")
	default:
		v.bySPARQL(s, "SHACL Core would need a sequence inside sh:alternativePath, which some validators silently skip.")
	}
}

const noCombinations = "SHACL Core cannot compare combinations of values."

// key walks a property forth and back, which reaches every node that shares a value, the focus included.
func (v *Vocabulary) key(s *shape, key constraint.Key) {
	switch {
	case len(key.Properties) > 1:
		v.bySPARQL(s, noCombinations)
	case s.Class == "":
		s.path = sharers(s.path)
		s.require("MaxCount", "sh:maxCount 1")
	default:
		s.path = sharers(s.path)
		s.require("QualifiedMaxCount", v.ofClass(s.Class), "sh:qualifiedMaxCount 1")
	}
}

func (v *Vocabulary) foreignKey(s *shape, key constraint.ForeignKey) {
	if len(key.Pairs) > 1 {
		v.bySPARQL(s, noCombinations)
		return
	}
	holderTypes := "( " + inverse(v.IRI(key.Pairs[0].Referenced)) + " " + v.IRI(rdf.Type) + " )"
	s.require("Node", "sh:node "+node("sh:property "+node("sh:path "+holderTypes, "sh:hasValue "+v.IRI(key.References.Class))))
}

func (v *Vocabulary) antiKey(s *shape, key constraint.AntiKey) {
	if len(key.Properties) > 1 {
		s.path = ""
		v.bySPARQL(s, noCombinations)
		return
	}
	twin := node("sh:path "+sharers(s.path), v.ofClass(s.Class), "sh:qualifiedMinCount 2")
	s.path = inverse(v.IRI(rdf.Type))
	s.require("QualifiedMinCount", "sh:qualifiedValueShape "+twin, "sh:qualifiedMinCount 1")
}

func (v *Vocabulary) ofClass(class string) string {
	return "sh:qualifiedValueShape " + node("sh:class "+v.IRI(class))
}

func inverse(property string) string { return node("sh:inversePath " + property) }

func sharers(property string) string { return "( " + property + " " + inverse(property) + " )" }
