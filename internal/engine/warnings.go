package engine

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

func (r *Result) abandonedRules() (list diag.List) {
	for i, rule := range r.Description.Rules {
		if r.Outcome(i).Abandoned && rule.Clause == nil && len(list) < limits.Errors {
			list = append(list, diag.New(diag.Limit, r.Description.File, rule.Sources[0].Span,
				"rule "+rule.ID+" was not checked: on this graph, paths and keys need more search than the limit allows"))
		}
	}
	return list
}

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
	classes, properties := writtenNames(r.Description.Document)
	usedClasses, usedProperties := r.Data.Vocabulary()
	list := slices.Concat(r.mismatches("class", classes, usedClasses), r.mismatches("property", properties, usedProperties))
	slices.SortStableFunc(list, func(a, b *diag.Diagnostic) int { return a.Span.Start - b.Span.Start })
	return list
}

func (r *Result) mismatches(role string, written []rdd.Name, uses []graph.Use) (list diag.List) {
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

func writtenNames(doc *rdd.Document) (classes, properties []rdd.Name) {
	var statements []*rdd.Statement
	for _, class := range doc.Classes {
		classes = append(append(classes, class.Name), class.Subclasses...)
		statements = append(statements, class.Body...)
	}
	for _, section := range doc.Properties {
		statements = append(statements, section.Body...)
	}
	for _, clause := range doc.Clauses {
		moreClasses, moreProperties := clause.Pattern.Vocabulary()
		classes, properties = append(classes, moreClasses...), append(properties, moreProperties...)
	}
	for _, statement := range statements {
		for _, typed := range statement.Properties {
			properties = append(properties, typed.Name)
		}
		for _, constraint := range statement.Constraints {
			if constraint.Keyword == rdd.Domain || constraint.Keyword == rdd.Range {
				classes = append(classes, constraint.Names...)
				continue
			}
			properties = append(properties, constraint.Names...)
			if constraint.Keyword == rdd.Foreign {
				classes = append(classes, constraint.Target)
			}
		}
	}
	return classes, properties
}
