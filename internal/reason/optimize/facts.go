package optimize

import (
	"slices"
	"strconv"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// facts are triple patterns that a solution is known to match.
type facts []logic.Triple

// term makes a blank node the variable that it acts as.
func term(t algebra.Term) logic.Term {
	if t.Constant.Kind == rdf.Blank {
		return logic.Var("_:" + t.Constant.Value)
	}
	return logic.Term(t)
}

// factsOf leaves out property paths.
func factsOf(triples ...algebra.Triple) (f facts) {
	for _, t := range triples {
		if t.Path == nil {
			f = append(f, logic.Triple{Subject: term(t.Subject), Predicate: term(t.Predicate), Object: term(t.Object)})
		}
	}
	return f
}

// plain is the triples of a BGP that has no property path.
func plain(p algebra.Pattern) ([]algebra.Triple, bool) {
	bgp, ok := p.(algebra.BGP)
	return bgp.Triples, ok && len(factsOf(bgp.Triples...)) == len(bgp.Triples)
}

// certainFacts is what every solution of a pattern matches.
func certainFacts(p algebra.Pattern) facts {
	switch p := p.(type) {
	case algebra.BGP:
		return factsOf(p.Triples...)
	case algebra.Join:
		return slices.Concat(certainFacts(p.Left), certainFacts(p.Right))
	case algebra.LeftJoin, algebra.Minus, algebra.Filter, algebra.Extend:
		return certainFacts(algebra.First(p))
	}
	return nil
}

func (f facts) variables() (names []string) {
	for _, t := range f {
		for _, name := range []string{t.Subject.Variable, t.Predicate.Variable, t.Object.Variable} {
			if name != "" && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
	}
	return names
}

func (f facts) typesOf(subject logic.Term) facts {
	return slices.DeleteFunc(slices.Clone(f), func(t logic.Triple) bool { return t.Subject != subject || t.Predicate != logic.IRI(rdf.Type) })
}

// apart renames all variables but the kept ones, with a suffix that no query can have.
func (f facts) apart(kept []string, suffix string) facts {
	renamed := slices.Clone(f)
	for i := range renamed {
		for _, t := range []*logic.Term{&renamed[i].Subject, &renamed[i].Predicate, &renamed[i].Object} {
			if t.Variable != "" && !slices.Contains(kept, t.Variable) {
				t.Variable += suffix
			}
		}
	}
	return renamed
}

// within adds what is known around a pattern. That touches only the variables that
// the pattern is sure to bind: another of the same name may be unbound in it, or bound otherwise.
func (f facts) within(around facts) facts {
	return slices.Concat(f, around.apart(f.variables(), "^"+strconv.Itoa(len(around))))
}

func without(names, others []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(others, name) })
}

// determined tells which variables have the same value in any two matches that agree on the given ones.
func (o *optimizer) determined(f facts, given []string) func(variable string) bool {
	both := o.saturate(slices.Concat(f, f.apart(given, "'")))
	return func(variable string) bool {
		return slices.Contains(given, variable) || both.Same(logic.Var(variable), logic.Var(variable+"'"))
	}
}

func all[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

// alwaysMatches reports whether each solution of left, which matches the known facts, extends to the triples.
func (o *optimizer) alwaysMatches(left algebra.Pattern, known facts, triples []algebra.Triple) bool {
	goal, fixed := factsOf(triples...), certainFacts(left).variables()
	perhapsBound := without(algebra.InScope(left), fixed)
	return len(without(goal.variables(), perhapsBound)) == len(goal.variables()) && o.saturate(known).Entails(goal, fixed)
}
