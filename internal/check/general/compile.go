package general

import (
	"slices"
	"unicode/utf8"

	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/xsd"
)

// remembered is for a predicate that asks its operands twice, which nesting would otherwise multiply.
func remembered(p *predicate) *predicate {
	p.known = map[graph.ID]bool{}
	return p
}

func test(holds func(graph.ID) bool) *predicate { return &predicate{test: holds} }

func faultless(faults func(graph.ID) []value) *predicate {
	return &predicate{test: func(node graph.ID) bool { return len(faults(node)) == 0 }, faults: faults}
}

func (e *evaluator) compile(condition constraint.Condition) *predicate {
	g := e.g
	switch c := condition.(type) {
	case constraint.NodeKind:
		return test(func(node graph.ID) bool { return check.IsOfKind(g, node, c) })
	case constraint.Datatype:
		return test(func(node graph.ID) bool { return g.Kind(node) == rdf.Literal && g.Term(node).Datatype == c.IRI })
	case constraint.WellFormed:
		typed, lexical := e.compile(constraint.Datatype{IRI: c.Datatype}), xsd.Lookup(c.Datatype)
		return test(func(node graph.ID) bool { return lexical == nil || !typed.test(node) || lexical.Valid(g.Value(node)) })
	case constraint.OneOf:
		listed := map[graph.ID]bool{}
		for _, term := range c.Terms {
			listed[g.Lookup(term)] = true
		}
		return test(func(node graph.ID) bool { return listed[node] })
	case constraint.Bound:
		return test(func(node graph.ID) bool { return compare(g.Term(node), c.Comparison, c.Limit) })
	case constraint.Matches:
		return e.onText(e.regex(c))
	case constraint.Length:
		return e.onText(func(text string) bool {
			length := utf8.RuneCountInString(text)
			return length >= c.Min && (c.Max == constraint.Unbounded || length <= c.Max)
		})
	case constraint.Language:
		return test(func(node graph.ID) bool {
			return slices.ContainsFunc(c.Ranges, func(wanted string) bool {
				return g.HasLanguage(node) && rdf.LanguageMatches(g.Term(node).Language, wanted)
			})
		})
	case constraint.HasType:
		return atLeast(1, e.automaton(c.Path()), e.compile(constraint.OneOfIRIs(c.Classes)))
	case constraint.MinCount:
		return atLeast(c.Count, e.automaton(c.Path), all())
	case constraint.MaxCount:
		return e.not(atLeast(c.Count+1, e.automaton(c.Path), all()))
	case constraint.QualifiedCount:
		path, where := e.automaton(c.Path), e.compile(c.Where)
		if c.Max == constraint.Unbounded {
			return atLeast(c.Min, path, where)
		}
		return all(atLeast(c.Min, path, where), e.not(atLeast(c.Max+1, path, where)))
	case constraint.Every:
		return e.not(atLeast(1, e.automaton(c.Path), e.not(e.compile(c.Condition))))
	case constraint.Domain:
		return e.compile(constraint.Or{constraint.MaxCount{Path: c.Path}, c.Type})
	case constraint.Inclusion:
		part, whole := c.Sides()
		return e.againstOthers(part, whole, func(own graph.ID, others []graph.ID) bool { return has(others, own) })
	case constraint.Disjoint:
		return e.againstOthers(c.Path, c.Other, func(own graph.ID, others []graph.ID) bool { return !has(others, own) })
	case constraint.Compare:
		return e.againstOthers(c.Path, c.Other, func(own graph.ID, others []graph.ID) bool {
			return e.spend(64*len(others)) && !slices.ContainsFunc(others, func(other graph.ID) bool { return !compare(g.Term(own), c.Comparison, g.Term(other)) })
		})
	case constraint.UniqueLanguage:
		return e.uniqueLanguage(e.automaton(c.Path))
	case constraint.Closed:
		return e.closed(e.compile(constraint.OneOfIRIs(c.Properties)))
	case constraint.ClosedTypes:
		return e.compile(constraint.Every{Path: constraint.Property(rdf.Type), Condition: constraint.OneOfIRIs(c.Classes)})
	case constraint.And:
		return all(e.compileEach(c)...)
	case constraint.Or:
		return atLeast(1, nil, e.compileEach(c)...)
	case constraint.ExactlyOne:
		parts := e.compileEach(c)
		return remembered(all(atLeast(1, nil, parts...), e.not(atLeast(2, nil, parts...))))
	case constraint.Not:
		return e.not(e.compile(c.Condition))
	case constraint.Named:
		return e.shape(c.Shape)
	}
	panic("general: a condition is missing")
}

func (e *evaluator) compileEach(conditions []constraint.Condition) (predicates []*predicate) {
	for _, condition := range conditions {
		predicates = append(predicates, e.compile(condition))
	}
	return predicates
}

// onText fails for a blank node, which has none.
func (e *evaluator) onText(holds func(string) bool) *predicate {
	return test(func(node graph.ID) bool { return e.g.Kind(node) != rdf.Blank && holds(e.g.Value(node)) })
}

// againstOthers tests each value of one path against the sorted values of another.
func (e *evaluator) againstOthers(own, other constraint.Path, fits func(own graph.ID, others []graph.ID) bool) *predicate {
	first, second := e.automaton(own), e.automaton(other)
	return faultless(func(node graph.ID) []value {
		values := e.values(first, node)
		if len(values) == 0 {
			return nil
		}
		var others []graph.ID
		for _, v := range e.values(second, node) {
			others = append(others, v.node)
		}
		slices.Sort(others)
		return slices.DeleteFunc(values, func(v value) bool { return fits(v.node, others) })
	})
}

func has(sorted []graph.ID, node graph.ID) bool {
	_, found := slices.BinarySearch(sorted, node)
	return found
}

func (e *evaluator) uniqueLanguage(path *automaton) *predicate {
	return faultless(func(node graph.ID) []value {
		values, uses := e.values(path, node), map[string]int{}
		for _, v := range values {
			uses[e.g.Term(v.node).Language]++
		}
		return slices.DeleteFunc(values, func(v value) bool { return !e.g.HasLanguage(v.node) || uses[e.g.Term(v.node).Language] == 1 })
	})
}

// closed takes the stray properties for its faults.
func (e *evaluator) closed(allowed *predicate) *predicate {
	return faultless(func(node graph.ID) (strays []value) {
		for _, edge := range e.g.Edges(node) {
			if !allowed.test(edge.Predicate) {
				strays = append(strays, value{node: edge.Predicate, last: triple{node, edge.Predicate, edge.Object}})
			}
		}
		return strays
	})
}
