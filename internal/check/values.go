package check

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

var (
	byValue = method{
		visit: func(_ *Checker, rule *boundRule, subject graph.ID, values []graph.Edge) {
			applies := false
			for _, value := range values {
				if rule.appliesTo == nil || rule.appliesTo(value.Object) {
					if applies = true; !rule.accepts(value.Object) {
						rule.fail(subject)
						break
					}
				}
			}
			if applies {
				rule.Checked++
			}
		},
		explain: func(c *Checker, rule *boundRule, f *Finding) {
			f.addOffendingIf(c.g.Values(f.Focus, rule.properties[0]), func(value graph.ID) bool {
				return (rule.appliesTo == nil || rule.appliesTo(value)) && !rule.accepts(value)
			})
		},
	}
	byDomain = method{
		visit: func(c *Checker, rule *boundRule, subject graph.ID, _ []graph.Edge) {
			rule.record(subject, !c.hasType(subject, rule.listed))
		},
		explain: (*Checker).addAllValues,
	}
	// byProperties has no trigger: the visit shows every subject to the closed rules of its scope.
	byProperties = method{
		explain: func(c *Checker, rule *boundRule, f *Finding) {
			for _, edge := range c.g.Edges(f.Focus) {
				if !rule.lists(edge.Predicate) {
					f.addEvidence(edge)
					f.Terms = append(f.Terms, edge.Predicate)
				}
			}
			f.Terms = slices.Compact(f.Terms)
		},
	}
)

func (r *boundRule) lists(term graph.ID) bool { return contains(r.listed, term) }

func (c *Checker) hasDatatype(iri string) func(graph.ID) bool {
	datatype := c.g.LookupIRI(iri)
	return func(value graph.ID) bool { return datatype != graph.None && c.g.Datatype(value) == datatype }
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
	allowed := r.listed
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

// IsOfKind decides a NodeKind.
func IsOfKind(g *graph.Graph, node graph.ID, kind constraint.NodeKind) bool {
	switch actual := g.Kind(node); kind {
	case constraint.IRI:
		return actual == rdf.IRI
	case constraint.BlankNode:
		return actual == rdf.Blank
	case constraint.Resource:
		return actual == rdf.IRI || actual == rdf.Blank
	case constraint.Literal:
		return actual == rdf.Literal
	}
	return false
}
