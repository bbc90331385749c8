package constraint

import (
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/xsd"
)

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
		from := Source{Statement: statement, InheritedFrom: inheritedFrom}
		for i := range statement.Constraints {
			constraint := &statement.Constraints[i]
			from.Span = constraint.Span
			if c.spend(len(constraint.Names)+len(constraint.Terms)+1, from.Span) {
				c.constraint(constraint, Rule{Class: class, Properties: properties}, from)
			}
		}
		for i, typed := range statement.Properties {
			from.Span = typed.TypeSpan
			c.rangeType(typed, Rule{Class: class, Properties: properties[i : i+1]}, from)
		}
	}
}

func (c *compiler) constraint(constraint *rdd.Constraint, rule Rule, from Source) {
	names := rdd.IRIs(constraint.Names)
	switch constraint.Keyword {
	case rdd.Total:
		c.total(rule, from)
		return
	case rdd.Key:
		c.key(rule, from, string(rdd.Key))
		return
	case rdd.Subproperty:
		c.subproperty(distinct(names), rule, from)
		return
	case rdd.Foreign:
		c.foreignKey(constraint.Target.IRI, names, rule, from)
		return
	case rdd.Partial, rdd.Functional:
		rule.Kind, rule.Count = Max, 1
	case rdd.Min:
		if constraint.Count == 0 {
			return
		}
		rule.Kind, rule.Count = Min, constraint.Count
	case rdd.Max:
		rule.Kind, rule.Count = Max, constraint.Count
	case rdd.Domain:
		rule.Kind, rule.Classes = Domain, distinct(names)
	case rdd.Range:
		rule.Kind, rule.Classes = Range, distinct(names)
	case rdd.In:
		rule.Kind, rule.Terms = In, distinct(constraint.Terms)
	case rdd.Path:
		rule.Kind, rule.Others = Path, names
	case rdd.Chain:
		rule.Kind, rule.Others = Chain, names
	case rdd.Unique:
		rule.Kind, rule.Properties = Key, distinct(rule.Properties)
	case rdd.AntiKey:
		if from.InheritedFrom != "" {
			return
		}
		rule.Kind, rule.Properties = AntiKey, distinct(rule.Properties)
	}
	c.add(rule, from)
}

func (c *compiler) total(rule Rule, from Source) {
	rule.Kind, rule.Count = Min, 1
	c.add(rule, from)
	rule.Kind = Max
	c.add(rule, from)
}

func (c *compiler) key(rule Rule, from Source, impliesTotal string) {
	rule.Kind, rule.Properties = Key, distinct(rule.Properties)
	c.add(rule, from)
	from.ImpliedBy = impliesTotal
	for i := range rule.Properties {
		c.total(Rule{Class: rule.Class, Properties: rule.Properties[i : i+1]}, from)
	}
}

// foreignKey also puts a key on the target, which hands it down like any other key.
func (c *compiler) foreignKey(target string, referenced []string, rule Rule, from Source) {
	rule.Kind, rule.Classes, rule.Others = ForeignKey, []string{target}, referenced
	c.add(rule, from)
	if from.InheritedFrom != "" {
		return
	}
	from.ImpliedBy = impliedByForeignKey
	for _, class := range c.closure(c.subclasses, []string{target}, from.Span) {
		c.key(Rule{Class: class, Properties: referenced}, from, impliedByForeignKey)
		from.InheritedFrom = target
	}
}

func (c *compiler) subproperty(written []string, rule Rule, from Source) {
	rule.Kind = Subproperty
	for i, sub := range c.closure(c.subproperties, written, from.Span) {
		if i >= len(written) {
			if sub == rule.Property() {
				continue // a cycle
			}
			from.ImpliedBy = impliedByTransitivity
		}
		rule.Others = []string{sub}
		c.add(rule, from)
	}
}

func (c *compiler) rangeType(typed rdd.Typed, rule Rule, from Source) {
	switch {
	case typed.Type == "":
	case typed.Datatype.Span.Empty():
		rule.Kind, rule.NodeKind = NodeKind, typed.Type
		c.add(rule, from)
	default:
		rule.Kind, rule.Datatype = Datatype, typed.Datatype.IRI
		c.add(rule, from)
		if xsd.Lookup(rule.Datatype) != nil {
			rule.Kind = Lexical
			c.add(rule, from)
		}
	}
}
