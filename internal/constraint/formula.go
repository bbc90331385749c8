package constraint

import (
	"slices"
	"strconv"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// The focus of every rule that has one is the variable s.
var (
	focus     = logic.Var("s")
	other     = logic.Var("t")
	value     = logic.Var("o")
	predicate = logic.Var("p")
)

var nodeKindTests = map[rdd.Keyword]logic.Property{
	rdd.IRI: logic.IsIRI, rdd.BNode: logic.IsBNode, rdd.Resource: logic.IsResource, rdd.Literal: logic.IsLiteral,
}

// Formula is what the rule means.
func (r *Rule) Formula() logic.Formula {
	has := triple(focus, r.Property(), value)
	valueVariables := []logic.Term{value}
	switch r.Kind {
	case User:
		return r.userFormula()
	case Min:
		formula := r.forAll(nil, nil, logic.AtLeast{Count: r.Count, Variable: value, Body: has})
		if r.Class == "" {
			formula.Premise = logic.And{logic.Test{Property: logic.IsResource, Term: focus}}
		}
		return formula
	case Max:
		return r.forAll(nil, nil, logic.AtMost{Count: r.Count, Variable: value, Body: has})
	case Lexical:
		return r.forAll(valueVariables, logic.And{has, r.test(logic.HasDatatype)}, r.test(logic.IsWellFormed))
	case Chain, Subproperty:
		between, steps := walk(r.Others)
		return r.forAll(append(between, value), steps, has)
	case Key:
		values, shared := r.twoHolders()
		return r.forAll(append([]logic.Term{other}, values...), shared, logic.Equal{Left: focus, Right: other})
	case AntiKey:
		values, shared := r.twoHolders()
		return logic.Exists{
			Variables: append([]logic.Term{focus, other}, values...),
			Body:      slices.Concat(r.typed(focus), shared, logic.And{logic.Distinct{Left: focus, Right: other}}),
		}
	case ForeignKey:
		values := numbered("o", len(r.Properties))
		target := append(logic.And{instance(other, r.Classes[0])}, holds(other, r.Others, values)...)
		return r.forAll(values, holds(focus, r.Properties, values), logic.Exists{Variables: []logic.Term{other}, Body: target})
	case SingletonExists:
		return logic.Exists{Variables: []logic.Term{focus}, Body: r.typed(focus)}
	case SingletonUnique:
		return r.forAll([]logic.Term{other}, r.typed(other), logic.Equal{Left: focus, Right: other})
	case ClosedClass, ClosedProperties:
		uses := logic.Triple{Subject: focus, Predicate: predicate, Object: value}
		return r.forAll([]logic.Term{predicate, value}, logic.And{uses}, oneOfIRIs(predicate, r.Others))
	case ClosedClasses:
		class := logic.Var("c")
		return r.forAll([]logic.Term{class}, logic.And{triple(focus, rdf.Type, class)}, oneOfIRIs(class, r.Classes))
	}
	return r.forAll(valueVariables, logic.And{has}, r.aboutValue())
}

// aboutValue is the conclusion of the rules that say something of every value.
func (r *Rule) aboutValue() logic.Formula {
	switch r.Kind {
	case NodeKind:
		return r.test(nodeKindTests[r.NodeKind])
	case Datatype:
		return r.test(logic.HasDatatype)
	case Domain:
		return anyOf(r.Classes, func(class string) logic.Formula { return instance(focus, class) })
	case Range:
		return anyOf(r.Classes, func(class string) logic.Formula { return instance(value, class) })
	case In:
		return anyOf(r.Terms, func(t rdf.Term) logic.Formula { return logic.Equal{Left: value, Right: logic.Term{Constant: t}} })
	case Path:
		between, steps := walk(r.Others)
		if len(steps) == 1 {
			return steps[0]
		}
		return logic.Exists{Variables: between, Body: steps}
	}
	panic("rules: no formula for " + r.Kind)
}

// forAll quantifies over the focus and more variables, and adds the premise of the class.
func (r *Rule) forAll(variables []logic.Term, premise logic.And, conclusion logic.Formula) logic.ForAll {
	return logic.ForAll{
		Variables:  append([]logic.Term{focus}, variables...),
		Premise:    append(r.typed(focus), premise...),
		Conclusion: conclusion,
	}
}

func (r *Rule) typed(node logic.Term) logic.And {
	if r.Class == "" {
		return nil
	}
	return logic.And{instance(node, r.Class)}
}

func (r *Rule) test(property logic.Property) logic.Test {
	return logic.Test{Property: property, Term: value, Datatype: r.Datatype}
}

// twoHolders says that the focus and another instance share a value in each property.
func (r *Rule) twoHolders() ([]logic.Term, logic.And) {
	values := numbered("o", len(r.Properties))
	return values, slices.Concat(holds(focus, r.Properties, values), r.typed(other), holds(other, r.Properties, values))
}

func triple(subject logic.Term, property string, object logic.Term) logic.Triple {
	return logic.Triple{Subject: subject, Predicate: logic.IRI(property), Object: object}
}

func instance(node logic.Term, class string) logic.Triple {
	return triple(node, rdf.Type, logic.IRI(class))
}

func holds(node logic.Term, properties []string, values []logic.Term) (triples logic.And) {
	for i, property := range properties {
		triples = append(triples, triple(node, property, values[i]))
	}
	return triples
}

// walk leads from the focus to the value.
func walk(properties []string) (between []logic.Term, steps logic.And) {
	between = numbered("x", len(properties)-1)
	nodes := slices.Concat([]logic.Term{focus}, between, []logic.Term{value})
	for i, property := range properties {
		steps = append(steps, triple(nodes[i], property, nodes[i+1]))
	}
	return between, steps
}

func numbered(name string, count int) []logic.Term {
	if count == 1 {
		return []logic.Term{logic.Var(name)}
	}
	variables := make([]logic.Term, count)
	for i := range variables {
		variables[i] = logic.Var(name + strconv.Itoa(i+1))
	}
	return variables
}

func oneOfIRIs(variable logic.Term, iris []string) logic.Formula {
	return anyOf(iris, func(iri string) logic.Formula { return logic.Equal{Left: variable, Right: logic.IRI(iri)} })
}

func anyOf[T any](items []T, say func(T) logic.Formula) logic.Formula {
	if len(items) == 1 {
		return say(items[0])
	}
	alternatives := make(logic.Or, len(items))
	for i, item := range items {
		alternatives[i] = say(item)
	}
	return alternatives
}
