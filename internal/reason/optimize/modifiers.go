package optimize

import (
	"slices"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// identifies reports whether no two solutions of a pattern agree on all the given variables.
// Both solutions are known to match some facts, which include those that the pattern is sure of.
func (o *optimizer) identifies(p algebra.Pattern, known facts, given []string) bool {
	switch p := p.(type) {
	case algebra.BGP:
		triples, isPlain := plain(p)
		return isPlain && all(factsOf(triples...).variables(), o.determined(known, given))
	case algebra.Join:
		return o.identifies(p.Left, known, given) && o.identifies(p.Right, known, given)
	case algebra.LeftJoin:
		// Two solutions that come from one on the left are both extended by the right.
		return o.identifies(p.Left, known, given) && o.identifies(p.Right, beside(known, p.Right), given)
	case algebra.Minus, algebra.Filter, algebra.Extend:
		return o.identifies(algebra.First(p), known, given)
	}
	return false
}

func (o *optimizer) dropDistinct(s algebra.Select) (algebra.Pattern, bool) {
	if !s.Distinct || s.Grouped() || s.Values != nil {
		return s, false
	}
	s.Distinct = false
	return s, o.step(DropDistinct, func() bool { return o.identifies(s.Where, certainFacts(s.Where), algebra.InScope(s)) },
		"DISTINCT goes: no two rows can be the same.")
}

func (o *optimizer) dropGrouping(s algebra.Select) (algebra.Pattern, bool) {
	u := &ungrouper{certain: algebra.Certain(s.Where), possible: len(s.GroupBy) > 0 && s.Items != nil && s.Values == nil}
	for _, key := range s.GroupBy {
		u.keys, u.possible = append(u.keys, key.Variable), u.possible && key.Expression == nil
	}
	for _, item := range s.Items {
		if item.Expression != nil {
			u.aliases = append(u.aliases, item.Variable)
		}
	}
	if !u.possible || len(without(u.aliases, algebra.Mentioned(s.Where))) < len(u.aliases) {
		return s, false
	}
	ungrouped := u.selection(s)
	gone := "GROUP BY goes"
	if len(u.replaced) > 0 {
		gone = "GROUP BY and " + strings.Join(u.replaced, " and ") + " go"
	}
	return ungrouped, u.possible && o.step(DropGrouping, func() bool { return o.identifies(s.Where, certainFacts(s.Where), u.keys) },
		gone, ": every group has exactly one solution.")
}

// ungrouper rewrites expressions over groups of one solution to expressions over that solution.
type ungrouper struct {
	keys, aliases, certain []string
	replaced               []string
	possible               bool
}

func (u *ungrouper) selection(s algebra.Select) algebra.Select {
	s.Items, s.OrderBy = slices.Clone(s.Items), slices.Clone(s.OrderBy)
	for i := range s.Items {
		s.Items[i].Expression = u.expression(s.Items[i].Expression)
	}
	for i := range s.OrderBy {
		s.OrderBy[i].Expression = u.expression(s.OrderBy[i].Expression)
	}
	var conditions []algebra.Expression
	for _, condition := range s.Having {
		conditions = append(conditions, u.expression(condition))
	}
	if filter, ok := s.Where.(algebra.Filter); ok {
		s.Where, conditions = filter.Input, slices.Concat(filter.Conditions, conditions)
	}
	s.Where, s.GroupBy, s.Having = algebra.NewFilter(s.Where, conditions), nil, nil
	return s
}

func (u *ungrouper) expression(e algebra.Expression) algebra.Expression {
	switch e := e.(type) {
	case algebra.Term:
		// Grouping hides every other variable.
		u.possible = u.possible && (e.Variable == "" || slices.Contains(u.keys, e.Variable) || slices.Contains(u.aliases, e.Variable))
	case algebra.Exists:
		u.possible = false
	case algebra.Cast:
		e.Argument = u.expression(e.Argument)
		return e
	case algebra.Call:
		e.Arguments = slices.Clone(e.Arguments)
		for i := range e.Arguments {
			e.Arguments[i] = u.expression(e.Arguments[i])
		}
		return e
	case algebra.Aggregate:
		return u.aggregate(e)
	}
	return e
}

func (u *ungrouper) aggregate(a algebra.Aggregate) algebra.Expression {
	number := func(digits string) algebra.Term {
		return algebra.Term{Constant: rdf.NewLiteral(digits, rdf.XSDInteger)}
	}
	if !slices.Contains(u.replaced, a.Function) {
		u.replaced = append(u.replaced, a.Function)
	}
	if a.Argument == nil {
		return number("1")
	}
	argument, isTerm := a.Argument.(algebra.Term)
	mentioned := algebra.MentionedIn(a.Argument)
	u.possible = u.possible && len(without(mentioned, u.aliases)) == len(mentioned) && !algebra.Volatile(a.Argument)
	switch {
	case a.Function == "MIN", a.Function == "MAX", a.Function == "SAMPLE":
		return a.Argument
	case a.Function == "GROUP_CONCAT":
		return algebra.NewCall("STR", a.Argument)
	case a.Function != "COUNT" || !isTerm:
		u.possible = false
	case argument.Variable != "" && !slices.Contains(u.certain, argument.Variable):
		return algebra.NewCall("IF", algebra.NewCall("BOUND", argument), number("1"), number("0"))
	}
	return number("1")
}
