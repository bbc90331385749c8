// Package fromrdf makes a description of the constraints that RDF data states about itself,
// in the vocabulary of package rdfc and in RDFS.
package fromrdf

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/translate/rdfc"
)

var terms = []string{rdfc.Key, rdfc.ForeignKey, rdfc.Ref, rdfc.Funct, rdfc.Total}

type reader struct {
	data  *dataset.Data
	g     *graph.Graph
	names *rdf.Names
	// namespaces are those that stand for rdfc: here.
	namespaces []string
	// links has the written triples of each term of rdfc:, and of each other predicate by its IRI.
	links       map[string][]graph.Ref
	description description
	diagnostics diag.List
	errors      int
}

// Read makes a description of the constraints that data without errors states about itself. A key
// that makes no sense is an error, and then there is no description. What RDD cannot check is a warning.
func Read(data *dataset.Data) (string, diag.List) {
	prefixes := slices.DeleteFunc(slices.Clone(data.Prefixes), func(p rdf.Prefix) bool { return !rdf.IsPrefixName(p.Name) || !rdf.IsWritableIRI(p.IRI) })
	r := &reader{
		data: data, g: data.Graph, names: rdf.NewNames(prefixes, rdf.Predeclared, rdf.WellKnown), links: map[string][]graph.Ref{},
		description: description{bodies: map[string][]rdd.Item{}, stated: map[[2]string]bool{}},
	}
	r.findNamespaces()
	r.collect()
	r.readKeys()
	r.readCounts(rdfc.Total, rdd.Total)
	r.readCounts(rdfc.Funct, rdd.Partial)
	r.readSchema()
	if r.errors == 0 && len(r.description.bodies) == 0 {
		r.diagnostics = append(r.diagnostics, diag.New(diag.NoRules, data.Files[0].File, source.Span{}, "the data states no constraints").
			Note("They are read from rdfc:Key, rdfc:FKey, rdfc:funct and rdfc:total, and from rdfs:domain, rdfs:range, rdfs:subClassOf and rdfs:subPropertyOf."))
	}
	if r.diagnostics.HasErrors() {
		return "", r.diagnostics
	}
	return rdd.Print(r.description.items(r.diagnostics), r.names), r.diagnostics
}

// eachWritten visits each triple that is not inferred, once.
func (r *reader) eachWritten(visit func(graph.Ref, *graph.Statement)) {
	for ref := range graph.Ref(r.g.Statements() - r.g.Inferred()) {
		if s := r.g.Statement(ref); r.g.Find(s.Subject, s.Predicate, s.Object).Ref == ref {
			visit(ref, s)
		}
	}
}

func (r *reader) findNamespaces() {
	r.namespaces = []string{rdfc.Namespace}
	add := func(namespace string) {
		if !slices.Contains(r.namespaces, namespace) {
			r.namespaces = append(r.namespaces, namespace)
		}
	}
	prefixes := slices.Clone(r.data.Prefixes)
	for _, file := range r.data.Files {
		for _, declaration := range file.Declarations {
			prefixes = append(prefixes, declaration.Prefix)
		}
	}
	for _, prefix := range prefixes {
		if prefix.Name == "rdfc" {
			add(prefix.IRI)
		}
	}
	// N-Triples has no prefixes. There a key shows by having, as its type, the property that leads to it.
	r.eachWritten(func(_ graph.Ref, s *graph.Statement) {
		if iri := r.g.Value(s.Predicate); len(r.namespaces) < limits.Errors && rdf.LocalName(iri) == rdfc.Key && r.g.Has(s.Object, r.g.Type, s.Predicate) {
			add(strings.TrimSuffix(iri, rdfc.Key))
		}
	})
}

// local is what follows rdfc: in an IRI. Only a term or a misspelling of one counts, as the namespace may hold other things.
func (r *reader) local(iri string) (name, meant string) {
	for _, namespace := range r.namespaces {
		if name, inside := strings.CutPrefix(iri, namespace); inside {
			if meant, found := diag.Closest(name, terms); found {
				return name, meant
			}
			if strings.EqualFold(name, "functional") {
				return name, rdfc.Funct
			}
		}
	}
	return "", ""
}

