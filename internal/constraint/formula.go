package constraint

import (
	"slices"
	"strconv"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Formula is what the rule means. The focus, where there is one, is the variable s.
func (r *Rule) Formula() logic.Formula {
	f, focus, other := formulas{}, logic.Var("s"), logic.Var("t")
	member := func(node logic.Term) logic.And { return logic.And{f.holds(Membership(r.Target), node)} }
	forEach := func(body logic.Formula) logic.Formula {
		all := forAll([]logic.Term{focus}, nil, body)
		if _, anyNode := r.Target.(Resources); !anyNode || !onlyAboutSubjects(all, focus) {
			all.Premise = append(member(focus), all.Premise...)
		}
		return all
	}
	// twoHolders says that the focus and another node of the target share a value in each property.
	twoHolders := func(properties []string) ([]logic.Term, logic.And) {
		values, holder := f.fresh("o", len(properties)), logic.And(nil)
		if _, anyNode := r.Target.(Resources); !anyNode {
			holder = member(other)
		}
		return append([]logic.Term{other}, values...), slices.Concat(triples(focus, properties, values), holder, triples(other, properties, values))
	}
	switch q := r.Requirement.(type) {
	case Condition:
		return forEach(f.holds(q, focus))
	case Key:
		variables, shared := twoHolders(q.Properties)
		return forEach(forAll(variables, shared, logic.Equal{Left: focus, Right: other}))
	case AntiKey:
		variables, shared := twoHolders(q.Properties)
		return logic.Exists{
			Variables: append([]logic.Term{focus}, variables...),
			Body:      slices.Concat(member(focus), shared, logic.And{logic.Distinct{Left: focus, Right: other}}),
		}
	case ForeignKey:
		values := f.fresh("o", len(q.Pairs))
		referenced := append(logic.And{f.holds(Membership(q.References), other)}, triples(other, q.Referenced(), values)...)
		return forEach(forAll(values, triples(focus, q.Own(), values), logic.Exists{Variables: []logic.Term{other}, Body: referenced}))
	case NonEmpty:
		return logic.Exists{Variables: []logic.Term{focus}, Body: member(focus)}
	case AtMostOne:
		return forEach(forAll([]logic.Term{other}, member(other), logic.Equal{Left: focus, Right: other}))
	case Query:
		return q.formula()
	}
	panic("constraint: a rule has no requirement")
}

func (q Query) formula() logic.Formula {
	solution := q.Pattern.Formula()
	switch {
	case q.Required:
		return solution
	case len(solution.Variables) == 0:
		return logic.Not{Formula: solution.Body}
	}
	return logic.ForAll{Variables: solution.Variables, Premise: solution.Body, Conclusion: logic.Or{}}
}

// onlyAboutSubjects reports whether nothing but the subject of a triple can refute a formula. It then need not say "resource".
func onlyAboutSubjects(all logic.ForAll, node logic.Term) bool {
	most, _ := all.Conclusion.(logic.AtMost)
	isAbout := func(part logic.Formula) bool {
		t, is := part.(logic.Triple)
		return is && t.Subject == node
	}
	return isAbout(most.Body) || slices.ContainsFunc(all.Premise, isAbout)
}

// formulas builds one formula. It counts the variables of each letter, so that none shadows another.
type formulas map[string]int

func (f formulas) fresh(letter string, count int) []logic.Term {
	variables := make([]logic.Term, count)
	for i := range variables {
		f[letter]++
		variables[i] = logic.Var(letter + strconv.Itoa(f[letter]))
	}
	if count == 1 && f[letter] == 1 {
		variables[0] = logic.Var(letter)
	}
	return variables
}

var nodeKindTests = map[NodeKind]logic.Property{
	IRI: logic.IsIRI, BlankNode: logic.IsBNode, Resource: logic.IsResource, Literal: logic.IsLiteral,
}

// holds says that a node meets a condition.
func (f formulas) holds(condition Condition, node logic.Term) logic.Formula {
	holds := func(part Condition) logic.Formula { return f.holds(part, node) }
	switch c := condition.(type) {
	case NodeKind:
		return logic.Test{Property: nodeKindTests[c], Term: node}
	case Datatype:
		return logic.Test{Property: logic.HasDatatype, Term: node, Datatype: c.IRI}
	case WellFormed:
		return forAll(nil, logic.And{holds(Datatype{c.Datatype})}, logic.Test{Property: logic.IsWellFormed, Term: node, Datatype: c.Datatype})
	case OneOf:
		return anyOf(each(c.Terms, func(t rdf.Term) logic.Formula { return logic.Equal{Left: node, Right: logic.Term{Constant: t}} }))
	case Bound:
		return compare(node, c.Comparison, logic.Term{Constant: c.Limit})
	case Matches:
		return atom(logic.Matches, node, literal(c.Regex, rdf.XSDString), literal(c.Flags, rdf.XSDString))
	case Length:
		bounds := logic.And{atom(logic.MinLength, node, literal(strconv.Itoa(c.Min), rdf.XSDInteger))}
		if c.Max != Unbounded {
			bounds = append(bounds, atom(logic.MaxLength, node, literal(strconv.Itoa(c.Max), rdf.XSDInteger)))
		}
		return allOf(bounds)
	case Language:
		return anyOf(each(c.Ranges, func(r string) logic.Formula { return atom(logic.LangMatches, node, literal(r, rdf.XSDString)) }))
	case HasType:
		return anyOf(each(c.Classes, func(class string) logic.Formula { return f.leads(c.Path(), node, logic.IRI(class)) }))
	case MinCount:
		value := f.fresh("o", 1)[0]
		return logic.AtLeast{Count: c.Count, Variable: value, Body: f.leads(c.Path, node, value)}
	case MaxCount:
		value := f.fresh("o", 1)[0]
		return logic.AtMost{Count: c.Count, Variable: value, Body: f.leads(c.Path, node, value)}
	case QualifiedCount:
		value := f.fresh("o", 1)[0]
		counted := logic.And{f.leads(c.Path, node, value), f.holds(c.Where, value)}
		var bounds logic.And
		if c.Min > 0 {
			bounds = logic.And{logic.AtLeast{Count: c.Min, Variable: value, Body: counted}}
		}
		if c.Max != Unbounded {
			bounds = append(bounds, logic.AtMost{Count: c.Max, Variable: value, Body: counted})
		}
		return allOf(bounds)
	case Every:
		return f.every(c.Path, node, func(value logic.Term) logic.Formula { return f.holds(c.Condition, value) })
	case Domain:
		return f.every(c.Path, node, func(logic.Term) logic.Formula { return holds(c.Type) })
	case Inclusion:
		part, whole := c.Sides()
		return f.every(part, node, func(value logic.Term) logic.Formula { return f.leads(whole, node, value) })
	case Disjoint:
		return f.every(c.Path, node, func(value logic.Term) logic.Formula { return logic.Not{Formula: f.leads(c.Other, node, value)} })
	case Compare:
		return f.everyPair(c.Path, c.Other, node, func(a, b logic.Term) logic.Formula { return compare(a, c.Comparison, b) })
	case UniqueLanguage:
		return f.everyPair(c.Path, c.Path, node, func(a, b logic.Term) logic.Formula {
			return forAll(nil, logic.And{atom(logic.SameLanguage, a, b)}, logic.Equal{Left: a, Right: b})
		})
	case Closed:
		property, value := f.fresh("p", 1)[0], f.fresh("o", 1)[0]
		uses := logic.Triple{Subject: node, Predicate: property, Object: value}
		return forAll([]logic.Term{property, value}, logic.And{uses}, f.holds(OneOfIRIs(c.Properties), property))
	case ClosedTypes:
		class := f.fresh("c", 1)
		return forAll(class, triples(node, []string{rdf.Type}, class), f.holds(OneOfIRIs(c.Classes), class[0]))
	case And:
		return allOf(each(c, holds))
	case Or:
		return anyOf(each(c, holds))
	case ExactlyOne:
		return exactlyOne(each(c, holds))
	case Not:
		return logic.Not{Formula: holds(c.Condition)}
	case Named:
		return atom(logic.Conforms, node, logic.Term{Constant: c.Shape.Name})
	}
	panic("constraint: a condition is missing")
}

func (f formulas) every(path Path, node logic.Term, say func(value logic.Term) logic.Formula) logic.Formula {
	value := f.fresh("o", 1)[0]
	between, steps := f.walk(path, node, value)
	return forAll(append(between, value), steps, say(value))
}

func (f formulas) everyPair(first, second Path, node logic.Term, say func(a, b logic.Term) logic.Formula) logic.Formula {
	return f.every(first, node, func(a logic.Term) logic.Formula {
		return f.every(second, node, func(b logic.Term) logic.Formula { return say(a, b) })
	})
}

// leads says that a path leads from one term to another.
func (f formulas) leads(path Path, from, to logic.Term) logic.Formula {
	between, steps := f.walk(path, from, to)
	if len(between) == 0 {
		return allOf(steps)
	}
	return logic.Exists{Variables: between, Body: steps}
}

// walk says the same, and leaves the nodes on the way for the caller to quantify.
func (f formulas) walk(path Path, from, to logic.Term) (between []logic.Term, steps logic.And) {
	switch p := path.(type) {
	case Property:
		steps = triples(from, []string{string(p)}, []logic.Term{to})
	case Inverse:
		return f.walk(p.Path, to, from)
	case Sequence:
		between = f.fresh("x", len(p)-1)
		nodes := slices.Concat([]logic.Term{from}, between, []logic.Term{to})
		for i, step := range p {
			inner, more := f.walk(step, nodes[i], nodes[i+1])
			between, steps = append(between, inner...), append(steps, more...)
		}
	case Alternative:
		steps = logic.And{anyOf(each(p, func(option Path) logic.Formula { return f.leads(option, from, to) }))}
	case Repeat:
		steps = logic.And{logic.Reaches{From: from, Path: sparqlPath(p), To: to}}
	}
	return between, steps
}

// forAll takes in a conclusion that is itself universal, so that nested conditions read as one implication.
func forAll(variables []logic.Term, premise logic.And, conclusion logic.Formula) logic.ForAll {
	if inner, is := conclusion.(logic.ForAll); is {
		variables, premise, conclusion = append(variables, inner.Variables...), append(premise, inner.Premise...), inner.Conclusion
	}
	return logic.ForAll{Variables: variables, Premise: premise, Conclusion: conclusion}
}

func triples(subject logic.Term, properties []string, objects []logic.Term) (all logic.And) {
	for i, property := range properties {
		all = append(all, logic.Triple{Subject: subject, Predicate: logic.IRI(property), Object: objects[i]})
	}
	return all
}

func compare(left logic.Term, comparison Comparison, right logic.Term) logic.Formula {
	low, high, orEqual := Operands(left, comparison, right)
	if orEqual {
		return atom(logic.LessOrEqual, low, high)
	}
	return atom(logic.Less, low, high)
}

func atom(relation logic.Relation, arguments ...logic.Term) logic.Formula {
	return logic.Atom{Relation: relation, Arguments: arguments}
}

func literal(text, datatype string) logic.Term {
	return logic.Term{Constant: rdf.NewLiteral(text, datatype)}
}

func allOf(parts logic.And) logic.Formula {
	if len(parts) == 1 {
		return parts[0]
	}
	return parts
}

func anyOf(parts logic.Or) logic.Formula {
	if len(parts) == 1 {
		return parts[0]
	}
	return parts
}

func exactlyOne(parts []logic.Formula) logic.Formula {
	denials := each(parts, func(part logic.Formula) logic.Formula { return logic.Not{Formula: part} })
	ways := make(logic.Or, len(parts))
	for i := range parts {
		ways[i] = allOf(slices.Concat(denials[:i], parts[i:i+1], denials[i+1:]))
	}
	return anyOf(ways)
}
