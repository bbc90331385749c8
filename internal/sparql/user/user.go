// Package user gives the engine what the USER section of a description needs.
package user

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/syntax"
)

// Install makes the engine read and check USER rules.
func Install() { engine.Patterns = Engine{} }

// Engine is an engine.PatternEngine. The zero value has the limits of package limits.
type Engine struct {
	// Steps and Memory, if set, are those that one rule may take.
	Steps  int64
	Memory int
}

// Read parses the pattern of each clause with the prefixes in force there.
func (Engine) Read(doc *rdd.Document, elsewhere []rdf.Prefix) (all diag.List) {
	inForce, declarations := map[string]string{}, doc.Declarations
	for _, prefix := range rdf.Predeclared {
		inForce[prefix.Name] = prefix.IRI
	}
	nameBytes := 0
	var warnings diag.List
	for _, clause := range doc.Clauses {
		for ; len(declarations) > 0 && declarations[0].Span.Start < clause.Opening; declarations = declarations[1:] {
			inForce[declarations[0].Name] = declarations[0].IRI
		}
		p := &pattern{base: clause.Base, places: map[string]source.Span{}}
		tree, diagnostics := syntax.ParsePattern(doc.File, clause.Opening, inForce, syntax.Options{
			Base: clause.Base, Elsewhere: elsewhere,
			OnIRI: func(iri string, at source.Span) {
				if _, seen := p.places[iri]; !seen {
					p.places[iri] = at
				}
				nameBytes += len(iri)
			},
		})
		switch all = append(all, diagnostics...); {
		case nameBytes > limits.DescriptionNameBytes:
			return append(all, diag.New(diag.Limit, doc.File, clause.Span,
				"written out in full, the names in the patterns pass the limit of "+diag.Number(limits.DescriptionNameBytes>>20)+" MiB"))
		case len(all) > limits.Errors:
			return slices.Clip(all[:limits.Errors])
		}
		p.Pattern, clause.Pattern = tree, p
		if !diagnostics.HasErrors() && len(warnings) < limits.Errors {
			warnings = append(warnings, sparql.UnboundVariables(tree, doc.File, clause.Span)...)
		}
	}
	return append(all, warnings...)
}
