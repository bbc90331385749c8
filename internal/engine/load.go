// Package engine is the one way from bytes to a result. The command, the browser
// and the site generator all go through it, so they cannot disagree.
package engine

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
)

// DefaultBase is for texts that are no file. It is the same for a description and
// its data, so that a relative IRI means the same in both.
const DefaultBase = "file:///"

// Input is a file or a text. The engine keeps its content, which must not change.
type Input struct {
	Name    string
	Content []byte
	// Oversize stands for content that was too large to read.
	Oversize bool
	Base     string
	Format   Format
}

func (in *Input) decode(limit int) (*source.File, *diag.Diagnostic) {
	if in.Oversize || len(in.Content) > limit {
		return input.TooLarge(in.Name, limit)
	}
	file, fault := input.Decode(in.Name, in.Content)
	if fault == nil && in.Base != "" && !ValidBase(in.Base) {
		fault = diag.New(diag.BadIRI, file, source.Span{}, "the base "+rdf.Quote(diag.Clip(in.Base, 100))+" is not an absolute IRI")
	}
	return file, fault
}

// ValidBase reports whether relative IRIs can be resolved against a text.
func ValidBase(base string) bool {
	return rdf.IsAbsolute(base) && len(base) <= limits.NamespaceBytes && !strings.ContainsFunc(base, rdf.ForbiddenInIRI)
}

func (in *Input) base() string {
	if in.Base == "" {
		return DefaultBase
	}
	return in.Base
}

// Description is a parsed and compiled description.
type Description struct {
	*rdd.Document
	// Rules is empty if there are errors.
	Rules       []*constraint.Rule
	Names       *rdf.Names
	Diagnostics diag.List
	// Parsed is set if there are no syntax errors.
	Parsed bool

	input Input
}

// LoadDescription reads a description.
func LoadDescription(in Input) *Description { return loadDescription(in, nil) }

func loadDescription(in Input, elsewhere []rdf.Prefix) *Description {
	file, fault := in.decode(limits.DescriptionBytes)
	d := &Description{Document: &rdd.Document{File: file}, Diagnostics: diag.List{fault}, input: in}
	if fault == nil {
		d.Document, d.Diagnostics = rdd.Parse(file, in.base(), elsewhere)
		d.Diagnostics = append(d.Diagnostics, readPatterns(d.Document, elsewhere)...)
		d.Parsed = !d.Diagnostics.HasErrors()
	}
	d.Names = rdf.NewNames(d.Prefixes())
	switch {
	case d.Parsed:
		var more diag.List
		d.Rules, more = constraint.Compile(d.Document)
		d.Diagnostics = append(d.Diagnostics, more...)
	case fault == nil:
		if other := notADescription(d.Document); other != nil {
			d.Diagnostics = diag.List{other}
		}
	}
	return d
}
