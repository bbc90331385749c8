package rdf

import "strings"

// ConfineIRI percent-encodes what no IRI can contain. No reader lets such an IRI into a graph,
// but one that a program made, or a store sent, must not break out of its brackets.
func ConfineIRI(iri string) string {
	const hex = "0123456789ABCDEF"
	if !strings.ContainsFunc(iri, ForbiddenInIRI) {
		return iri
	}
	var out strings.Builder
	for _, r := range iri {
		if ForbiddenInIRI(r) {
			out.Write([]byte{'%', hex[r>>4], hex[r&15]})
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Confined is Term for a document that will be parsed: its IRI cannot break out of its brackets.
func (n *Names) Confined(t Term) string {
	text, iri := n.Term(t), &t.Datatype
	if t.Kind == IRI {
		iri = &t.Value
	}
	if !strings.HasSuffix(text, ">") || !strings.ContainsFunc(*iri, ForbiddenInIRI) {
		return text
	}
	*iri = ConfineIRI(*iri)
	return n.Term(t)
}
