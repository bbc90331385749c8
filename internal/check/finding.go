package check

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// Finding is the facts of one violation.
type Finding struct {
	Rule  *constraint.Rule
	Focus graph.ID
	// Evidence has each triple once, at its first place.
	Evidence []graph.Ref
	// Terms are what a message names: the values found, wrong or missing; the stray
	// properties; or the combination that a key shares or a foreign key does not find.
	Terms []graph.ID
	// Other is another holder of a key, or another instance of a singleton.
	Other graph.ID
	// Checked is the rule's count.
	Checked int
	// Bindings are the other values in one solution of a USER rule's pattern.
	Bindings []Binding
}

func (f *Finding) blame(edges ...graph.Edge) {
	for _, edge := range edges {
		f.Evidence = append(f.Evidence, edge.Ref)
		f.Terms = append(f.Terms, edge.Object)
	}
}

func (f *Finding) blameThose(edges []graph.Edge, wrong func(graph.ID) bool) {
	for _, edge := range edges {
		if wrong(edge.Object) {
			f.blame(edge)
		}
	}
}

func (f *Finding) show(edges ...graph.Edge) {
	for _, edge := range edges {
		f.Evidence = append(f.Evidence, edge.Ref)
	}
}

// Explain works out the violation of the rule at an index by one of its Foci.
func (c *Checker) Explain(index int, focus graph.ID) *Finding {
	g, rule := c.g, &c.rules[index]
	f := &Finding{Rule: rule.Rule, Focus: focus, Checked: rule.Checked}
	var values []graph.Edge
	if len(rule.properties) > 0 {
		values = g.Values(focus, rule.properties[0])
	}
	switch rule.Kind {
	case constraint.User:
		explainUser(rule, f)
	case constraint.Min:
		anchor := c.anchor(rule, focus)
		f.Evidence = append(f.Evidence, anchor)
		f.blame(values...)
		f.Evidence = append(f.Evidence[:1], slices.DeleteFunc(f.Evidence[1:], func(ref graph.Ref) bool { return ref == anchor })...)
	case constraint.Max, constraint.Domain:
		f.blame(values...)
	case constraint.NodeKind, constraint.Datatype, constraint.Lexical, constraint.Range, constraint.In, constraint.ClosedClasses:
		f.blameThose(g.Values(focus, c.triggerOf(rule)), func(value graph.ID) bool { return !c.accepts(rule, value) })
	case constraint.Path:
		end := c.walk(focus, rule.others)
		f.blameThose(values, func(value graph.ID) bool { return !end.reaches(value) })
	case constraint.Chain, constraint.Subproperty:
		f.Terms, f.Evidence = c.walksToMissing(rule, focus)
	case constraint.Key:
		c.explainKey(rule, f)
	case constraint.ForeignKey:
		c.explainForeignKey(rule, f)
	case constraint.SingletonUnique:
		f.Evidence = []graph.Ref{c.anchor(rule, focus)}
		if f.Other = rule.foci[0]; f.Other == focus {
			f.Other = rule.foci[1]
		}
	case constraint.ClosedClass, constraint.ClosedProperties:
		for _, edge := range g.Edges(focus) {
			if !contains(rule.allowed, edge.Predicate) {
				f.show(edge)
				f.Terms = append(f.Terms, edge.Predicate)
			}
		}
		f.Terms = slices.Compact(f.Terms)
	}
	return f
}

// anchor is the triple that makes a node count: its type, or the first that it occurs in.
func (c *Checker) anchor(rule *boundRule, node graph.ID) graph.Ref {
	if rule.Class != "" {
		return c.g.Find(node, c.g.Type, rule.class).Ref
	}
	ref, _ := c.g.FirstUse(node)
	return ref
}

// explainKey shows only the shared value of another holder that has very many, for it may be in a million violations.
func (c *Checker) explainKey(rule *boundRule, f *Finding) {
	f.Other = rule.index.find(rule.index.valuesOf(f.Focus, rule.properties), f.Focus)
	for _, property := range rule.properties {
		own := c.g.Values(f.Focus, property)
		f.show(own...)
		f.Terms = append(f.Terms, firstShared(own, c.g.Values(f.Other, property)))
	}
	for i, property := range rule.properties {
		if theirs := c.g.Values(f.Other, property); len(theirs) <= manyValues {
			f.show(theirs...)
		} else {
			f.show(*c.g.Find(f.Other, property, f.Terms[i]))
		}
	}
}

const manyValues = 100

func (c *Checker) explainForeignKey(rule *boundRule, f *Finding) {
	for i, value := range c.unmatched(rule, f.Focus) {
		f.Terms = append(f.Terms, value[0].Object)
		if property := rule.properties[i]; slices.Index(rule.properties, property) == i {
			f.show(c.g.Values(f.Focus, property)...)
		}
	}
}

// Concerns reports whether the rule at an index looks at a triple when it checks the triple's subject.
func (c *Checker) Concerns(index int, s *graph.Statement) bool {
	rule := &c.rules[index]
	isType := s.Predicate == c.g.Type
	var relevant bool
	switch rule.Kind {
	case constraint.User:
		relevant = c.concernsUser(rule, s)
	case constraint.ClosedClass, constraint.ClosedProperties:
		relevant = true
	case constraint.ClosedClasses:
		relevant = isType
	case constraint.SingletonExists, constraint.SingletonUnique:
		relevant = isType && s.Object == rule.class
	case constraint.Path, constraint.Chain, constraint.Subproperty:
		relevant = s.Predicate == rule.properties[0] || s.Predicate == rule.others[0]
	default:
		relevant = slices.Contains(rule.properties, s.Predicate)
	}
	return relevant && (rule.Class == "" || c.g.Has(s.Subject, c.g.Type, rule.class))
}
