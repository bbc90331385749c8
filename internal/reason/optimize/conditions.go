package optimize

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/reason/chase"
	"rddplayground/internal/sparql/algebra"
)

// truth is the value that a condition has in every solution. One that can be an error is unknown.
type truth int8

const (
	never   truth = -1
	unknown truth = 0
	always  truth = 1
)

func truthOf(isAlways, isNever bool) truth {
	switch {
	case isAlways:
		return always
	case isNever:
		return never
	}
	return unknown
}

// evaluator decides conditions on the solutions of one pattern.
type evaluator struct {
	*optimizer
	input   algebra.Pattern
	known   facts
	follows *chase.Saturation
}

func (o *optimizer) evaluator(input algebra.Pattern, known facts) *evaluator {
	return &evaluator{o, input, known, o.saturate(known)}
}

func (o *optimizer) neverPass(input algebra.Pattern, known facts, conditions []algebra.Expression) bool {
	if len(conditions) == 0 {
		return false
	}
	v := o.evaluator(input, known)
	return slices.ContainsFunc(conditions, func(e algebra.Expression) bool { return v.truth(e) == never })
}

func (o *optimizer) dropCondition(input algebra.Pattern, around facts, conditions []algebra.Expression) ([]algebra.Expression, bool) {
	known := certainFacts(input).within(around)
	for i, condition := range conditions {
		parts := algebra.Conjuncts(condition)
		for j, part := range parts {
			if !o.step(DropFilter, func() bool { return o.evaluator(input, known).truth(part) == always },
				"The condition ", diag.Brief(o.printer.Expression(part)), " goes: it always holds.") {
				continue
			}
			rest := slices.Concat(parts[:j], parts[j+1:])
			if len(rest) > 1 {
				rest = []algebra.Expression{algebra.NewCall("&&", rest...)}
			}
			return slices.Concat(conditions[:i], rest, conditions[i+1:]), true
		}
	}
	return conditions, false
}

// operand finds the term of an expression that is a constant, or a variable of which something is sure.
func (v *evaluator) operand(e algebra.Expression) (_ logic.Term, known bool) {
	if t, ok := e.(algebra.Term); ok && (t.Variable == "" || slices.Contains(certainFacts(v.input).variables(), t.Variable)) {
		return term(t), true
	}
	// DATATYPE of a literal whose datatype is known is a constant.
	if call, ok := e.(algebra.Call); ok && call.Function == "DATATYPE" {
		if t, known := v.operand(call.Arguments[0]); known {
			datatype := v.follows.Value(t).Datatype
			return logic.IRI(datatype), datatype != ""
		}
	}
	return logic.Term{}, false
}

func (v *evaluator) hasKind(e algebra.Expression, kind chase.Kinds) truth {
	t, known := v.operand(e)
	if !known {
		return unknown
	}
	possible := v.follows.Value(t).Kinds
	return truthOf(possible == kind, possible&kind == 0)
}

func (v *evaluator) truth(e algebra.Expression) truth {
	if exists, ok := e.(algebra.Exists); ok {
		return v.exists(exists)
	}
	call, ok := e.(algebra.Call)
	if !ok {
		return truthOf(e == algebra.Expression(boolean("true")), e == algebra.Expression(boolean("false")))
	}
	switch arguments := call.Arguments; call.Function {
	case "!":
		return -v.truth(arguments[0])
	case "&&", "||":
		truths := make([]truth, len(arguments))
		for i, argument := range arguments {
			truths[i] = v.truth(argument)
		}
		if call.Function == "&&" {
			return slices.Min(truths)
		}
		return slices.Max(truths)
	case "BOUND":
		variable, _ := arguments[0].(algebra.Term)
		return truthOf(slices.Contains(algebra.Certain(v.input), variable.Variable), false)
	case "isIRI":
		return v.hasKind(arguments[0], chase.IRI)
	case "isBlank":
		return v.hasKind(arguments[0], chase.Blank)
	case "isLiteral":
		return v.hasKind(arguments[0], chase.Literal)
	case "sameTerm":
		return v.among(arguments, true)
	case "=", "IN":
		return v.among(arguments, false)
	case "!=", "NOT IN":
		return -v.among(arguments, false)
	}
	return unknown
}

func boolean(value string) algebra.Term {
	return algebra.Term{Constant: rdf.NewLiteral(value, rdf.XSDBoolean)}
}

// among decides whether the first argument is one of the others. "=" compares literals by
// value, which can also be an error, so it is decided only where one side is no literal.
func (v *evaluator) among(arguments []algebra.Expression, asTerms bool) truth {
	left, known := v.operand(arguments[0])
	if !known {
		return unknown
	}
	first := v.follows.Value(left)
	var listed []rdf.Term
	canBeOne := false
	for _, argument := range arguments[1:] {
		right, known := v.operand(argument)
		if !known {
			return unknown
		}
		other := v.follows.Value(right)
		switch {
		case !asTerms && first.Kinds&other.Kinds&chase.Literal != 0:
			return unknown
		case v.follows.Same(left, right):
			return always
		case len(other.Options) == 1:
			listed = append(listed, other.Options[0])
		}
		canBeOne = canBeOne || canBeSame(first, other)
	}
	return truthOf(first.Options != nil && all(first.Options, func(t rdf.Term) bool { return slices.Contains(listed, t) }), !canBeOne)
}

func canBeSame(a, b chase.Value) bool {
	return a.Kinds&b.Kinds != 0 &&
		(a.Options == nil || b.Options == nil || slices.ContainsFunc(a.Options, func(t rdf.Term) bool { return slices.Contains(b.Options, t) }))
}

func (v *evaluator) exists(e algebra.Exists) (t truth) {
	if triples, isPlain := plain(e.Pattern); isPlain {
		t = truthOf(v.alwaysMatches(v.input, v.known, triples), v.saturate(slices.Concat(v.known, factsOf(triples...))).Impossible())
	}
	if e.Negated {
		return -t
	}
	return t
}
