package input

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// DefaultBase is for texts that are no file. It is the same for a description and
// its data, so that a relative IRI means the same in both.
const DefaultBase = "file:///"

// Source is a file or a text. The engine keeps its content, which must not change.
type Source struct {
	Name    string
	Content []byte
	// Oversize stands for content that was too large to read.
	Oversize bool
	Base     string
	Format   Format
}

// Text decodes a source of at most limit bytes.
func (in *Source) Text(limit int) (*source.File, *diag.Diagnostic) {
	if in.Oversize || len(in.Content) > limit {
		return TooLarge(in.Name, limit)
	}
	file, fault := Decode(in.Name, in.Content)
	if fault == nil && in.Base != "" && !ValidBase(in.Base) {
		fault = diag.New(diag.BadIRI, file, source.Span{}, "the base "+rdf.Quote(diag.Clip(in.Base, 100))+" is not an absolute IRI")
	}
	return file, fault
}

// ValidBase reports whether relative IRIs can be resolved against a text.
func ValidBase(base string) bool {
	return rdf.IsAbsolute(base) && len(base) <= limits.NamespaceBytes && !strings.ContainsFunc(base, rdf.ForbiddenInIRI)
}

// BaseIRI is what relative IRIs are resolved against.
func (in *Source) BaseIRI() string {
	if in.Base == "" {
		return DefaultBase
	}
	return in.Base
}