func (r *reader) collect() {
	groups, unread := map[graph.ID]string{}, map[string]bool{}
	r.eachWritten(func(ref graph.Ref, s *graph.Statement) {
		group, known := groups[s.Predicate]
		if !known {
			group = r.group(ref)
			groups[s.Predicate] = group
		}
		if group != "" {
			r.links[group] = append(r.links[group], ref)
		}
		term := s.Predicate
		if term == r.g.Type && r.g.Kind(s.Object) == rdf.IRI {
			term = s.Object
		}
		if language := otherLanguage(r.g.Value(term)); language != "" && !unread[language] {
			unread[language] = true
			r.omit(ref, "what the data says in "+language+", starting with "+r.name(term)+", is not read")
		}
	})
}

// group is the key of links for a triple's predicate, or empty.
func (r *reader) group(ref graph.Ref) string {
	predicate := r.g.Statement(ref).Predicate
	iri := r.g.Value(predicate)
	name, meant := r.local(iri)
	if name != meant {
		r.omit(ref, r.name(predicate)+" is not read; did you mean rdfc:"+meant+"?")
		return ""
	}
	if slices.Contains([]string{rdfc.Domain, rdfc.Range, rdfc.SubClassOf, rdfc.SubPropertyOf, rdf.Type}, iri) {
		return iri
	}
	return name
}

var owlConstraints = []string{
	"FunctionalProperty", "InverseFunctionalProperty", "SymmetricProperty", "AsymmetricProperty", "TransitiveProperty", "IrreflexiveProperty",
	"hasKey", "onProperty", "disjointWith", "AllDisjointClasses", "equivalentClass", "equivalentProperty", "inverseOf", "oneOf", "propertyChainAxiom",
}

func otherLanguage(iri string) string {
	if local, isOWL := strings.CutPrefix(iri, rdf.OWL); isOWL && slices.Contains(owlConstraints, local) {
		return "OWL"
	}
	if strings.HasPrefix(iri, "http://www.w3.org/ns/shacl#") {
		return "SHACL"
	}
	if strings.HasSuffix(iri, "://schema.org/domainIncludes") || strings.HasSuffix(iri, "://schema.org/rangeIncludes") {
		return "Schema.org's own terms"
	}
	return ""
}

func (r *reader) readCounts(term string, keyword rdd.Keyword) {
	for _, ref := range r.links[term] {
		s := r.g.Statement(ref)
		if r.isIRI(s.Subject) && r.isIRI(s.Object) {
			r.description.add(r.g.Value(s.Subject), rdd.NewStatement(rdd.Constraint{Keyword: keyword}, r.g.Value(s.Object)))
		} else {
			r.fail(ref, "rdfc:"+term+" must lead from the IRI of a class to the IRI of a property")
		}
	}
}

func (r *reader) isIRI(id graph.ID) bool { return r.g.Kind(id) == rdf.IRI }

// name spells a term for a message.
func (r *reader) name(id graph.ID) string {
	if r.g.IsAnonymous(id) {
		return "[…]"
	}
	return diag.Clip(r.names.Term(r.g.Term(id)), 100)
}

func (r *reader) iris(ids []graph.ID) []string {
	iris := make([]string, len(ids))
	for i, id := range ids {
		iris[i] = r.g.Value(id)
	}
	return iris
}

func (r *reader) fail(ref graph.Ref, message string) {
	if r.errors++; r.errors <= limits.Errors {
		file, span := r.data.Mark(ref)
		r.diagnostics = append(r.diagnostics, diag.New(diag.BadConstraint, file, span, message))
	}
}

func (r *reader) omit(ref graph.Ref, message string) {
	file, span := r.data.Mark(ref)
	r.diagnostics = append(r.diagnostics, diag.New(diag.NotImported, file, span, message).AsWarning())
}

// one is the only value of a property, or None.
func (r *reader) one(subject graph.ID, property string) graph.ID {
	if predicate := r.g.LookupIRI(property); predicate != graph.None {
		if values := r.g.Values(subject, predicate); len(values) == 1 {
			return values[0].Object
		}
	}
	return graph.None
}

// list is the items of a well-formed collection that has no more than some number.
func (r *reader) list(node graph.ID, most int) (items []graph.ID) {
	for end := r.g.LookupIRI(rdf.Nil); node != end; node = r.one(node, rdf.Rest) {
		if node == graph.None || len(items) == most || r.one(node, rdf.First) == graph.None {
			return nil
		}
		items = append(items, r.one(node, rdf.First))
	}
	return items
}
