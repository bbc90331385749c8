package chase

import (
	"slices"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Value is what a saturation knows of the term that a variable or a constant stands for.
type Value struct {
	Kinds Kinds
	// Datatype is set for a literal whose datatype is known.
	Datatype string
	// Options, unless nil, are the only terms that it can be.
	Options []rdf.Term
}

// Impossible reports whether the patterns match in no graph that meets the rules.
func (s *Saturation) Impossible() bool { return s.prover.clashed }

// node makes one for a term that has none yet.
func (s *Saturation) node(term logic.Term) node {
	p := s.prover
	n, known := s.terms[term]
	if !known {
		// The prover may have learnt of more constants since this saturation began.
		if n = p.constants[term.Constant]; n == none || int(n) >= len(p.nodes) || p.vertex(n).term != term.Constant {
			n, p.nodes = node(len(p.nodes)), append(p.nodes, &vertex{term: term.Constant})
		}
		s.terms[term] = n
	}
	n, _ = p.representative(n)
	return n
}

// Same reports whether two terms are the same in every match.
func (s *Saturation) Same(a, b logic.Term) bool { return s.node(a) == s.node(b) }

// Value says what a term is in every match.
func (s *Saturation) Value(term logic.Term) Value {
	p, n := s.prover, s.node(term)
	if constant := p.vertex(n).term; p.isConstant(n) {
		return Value{1 << constant.Kind, constant.Datatype, []rdf.Term{constant}}
	}
	value := Value{Kinds: p.kindsOf(n), Datatype: p.datatypeOf(n)}
	for _, c := range s.domains[n] {
		value.Options = append(value.Options, p.vertex(c).term)
	}
	return value
}

// Most is the lowest known bound on the values of a subject's property.
func (s *Saturation) Most(subject, property logic.Term) (count int, bounded bool) {
	count, bounded = s.upperBounds[triple{s.node(subject), s.node(property), none}]
	return count, bounded
}

// Entails reports whether the goal is sure to match. The fixed variables stand for
// what they do in the patterns; any others may take any value.
func (s *Saturation) Entails(goal []logic.Triple, fixed []string) bool {
	p := s.prover
	free := compiler{slots: map[string]slot{}}
	atoms := make([]atom, len(goal))
	for i, t := range goal {
		for j, term := range [...]logic.Term{t.Subject, t.Predicate, t.Object} {
			if term.Variable == "" || slices.Contains(fixed, term.Variable) {
				atoms[i][j] = slot(s.node(term))
			} else {
				atoms[i][j] = free.slot(term)
			}
		}
	}
	p.steps = s.budget.Steps
	found := p.match(atoms, make([]node, len(free.slots)), nil, func(causes) bool { return true })
	s.budget.Steps = p.steps
	return found
}
