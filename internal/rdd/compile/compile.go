// Package compile turns the syntax tree of an RDD description into rules of the core.
package compile

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/order"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

type compiler struct {
	*constraint.Builder
	doc         *rdd.Document
	definitions map[string][]*rdd.Class
	// subclasses and subproperties hold the direct declarations.
	subclasses, subproperties map[string][]string
	// written has each constraint by its start, for the classes that inherit it.
	written  map[int]*constraint.Written
	warnings diag.List
}

// Description compiles a document that parsed without errors, given the pattern of each USER clause.
// The rules are numbered in the order of the text; a class's inherited rules follow its own.
func Description(doc *rdd.Document, patterns []constraint.Pattern) (*constraint.Description, diag.List) {
	c := &compiler{
		Builder: constraint.NewBuilder(constraint.NewDescription(doc.File, doc.Prefixes())),
		doc:     doc, definitions: map[string][]*rdd.Class{},
		subclasses: map[string][]string{}, subproperties: map[string][]string{}, written: map[int]*constraint.Written{},
	}
	c.Mentions = mentions(doc, patterns)
	c.collectDeclarations()
	for _, block := range c.blocks(patterns) {
		if c.OverLimit == nil {
			block.compile()
		}
	}
	if c.OverLimit != nil {
		c.Rules, c.warnings = nil, append(c.warnings, c.OverLimit)
	}
	for _, rule := range c.Rules {
		order.By(rule.Sources, remoteness)
	}
	return c.Description, c.warnings
}

func remoteness(s constraint.Source) int {
	if s.InheritedFrom != "" {
		return 2
	}
	if s.ImpliedBy == impliedByForeignKey {
		return 1
	}
	return 0
}

// collectDeclarations finds what the rules of one block need to know about the others.
func (c *compiler) collectDeclarations() {
	c.Superclasses = map[string][]string{}
	for _, class := range c.doc.Classes {
		iri := class.Name.IRI
		if earlier := c.definitions[iri]; earlier != nil && len(c.warnings) < 100 {
			line := diag.Number(c.File.Position(earlier[0].Span.Start).Line)
			c.warnings = append(c.warnings, diag.New(diag.DuplicateClass, c.File, class.Name.Span,
				c.File.Slice(class.Name.Span)+" is also defined on line "+line+"; the two definitions are merged").AsWarning())
		}
		c.definitions[iri], c.Classes = append(c.definitions[iri], class), append(c.Classes, iri)
		for _, sub := range class.Subclasses {
			c.subclasses[iri] = append(c.subclasses[iri], sub.IRI)
			c.Superclasses[sub.IRI] = append(c.Superclasses[sub.IRI], iri)
		}
		c.collectSubproperties(class.Body)
	}
	for _, section := range c.doc.Properties {
		c.collectSubproperties(section.Body)
	}
}

func (c *compiler) collectSubproperties(body []*rdd.Statement) {
	for _, statement := range body {
		for _, written := range statement.Constraints {
			if written.Keyword == rdd.Subproperty {
				property := statement.Properties[0].IRI
				c.subproperties[property] = append(c.subproperties[property], rdd.IRIs(written.Names)...)
			}
		}
	}
}

type block struct {
	start   int
	compile func()
}

func (c *compiler) blocks(patterns []constraint.Pattern) (blocks []block) {
	for i := range c.doc.ClassSections {
		heading := &c.doc.ClassSections[i]
		blocks = append(blocks, block{heading.Span.Start, func() { c.classSection(heading) }})
	}
	for _, class := range c.doc.Classes {
		blocks = append(blocks, block{class.Span.Start, func() { c.class(class) }})
	}
	for _, section := range c.doc.Properties {
		blocks = append(blocks, block{section.Span.Start, func() { c.propertySection(section) }})
	}
	for i, clause := range c.doc.Clauses {
		blocks = append(blocks, block{clause.Span.Start, func() { c.clause(clause, patterns[i]) }})
	}
	order.By(blocks, func(b block) int { return b.start })
	return blocks
}

