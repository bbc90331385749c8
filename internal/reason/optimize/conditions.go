package optimize

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/reason/optimize/chase"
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

// judge decides conditions on the solutions of one pattern.
type judge struct {
	*optimizer
	input    algebra.Pattern
	known    facts
	instance *chase.Instance
}

func (o *optimizer) judge(input algebra.Pattern, known facts) *judge {
	return &judge{o, input, known, o.Chase(known)}
}

func (o *optimizer) neverPass(input algebra.Pattern, known facts, conditions []algebra.Expression) bool {
	if len(conditions) == 0 {
		return false
	}
	j := o.judge(input, known)
	return slices.ContainsFunc(conditions, func(e algebra.Expression) bool { return j.truth(e) == never })
}

func (o *optimizer) dropCondition(input algebra.Pattern, around facts, conditions []algebra.Expression) ([]algebra.Expression, bool) {
	known := sure(input).within(around)
	for i, condition := range conditions {
		parts := algebra.Conjuncts(condition)
		for j, part := range parts {
			if !o.step(DropFilter, func() bool { return o.judge(input, known).truth(part) == always },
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

// node is nil unless the expression is a constant, or a variable of which something is sure.
func (j *judge) node(e algebra.Expression) *chase.Node {
	if t, ok := e.(algebra.Term); ok && (t.Variable == "" || slices.Contains(sure(j.input).variables(), t.Variable)) {
		return j.instance.Node(term(t))
	}
	// DATATYPE of a literal whose datatype is known is a constant.
	if call, ok := e.(algebra.Call); ok && call.Function == "DATATYPE" {
		if n := j.node(call.Arguments[0]); n != nil && n.Datatype != "" {
			return j.node(algebra.IRI(n.Datatype))
		}
	}
	return nil
}

var testedKinds = map[string]chase.Kinds{"isIRI": chase.IRI, "isBlank": chase.Blank, "isLiteral": chase.Literal}

func (j *judge) truth(e algebra.Expression) truth {
	if exists, ok := e.(algebra.Exists); ok {
		return j.exists(exists)
	}
	call, ok := e.(algebra.Call)
	if !ok {
		return truthOf(e == algebra.Expression(boolean("true")), e == algebra.Expression(boolean("false")))
	}
	switch arguments := call.Arguments; call.Function {
	case "!":
		return -j.truth(arguments[0])
	case "&&", "||":
		truths := make([]truth, len(arguments))
		for i, argument := range arguments {
			truths[i] = j.truth(argument)
		}
		if call.Function == "&&" {
			return slices.Min(truths)
		}
		return slices.Max(truths)
	case "BOUND":
		variable, _ := arguments[0].(algebra.Term)
		return truthOf(slices.Contains(algebra.Certain(j.input), variable.Variable), false)
	case "isIRI", "isBlank", "isLiteral":
		if n, kinds := j.node(arguments[0]), testedKinds[call.Function]; n != nil {
			return truthOf(n.Kinds&^kinds == 0, n.Kinds&kinds == 0)
		}
	case "sameTerm":
		return j.among(arguments, true)
	case "=", "IN":
		return j.among(arguments, false)
	case "!=", "NOT IN":
		return -j.among(arguments, false)
	}
	return unknown
}

func boolean(value string) algebra.Term {
	return algebra.Term{Constant: rdf.NewLiteral(value, rdf.XSDBoolean)}
}

// among decides whether the first argument is one of the others. "=" compares literals by
// value, which can also be an error, so it is decided only where one side is no literal.
func (j *judge) among(arguments []algebra.Expression, asTerms bool) truth {
	first := j.node(arguments[0])
	if first == nil {
		return unknown
	}
	var listed []rdf.Term
	canBeOne := false
	for _, argument := range arguments[1:] {
		other := j.node(argument)
		switch {
		case other == nil, !asTerms && first.Kinds&other.Kinds&chase.Literal != 0:
			return unknown
		case other == first:
			return always
		case len(other.Options) == 1:
			listed = append(listed, other.Options[0])
		}
		canBeOne = canBeOne || canBeSame(first, other)
	}
	return truthOf(first.Options != nil && all(first.Options, func(t rdf.Term) bool { return slices.Contains(listed, t) }), !canBeOne)
}

func canBeSame(a, b *chase.Node) bool {
	return a.Kinds&b.Kinds != 0 &&
		(a.Options == nil || b.Options == nil || slices.ContainsFunc(a.Options, func(t rdf.Term) bool { return slices.Contains(b.Options, t) }))
}

func (j *judge) exists(e algebra.Exists) (t truth) {
	if triples, isPlain := plain(e.Pattern); isPlain {
		t = truthOf(j.matchesAreSure(j.input, j.known, triples), j.Chase(slices.Concat(j.known, factsOf(triples...))).Impossible)
	}
	if e.Negated {
		return -t
	}
	return t
}
