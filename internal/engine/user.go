package engine

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// PatternEngine is what USER rules need: a parser and an evaluator of SPARQL.
type PatternEngine interface {
	// Read fills in the pattern of each clause, unless it reports an error.
	Read(doc *rdd.Document, elsewhere []rdf.Prefix) diag.List
	// Check settles each USER rule with the result's checker, or reports an error for it.
	Check(result *Result) diag.List
}

// Patterns is nil in a build without SPARQL.
var Patterns PatternEngine

func readPatterns(doc *rdd.Document, elsewhere []rdf.Prefix) diag.List {
	switch {
	case len(doc.Clauses) == 0:
		return nil
	case Patterns != nil:
		return Patterns.Read(doc, elsewhere)
	}
	missing := diag.New(diag.NotSupported, doc.File, doc.Clauses[0].Span, "USER constraints need SPARQL, which this build of the engine does not run")
	missing.Needs = diag.Tools
	return diag.List{missing}
}

func (r *Result) checkPatterns() diag.List {
	if len(r.Description.Clauses) == 0 {
		return nil
	}
	return Patterns.Check(r)
}
