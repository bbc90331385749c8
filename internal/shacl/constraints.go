package shacl

import (
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/translate/sparqlgen"
)

// shape is what one rule becomes.
type shape struct {
	rule *constraint.Rule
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
}

var nodeKinds = map[rdd.Keyword]string{
	rdd.IRI: "sh:IRI", rdd.BNode: "sh:BlankNode", rdd.Resource: "sh:BlankNodeOrIRI", rdd.Literal: "sh:Literal",
}

// Describe gives the constraint component and the path, if any, under which a rule's shape reports.
func (v *Vocabulary) Describe(rule *constraint.Rule) (component, path string) {
	s := v.shapeOf(rule)
	return "sh:" + s.component + "ConstraintComponent", s.path
}

func (v *Vocabulary) shapeOf(r *constraint.Rule) *shape {
	s := &shape{rule: r, target: v.targetOf(r)}
	if r.Property() != "" {
		s.path = v.IRI(r.Property())
	}
	switch r.Kind {
	case constraint.User:
		// A constraint's query may have neither MINUS nor VALUES, but a target's may. No target passes.
		s.require("In", "sh:in ()")
		s.selectTargets("A USER rule is a SPARQL pattern.", strings.TrimSuffix(sparqlgen.UserTargets(r.Clause, v.Names), "\n"))
	case constraint.Min:
		s.require("MinCount", count("sh:minCount", r.Count))
		if r.Class == "" {
			s.selectTargets("SHACL Core has no target for all nodes of a graph.",
				"SELECT DISTINCT ?this WHERE {\n  { ?this ?p ?o } UNION { ?s ?this ?o } UNION { ?s ?p ?this }\n  FILTER (!isLiteral(?this))\n}")
		}
	case constraint.Max:
		s.require("MaxCount", count("sh:maxCount", r.Count))
	case constraint.NodeKind:
		s.require("NodeKind", "sh:nodeKind "+nodeKinds[r.NodeKind])
	case constraint.Datatype:
		s.require("Datatype", "sh:datatype "+v.IRI(r.Datatype))
	case constraint.Lexical:
		// sh:datatype, which always stands beside this, need judge the forms of SPARQL's own
		// datatypes only. Those include the integers whose bounds the pattern leaves open.
		s.require("Pattern", "sh:pattern "+rdf.Quote("^"+xsd.Lookup(r.Datatype).Pattern+"$"))
	case constraint.Range:
		s.require(v.anyClass(r.Classes))
	case constraint.Domain:
		v.domain(s)
	case constraint.In:
		terms := make([]string, len(r.Terms))
		for i, term := range r.Terms {
			terms[i] = v.Term(term)
		}
		s.require("In", "sh:in "+list(terms...))
	case constraint.Path, constraint.Chain, constraint.Subproperty:
		v.inclusion(s)
	case constraint.Key, constraint.ForeignKey, constraint.AntiKey:
		v.key(s)
	case constraint.SingletonExists:
		s.path = inverse(v.IRI(rdf.Type))
		s.require("MinCount", "sh:minCount 1")
	case constraint.SingletonUnique:
		s.path = sharers(v.IRI(rdf.Type))
		s.require("QualifiedMaxCount", v.ofClass(r.Class), "sh:qualifiedMaxCount 1")
	case constraint.ClosedClasses:
		s.path = v.IRI(rdf.Type)
		s.require("In", "sh:in "+list(v.IRIs(r.Classes)...))
	case constraint.ClosedClass:
		s.close(v.IRIs(r.Others))
	case constraint.ClosedProperties:
		s.close(v.IRIs(r.Others))
		s.selectTargets("SHACL Core has no target for all subjects of a graph.", "SELECT DISTINCT ?this WHERE { ?this ?p ?o }")
	default:
		panic("shacl: no shape for " + r.Kind)
	}
	return s
}

