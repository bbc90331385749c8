package fromrdf

import (
	"slices"

	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/translate/rdfc"
)

// readSchema reads RDFS as the paper does: what it would infer has to be there already.
func (r *reader) readSchema() {
	for _, property := range []string{rdfc.SubClassOf, rdfc.Domain, rdfc.Range, rdfc.SubPropertyOf} {
		for _, ref := range r.links[property] {
			s := r.g.Statement(ref)
			if !r.isIRI(s.Subject) || !r.readAxiom(property, s.Subject, s.Object) {
				r.omit(ref, r.name(s.Subject)+" "+r.name(s.Predicate)+" "+r.name(s.Object)+" is left out: "+expected[property])
			}
		}
	}
}

var expected = map[string]string{
	rdfc.SubClassOf:    "RDD checks it between named classes, or against a union of them",
	rdfc.Domain:        "RDD checks a domain that is a named class, or a union of them",
	rdfc.Range:         "RDD checks a range that is a datatype, a named class, or a union of named classes",
	rdfc.SubPropertyOf: "RDD checks it between named properties",
}

func (r *reader) readAxiom(property string, subject, object graph.ID) (understood bool) {
	d := &r.description
	entry := func(keyword rdd.Keyword, arguments []graph.ID, property string) rdd.Statement {
		return rdd.NewStatement(rdd.Constraint{Keyword: keyword, Names: rdd.NamesOf(r.iris(arguments)...)}, property)
	}
	switch {
	case property == rdfc.SubPropertyOf:
		if r.isIRI(object) {
			d.add("", entry(rdd.Subproperty, []graph.ID{subject}, r.g.Value(object)))
		}
		return r.isIRI(object)
	case property == rdfc.Range && r.isDatatype(object):
		typed := rdd.Typed{Name: rdd.Name{IRI: r.g.Value(subject)}, Type: rdd.Literal}
		if datatype := r.g.Value(object); datatype != rdfc.AnyLiteral {
			typed.Datatype.IRI = datatype
		}
		d.add("", rdd.Statement{Properties: []rdd.Typed{typed}})
		return true
	}
	classes := r.classes(object)
	if classes == nil || slices.ContainsFunc(classes, func(id graph.ID) bool { return rdfc.IsUniversal(r.g.Value(id)) }) {
		return classes != nil
	}
	switch property {
	case rdfc.SubClassOf:
		// SUBCLASS passes rules on, but demands no type. This does, since every instance has an rdf:type.
		d.add(r.g.Value(subject), entry(rdd.Domain, classes, rdf.Type))
		d.hasSubclasses = true
	case rdfc.Domain:
		d.add("", entry(rdd.Domain, classes, r.g.Value(subject)))
	default:
		d.add("", entry(rdd.Range, classes, r.g.Value(subject)))
	}
	return true
}

func (r *reader) isDatatype(id graph.ID) bool {
	declared := r.g.LookupIRI(rdfc.DatatypeClass)
	return r.isIRI(id) && (r.g.Value(id) == rdfc.AnyLiteral || rdfc.IsBuiltInDatatype(r.g.Value(id)) || declared != graph.None && r.g.Has(id, r.g.Type, declared))
}

// classes is one named class, or those of an owl:unionOf. It is nil for anything else.
func (r *reader) classes(node graph.ID) []graph.ID {
	classes := []graph.ID{node}
	if r.g.Kind(node) == rdf.Blank {
		classes = r.list(r.one(node, rdfc.UnionOf), rdfc.LongestUnion)
	}
	if slices.ContainsFunc(classes, func(id graph.ID) bool { return !r.isIRI(id) || r.isDatatype(id) }) {
		return nil
	}
	return classes
}
