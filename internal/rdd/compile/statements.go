package compile

import (
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/xsd"
)

// Kinds are those of the rules that RDD can state.
var Kinds = []string{
	"min", "max", "node-kind", "datatype", "lexical", "domain", "range", "in", "path", "chain", "subproperty", "key", "foreign-key", "anti-key",
	"singleton-exists", "singleton-unique", "closed-class", "closed-classes", "closed-properties", "user",
}

const (
	impliedByForeignKey   = "FOREIGN KEY"
	impliedByTransitivity = "a chain of SUBPROPERTY"
)

// body adds the rules that statements give a class, which is empty for PROPERTIES.
func (c *compiler) body(body []*rdd.Statement, class, inheritedFrom string) {
	for _, statement := range body {
		var properties []string
		for _, typed := range statement.Properties {
			properties = append(properties, typed.IRI)
		}
		for i := range statement.Constraints {
			written := &statement.Constraints[i]
			if c.Spend(len(written.Names)+len(written.Terms)+1, written.Span) {
				c.constraint(written, class, properties, constraint.Source{Written: c.inStatement(written, statement, properties), InheritedFrom: inheritedFrom})
			}
		}
		for _, typed := range statement.Properties {
			if typed.Type != "" {
				c.rangeType(typed, class, constraint.Source{Written: c.afterProperty(typed, statement), InheritedFrom: inheritedFrom})
			}
		}
	}
}

func (c *compiler) constraint(written *rdd.Constraint, class string, properties []string, from constraint.Source) {
	names, property := rdd.IRIs(written.Names), constraint.Property(properties[0])
	add := func(requirement constraint.Requirement) { c.add(class, requirement, from) }
	switch written.Keyword {
	case rdd.Total:
		c.total(class, property, from)
	case rdd.Partial, rdd.Functional:
		add(constraint.MaxCount{Path: property, Count: 1})
	case rdd.Min:
		if written.Count > 0 {
			add(constraint.MinCount{Path: property, Count: written.Count})
		}
	case rdd.Max:
		add(constraint.MaxCount{Path: property, Count: written.Count})
	case rdd.Domain:
		add(constraint.Domain{Path: property, Type: constraint.HasType{Classes: constraint.Distinct(names)}})
	case rdd.Range:
		add(constraint.Every{Path: property, Condition: constraint.HasType{Classes: constraint.Distinct(names)}})
	case rdd.In:
		if terms := constraint.Distinct(written.Terms); c.Spend(len(terms), from.Span) {
			add(constraint.Every{Path: property, Condition: constraint.OneOf{Terms: terms}})
		}
	case rdd.Path:
		add(constraint.Inclusion{Path: property, Direction: constraint.Subset, Other: constraint.Along(names...)})
	case rdd.Chain:
		add(constraint.Inclusion{Path: property, Direction: constraint.Superset, Other: constraint.Along(names...)})
	case rdd.Subproperty:
		c.subproperty(class, property, constraint.Distinct(names), from)
	case rdd.Key:
		c.key(class, properties, from, string(rdd.Key))
	case rdd.Unique:
		add(constraint.Key{Properties: constraint.Distinct(properties)})
	case rdd.Foreign:
		c.foreignKey(class, properties, written.Target.IRI, names, from)
	case rdd.AntiKey:
		if from.InheritedFrom == "" {
			add(constraint.AntiKey{Properties: constraint.Distinct(properties)})
		}
	case rdd.IRI, rdd.BNode, rdd.Resource, rdd.Literal:
		panic("compile: a range type stands as a constraint")
	}
}

func (c *compiler) total(class string, property constraint.Property, from constraint.Source) {
	c.add(class, constraint.MinCount{Path: property, Count: 1}, from)
	c.add(class, constraint.MaxCount{Path: property, Count: 1}, from)
}

func (c *compiler) key(class string, properties []string, from constraint.Source, impliesTotal string) {
	properties = constraint.Distinct(properties)
	c.add(class, constraint.Key{Properties: properties}, from)
	from.ImpliedBy = impliesTotal
	for _, property := range properties {
		c.total(class, constraint.Property(property), from)
	}
}

// foreignKey also puts a key on the target, which hands it down like any other key.
func (c *compiler) foreignKey(class string, own []string, target string, referenced []string, from constraint.Source) {
	key := constraint.ForeignKey{References: constraint.Instances{Class: target}}
	for i := range own {
		key.Pairs = append(key.Pairs, constraint.Pair{Own: own[i], Referenced: referenced[i]})
	}
	if c.add(class, key, from); from.InheritedFrom != "" {
		return
	}
	from.ImpliedBy = impliedByForeignKey
	for _, class := range c.closure(c.subclasses, []string{target}, from.Span) {
		c.key(class, referenced, from, impliedByForeignKey)
		from.InheritedFrom = target
	}
}

func (c *compiler) subproperty(class string, property constraint.Property, written []string, from constraint.Source) {
	for i, sub := range c.closure(c.subproperties, written, from.Span) {
		if i >= len(written) {
			if sub == string(property) {
				continue // a cycle
			}
			from.ImpliedBy = impliedByTransitivity
		}
		c.add(class, constraint.Inclusion{Path: property, Direction: constraint.Superproperty, Other: constraint.Property(sub)}, from)
	}
}

func (c *compiler) rangeType(typed rdd.Typed, class string, from constraint.Source) {
	every := func(test constraint.Condition) {
		c.add(class, constraint.Every{Path: constraint.Property(typed.IRI), Condition: test}, from)
	}
	if typed.Datatype.Span.Empty() {
		every(rdd.NodeKindOf(typed.Type))
		return
	}
	if every(constraint.Datatype{IRI: typed.Datatype.IRI}); xsd.Lookup(typed.Datatype.IRI) != nil {
		every(constraint.WellFormed{Datatype: typed.Datatype.IRI})
	}
}