// targetOf covers every node that can violate a rule. A rule without a focus is put to its class.
func (v *Vocabulary) targetOf(r *constraint.Rule) string {
	switch {
	case r.Class == "":
		if trigger := triggerOf(r); trigger != "" {
			return "sh:targetSubjectsOf " + v.IRI(trigger)
		}
		return ""
	case r.Kind.HasFocus():
		return "sh:targetClass " + v.IRI(r.Class)
	}
	return "sh:targetNode " + v.Anchor(r)
}

// Anchor stands in for the focus node of a violation that has none, since SHACL needs one.
func (v *Vocabulary) Anchor(r *constraint.Rule) string {
	if r.Class == "" {
		return v.IRI(rdf.Nil)
	}
	return v.IRI(r.Class)
}

// triggerOf is a property that every focus node of a rule outside a class has.
func triggerOf(r *constraint.Rule) string {
	switch r.Kind {
	case constraint.Chain, constraint.Subproperty:
		return r.Others[0]
	case constraint.ClosedClasses:
		return rdf.Type
	}
	return r.Property()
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
	s.require("SPARQL", "sh:sparql "+node("sh:select "+query(sparqlgen.Constraint(s.rule.Formula(), v.Names))))
	s.beyondCore = why
}

func (v *Vocabulary) anyClass(classes []string, more ...string) (component, constraint string) {
	if len(classes)+len(more) == 1 {
		return "Class", "sh:class " + v.IRI(classes[0])
	}
	for _, class := range classes {
		more = append(more, node("sh:class "+v.IRI(class)))
	}
	return "Or", "sh:or " + list(more...)
}

func (v *Vocabulary) domain(s *shape) {
	var unless []string
	if s.rule.Class != "" {
		unless = []string{node("sh:path "+s.path, "sh:maxCount 0")}
	}
	s.path = ""
	s.require(v.anyClass(s.rule.Classes, unless...))
}

// inclusion uses that A is a subset of B exactly when their union equals B.
func (v *Vocabulary) inclusion(s *shape) {
	r := s.rule
	switch {
	case len(r.Others) == 1:
		whole, part := s.path, v.IRI(r.Others[0])
		if r.Kind == constraint.Path {
			whole, part = part, whole
		}
		s.path = node("sh:alternativePath " + list(whole, part))
		s.require("Equals", "sh:equals "+whole)
	case r.Kind == constraint.Path:
		v.bySPARQL(s, "SHACL Core cannot say that values lie among those of a path.")
	default:
		v.bySPARQL(s, "SHACL Core would need a sequence inside sh:alternativePath, which some validators silently skip.")
	}
}

// key walks a property forth and back, which reaches every node that shares a value, the focus included.
func (v *Vocabulary) key(s *shape) {
	switch r := s.rule; {
	case len(r.Properties) > 1:
		s.path = ""
		if r.Kind != constraint.AntiKey {
			s.path = v.IRI(r.Property())
		}
		v.bySPARQL(s, "SHACL Core cannot compare combinations of values.")
	case r.Kind == constraint.ForeignKey:
		holderTypes := "( " + inverse(v.IRI(r.Others[0])) + " " + v.IRI(rdf.Type) + " )"
		s.require("Node", "sh:node "+node("sh:property "+node("sh:path "+holderTypes, "sh:hasValue "+v.IRI(r.Classes[0]))))
	case r.Kind == constraint.AntiKey:
		twin := node("sh:path "+sharers(s.path), v.ofClass(r.Class), "sh:qualifiedMinCount 2")
		s.path = inverse(v.IRI(rdf.Type))
		s.require("QualifiedMinCount", "sh:qualifiedValueShape "+twin, "sh:qualifiedMinCount 1")
	case r.Class == "":
		s.path = sharers(s.path)
		s.require("MaxCount", "sh:maxCount 1")
	default:
		s.path = sharers(s.path)
		s.require("QualifiedMaxCount", v.ofClass(r.Class), "sh:qualifiedMaxCount 1")
	}
}

func (v *Vocabulary) ofClass(class string) string {
	return "sh:qualifiedValueShape " + node("sh:class "+v.IRI(class))
}

func inverse(property string) string { return node("sh:inversePath " + property) }

func sharers(property string) string { return "( " + property + " " + inverse(property) + " )" }
