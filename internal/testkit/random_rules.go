package testkit

import (
	"math/rand/v2"
	"strconv"

	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
)

// RandomRule is a rule of the core over the vocabulary of RandomCase, of any form but Query. It is the same for the same seed.
func RandomRule(seed uint64) *constraint.Rule {
	g := &ruleGenerator{generator: &generator{Rand: rand.New(rand.NewPCG(seed, 1))}}
	return Rule(g.target(), g.requirement())
}

// Rule is one that stands at the start of its file.
func Rule(target constraint.Target, requirement constraint.Requirement) *constraint.Rule {
	return &constraint.Rule{ID: "r1", Target: target, Requirement: requirement, Sources: []constraint.Source{{Written: &constraint.Written{}}}}
}

// Describe is a description of rules that no text states.
func Describe(rules ...*constraint.Rule) *engine.Description {
	d := Description(Prefixes)
	for i, rule := range rules {
		rule.ID, rule.Sources = "r"+strconv.Itoa(i+1), []constraint.Source{{Written: &constraint.Written{Span: source.Span{Start: i, End: i + 1}}}}
	}
	d.Rules = rules
	return d
}

type ruleGenerator struct {
	*generator
	// enclosing are the shapes that a condition may refer to without a negation in between.
	enclosing []*constraint.Shape
	shapes    int
}

func (g *ruleGenerator) iri(names []string) string { return namespace + pick(g.generator, names)[1:] }

func several[T any](g *ruleGenerator, least, most int, one func() T) []T {
	items := make([]T, least+g.IntN(most-least+1))
	for i := range items {
		items[i] = one()
	}
	return items
}

func (g *ruleGenerator) iris(least int, names []string) []string {
	return constraint.Distinct(several(g, least, 2, func() string { return g.iri(names) }))
}

func (g *ruleGenerator) term() rdf.Term {
	if g.oneIn(2) {
		return rdf.NewIRI(g.iri(nodes[:4]))
	}
	return pick(g.generator, stableLiterals).term
}

func (g *ruleGenerator) instances() constraint.Instances {
	return constraint.Instances{Class: g.iri(classes), Subclasses: g.oneIn(4)}
}

func (g *ruleGenerator) target() constraint.Target {
	return pick(g.generator, []constraint.Target{
		g.instances(), g.instances(), constraint.Resources{}, constraint.Resources{},
		constraint.SubjectsOf{Property: g.iri(properties)}, constraint.ObjectsOf{Property: g.iri(properties)},
		constraint.Nodes{Terms: constraint.Set[rdf.Term]{rdf.NewIRI(g.iri(nodes[:4]))}},
	})
}

func (g *ruleGenerator) requirement() constraint.Requirement {
	if !g.oneIn(6) {
		return g.condition(3)
	}
	pair := func() constraint.Pair { return constraint.Pair{Own: g.iri(properties), Referenced: g.iri(properties)} }
	return pick(g.generator, []constraint.Requirement{
		constraint.Key{Properties: g.iris(1, properties)}, constraint.AntiKey{Properties: g.iris(1, properties)},
		constraint.ForeignKey{Pairs: several(g, 1, 2, pair), References: g.instances()}, constraint.NonEmpty{}, constraint.AtMostOne{},
	})
}

func (g *ruleGenerator) path(depth int) constraint.Path {
	if depth == 0 || g.oneIn(2) {
		return constraint.Property(g.iri(properties))
	}
	inner := func() constraint.Path { return g.path(depth - 1) }
	return pick(g.generator, []constraint.Path{
		constraint.Inverse{Path: inner()}, constraint.Sequence{inner(), inner()}, constraint.Alternative{inner(), inner()},
		constraint.Repeat{Path: inner(), Times: constraint.Times(g.IntN(3))},
	})
}

// leaf is a condition without conditions inside it.
func (g *ruleGenerator) leaf() constraint.Condition {
	r, path, other := g.generator, g.path(2), g.path(2)
	datatype := pick(r, stableLiterals).term.Datatype
	comparison := pick(r, []constraint.Comparison{constraint.Less, constraint.LessOrEqual, constraint.Greater, constraint.GreaterOrEqual})
	typed := constraint.HasType{Classes: g.iris(1, classes), Subclasses: g.oneIn(3)}
	return pick(r, []constraint.Condition{
		constraint.NodeKind(1 + g.IntN(4)), constraint.Datatype{IRI: datatype},
		constraint.WellFormed{Datatype: pick(r, []string{rdf.XSDInteger, rdf.XSDBoolean, rdf.XSD + "date"})},
		constraint.OneOf{Terms: several(g, 0, 3, g.term)},
		constraint.Bound{Comparison: comparison, Limit: pick(r, stableLiterals).term},
		constraint.Matches{Regex: pick(r, []string{"^A$", "[0-9]", "org/[ab]"}), Flags: pick(r, []string{"", "i"})},
		constraint.Length{Min: g.IntN(3), Max: pick(r, []int{constraint.Unbounded, 2, 10})},
		constraint.Language{Ranges: constraint.Set[string]{pick(r, []string{"en", "DE", "*"})}},
		typed, constraint.Domain{Path: path, Type: typed},
		constraint.MinCount{Path: path, Count: 1 + g.IntN(3)}, constraint.MaxCount{Path: path, Count: g.IntN(3)},
		constraint.Inclusion{Path: path, Direction: constraint.Direction(1 + g.IntN(3)), Other: other},
		constraint.Disjoint{Path: path, Other: other}, constraint.Compare{Path: path, Comparison: comparison, Other: other},
		constraint.UniqueLanguage{Path: path},
		constraint.Closed{Properties: append(g.iris(1, properties), rdf.Type)}, constraint.ClosedTypes{Classes: g.iris(0, classes)},
	})
}

func (g *ruleGenerator) condition(depth int) constraint.Condition {
	inner := func() constraint.Condition { return g.condition(depth - 1) }
	negated := func() constraint.Condition {
		enclosing := g.enclosing
		defer func() { g.enclosing = enclosing }()
		g.enclosing = nil
		return inner()
	}
	switch choice := g.IntN(12); {
	case len(g.enclosing) > 0 && g.oneIn(3):
		return constraint.Every{Path: g.path(1), Condition: constraint.Named{Shape: pick(g.generator, g.enclosing)}}
	case depth == 0 || choice > 8:
		return g.leaf()
	case choice == 0:
		return constraint.And(several(g, 0, 3, inner))
	case choice == 1:
		return constraint.Or(several(g, 0, 3, inner))
	case choice == 2:
		return constraint.ExactlyOne(several(g, 0, 3, negated))
	case choice == 3:
		return constraint.Not{Condition: negated()}
	case choice == 4:
		return constraint.QualifiedCount{Path: g.path(2), Min: g.IntN(3), Max: constraint.Unbounded, Where: inner()}
	case choice == 5:
		return constraint.QualifiedCount{Path: g.path(2), Min: g.IntN(2), Max: 1 + g.IntN(2), Where: negated()}
	case choice == 6:
		return constraint.Every{Path: g.path(2), Condition: inner()}
	}
	g.shapes++
	shape := &constraint.Shape{Name: rdf.NewIRI(namespace + "Shape" + strconv.Itoa(g.shapes))}
	g.enclosing = append(g.enclosing, shape)
	shape.Condition = constraint.And{inner(), inner()}
	g.enclosing = g.enclosing[:len(g.enclosing)-1]
	return constraint.Named{Shape: shape}
}
