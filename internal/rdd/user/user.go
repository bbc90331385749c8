// Package user reads the SPARQL in the USER sections of a description.
package user

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/pattern"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/syntax"
)

// Read parses the pattern of each clause with the prefixes in force there. Unless it reports an error, there is one for each.
func Read(doc *rdd.Document, elsewhere []rdf.Prefix) (patterns []constraint.Pattern, all diag.List) {
	inForce, declarations := map[string]string{}, doc.Declarations
	for _, prefix := range rdf.Predeclared {
		inForce[prefix.Name] = prefix.IRI
	}
	names, nameBytes := rdf.NewNames(doc.Prefixes()), 0
	var warnings diag.List
	for _, clause := range doc.Clauses {
		for ; len(declarations) > 0 && declarations[0].Span.Start < clause.Opening; declarations = declarations[1:] {
			inForce[declarations[0].Name] = declarations[0].IRI
		}
		p := &pattern.Parsed{Base: clause.Base, Names: names, FirstLine: clause.Line, Places: map[string]source.Span{}}
		tree, diagnostics := syntax.ParsePattern(doc.File, clause.Opening, inForce, syntax.Options{
			Base: clause.Base, Elsewhere: elsewhere,
			OnIRI: func(iri string, at source.Span) {
				if _, seen := p.Places[iri]; !seen {
					p.Places[iri] = at
				}
				nameBytes += len(iri)
			},
		})
		switch all = append(all, diagnostics...); {
		case nameBytes > limits.DescriptionNameBytes:
			return nil, append(all, diag.New(diag.Limit, doc.File, clause.Span,
				"written out in full, the names in the patterns pass the limit of "+diag.Number(limits.DescriptionNameBytes>>20)+" MiB"))
		case len(all) > limits.Errors:
			return nil, slices.Clip(all[:limits.Errors])
		}
		p.Pattern, patterns = tree, append(patterns, p)
		if !diagnostics.HasErrors() && len(warnings) < limits.Errors {
			warnings = append(warnings, sparql.UnboundVariables(tree, doc.File, clause.Span)...)
		}
	}
	return patterns, append(all, warnings...)
}
