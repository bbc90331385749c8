// Package engine composes the stages into the one way from bytes to a result. The command, the
// browser and the site generator all go through it, so they cannot disagree. No stage imports it.
package engine

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdd/compile"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
)

// Engine is the capabilities of one build. The zero value reads Turtle and plain RDD. Input
// that needs more gets an error which names the edition that has it.
type Engine struct {
	// ReadPatterns parses the SPARQL of USER rules.
	ReadPatterns func(doc *rdd.Document, elsewhere []rdf.Prefix) ([]constraint.Pattern, diag.List)
	SPARQL       SPARQL
	Readers      dataset.Readers
}

// SPARQL is what checking needs of the query engine.
type SPARQL interface {
	check.SPARQL
	// CheckQueries settles each query rule with the checker, or reports an error for it.
	CheckQueries(checker *check.Checker, g *graph.Graph, description *constraint.Description, names *rdf.Names) diag.List
}

// Description is a parsed and compiled description. It has no rules if there are errors.
type Description struct {
	*constraint.Description
	// Syntax is for what edits the text.
	Syntax      *rdd.Document
	Diagnostics diag.List
	// Parsed is set if there are no syntax errors.
	Parsed bool

	engine Engine
	source input.Source
}

// LoadDescription reads a description, which this engine will then check data against.
func (e Engine) LoadDescription(in input.Source) *Description { return e.loadDescription(in, nil) }

func (e Engine) loadDescription(in input.Source, elsewhere []rdf.Prefix) *Description {
	file, fault := in.Text(limits.DescriptionBytes)
	d := &Description{Syntax: &rdd.Document{File: file}, Diagnostics: diag.List{fault}, engine: e, source: in}
	if fault == nil {
		d.Syntax, d.Diagnostics = rdd.Parse(file, in.BaseIRI(), elsewhere)
		patterns, more := e.readPatterns(d.Syntax, elsewhere)
		if d.Diagnostics = append(d.Diagnostics, more...); !d.Diagnostics.HasErrors() {
			d.Description, more = compile.Description(d.Syntax, patterns)
			d.Diagnostics, d.Parsed = append(d.Diagnostics, more...), true
			return d
		}
		if other := notADescription(d.Syntax); other != nil {
			d.Diagnostics = diag.List{other}
		}
	}
	d.Description = constraint.NewDescription(file, d.Syntax.Prefixes())
	return d
}

func (e Engine) readPatterns(doc *rdd.Document, elsewhere []rdf.Prefix) ([]constraint.Pattern, diag.List) {
	switch {
	case len(doc.Clauses) == 0:
		return nil, nil
	case e.ReadPatterns != nil:
		return e.ReadPatterns(doc, elsewhere)
	}
	missing := diag.New(diag.NotSupported, doc.File, doc.Clauses[0].Span, "USER constraints need SPARQL, which this build of the engine does not run")
	missing.Needs = diag.Tools
	return nil, diag.List{missing}
}

// LoadData reads and merges files.
func (e Engine) LoadData(inputs []input.Source, options dataset.Options) *dataset.Data {
	options.NotRDF = notData
	return e.Readers.Load(inputs, options)
}

// Accepts checks some Turtle, as the reasoner wants its examples checked.
func (d *Description) Accepts(turtle string) (consistent, decided bool) {
	verdict := Check(d, d.engine.LoadData([]input.Source{{Name: "example.ttl", Content: []byte(turtle)}}, dataset.Options{})).Verdict
	return verdict == Consistent, verdict != Undecided
}
