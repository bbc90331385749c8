package fromrdf

import (
	"slices"
	"strings"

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
	switch {
	case property == rdfc.SubPropertyOf:
		if r.isIRI(object) {
			d.add("", "SUBPROPERTY("+r.use(subject)+") "+r.use(object))
		}
		return r.isIRI(object)
	case property == rdfc.Range && r.isDatatype(object):
		if r.g.Value(object) == rdfc.AnyLiteral {
			d.add("", r.use(subject)+" : LITERAL")
		} else {
			d.add("", r.use(subject)+" : LITERAL("+r.use(object)+")")
		}
		return true
	}
	classes := r.classes(object)
	if classes == nil || slices.ContainsFunc(classes, func(id graph.ID) bool { return rdfc.IsUniversal(r.g.Value(id)) }) {
		return classes != nil
	}
	alternatives := "(" + strings.Join(r.useAll(classes), " | ") + ") "
	switch property {
	case rdfc.SubClassOf:
		// SUBCLASS hands rules down, but demands no type. This does, since every instance has an rdf:type.
		d.add(r.g.Value(subject), "DOMAIN"+alternatives+d.use(rdf.Type))
		d.hasSubclasses = true
	case rdfc.Domain:
		d.add("", "DOMAIN"+alternatives+r.use(subject))
	default:
		d.add("", "RANGE"+alternatives+r.use(subject))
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
