package check

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// valueTest is what a rule asks of each value on its own.
type valueTest uint8

const (
	isListed valueTest = iota
	isIRI
	isBlank
	isResource
	isLiteral
	hasLanguage
	hasDatatype
	isWellFormed
	isTyped
)

var nodeKindTests = map[rdd.Keyword]valueTest{
	rdd.IRI: isIRI, rdd.BNode: isBlank, rdd.Resource: isResource, rdd.Literal: isLiteral,
}

func testOf(rule *constraint.Rule) valueTest {
	switch rule.Kind {
	case constraint.NodeKind:
		return nodeKindTests[rule.NodeKind]
	case constraint.Datatype:
		if rule.Datatype == rdf.LangString {
			return hasLanguage
		}
		return hasDatatype
	case constraint.Lexical:
		return isWellFormed
	case constraint.Range:
		return isTyped
	}
	return isListed
}

func (c *Checker) judgeValues(rule *boundRule, values []graph.Edge) (applies, violated bool) {
	for _, value := range values {
		if !c.accepts(rule, value.Object) {
			return true, true
		}
		applies = applies || rule.test != isWellFormed || c.hasDatatype(rule, value.Object)
	}
	return applies, false
}

func (c *Checker) accepts(rule *boundRule, value graph.ID) bool {
	switch rule.test {
	case isIRI:
		return c.g.Kind(value) == rdf.IRI
	case isBlank:
		return c.g.Kind(value) == rdf.Blank
	case isResource:
		return c.g.Kind(value) != rdf.Literal
	case isLiteral:
		return c.g.Kind(value) == rdf.Literal
	case hasLanguage:
		return c.g.HasLanguage(value)
	case hasDatatype:
		return c.hasDatatype(rule, value)
	case isWellFormed:
		return !c.hasDatatype(rule, value) || rule.lexical.Valid(c.g.Value(value))
	case isTyped:
		return c.hasType(value, rule.classes)
	}
	return contains(rule.allowed, value)
}

func (c *Checker) hasDatatype(rule *boundRule, value graph.ID) bool {
	return rule.datatype != graph.None && c.g.Datatype(value) == rule.datatype
}

// hasType reports whether a node has one of some sorted classes, going through the shorter list.
func (c *Checker) hasType(node graph.ID, classes []graph.ID) bool {
	if len(classes) > 1 {
		if types := c.g.Values(node, c.g.Type); len(types) < len(classes) {
			for _, edge := range types {
				if contains(classes, edge.Object) {
					return true
				}
			}
			return false
		}
	}
	for _, class := range classes {
		if c.g.Has(node, c.g.Type, class) {
			return true
		}
	}
	return false
}

// hasStray walks the edges and the allowed properties side by side, unless those are many.
func (r *boundRule) hasStray(edges []graph.Edge) bool {
	allowed := r.allowed
	if len(allowed) > 64 {
		return slices.ContainsFunc(edges, func(e graph.Edge) bool { return !contains(allowed, e.Predicate) })
	}
	for _, edge := range edges {
		for len(allowed) > 0 && allowed[0] < edge.Predicate {
			allowed = allowed[1:]
		}
		if len(allowed) == 0 || allowed[0] != edge.Predicate {
			return true
		}
	}
	return false
}

func contains(sorted []graph.ID, id graph.ID) bool {
	low, high := 0, len(sorted)
	for low < high {
		if middle := (low + high) >> 1; sorted[middle] < id {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low < len(sorted) && sorted[low] == id
}
