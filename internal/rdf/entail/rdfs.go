// Package entail adds to a graph what its own RDFS statements imply, by the rules rdfs2, 3, 5, 7, 9
// and 11 of https://www.w3.org/TR/rdf11-mt/#patterns-of-rdfs-entailment-informative
//
// The other rules and the axioms are left out. They say the same of every graph, such as that
// each node is an rdfs:Resource, and no closed description would survive them.
package entail

import (
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// link is the object of a statement of the schema.
type link struct {
	to graph.ID
	by graph.Ref
}

// schema is what is said of one class or property.
type schema struct{ superclasses, superproperties, domains, ranges []link }

type reasoner struct {
	g       *graph.Graph
	builder *graph.Builder

	rdfType, subClassOf, subPropertyOf, domain, valueRange graph.ID

	schemas map[graph.ID]*schema
	// schemaChanged is set when the schema gains a link, which earlier statements have not met.
	schemaChanged bool
	inferred      map[[3]graph.ID]struct{}
	// steps is what is left of the budget. It is negative once a limit is passed.
	steps int64
}

// RDFS adds the inferred triples to a graph. It reports false if it stopped at a limit.
func RDFS(g *graph.Graph) (complete bool) {
	r := newReasoner(g)
	for ref := range graph.Ref(g.Statements()) {
		if s := g.Statement(ref); r.isSchema(s.Predicate) && g.Find(s.Subject, s.Predicate, s.Object).Ref == ref {
			r.addToSchema(ref)
		}
	}
	// There is a second round only if the schema is itself inferred, as through a subproperty of rdfs:subClassOf.
	for r.schemaChanged && r.steps >= 0 {
		r.schemaChanged = false
		for ref := graph.Ref(0); int(ref) < g.Statements() && r.steps >= 0; ref++ {
			r.apply(ref)
		}
	}
	if g.Inferred() > 0 {
		r.builder.Graph()
	}
	return r.steps >= 0
}

func newReasoner(g *graph.Graph) *reasoner {
	return &reasoner{
		g: g, builder: g.Extend(), rdfType: g.Type,
		subClassOf: g.LookupIRI(rdf.RDFS + "subClassOf"), subPropertyOf: g.LookupIRI(rdf.RDFS + "subPropertyOf"),
		domain: g.LookupIRI(rdf.RDFS + "domain"), valueRange: g.LookupIRI(rdf.RDFS + "range"),
		schemas: map[graph.ID]*schema{}, inferred: map[[3]graph.ID]struct{}{},
		steps: limits.InferenceSteps + int64(g.Statements())*limits.InferenceStepsPerTriple,
	}
}

// CanInfer reports whether RDFS could infer a triple with a predicate, so that deleting it might change nothing.
func CanInfer(g *graph.Graph, predicate graph.ID) bool {
	r := newReasoner(g)
	if predicate == g.Type || predicate == r.subClassOf || predicate == r.subPropertyOf {
		return true
	}
	for ref := range graph.Ref(g.Statements()) {
		if s := g.Statement(ref); s.Predicate == r.subPropertyOf && s.Object == predicate {
			return true
		}
	}
	return false
}

func (r *reasoner) isSchema(p graph.ID) bool {
	return p == r.subClassOf || p == r.subPropertyOf || p == r.domain || p == r.valueRange
}

func (r *reasoner) addToSchema(ref graph.Ref) {
	s := r.g.Statement(ref)
	about := r.schemas[s.Subject]
	if about == nil {
		about = &schema{}
		r.schemas[s.Subject] = about
	}
	links := &about.ranges
	switch s.Predicate {
	case r.subClassOf:
		links = &about.superclasses
	case r.subPropertyOf:
		links = &about.superproperties
	case r.domain:
		links = &about.domains
	}
	*links, r.schemaChanged = append(*links, link{s.Object, ref}), true
}

// apply draws the conclusions that are one step from a statement. They get their turn later,
// so a hierarchy is climbed by its direct links alone, and each triple has a shortest derivation.
func (r *reasoner) apply(ref graph.Ref) {
	r.steps--
	s := r.g.Statement(ref)
	if property := r.schemas[s.Predicate]; property != nil {
		r.applyProperty(property, ref)
	}
	if s.Predicate != r.rdfType && s.Predicate != r.subClassOf && s.Predicate != r.subPropertyOf {
		return
	}
	above := r.schemas[s.Object]
	if above == nil {
		return
	}
	links := above.superclasses // rdfs9, rdfs11
	if s.Predicate == r.subPropertyOf {
		links = above.superproperties // rdfs5
	}
	for _, l := range links {
		// A blank node cannot be a predicate, so the way past one has to be a link of its own.
		if r.infer(s.Subject, s.Predicate, l.to, ref, l.by) && s.Predicate == r.subPropertyOf && r.g.Kind(s.Object) != rdf.IRI {
			r.addLastToSchema()
		}
	}
}

func (r *reasoner) applyProperty(property *schema, ref graph.Ref) {
	s := r.g.Statement(ref)
	for _, l := range property.superproperties { // rdfs7
		if r.steps--; r.g.Kind(l.to) == rdf.IRI && r.infer(s.Subject, l.to, s.Object, ref, l.by) && r.isSchema(l.to) {
			r.addLastToSchema()
		}
	}
	for _, l := range property.domains { // rdfs2
		r.infer(s.Subject, r.typeID(), l.to, ref, l.by)
	}
	if r.g.Kind(s.Object) == rdf.Literal {
		return
	}
	for _, l := range property.ranges { // rdfs3
		r.infer(s.Object, r.typeID(), l.to, ref, l.by)
	}
}

func (r *reasoner) addLastToSchema() { r.addToSchema(graph.Ref(r.g.Statements() - 1)) }

// typeID interns rdf:type on its first use, so that the graph has no term that it does not use.
func (r *reasoner) typeID() graph.ID {
	if r.rdfType == graph.None {
		r.rdfType = r.builder.IRI(rdf.Type)
	}
	return r.rdfType
}

// infer reports whether the triple is new.
func (r *reasoner) infer(subject, predicate, object graph.ID, from, by graph.Ref) bool {
	r.steps--
	triple := [3]graph.ID{subject, predicate, object}
	if _, known := r.inferred[triple]; known || r.steps < 0 || r.g.Has(subject, predicate, object) {
		return false
	}
	r.inferred[triple] = struct{}{}
	if !r.builder.Infer(subject, predicate, object, from, by) || len(r.inferred) > limits.Inferred+r.g.Written()*limits.InferredPerTriple {
		r.steps = -1
	}
	return true
}
