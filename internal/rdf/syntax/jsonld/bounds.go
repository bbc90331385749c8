package jsonld

import (
	"strings"

	"github.com/piprate/json-gold/ld"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
)

const contextIRI = "written out in full, an IRI in a context"

// chain is how many terms, and how many bytes of theirs, go into the definition of one.
type chain struct{ terms, bytes int }

// checkDefinitions bounds terms that are defined through each other, before json-gold
// follows them by recursion and lengthens the IRI at each step.
func (r *reader) checkDefinitions(definitions map[string]any) {
	if len(definitions) > limits.ContextTerms {
		r.Stop(diag.Limit, r.at.mark(), "this context has more terms than the limit of "+diag.Number(limits.ContextTerms))
		return
	}
	chains := map[string]chain{}
	var follow func(term string, depth int) chain
	follow = func(term string, depth int) chain {
		definition, defined := definitions[term]
		if known, met := chains[term]; met || !defined {
			return known // json-gold reports circles
		}
		if depth > limits.ContextNesting {
			return chain{terms: depth}
		}
		var longest chain
		chains[term] = longest
		for _, mention := range mentions(term, definition) {
			prefix, _, _ := strings.Cut(mention, ":")
			for _, below := range []chain{follow(mention, depth+1), follow(prefix, depth+1)} {
				longest = chain{max(longest.terms, below.terms+1), max(longest.bytes, below.bytes+len(mention))}
			}
		}
		chains[term] = longest
		return longest
	}
	var worst chain
	for term := range definitions {
		c := follow(term, 0)
		worst = chain{max(worst.terms, c.terms), max(worst.bytes, c.bytes)}
	}
	if worst.terms > limits.ContextNesting {
		r.Stop(diag.Limit, r.at.mark(), "terms are defined through each other deeper than the limit of "+diag.Number(limits.ContextNesting))
	} else if worst.bytes > limits.NamespaceBytes {
		r.Stop(diag.Limit, r.at.mark(), tooLong(contextIRI))
	}
}

// mentions are the names that json-gold expands to define a term.
func mentions(term string, definition any) []string {
	names := []string{term}
	members, isMap := definition.(map[string]any)
	if !isMap {
		members = map[string]any{"@id": definition}
	}
	for _, key := range []string{"@id", "@reverse", "@type", "@index"} {
		if name, isString := members[key].(string); isString {
			names = append(names, name)
		}
	}
	return names
}

// checkExpanded bounds what a local context has made of the IRIs of those before it.
func (r *reader) checkExpanded(context *ld.Context, local any) {
	longest := len(context.Values.Base)
	if context.Values.Vocab != nil {
		longest = max(longest, len(*context.Values.Vocab))
	}
	definitions, _ := local.(map[string]any)
	for term := range definitions {
		if definition := context.TermDefinitions[term]; definition != nil {
			longest = max(longest, len(definition.ID), len(definition.Type))
			r.spend((len(definition.ID) + len(definition.Type)) / bytesPerStep)
		}
	}
	if longest > limits.NamespaceBytes {
		r.Stop(diag.Limit, r.at.mark(), tooLong(contextIRI))
	}
}

const bytesPerStep = 32
