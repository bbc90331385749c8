package pattern

import (
	"slices"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// translator turns triples, joins, unions, EXISTS and tests of terms into first-order logic.
// All else stays in SPARQL, as one atom.
type translator struct{ *algebra.Printer }

// Formula is true for the values of its variables that are a solution.
func (p *Parsed) Formula() logic.Exists {
	formula := translator{algebra.NewPrinter(p.Names)}.exists(p.Pattern, nil)
	if i := slices.Index(formula.Variables, logic.Var(p.Focus())); i > 0 {
		formula.Variables = slices.Insert(slices.Delete(formula.Variables, i, i+1), 0, logic.Var(p.Focus()))
	}
	return formula
}

// exists quantifies over the variables of a pattern but the given ones, which have values.
func (t translator) exists(p algebra.Pattern, given []string) (formula logic.Exists) {
	for _, variable := range without(algebra.InScope(p), given) {
		formula.Variables = append(formula.Variables, logic.Var(variable))
	}
	var blanks []logic.Term
	body, ok := t.conjunction(p, given, &blanks)
	if !ok || len(body) == 0 {
		body, blanks = logic.And{quoted(t.Group(p))}, nil
	}
	return logic.Exists{Variables: append(formula.Variables, blanks...), Body: body}
}

func without(variables, others []string) []string {
	return slices.DeleteFunc(variables, func(v string) bool { return slices.Contains(others, v) })
}

func quoted(sparql string) logic.Quoted { return logic.Quoted{SPARQL: algebra.OneLine(sparql)} }

// conjunction fails for a pattern whose meaning depends on what is unbound, or on counting.
func (t translator) conjunction(p algebra.Pattern, given []string, blanks *[]logic.Term) (all logic.And, ok bool) {
	switch p := p.(type) {
	case algebra.BGP:
		for _, triple := range p.Triples {
			all = append(all, t.triple(triple, blanks))
		}
		return all, true
	case algebra.Join:
		left, leftOK := t.conjunction(p.Left, given, blanks)
		right, rightOK := t.conjunction(p.Right, given, blanks)
		return append(left, right...), leftOK && rightOK
	case algebra.Union:
		var alternatives logic.Or
		for _, alternative := range p.Alternatives {
			parts, ok := t.conjunction(alternative, given, blanks)
			if !ok || len(parts) == 0 {
				return nil, false
			}
			alternatives = append(alternatives, parts)
		}
		return logic.And{alternatives}, true
	case algebra.Filter:
		all, ok = t.conjunction(p.Input, given, blanks)
		bound := append(algebra.Certain(p.Input), given...)
		uncertain := without(algebra.InScope(p.Input), bound)
		for _, condition := range algebra.Conjuncts(p.Conditions...) {
			mentioned := algebra.MentionedIn(condition)
			ok = ok && len(without(algebra.Unaggregated(condition), bound)) == 0 &&
				!slices.ContainsFunc(mentioned, func(v string) bool { return slices.Contains(uncertain, v) })
			all = append(all, t.condition(condition, bound))
		}
		return all, ok
	}
	return nil, false
}

func (t translator) triple(triple algebra.Triple, blanks *[]logic.Term) logic.Formula {
	term := func(term algebra.Term) logic.Term {
		if term.Constant.Kind != rdf.Blank {
			return logic.Term(term)
		}
		variable := logic.Var(term.Constant.String())
		if !slices.Contains(*blanks, variable) {
			*blanks = append(*blanks, variable)
		}
		return variable
	}
	atom := logic.Triple{Subject: term(triple.Subject), Predicate: term(triple.Predicate), Object: term(triple.Object)}
	if triple.Path != nil {
		return quoted(t.Triple(triple))
	}
	return atom
}

var termTests = map[string]logic.Property{"isIRI": logic.IsIRI, "isBlank": logic.IsBNode, "isLiteral": logic.IsLiteral}

func (t translator) condition(e algebra.Expression, bound []string) logic.Formula {
	if exact := t.neverAnError(e, bound); exact != nil {
		return exact
	}
	return quoted(t.Expression(e))
}

// neverAnError translates the conditions that are true or false, so that "!" is negation. It is nil for others.
func (t translator) neverAnError(e algebra.Expression, bound []string) logic.Formula {
	if exists, ok := e.(algebra.Exists); ok {
		if exists.Negated {
			return logic.Not{Formula: t.exists(exists.Pattern, bound)}
		}
		return t.exists(exists.Pattern, bound)
	}
	call, _ := e.(algebra.Call)
	var terms []logic.Term
	for _, argument := range call.Arguments {
		if term, ok := argument.(algebra.Term); ok {
			terms = append(terms, logic.Term(term))
		}
	}
	switch {
	case call.Function == "sameTerm" && len(terms) == 2:
		return logic.Equal{Left: terms[0], Right: terms[1]}
	case termTests[call.Function] != "" && len(terms) == 1:
		return logic.Test{Property: termTests[call.Function], Term: terms[0]}
	case call.Function == "!":
		inner := t.neverAnError(call.Arguments[0], bound)
		if equal, is := inner.(logic.Equal); is {
			return logic.Distinct(equal)
		} else if inner != nil {
			return logic.Not{Formula: inner}
		}
	}
	return nil
}