func (c *compiler) classSection(heading *rdd.Heading) {
	if heading.Closed.Empty() {
		return
	}
	c.Spend(len(c.Classes), heading.Closed)
	c.add("", constraint.ClosedTypes{Classes: constraint.Distinct(c.Classes)}, c.inHeading(heading.Closed, heading))
}

func (c *compiler) clause(clause *rdd.Clause, pattern constraint.Pattern) {
	from := c.inHeading(clause.Span, &clause.Heading)
	from.Statement = clause.Whole()
	query := constraint.Query{Pattern: pattern, Required: clause.Negative}
	c.Add(constraint.Rule{Target: constraint.Resources{}, Requirement: query, Message: clause.Message}, from)
}

// add puts a requirement to the instances of a class or, if that is empty, to all resources.
func (c *compiler) add(class string, requirement constraint.Requirement, from constraint.Source) {
	rule := constraint.Rule{Target: constraint.Resources{}, Requirement: requirement}
	if class != "" {
		rule.Target = constraint.Instances{Class: class}
	}
	c.Add(rule, from)
}

func (c *compiler) propertySection(section *rdd.Properties) {
	if !section.Closed.Empty() {
		allowed := appendNamed([]string{rdf.Type}, section.Body)
		c.add("", constraint.Closed{Properties: constraint.Distinct(allowed)}, c.inHeading(section.Closed, &section.Heading))
	}
	c.body(section.Body, "", "")
}

func (c *compiler) class(class *rdd.Class) {
	iri := class.Name.IRI
	if !class.Closed.Empty() {
		allowed := []string{rdf.Type}
		for _, owner := range c.closure(c.Superclasses, []string{iri}, class.Span) {
			for _, definition := range c.definitions[owner] {
				allowed = appendNamed(allowed, definition.Body)
			}
			c.Spend(len(c.definitions[owner]), class.Closed)
		}
		c.Spend(len(allowed), class.Closed)
		c.add(iri, constraint.Closed{Properties: constraint.Distinct(allowed)}, c.inHeading(class.Closed, &class.Heading))
	}
	if !class.Singleton.Empty() {
		from := c.inHeading(class.Singleton, &class.Heading)
		c.add(iri, constraint.NonEmpty{}, from)
		c.add(iri, constraint.AtMostOne{}, from)
	}
	c.body(class.Body, iri, "")

	// A subclass inherits at its first definition or, if it has none, where it is named.
	if c.definitions[iri][0] == class {
		c.inherit(iri, class.Span)
	}
	for _, sub := range class.Subclasses {
		if c.definitions[sub.IRI] == nil && c.Superclasses[sub.IRI][0] == iri {
			c.inherit(sub.IRI, sub.Span)
		}
	}
}

func (c *compiler) inherit(class string, at source.Span) {
	for _, ancestor := range c.closure(c.Superclasses, []string{class}, at)[1:] {
		for _, definition := range c.definitions[ancestor] {
			if c.Spend(1+len(definition.Body), at) {
				c.body(definition.Body, class, ancestor)
			}
		}
	}
}

// closure is the distinct starts, and then all that edges lead to from them, nearest first.
func (c *compiler) closure(edges map[string][]string, starts []string, at source.Span) []string {
	found := slices.Clone(starts)
	seen := map[string]bool{}
	for _, start := range starts {
		seen[start] = true
	}
	for i := 0; i < len(found) && c.Spend(len(edges[found[i]]), at); i++ {
		for _, next := range edges[found[i]] {
			if !seen[next] {
				seen[next] = true
				found = append(found, next)
			}
		}
	}
	return found
}

// appendNamed adds the properties that a closed body allows: all it names, but those after REFERENCES.
func appendNamed(properties []string, body []*rdd.Statement) []string {
	for _, statement := range body {
		for _, typed := range statement.Properties {
			properties = append(properties, typed.IRI)
		}
		for _, written := range statement.Constraints {
			if k := written.Keyword; k == rdd.Path || k == rdd.Chain || k == rdd.Subproperty {
				properties = append(properties, rdd.IRIs(written.Names)...)
			}
		}
	}
	return properties
}
