package alchiq

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

// placeholders is the namespace of what OWL 2 DL has no name for, or would read a meaning of its own into.
const placeholders = "urn:x-rdd:"

// OWL is the axioms as an OWL 2 DL ontology in Turtle: https://www.w3.org/TR/owl2-mapping-to-rdf/
// It declares the given classes too, and lists the rules that are left out.
func (t *TBox) OWL(classes []string, prefixes []rdf.Prefix) string {
	o := &ontology{declared: map[rdf.Triple]bool{}}
	o.add(o.blank(), rdf.Type, owl("Ontology"))
	for _, name := range classes {
		o.concept(instances(name))
	}
	for _, axiom := range t.Axioms {
		if axiom.subRole != "" {
			o.add(o.role(axiom.subRole), rdf.RDFS+"subPropertyOf", o.role(axiom.superRole))
		} else {
			o.add(o.concept(axiom.sub), rdf.RDFS+"subClassOf", o.concept(axiom.super))
		}
	}

	var text strings.Builder
	w, names := write.NewWriter(&text, write.Tidy), rdf.NewNames(prefixes)
	w.Comment("The description in ALCHIQ, for a reasoner to test which classes are satisfiable.",
		"OWL infers what RDD demands to be written, so this does not validate data.",
		"Every property is an object property. Names in "+placeholders+" stand for kinds of term,",
		"for datatypes, and for the names that OWL reserves.")
	if len(t.Axioms) > 0 {
		w.Comment("")
	}
	for _, axiom := range t.Axioms {
		w.Comment("  " + axiom.Notation(names))
	}
	for _, omission := range t.Outside {
		w.Comment("", "Left out: "+omission.Rule.ID+". "+strings.Join(strings.Fields(omission.Rule.English(names)), " "), omission.Reason)
	}
	w.BlankLine()
	return text.String() + write.Triples(o.triples, slices.Concat(prefixes, []rdf.Prefix{{Name: "term", IRI: placeholders}}))
}

type ontology struct {
	triples  []rdf.Triple
	declared map[rdf.Triple]bool
	blanks   int
}

func owl(name string) rdf.Term { return rdf.NewIRI(rdf.OWL + name) }

func (o *ontology) add(subject rdf.Term, predicate string, object rdf.Term) {
	o.triples = append(o.triples, rdf.Triple{Subject: subject, Predicate: rdf.NewIRI(predicate), Object: object})
}

func (o *ontology) blank() rdf.Term {
	o.blanks++
	return rdf.Term{Kind: rdf.Blank, Value: "b" + strconv.Itoa(o.blanks)}
}

func (o *ontology) declare(name, as string) rdf.Term {
	entity := rdf.NewIRI(name)
	if key := (rdf.Triple{Subject: entity, Object: owl(as)}); !o.declared[key] {
		o.declared[key] = true
		o.add(entity, rdf.Type, owl(as))
	}
	return entity
}

// unreserved keeps a class such as owl:Thing an ordinary class, as it is in RDD.
func unreserved(name string) string {
	for _, prefix := range rdf.Predeclared {
		if local, reserved := strings.CutPrefix(name, prefix.IRI); reserved {
			return placeholders + prefix.Name + "-" + local
		}
	}
	return name
}

func (o *ontology) role(name string) rdf.Term { return o.declare(unreserved(name), "ObjectProperty") }

var owlPredicates = map[operator]string{
	and: "intersectionOf", or: "unionOf", some: "someValuesFrom", only: "allValuesFrom", atLeast: "min", atMost: "max",
}

func (o *ontology) concept(c concept) rdf.Term {
	switch c.operator {
	case top:
		return owl("Thing")
	case bottom:
		return owl("Nothing")
	case class:
		return o.declare(unreserved(c.name), "Class")
	case termKind:
		return o.declare(placeholders+c.name, "Class")
	case datatype:
		return o.declare(placeholders+"literal-"+strings.TrimPrefix(unreserved(c.name), placeholders), "Class")
	}
	node := o.blank()
	switch c.operator {
	case not:
		o.add(node, rdf.Type, owl("Class"))
		o.add(node, rdf.OWL+"complementOf", o.concept(c.parts[0]))
	case and, or:
		o.add(node, rdf.Type, owl("Class"))
		o.add(node, rdf.OWL+owlPredicates[c.operator], o.list(c.parts))
	default:
		o.restriction(node, c)
	}
	return node
}

func (o *ontology) restriction(node rdf.Term, c concept) {
	o.add(node, rdf.Type, owl("Restriction"))
	role := o.role(c.name)
	if c.inverse {
		inverse := o.blank()
		o.add(inverse, rdf.OWL+"inverseOf", role)
		role = inverse
	}
	o.add(node, rdf.OWL+"onProperty", role)
	predicate, filler := rdf.OWL+owlPredicates[c.operator], c.parts[0]
	count := rdf.NewLiteral(strconv.Itoa(c.count), rdf.XSD+"nonNegativeInteger")
	switch {
	case c.operator == some, c.operator == only:
		o.add(node, predicate, o.concept(filler))
	case filler.operator == top:
		o.add(node, predicate+"Cardinality", count)
	default:
		o.add(node, predicate+"QualifiedCardinality", count)
		o.add(node, rdf.OWL+"onClass", o.concept(filler))
	}
}

func (o *ontology) list(items []concept) rdf.Term {
	rest := rdf.NewIRI(rdf.Nil)
	for _, item := range slices.Backward(items) {
		cell := o.blank()
		o.add(cell, rdf.First, o.concept(item))
		o.add(cell, rdf.Rest, rest)
		rest = cell
	}
	return rest
}
