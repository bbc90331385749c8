package optimize

import (
	"slices"
	"strings"

	"rddplayground/internal/sparql/algebra"
)

// place is what a rewrite may rely on where a pattern stands.
type place struct {
	// around holds for the solutions that matter. One that contradicts it never reaches the answer.
	around facts
	// once is set if it makes no difference how often a solution occurs.
	once bool
	// open is set if all variables in scope are used, as by SELECT *.
	open bool
}

// rewriter takes one step on a pattern itself, if it can.
type rewriter func(p algebra.Pattern, at place) (algebra.Pattern, bool)

func (o *optimizer) rewriteQuery(rewrite rewriter) bool {
	changed, ok := o.walk(o.query.Select, place{}, rewrite, true)
	if ok {
		o.query.Select = changed.(algebra.Select)
	}
	return ok
}

// walk takes the first step that it finds, innermost and leftmost first. It does not enter
// EXISTS, where a pattern is not evaluated on its own.
func (o *optimizer) walk(p algebra.Pattern, at place, rewrite rewriter, outermost bool) (algebra.Pattern, bool) {
	into := func(child *algebra.Pattern, around facts) bool {
		changed, ok := o.walk(*child, place{around, at.once, at.open}, rewrite, false)
		if ok {
			*child = changed
		}
		return ok
	}
	switch p := p.(type) {
	case algebra.Join:
		if into(&p.Left, at.around) || into(&p.Right, beside(at.around, p.Left)) {
			return algebra.NewJoin(p.Left, p.Right), true
		}
	case algebra.LeftJoin:
		if into(&p.Left, at.around) || into(&p.Right, certainFacts(p.Left).within(at.around)) {
			return p, true
		}
	case algebra.Minus:
		if into(&p.Left, at.around) || into(&p.Right, nil) {
			return p, true
		}
	case algebra.Filter:
		if into(&p.Input, at.around) {
			return p, true
		}
	case algebra.Extend:
		if into(&p.Input, at.around) {
			return p, true
		}
	case algebra.Union:
		p.Alternatives = slices.Clone(p.Alternatives)
		for i := range p.Alternatives {
			if into(&p.Alternatives[i], at.around) {
				return p, true
			}
		}
	case algebra.Select:
		at = o.insideSelect(p, outermost)
		if columns := algebra.InScope(p); into(&p.Where, nil) {
			return keepColumns(p, columns, at), true
		}
	}
	return rewrite(p, at)
}

func (o *optimizer) insideSelect(s algebra.Select, outermost bool) (at place) {
	hasStar := !outermost || o.query.Form == algebra.SelectForm
	at.open = hasStar && s.Items == nil
	at.once = !s.Grouped() && (s.Distinct || outermost && o.query.Form == algebra.AskForm && s.Offset == 0)
	algebra.Walk(s, nil, func(e algebra.Expression) {
		switch e := e.(type) {
		case algebra.Aggregate:
			at.open = at.open || e.Argument == nil && e.Distinct
		case algebra.Call:
			at.once = at.once && !algebra.Volatile(algebra.Call{Function: e.Function})
		}
	})
	return at
}

// keepColumns spells out a "*" that would lose the columns of a dropped pattern.
func keepColumns(s algebra.Select, columns []string, at place) algebra.Select {
	if s.Items == nil && at.open && !s.Grouped() && len(algebra.InScope(s)) < len(columns) {
		for _, column := range columns {
			s.Items = append(s.Items, algebra.Item{Variable: column})
		}
	}
	return s
}

// unused reports whether the query mentions the variables only in the given triples.
func (o *optimizer) unused(variables []string, triples []algebra.Triple, at place) bool {
	mentions := map[string]int{}
	count := func(triples []algebra.Triple, by int) {
		for _, t := range triples {
			for _, part := range []algebra.Term{t.Subject, t.Predicate, t.Object} {
				mentions[term(part).Variable] += by
			}
		}
	}
	count(o.query.Template, 1)
	count(triples, -1)
	algebra.Walk(o.query.Select, func(p algebra.Pattern) {
		switch p := p.(type) {
		case algebra.BGP:
			count(p.Triples, 1)
		case algebra.Extend:
			mentions[p.Variable]++
		case algebra.Values:
			for _, variable := range p.Variables {
				mentions[variable]++
			}
		}
	}, func(e algebra.Expression) {
		if t, ok := e.(algebra.Term); ok {
			mentions[t.Variable]++
		}
	})
	return all(variables, func(variable string) bool {
		return mentions[variable] == 0 && (!at.open || strings.HasPrefix(variable, "_:"))
	})
}
