package sparqlgen

import (
	"slices"
	"strconv"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// Some stores match literals by value, in joins and in sameTerm alike: to Virtuoso, 1, 1.0 and true are one
// term. The functions here add conditions so that literals must also agree in text, language and datatype.
// Where terms are compared as terms, that changes no answer.

// exactCounterexamples is counterexamples with those conditions.
func (g *generator) exactCounterexamples(all logic.ForAll) algebra.Pattern {
	switch f := all.Conclusion.(type) {
	case logic.Triple:
		return g.exactJoins(all, logic.Exists{Body: logic.And{f}})
	case logic.Exists:
		return g.exactJoins(all, f)
	case logic.Equal:
		if f.Right.Constant.Kind == rdf.Literal {
			return g.exactConstants(all.Premise, logic.Or{f})
		}
	case logic.Or:
		return g.exactConstants(all.Premise, f)
	case logic.Test, logic.AtLeast, logic.AtMost, logic.And, logic.ForAll, logic.Not, logic.Distinct, logic.Reaches, logic.Atom, logic.Quoted:
		// In a simple rule, these compare no literal with another.
	}
	return g.counterexamples(all)
}

// exactJoins is for a conclusion whose triples may have objects from the premise.
func (g *generator) exactJoins(all logic.ForAll, conclusion logic.Exists) algebra.Pattern {
	var outside, inside []algebra.Expression
	premise := triplesOf(all.Premise)
	for _, t := range triplesOf(conclusion.Body) {
		source := slices.IndexFunc(premise, func(p logic.Triple) bool { return p.Object == t.Object })
		if t.Object.Variable == "" || source < 0 {
			continue
		}
		original := t.Object
		if g.version == V10 {
			// Inside OPTIONAL, Virtuoso takes a joined variable from the inner triple.
			again, same := g.reread(premise[source], original)
			all.Premise, outside, original = append(all.Premise, again), append(outside, same), again.Object
		}
		again, same := g.reread(t, original)
		conclusion.Variables, conclusion.Body, inside = append(conclusion.Variables, again.Object), append(conclusion.Body, again), append(inside, same)
	}
	if inside == nil {
		return g.counterexamples(all)
	}
	w := g.solutions(all.Premise, outside...)
	g.refuteExists(w, conclusion, inside...)
	return w.pattern()
}

// reread is a triple again, with a copy of its object that no join touches, and the condition that this is the original.
// The join stays, because it is what the store has an index for.
func (g *generator) reread(t logic.Triple, original logic.Term) (again logic.Triple, same algebra.Expression) {
	joined := algebra.Term(t.Object)
	g.copies++
	t.Object = logic.Var("copy" + strconv.Itoa(g.copies))
	a, b := algebra.Term(original), algebra.Term(t.Object)
	agreeIn := func(function string) algebra.Expression { return call("=", call(function, a), call(function, b)) }
	hasLanguage := call("!=", call("LANG", a), text(""))
	sameLiteral := and(call("isLiteral", b), agreeIn("STR"), agreeIn("LANG"), call("||", hasLanguage, agreeIn("DATATYPE")))
	return t, call("||", not(call("isLiteral", joined)), sameLiteral)
}

// exactConstants is for a conclusion that may list literals.
func (g *generator) exactConstants(premise logic.And, alternatives logic.Or) algebra.Pattern {
	w, rest := g.solutions(premise), logic.Or{}
	for _, f := range alternatives {
		if equal, _ := f.(logic.Equal); equal.Right.Constant.Kind == rdf.Literal {
			w.filter(not(isExactly(g.term(equal.Left), equal.Right.Constant)))
		} else {
			rest = append(rest, f)
		}
	}
	g.refute(w, rest)
	return g.grouped(w)
}

func isExactly(term algebra.Term, constant rdf.Term) algebra.Expression {
	isLiteral, sameText := call("isLiteral", term), call("=", call("STR", term), text(constant.Value))
	if constant.Language == "" {
		return and(isLiteral, sameText, hasNoLanguage(term), call("=", call("DATATYPE", term), algebra.IRI(constant.Datatype)))
	}
	language, tag := call("LANG", term), text(constant.Language)
	return and(isLiteral, sameText, call("langMatches", language, tag), call("langMatches", tag, language))
}

// Strings has a solution if a property has a string that is written without its datatype or, if typed is set, with it.
// Only a store from before RDF 1.1 can tell the two apart, and any other has none of the second sort.
func Strings(property string, typed bool) *Selection {
	operator := "="
	if typed {
		operator = "!="
	}
	g, value := storeGenerator(V10), logic.Var(checkedValue)
	// STR would do as well as the cast, but takes Virtuoso hundreds of times as long.
	cast := algebra.Cast{Datatype: rdf.XSDString, Argument: algebra.Term(value)}
	return g.selection(g.solutions(logic.And{
		logic.Triple{Subject: logic.Var(focus), Predicate: logic.IRI(property), Object: value},
		logic.Test{Property: logic.HasDatatype, Term: value, Datatype: rdf.XSDString},
	}, call(operator, cast, algebra.Term(value))).pattern())
}
