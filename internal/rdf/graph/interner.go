package graph

import (
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
)

// Interner turns whole terms into IDs, for one file that is not Turtle.
type Interner struct {
	*Builder
	// unspellable are the blank nodes whose labels Turtle would not read. They go without one.
	unspellable map[string]ID
}

// NewInterner is for the file that the builder has started.
func NewInterner(b *Builder) *Interner { return &Interner{b, map[string]ID{}} }

// Fits reports whether the terms are still within their limit. A reader may intern some that end up in no statement.
func (in *Interner) Fits() bool { return int64(in.g.copied) <= limits.ExpandedBytes }

// Term interns any term.
func (in *Interner) Term(t rdf.Term) ID {
	switch {
	case t.Kind == rdf.IRI:
		return in.IRI(t.Value)
	case t.Kind == rdf.Literal && t.Language != "":
		return in.Tagged(t.Value, t.Language)
	case t.Kind == rdf.Literal:
		return in.Typed(t.Value, in.IRI(t.Datatype))
	case rdf.IsBlankLabel(t.Value):
		return in.Blank(t.Value)
	}
	if in.unspellable[t.Value] == None {
		in.unspellable[t.Value] = in.Anonymous()
	}
	return in.unspellable[t.Value]
}
