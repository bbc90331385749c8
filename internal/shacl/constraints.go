package shacl

import (
	"cmp"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/translate/sparqlgen"
)

// shape is what one rule becomes.
type shape struct {
	rule *constraint.Rule
	constraint.Simple
	// target is a pair such as sh:targetClass :Book.
	target write.Pair
	// path is none for a node shape.
	path        write.Node
	constraints []write.Pair
	// component is the one that reports a violation, without "sh:" and "ConstraintComponent".
	component string
	// beyondCore says why the shape needs SPARQL, if it does.
	beyondCore string
	// selectsTargets is set if a query chooses the focus nodes.
	selectsTargets bool
	// omitted says why a query that the shape needs cannot be printed.
	omitted string
}

var none write.Node

var nodeKinds = map[constraint.NodeKind]string{
	constraint.IRI: "IRI", constraint.BlankNode: "BlankNode", constraint.Resource: "BlankNodeOrIRI", constraint.Literal: "Literal",
}

// Describe gives the constraint component and the path, if any, under which a rule's shape reports.
func (v *Vocabulary) Describe(rule *constraint.Rule) (component, path write.Node) {
	s := v.shapeOf(rule)
	if s == nil {
		return write.Reference("urn:x-rdd:Other"), none
	}
	return SH(s.component + "ConstraintComponent"), s.path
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
		s.require("In", sh("in", write.List()))
		targets, omitted := sparqlgen.UserTargets(form, v.Names)
		s.selectTargets("A USER rule is a SPARQL pattern.", targets)
		s.omitted = omitted
	case constraint.MinCount:
		s.require("MinCount", count("minCount", form.Count))
		if s.Class == "" {
			s.selectTargets("SHACL Core has no target for all nodes of a graph.", sparqlgen.ResourceTargets())
		}
	case constraint.MaxCount:
		s.require("MaxCount", count("maxCount", form.Count))
	case constraint.NodeKind:
		s.require("NodeKind", sh("nodeKind", SH(nodeKinds[form])))
	case constraint.Datatype:
		s.require("Datatype", sh("datatype", v.IRI(form.IRI)))
	case constraint.WellFormed:
		// sh:datatype, which always stands beside this, need judge the forms of SPARQL's own
		// datatypes only. Those include the integers whose bounds the pattern leaves open.
		s.require("Pattern", sh("pattern", write.String("^"+xsd.Lookup(form.Datatype).Pattern+"$")))
	case constraint.HasType:
		s.require(v.anyClass(form.Classes))
	case constraint.Domain:
		v.domain(s, form.Type.Classes)
	case constraint.OneOf:
		terms := make([]write.Node, len(form.Terms))
		for i, term := range form.Terms {
			terms[i] = v.Term(term)
		}
		s.require("In", sh("in", write.List(terms...)))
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
		s.require("MinCount", count("minCount", 1))
	case constraint.AtMostOne:
		s.path = sameValuePath(v.IRI(rdf.Type))
		s.require("QualifiedMaxCount", v.ofClass(s.Class), count("qualifiedMaxCount", 1))
	case constraint.ClosedTypes:
		s.path = v.IRI(rdf.Type)
		s.require("In", sh("in", write.List(v.IRIs(form.Classes)...)))
	case constraint.Closed:
		if s.close(v.IRIs(form.Properties)); s.Class == "" {
			s.selectTargets("SHACL Core has no target for all subjects of a graph.", sparqlgen.SubjectTargets())
		}
	}
	return s
}

// targetOf covers every node that can violate a rule. A rule without a focus is put to its class.
func (v *Vocabulary) targetOf(r *constraint.Rule, simple constraint.Simple) write.Pair {
	switch {
	case simple.Class == "":
		if trigger := simple.Trigger(); trigger != "" {
			return sh("targetSubjectsOf", v.IRI(trigger))
		}
		return write.Pair{}
	case r.HasFocus():
		return sh("targetClass", v.IRI(simple.Class))
	}
	return sh("targetNode", v.DefaultFocus(r))
}

