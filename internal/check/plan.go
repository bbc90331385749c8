package check

import (
	"cmp"
	"slices"
	"sort"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/xsd"
)

// method is how a rule is checked during the visit of a subject.
type method uint8

const (
	afterwards method = iota
	byCountingUp
	byCountingDown
	byValue
	bySubject
	byWalking
	byTuple
	byProperties
)

var methods = map[constraint.Kind]method{
	constraint.Min: byCountingUp, constraint.Max: byCountingDown, constraint.Domain: bySubject,
	constraint.NodeKind: byValue, constraint.Datatype: byValue, constraint.Lexical: byValue, constraint.Range: byValue, constraint.In: byValue,
	constraint.ClosedClasses: byValue,
	constraint.Path:          byWalking, constraint.Chain: byWalking, constraint.Subproperty: byWalking,
	constraint.Key: byTuple, constraint.AntiKey: byTuple, constraint.ForeignKey: byTuple,
	constraint.ClosedClass: byProperties, constraint.ClosedProperties: byProperties,
}

// boundRule is a rule with its terms as IDs of one graph. A term that the graph
// lacks is None, which no triple has.
type boundRule struct {
	*constraint.Rule
	Outcome
	method method
	scope  *scope

	class, datatype    graph.ID
	properties, others []graph.ID
	// classes and allowed are sorted. Allowed are the terms, types or properties that a rule lists.
	classes, allowed []graph.ID
	test             valueTest
	lexical          *xsd.Type

	foci []graph.ID
	// satisfied and scanned belong to min rules, holders and index to keys.
	satisfied, scanned   int
	holders, firstValues []graph.ID
	index                *tupleIndex
	// matches belong to USER rules, one for each focus.
	matches []Match
	// walked counts the steps that a path has taken.
	walked    int
	landmarks *landmarks
}

func (r *boundRule) record(subject graph.ID, violated bool) {
	r.Checked++
	if violated {
		r.fail(subject)
	}
}

func (r *boundRule) fail(focus graph.ID) {
	r.Violations++
	r.foci = append(r.foci, focus)
}

// scope is the rules of one class, or those of the whole graph.
type scope struct {
	instances []graph.ID
	triggers  []trigger
	closed    []*boundRule
}

// trigger runs a rule on the subjects that have a property.
type trigger struct {
	property graph.ID
	rule     *boundRule
}

func skipTo(triggers []trigger, property graph.ID) []trigger {
	const near = 8
	for i := range min(near, len(triggers)) {
		if triggers[i].property >= property {
			return triggers[i:]
		}
	}
	return triggers[sort.Search(len(triggers), func(i int) bool { return triggers[i].property >= property }):]
}

func (c *Checker) plan(all []*constraint.Rule) {
	c.global, c.classes = &scope{}, map[graph.ID]*scope{}
	c.rules = make([]boundRule, len(all))
	for i, source := range all {
		rule := &c.rules[i]
		c.bind(rule, source)
		switch rule.method {
		case afterwards:
		case byProperties:
			rule.scope.closed = append(rule.scope.closed, rule)
		default:
			rule.scope.triggers = append(rule.scope.triggers, trigger{c.triggerOf(rule), rule})
		}
	}
	byProperty := func(a, b trigger) int { return cmp.Compare(a.property, b.property) }
	slices.SortStableFunc(c.global.triggers, byProperty)
	for _, scope := range c.classes {
		slices.SortStableFunc(scope.triggers, byProperty)
	}
}

// triggerOf is the property without which a subject cannot meet a rule's premise.
func (c *Checker) triggerOf(rule *boundRule) graph.ID {
	switch rule.Kind {
	case constraint.ClosedClasses:
		return c.g.Type
	case constraint.Chain, constraint.Subproperty:
		return rule.others[0]
	}
	return rule.properties[0]
}

func (c *Checker) bind(rule *boundRule, source *constraint.Rule) {
	*rule = boundRule{
		Rule: source, method: methods[source.Kind], scope: c.global, test: testOf(source),
		properties: c.lookup(source.Properties), others: c.lookup(source.Others), classes: c.lookup(source.Classes),
		datatype: c.g.LookupIRI(source.Datatype), lexical: xsd.Lookup(source.Datatype),
	}
	if source.Class != "" {
		rule.class = c.g.LookupIRI(source.Class)
		if c.classes[rule.class] == nil {
			c.classes[rule.class] = &scope{}
		}
		rule.scope = c.classes[rule.class]
	}
	slices.Sort(rule.classes)
	switch source.Kind {
	case constraint.User:
		c.bindUser(rule)
	case constraint.In:
		for _, term := range source.Terms {
			rule.allowed = append(rule.allowed, c.g.Lookup(term))
		}
	case constraint.ClosedClasses:
		rule.allowed = rule.classes
	case constraint.ClosedClass, constraint.ClosedProperties:
		rule.allowed = rule.others
	}
	slices.Sort(rule.allowed)
}

func (c *Checker) lookup(iris []string) []graph.ID {
	ids := make([]graph.ID, len(iris))
	for i, iri := range iris {
		ids[i] = c.g.LookupIRI(iri)
	}
	return ids
}
