// Package rdfc reads and writes constraints that are stated inside RDF: the rdfc: vocabulary of
// Lausen, Meier and Schmidt's "SPARQLing Constraints for RDF", and RDFS taken as checks.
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
	keyTerm        = "Key"
	foreignKeyTerm = "FKey"
	refTerm        = "ref"
	functTerm      = "funct"
	totalTerm      = "total"
)

var terms = []string{keyTerm, foreignKeyTerm, refTerm, functTerm, totalTerm}

const (
	member        = rdf.NS + "_"
	domain        = rdf.RDFS + "domain"
	rangeOf       = rdf.RDFS + "range"
	subClassOf    = rdf.RDFS + "subClassOf"
	subPropertyOf = rdf.RDFS + "subPropertyOf"
	anyLiteral    = rdf.RDFS + "Literal"
	datatypeClass = rdf.RDFS + "Datatype"
	unionOf       = rdf.OWL + "unionOf"
)

// isUniversal is true of the classes that hold everything, without any triple saying so.
func isUniversal(class string) bool { return class == rdf.RDFS+"Resource" || class == rdf.OWL+"Thing" }

func isBuiltInDatatype(iri string) bool {
	return strings.HasPrefix(iri, rdf.XSD) || slices.Contains([]string{rdf.LangString, rdf.NS + "HTML", rdf.NS + "XMLLiteral", rdf.NS + "JSON"}, iri)
}
