package rdd

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

func rangeTypeOf(kind constraint.NodeKind) Keyword {
	switch kind {
	case constraint.IRI:
		return IRI
	case constraint.BlankNode:
		return BNode
	case constraint.Resource:
		return Resource
	case constraint.Literal:
		return Literal
	}
	panic("rdd: a node kind has no range type")
}

// NodeKindOf is what a range type asks for. It panics on any other keyword.
func NodeKindOf(rangeType Keyword) constraint.NodeKind {
	kind := constraint.IRI
	for rangeTypeOf(kind) != rangeType {
		kind++
	}
	return kind
}

// Label is a rule alone, spelled as RDD would. One that RDD cannot state gets its English.
func Label(rule *constraint.Rule, names *rdf.Names) string {
	simple, _ := rule.Simple()
	var c Constraint
	var typed Typed
	var heading Block
	properties := []string{simple.Property}
	switch form := simple.Form.(type) {
	case nil:
		return rule.English(names)
	case constraint.Query:
		return queryLabel(form, rule.Message, names)
	case constraint.MinCount:
		c.Keyword, c.Count = Min, form.Count
	case constraint.MaxCount:
		c.Keyword, c.Count = Max, form.Count
	case constraint.NodeKind:
		typed.Type = rangeTypeOf(form)
	case constraint.Datatype:
		typed.Type, typed.Datatype.IRI = Literal, form.IRI
	case constraint.WellFormed:
		typed.Type, typed.Datatype.IRI = Literal, form.Datatype
	case constraint.Domain:
		c.Keyword, c.Names = Domain, NamesOf(form.Type.Classes...)
	case constraint.HasType:
		c.Keyword, c.Names = Range, NamesOf(form.Classes...)
	case constraint.OneOf:
		c.Keyword, c.Terms = In, form.Terms
	case constraint.Inclusion:
		switch c.Names = NamesOf(constraint.Steps(form.Other)...); form.Direction {
		case constraint.Subset:
			c.Keyword = Path
		case constraint.Superset:
			c.Keyword = Chain
		case constraint.Superproperty:
			c.Keyword = Subproperty
		}
	case constraint.Key:
		if c.Keyword, properties = Key, form.Properties; rule.Sources[0].Keyword == string(Unique) {
			c.Keyword = Unique
		}
	case constraint.AntiKey:
		c.Keyword, properties = AntiKey, form.Properties
	case constraint.ForeignKey:
		c.Keyword, c.Target.IRI, c.Names, properties = Foreign, form.References.Class, NamesOf(form.Referenced()...), form.Own()
	case constraint.NonEmpty, constraint.AtMostOne:
		heading.Singleton, heading.Keyword = true, "CLASS"
	case constraint.Closed:
		if heading.Closed, heading.Keyword = true, "CLASS"; simple.Class == "" {
			heading.Keyword = "PROPERTIES"
		}
	case constraint.ClosedTypes:
		heading.Closed, heading.Keyword = true, "CLASSES"
	}
	s := speller{term: names.Term}
	switch typed.IRI, heading.Class = simple.Property, simple.Class; {
	case heading.Keyword != "":
		s.heading(&heading)
	case typed.Type != "":
		s.typed(&typed)
	default:
		statement := NewStatement(c, properties...)
		s.statement(&statement)
	}
	return s.out.String()
}

func queryLabel(query constraint.Query, message string, names *rdf.Names) string {
	const length = 80
	if message != "" {
		return query.Keyword() + " " + rdf.Quote(diag.Clip(message, length))
	}
	tree, _ := query.Pattern.Tree()
	text := algebra.OneLine(algebra.NewPrinter(names).Contents(tree)...)
	return query.Keyword() + " { " + diag.Clip(strings.TrimSuffix(text, " ."), length/2) + " }"
}
