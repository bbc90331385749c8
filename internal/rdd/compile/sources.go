package compile

import (
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
)

// inHeading is the source of a keyword that stands before a "{".
func (c *compiler) inHeading(keyword source.Span, heading *rdd.Heading) constraint.Source {
	return constraint.Source{Span: keyword, Statement: heading.Span, Text: c.File.Slice(source.Span{Start: heading.Span.Start, End: heading.Opening})}
}

// inStatement is the source of a constraint.
func (c *compiler) inStatement(written *rdd.Constraint, statement *rdd.Statement, properties []string) constraint.Source {
	text, known := c.texts[written.Span.Start]
	if !known {
		about := strings.Join(c.Names.IRIs(properties), ", ")
		if text = c.File.Slice(written.Span); written.Span.End <= statement.Properties[0].Span.Start {
			text += " " + about
		} else {
			text = about + " " + text
		}
		c.texts[written.Span.Start] = text
	}
	return constraint.Source{Span: written.Span, Statement: statement.Span, Keyword: string(written.Keyword), Text: text}
}

// mentions are the names of a document, so that a diagnostic can point at one.
func mentions(doc *rdd.Document, patterns []constraint.Pattern) (m constraint.Mentions) {
	add := func(list *[]constraint.Mention, names ...rdd.Name) {
		for _, name := range names {
			*list = append(*list, constraint.Mention(name))
		}
	}
	var statements []*rdd.Statement
	for _, class := range doc.Classes {
		add(&m.Classes, class.Name)
		add(&m.Classes, class.Subclasses...)
		statements = append(statements, class.Body...)
	}
	for _, section := range doc.Properties {
		statements = append(statements, section.Body...)
	}
	for _, pattern := range patterns {
		more := pattern.Mentions()
		m.Classes, m.Properties = append(m.Classes, more.Classes...), append(m.Properties, more.Properties...)
	}
	for _, statement := range statements {
		for _, typed := range statement.Properties {
			add(&m.Properties, typed.Name)
		}
		for _, written := range statement.Constraints {
			if written.Keyword == rdd.Domain || written.Keyword == rdd.Range {
				add(&m.Classes, written.Names...)
				continue
			}
			if add(&m.Properties, written.Names...); written.Keyword == rdd.Foreign {
				add(&m.Classes, written.Target)
			}
		}
	}
	return m
}
