package check

import (
	"slices"
	"sort"

	"rddplayground/internal/base/order"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/xsd"
)

// method is one way to check a rule. A rule that the plan gives none is not checked.
type method struct {
	// visit, unless nil, is called for each subject that has values of the rule's trigger.
	visit func(c *Checker, rule *boundRule, subject graph.ID, values []graph.Edge)
	// conclude, unless nil, settles what one subject at a time cannot.
	conclude func(c *Checker, rule *boundRule)
	// explain fills in the finding for one focus.
	explain func(c *Checker, rule *boundRule, f *Finding)
}

// boundRule is a rule with its terms as IDs of one graph. A term that the graph
// lacks is None, which no triple has.
type boundRule struct {
	*constraint.Rule
	Outcome
	// atLeast, atMost and datatype settle most values without a call. They are 0, -1 and None where they do not apply.
	atLeast, atMost int
	datatype        graph.ID

	method  method
	scope   *scope
	refusal *Refusal
	foci    []graph.ID

	class              graph.ID
	properties, others []graph.ID
	// concerns are the properties that the rule looks at, and concernsTypes the values of rdf:type. If closed is set, it looks at all.
	concerns, concernsTypes []graph.ID
	closed                  bool
	// listed are the classes, terms or properties that the rule lists, sorted.
	listed []graph.ID
	// accepts tests one value, and appliesTo, unless nil, says which values the rule is about.
	accepts, appliesTo func(graph.ID) bool

	// satisfied and scanned belong to min counts.
	satisfied, scanned int
	// These belong to keys.
	holders, firstValues []graph.ID
	index                *tupleIndex
	referenced           *scope
	// These belong to inclusions. walked counts the steps taken so far.
	direction constraint.Direction
	walked    int
	landmarks *landmarks
	// matches belong to queries, one for each focus.
	matches []Match
	// evaluator belongs to a violated condition that is not simple.
	evaluator Evaluator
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

func (r *boundRule) refuse(why *Refusal) { r.Unchecked, r.refusal = true, why }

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

func (c *Checker) plan(all []*constraint.Rule, generalOnly bool) {
	c.global, c.classes = &scope{}, map[graph.ID]*scope{}
	c.rules = make([]boundRule, len(all))
	for i, source := range all {
		rule := &c.rules[i]
		*rule = boundRule{Rule: source, atMost: -1, class: c.g.LookupIRI(source.Class())}
		simple, isSimple := source.Simple()
		if _, isQuery := simple.Form.(constraint.Query); isSimple && (isQuery || !generalOnly) {
			c.planSimple(rule, simple)
		} else {
			c.planGeneral(rule)
		}
		if rule.method.explain == nil && !rule.Unchecked {
			rule.refuse(Unsupported("the checker has no method for it"))
		}
	}
	byProperty := func(t trigger) int { return int(t.property) }
	order.By(c.global.triggers, byProperty)
	for _, scope := range c.classes {
		order.By(scope.triggers, byProperty)
	}
}

// planSimple makes a rule part of the one visit of the subjects.
func (c *Checker) planSimple(rule *boundRule, simple constraint.Simple) {
	rule.scope, rule.properties = c.scopeOf(simple.Class), c.lookup([]string{simple.Property})
	rule.concerns = rule.properties
	switch form := simple.Form.(type) {
	case constraint.MinCount:
		rule.method, rule.atLeast = byMinCount, form.Count
	case constraint.MaxCount:
		rule.method, rule.atMost = byMaxCount, form.Count
	case constraint.NodeKind:
		rule.method, rule.accepts = byValue, func(value graph.ID) bool { return IsOfKind(c.g, value, form) }
	case constraint.Datatype:
		if rule.method, rule.accepts = byValue, c.g.HasLanguage; form.IRI != rdf.LangString {
			rule.datatype, rule.accepts = c.g.LookupIRI(form.IRI), c.hasDatatype(form.IRI)
		}
	case constraint.WellFormed:
		lexical := xsd.Lookup(form.Datatype)
		rule.method, rule.appliesTo = byValue, c.hasDatatype(form.Datatype)
		rule.accepts = func(value graph.ID) bool { return lexical.Valid(c.g.Value(value)) }
	case constraint.HasType:
		rule.method, rule.listed = byValue, c.lookup(form.Classes)
		rule.accepts = func(value graph.ID) bool { return c.hasType(value, rule.listed) }
	case constraint.OneOf:
		for _, term := range form.Terms {
			rule.listed = append(rule.listed, c.g.Lookup(term))
		}
		rule.method, rule.accepts = byValue, rule.lists
	case constraint.ClosedTypes:
		rule.method, rule.accepts, rule.listed = byValue, rule.lists, c.lookup(form.Classes)
		rule.properties[0] = c.g.Type
	case constraint.Domain:
		rule.method, rule.listed = byDomain, c.lookup(form.Type.Classes)
	case constraint.Inclusion:
		rule.method, rule.direction, rule.others = byWalking, form.Direction, c.lookup(constraint.Steps(form.Other))
		rule.concerns = append(rule.concerns, rule.others[0])
	case constraint.Closed:
		rule.method, rule.closed, rule.listed = byProperties, true, c.lookup(form.Properties)
		rule.scope.closed = append(rule.scope.closed, rule)
	case constraint.Key:
		c.planKey(rule, byKey, form.Properties)
	case constraint.AntiKey:
		c.planKey(rule, byAntiKey, form.Properties)
	case constraint.ForeignKey:
		c.planKey(rule, byForeignKey, form.Own())
		rule.others, rule.referenced = c.lookup(form.Referenced()), c.scopeOf(form.References.Class)
	case constraint.NonEmpty:
		rule.method, rule.concernsTypes = byNonEmpty, []graph.ID{rule.class}
	case constraint.AtMostOne:
		rule.method, rule.concernsTypes = byAtMostOne, []graph.ID{rule.class}
	case constraint.Query:
		c.planQuery(rule, form)
	}
	slices.Sort(rule.listed)
	if rule.method.visit != nil || rule.atLeast > 0 {
		rule.scope.triggers = append(rule.scope.triggers, trigger{c.g.LookupIRI(simple.Trigger()), rule})
	}
}

func (c *Checker) scopeOf(class string) *scope {
	if class == "" {
		return c.global
	}
	id := c.g.LookupIRI(class)
	if c.classes[id] == nil {
		c.classes[id] = &scope{}
	}
	return c.classes[id]
}

func (c *Checker) lookup(iris []string) []graph.ID {
	ids := make([]graph.ID, len(iris))
	for i, iri := range iris {
		ids[i] = c.g.LookupIRI(iri)
	}
	return ids
}
