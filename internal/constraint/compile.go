package constraint

import (
	"cmp"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

type compiler struct {
	set
	doc         *rdd.Document
	definitions map[string][]*rdd.Class
	// superclasses, subclasses and subproperties hold the direct declarations.
	superclasses, subclasses, subproperties map[string][]string
	prefixNames                             *rdf.Names
	warnings                                diag.List
}

// Compile derives the rules of a description that parsed without errors. They are
// numbered in the order of the text; a class's inherited rules follow its own.
func Compile(doc *rdd.Document) ([]*Rule, diag.List) {
	c := &compiler{
		set:         set{file: doc.File, byKey: map[string]*Rule{}, places: map[place]bool{}},
		doc:         doc,
		definitions: map[string][]*rdd.Class{}, superclasses: map[string][]string{},
		subclasses: map[string][]string{}, subproperties: map[string][]string{},
	}
	c.survey()
	for _, block := range c.blocks() {
		if c.overLimit == nil {
			block.compile()
		}
	}
	if c.overLimit != nil {
		return nil, append(c.warnings, c.overLimit)
	}
	for _, rule := range c.rules {
		// The nearest source comes first: it is the one that messages point to.
		slices.SortStableFunc(rule.Sources, func(a, b Source) int { return cmp.Compare(remoteness(a), remoteness(b)) })
	}
	return c.rules, c.warnings
}

func remoteness(s Source) int {
	if s.InheritedFrom != "" {
		return 2
	}
	if s.ImpliedBy == impliedByForeignKey {
		return 1
	}
	return 0
}

// survey collects what the rules of one block need to know about the others.
func (c *compiler) survey() {
	for _, class := range c.doc.Classes {
		iri := class.Name.IRI
		if earlier := c.definitions[iri]; earlier != nil && len(c.warnings) < 100 {
			line := diag.Number(c.file.Position(earlier[0].Span.Start).Line)
			c.warnings = append(c.warnings, diag.New(diag.DuplicateClass, c.file, class.Name.Span,
				c.file.Slice(class.Name.Span)+" is also defined on line "+line+"; the two definitions are merged").AsWarning())
		}
		c.definitions[iri] = append(c.definitions[iri], class)
		for _, sub := range class.Subclasses {
			c.subclasses[iri] = append(c.subclasses[iri], sub.IRI)
			c.superclasses[sub.IRI] = append(c.superclasses[sub.IRI], iri)
		}
		c.surveyBody(class.Body)
	}
	for _, section := range c.doc.Properties {
		c.surveyBody(section.Body)
	}
}

func (c *compiler) surveyBody(body []*rdd.Statement) {
	for _, statement := range body {
		for _, constraint := range statement.Constraints {
			if constraint.Keyword == rdd.Subproperty {
				property := statement.Properties[0].IRI
				c.subproperties[property] = append(c.subproperties[property], rdd.IRIs(constraint.Names)...)
			}
		}
	}
}

type block struct {
	start   int
	compile func()
}

func (c *compiler) blocks() (blocks []block) {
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
	for _, clause := range c.doc.Clauses {
		blocks = append(blocks, block{clause.Span.Start, func() { c.clause(clause) }})
	}
	slices.SortFunc(blocks, func(a, b block) int { return cmp.Compare(a.start, b.start) })
	return blocks
}

func (c *compiler) classSection(heading *rdd.Heading) {
	if heading.Closed.Empty() {
		return
	}
	var defined []string
	for _, class := range c.doc.Classes {
		defined = append(defined, class.Name.IRI)
	}
	c.spend(len(defined), heading.Closed)
	c.add(Rule{Kind: ClosedClasses, Classes: distinct(defined)}, Source{Span: heading.Closed, Heading: heading})
}

func (c *compiler) propertySection(section *rdd.Properties) {
	if !section.Closed.Empty() {
		allowed := appendNamed([]string{rdf.Type}, section.Body)
		c.add(Rule{Kind: ClosedProperties, Others: distinct(allowed)}, Source{Span: section.Closed, Heading: &section.Heading})
	}
	c.body(section.Body, "", "")
}

func (c *compiler) class(class *rdd.Class) {
	iri := class.Name.IRI
	if !class.Closed.Empty() {
		allowed := []string{rdf.Type}
		for _, owner := range c.closure(c.superclasses, []string{iri}, class.Span) {
			for _, definition := range c.definitions[owner] {
				allowed = appendNamed(allowed, definition.Body)
			}
			c.spend(len(c.definitions[owner]), class.Closed)
		}
		c.spend(len(allowed), class.Closed)
		c.add(Rule{Kind: ClosedClass, Class: iri, Others: distinct(allowed)}, Source{Span: class.Closed, Heading: &class.Heading})
	}
	if !class.Singleton.Empty() {
		from := Source{Span: class.Singleton, Heading: &class.Heading}
		c.add(Rule{Kind: SingletonExists, Class: iri}, from)
		c.add(Rule{Kind: SingletonUnique, Class: iri}, from)
	}
	c.body(class.Body, iri, "")

	// A subclass inherits at its first definition or, if it has none, where it is named.
	if c.definitions[iri][0] == class {
		c.inherit(iri, class.Span)
	}
	for _, sub := range class.Subclasses {
		if c.definitions[sub.IRI] == nil && c.superclasses[sub.IRI][0] == iri {
			c.inherit(sub.IRI, sub.Span)
		}
	}
}

func (c *compiler) inherit(class string, at source.Span) {
	for _, ancestor := range c.closure(c.superclasses, []string{class}, at)[1:] {
		for _, definition := range c.definitions[ancestor] {
			if c.spend(1+len(definition.Body), at) {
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
	for i := 0; i < len(found) && c.spend(len(edges[found[i]]), at); i++ {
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
		for _, constraint := range statement.Constraints {
			if k := constraint.Keyword; k == rdd.Path || k == rdd.Chain || k == rdd.Subproperty {
				properties = append(properties, rdd.IRIs(constraint.Names)...)
			}
		}
	}
	return properties
}
