package compile

import (
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
)

// inHeading is the source of a keyword that stands before a "{".
func (c *compiler) inHeading(keyword source.Span, heading *rdd.Heading) constraint.Source {
	text := c.File.Slice(source.Span{Start: heading.Span.Start, End: heading.Opening})
	return constraint.Source{Written: &constraint.Written{Span: keyword, Statement: heading.Span, Text: text}}
}

// inStatement is the source of a constraint.
func (c *compiler) inStatement(written *rdd.Constraint, statement *rdd.Statement, properties []string) *constraint.Written {
	if c.written[written.Span.Start] == nil {
		text, about := c.File.Slice(written.Span), strings.Join(c.Names.IRIs(properties), ", ")
		if written.Span.End <= statement.Properties[0].Span.Start {
			text += " " + about
		} else {
			text = about + " " + text
		}
		c.written[written.Span.Start] = &constraint.Written{Span: written.Span, Statement: statement.Span, Keyword: string(written.Keyword), Text: text}
	}
	return c.written[written.Span.Start]
}

// afterProperty is the source of a range type.
func (c *compiler) afterProperty(typed rdd.Typed, statement *rdd.Statement) *constraint.Written {
	if c.written[typed.TypeSpan.Start] == nil {
		text := c.Names.IRI(typed.IRI) + " : " + c.File.Slice(typed.TypeSpan)
		c.written[typed.TypeSpan.Start] = &constraint.Written{Span: typed.TypeSpan, Statement: statement.Span, Text: text}
	}
	return c.written[typed.TypeSpan.Start]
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
