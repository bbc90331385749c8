package pattern

import (
	"slices"

	"rddplayground/internal/sparql/algebra"
)

// FirstAbout is a pattern that the focus of every solution matches, or nil.
func FirstAbout(p algebra.Pattern, focus string) algebra.Pattern {
	if !slices.Contains(algebra.Certain(p), focus) {
		return nil
	}
	switch p := p.(type) {
	case algebra.BGP:
		for _, t := range p.Triples {
			if t, plain := firstStep(t, focus); plain && (t.Subject.Variable == focus || t.Object.Variable == focus) {
				return algebra.BGP{Triples: []algebra.Triple{t}}
			}
		}
	case algebra.Join:
		if left := FirstAbout(p.Left, focus); left != nil {
			return left
		}
		return FirstAbout(p.Right, focus)
	case algebra.Union:
		var all algebra.Union
		for _, alternative := range p.Alternatives {
			first := FirstAbout(alternative, focus)
			if first == nil {
				return nil
			}
			all.Alternatives = append(all.Alternatives, first)
		}
		return all
	case algebra.Values:
	default:
		return FirstAbout(algebra.First(p), focus)
	}
	return nil
}

// firstStep loosens a triple pattern to what its focus needs to get started: "?this :p+ ?this" needs some :p.
func firstStep(t algebra.Triple, focus string) (step algebra.Triple, ok bool) {
	switch path := t.Path.(type) {
	case nil:
		if t.Subject == t.Object {
			t.Object = algebra.Var(focus + " end")
		}
		return t, true
	case algebra.Link:
		return algebra.Triple{Subject: t.Subject, Predicate: algebra.IRI(path.IRI), Object: algebra.Var(focus + " end")}, true
	case algebra.Sequence:
		t.Path = path.Steps[0]
	case algebra.Repeat:
		if t.Path = path.Path; path.Zero {
			return t, false
		}
	default:
		return t, false
	}
	return firstStep(t, focus)
}
