package engine

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/order"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// emptyInputs warns of the two ways to be consistent without anything being checked.
func (r *Result) emptyInputs() (list diag.List) {
	if len(r.Description.Rules) == 0 {
		list = append(list, diag.New(diag.NoRules, r.Description.File, source.Span{},
			"the description has no constraints, so every graph is consistent with it").AsWarning())
	}
	if r.Data.Graph.Triples() == 0 && len(r.Data.Files) > 0 {
		list = append(list, diag.New(diag.NoTriples, r.Data.Files[0].File, source.Span{}, "the data has no triples").AsWarning())
	}
	return list
}

// namespaceMismatches warns of names that the data has only under another namespace, or in another case.
func (r *Result) namespaceMismatches() diag.List {
	mentions := r.Description.Mentions
	usedClasses, usedProperties := r.Data.Vocabulary()
	list := slices.Concat(r.mismatches("class", mentions.Classes, usedClasses), r.mismatches("property", mentions.Properties, usedProperties))
	order.By(list, func(d *diag.Diagnostic) int { return d.Span.Start })
	return list
}

func (r *Result) mismatches(role string, written []constraint.Mention, uses []graph.Use) (list diag.List) {
	described := map[string]bool{}
	for _, name := range written {
		described[name.IRI] = true
	}
	settled, undescribed := map[string]bool{}, map[string]string{}
	for _, use := range slices.Backward(uses) {
		if iri := r.Data.Graph.Value(use.ID); described[iri] {
			settled[iri] = true
		} else {
			undescribed[looseLocalName(iri)] = iri
		}
	}
	for _, name := range written {
		local := looseLocalName(name.IRI)
		similar := undescribed[local]
		if settled[name.IRI] || local == "" || similar == "" || len(list) == limits.Errors {
			continue
		}
		settled[name.IRI] = true
		difference := "The local names are the same, but the namespaces differ."
		if rdf.LocalName(name.IRI) != rdf.LocalName(similar) {
			difference = "Upper and lower case make different names."
		}
		list = append(list, diag.New(diag.NamespaceMismatch, r.Description.File, name.Span,
			"the data never uses the "+role+" <"+name.IRI+">, but it uses <"+similar+">").AsWarning().Note(difference))
	}
	return list
}

func looseLocalName(iri string) string { return strings.ToLower(rdf.LocalName(iri)) }
