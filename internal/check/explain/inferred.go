package explain

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/rdf/graph"
)

const namedPremises = 4

// Inferred lists the inferred triples that a violation rests on: the type that makes the
// rule apply to its focus, and those among its evidence.
func (e *Explainer) Inferred(f *check.Finding) (inferred []graph.Ref) {
	if e.g.Inferred() == 0 {
		return nil
	}
	if edge := e.g.Find(f.Focus, e.g.Type, e.g.LookupIRI(f.Rule.Class())); edge != nil && e.g.Derivation(edge.Ref) != nil {
		inferred = append(inferred, edge.Ref)
	}
	for _, ref := range f.Evidence {
		if e.g.Derivation(ref) != nil && (len(inferred) == 0 || ref != inferred[0]) {
			inferred = append(inferred, ref)
		}
	}
	return inferred
}

// Inferences say where the first few of those come from, and how many more there are.
func (e *Explainer) Inferences(f *check.Finding) (sentences []string) {
	inferred := e.Inferred(f)
	for _, ref := range inferred[:min(len(inferred), namedValues)] {
		premises := e.g.Premises(ref)
		from := brief(len(premises), namedPremises, "and", func(i int) string { return "“" + e.Triple(e.g.Statement(premises[i])) + "”" })
		sentences = append(sentences, "“"+e.Triple(e.g.Statement(ref))+"” follows from "+from+".")
	}
	if more := len(inferred) - namedValues; more > 0 {
		sentences = append(sentences, "The violation rests on "+diag.Plural(more, "more inferred triple")+".")
	}
	return sentences
}
