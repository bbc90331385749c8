// Package rdfc states constraints inside RDF: the rdfc: vocabulary of
// Lausen, Meier and Schmidt's "SPARQLing Constraints for RDF", and RDFS taken as checks.
// Package fromrdf reads them.
package rdfc

import (
	"slices"
	"strings"

	"rddplayground/internal/rdf"
)

// Namespace is the one that is written. The paper gives none, so any other is read too.
const Namespace = "http://example.org/rdfc#"

// The local names of rdfc:. The first two are both a class and a property.
const (
	Key        = "Key"
	ForeignKey = "FKey"
	Ref        = "ref"
	Funct      = "funct"
	Total      = "total"
)

// The names of RDF, RDFS and OWL that state constraints. Member is followed by a number.
const (
	Member        = rdf.NS + "_"
	Domain        = rdf.RDFS + "domain"
	Range         = rdf.RDFS + "range"
	SubClassOf    = rdf.RDFS + "subClassOf"
	SubPropertyOf = rdf.RDFS + "subPropertyOf"
	AnyLiteral    = rdf.RDFS + "Literal"
	DatatypeClass = rdf.RDFS + "Datatype"
	UnionOf       = rdf.OWL + "unionOf"
)

// LongestUnion is the most classes in an owl:unionOf. It also ends the walk along a circular list.
const LongestUnion = 1000

// IsUniversal is true of the classes that hold everything, without any triple saying so.
func IsUniversal(class string) bool { return class == rdf.RDFS+"Resource" || class == rdf.OWL+"Thing" }

// IsBuiltInDatatype is true of those that need no declaration as an rdfs:Datatype.
func IsBuiltInDatatype(iri string) bool {
	return strings.HasPrefix(iri, rdf.XSD) || slices.Contains([]string{rdf.LangString, rdf.NS + "HTML", rdf.NS + "XMLLiteral", rdf.NS + "JSON"}, iri)
}
