package algebra

import "slices"

// EndSuffix follows the focus in the name of the variable that FirstAbout adds. No query can have that name.
const EndSuffix = " end"

// FirstAbout is a pattern that the focus of every solution matches, or nil.
func FirstAbout(p Pattern, focus string) Pattern {
	if !slices.Contains(Certain(p), focus) {
		return nil
	}
	switch p := p.(type) {
	case BGP:
		for _, t := range p.Triples {
			if t, plain := firstStep(t, focus); plain && (t.Subject.Variable == focus || t.Object.Variable == focus) {
				return BGP{Triples: []Triple{t}}
			}
		}
	case Join:
		if left := FirstAbout(p.Left, focus); left != nil {
			return left
		}
		return FirstAbout(p.Right, focus)
	case Union:
		var all Union
		for _, alternative := range p.Alternatives {
			first := FirstAbout(alternative, focus)
			if first == nil {
				return nil
			}
			all.Alternatives = append(all.Alternatives, first)
		}
		return all
	case Values:
	default:
		return FirstAbout(First(p), focus)
	}
	return nil
}

// firstStep loosens a triple pattern to what its focus needs to get started: "?this :p+ ?this" needs some :p.
func firstStep(t Triple, focus string) (step Triple, ok bool) {
	switch path := t.Path.(type) {
	case nil:
		if t.Subject == t.Object {
			t.Object = Var(focus + EndSuffix)
		}
		return t, true
	case Link:
		return Triple{Subject: t.Subject, Predicate: IRI(path.IRI), Object: Var(focus + EndSuffix)}, true
	case Sequence:
		t.Path = path.Steps[0]
	case Repeat:
		if t.Path = path.Path; path.Zero {
			return t, false
		}
	default:
		return t, false
	}
	return firstStep(t, focus)
}
