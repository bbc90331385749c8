package rdd

import (
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

var rangeTypeOf = map[constraint.NodeKind]Keyword{
	constraint.IRI: IRI, constraint.BlankNode: BNode, constraint.Resource: Resource, constraint.Literal: Literal,
}

// NodeKindOf is what a range type asks for.
func NodeKindOf(rangeType Keyword) constraint.NodeKind {
	for kind, keyword := range rangeTypeOf {
		if keyword == rangeType {
			return kind
		}
	}
	panic("rdd: " + rangeType + " is no range type")
}

var inclusionKeywords = map[constraint.Direction]Keyword{constraint.Subset: Path, constraint.Superset: Chain, constraint.Superproperty: Subproperty}

// Label is a rule alone, spelled as RDD would. One that RDD cannot state gets its English.
func Label(rule *constraint.Rule, names *rdf.Names) string {
	simple, _ := rule.Simple()
	class, property := names.IRI(simple.Class), names.IRI(simple.Property)
	list := func(iris []string) string { return strings.Join(names.IRIs(iris), ", ") }
	call := func(keyword Keyword, separator string, arguments ...string) string {
		return string(keyword) + "(" + strings.Join(arguments, separator) + ") " + property
	}
	switch form := simple.Form.(type) {
	case constraint.MinCount:
		return call(Min, "", strconv.Itoa(form.Count))
	case constraint.MaxCount:
		return call(Max, "", strconv.Itoa(form.Count))
	case constraint.NodeKind:
		return property + " : " + string(rangeTypeOf[form])
	case constraint.Datatype:
		return property + " : LITERAL(" + names.IRI(form.IRI) + ")"
	case constraint.WellFormed:
		return property + " : LITERAL(" + names.IRI(form.Datatype) + ")"
	case constraint.Domain:
		return call(Domain, " | ", names.IRIs(form.Type.Classes)...)
	case constraint.HasType:
		return call(Range, " | ", names.IRIs(form.Classes)...)
	case constraint.OneOf:
		terms := make([]string, len(form.Terms))
		for i, term := range form.Terms {
			terms[i] = names.Term(term)
		}
		return call(In, ", ", terms...)
	case constraint.Inclusion:
		return call(inclusionKeywords[form.Direction], "", constraint.PathText(form.Other, names))
	case constraint.Key:
		if rule.Sources[0].Keyword == string(Unique) {
			return "UNIQUE " + list(form.Properties)
		}
		return "KEY " + list(form.Properties)
	case constraint.AntiKey:
		return "ANTIKEY " + list(form.Properties)
	case constraint.ForeignKey:
		return "FOREIGN KEY " + list(form.Own()) + " REFERENCES " + names.IRI(form.References.Class) + "(" + list(form.Referenced()) + ")"
	case constraint.NonEmpty, constraint.AtMostOne:
		return "SINGLETON CLASS " + class
	case constraint.Closed:
		if simple.Class == "" {
			return "CWA PROPERTIES"
		}
		return "CWA CLASS " + class
	case constraint.ClosedTypes:
		return "CWA CLASSES"
	case constraint.Query:
		return queryLabel(form, rule.Message, names)
	}
	return rule.English(names)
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