// DefaultFocus stands in for the focus node of a violation that has none, since SHACL needs one.
func (v *Vocabulary) DefaultFocus(r *constraint.Rule) write.Node {
	return v.IRI(cmp.Or(r.Class(), rdf.Nil))
}

func (s *shape) require(component string, constraints ...write.Pair) {
	s.component, s.constraints = component, constraints
}

func (s *shape) close(ignored []write.Node) {
	s.require("Closed", sh("closed", write.Boolean(true)), sh("ignoredProperties", write.List(ignored...)))
}

func (s *shape) selectTargets(why, text string) {
	s.target = sh("target", write.Blank(ofType("SPARQLTarget"), query(text)))
	s.beyondCore, s.selectsTargets = why, true
}

func (v *Vocabulary) bySPARQL(s *shape, why string) {
	text, omitted := sparqlgen.Constraint(s.rule.Formula(), v.Names)
	s.require("SPARQL", sh("sparql", write.Blank(query(text))))
	s.beyondCore, s.omitted = why, omitted
}

func (v *Vocabulary) anyClass(classes []string, more ...write.Node) (component string, pair write.Pair) {
	if len(classes)+len(more) == 1 {
		return "Class", sh("class", v.IRI(classes[0]))
	}
	for _, class := range classes {
		more = append(more, write.Blank(sh("class", v.IRI(class))))
	}
	return "Or", sh("or", write.List(more...))
}

func (v *Vocabulary) domain(s *shape, classes []string) {
	var unless []write.Node
	if s.Class != "" {
		unless = []write.Node{write.Blank(sh("path", s.path), count("maxCount", 0))}
	}
	s.path = none
	s.require(v.anyClass(classes, unless...))
}

// inclusion uses that A is a subset of B exactly when their union equals B.
func (v *Vocabulary) inclusion(s *shape, form constraint.Inclusion) {
	switch part, whole := form.Sides(); {
	case len(constraint.Steps(form.Other)) == 1:
		included, including := v.IRI(constraint.Steps(part)[0]), v.IRI(constraint.Steps(whole)[0])
		s.path = write.Blank(sh("alternativePath", write.List(including, included)))
		s.require("Equals", sh("equals", including))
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
		s.path = sameValuePath(s.path)
		s.require("MaxCount", count("maxCount", 1))
	default:
		s.path = sameValuePath(s.path)
		s.require("QualifiedMaxCount", v.ofClass(s.Class), count("qualifiedMaxCount", 1))
	}
}

func (v *Vocabulary) foreignKey(s *shape, key constraint.ForeignKey) {
	if len(key.Pairs) > 1 {
		v.bySPARQL(s, noCombinations)
		return
	}
	holderTypes := write.ListOfTwo(inverse(v.IRI(key.Pairs[0].Referenced)), v.IRI(rdf.Type))
	isReferenced := write.Blank(sh("path", holderTypes), sh("hasValue", v.IRI(key.References.Class)))
	s.require("Node", sh("node", write.Blank(sh("property", isReferenced))))
}

func (v *Vocabulary) antiKey(s *shape, key constraint.AntiKey) {
	if len(key.Properties) > 1 {
		s.path = none
		v.bySPARQL(s, noCombinations)
		return
	}
	sharesValue := write.Blank(sh("path", sameValuePath(s.path)), v.ofClass(s.Class), count("qualifiedMinCount", 2))
	s.path = inverse(v.IRI(rdf.Type))
	s.require("QualifiedMinCount", sh("qualifiedValueShape", sharesValue), count("qualifiedMinCount", 1))
}

func (v *Vocabulary) ofClass(class string) write.Pair {
	return sh("qualifiedValueShape", write.Blank(sh("class", v.IRI(class))))
}

func inverse(property write.Node) write.Node { return write.Blank(sh("inversePath", property)) }

func sameValuePath(property write.Node) write.Node {
	return write.ListOfTwo(property, inverse(property))
}
