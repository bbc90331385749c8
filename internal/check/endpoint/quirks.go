package endpoint

import (
	"context"
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/translate/sparqlgen"
)

// storeQuirk says why the store's count for a rule may differ from that under term equality, in ways that no query makes up for.
func (r *run) storeQuirk(ctx context.Context, rule constraint.Simple, violated bool) *failure {
	if lexical, _ := rule.Form.(constraint.WellFormed); r.isVirtuoso && violated && isDuration(lexical.Datatype) {
		return &failure{diag.StoreEquality, "Virtuoso keeps durations as numbers", "What was written is lost, so check the files that were loaded."}
	}
	if query, is := rule.Form.(constraint.Query); is && r.isVirtuoso {
		tree, _ := query.Pattern.Tree()
		if f := misreadByVirtuoso(tree); f != nil {
			return f
		}
	}
	return r.twoSortsOfString(ctx, comparedProperties(rule, violated))
}

// misreadByVirtuoso looks everywhere in a pattern for the shapes that Virtuoso is known to answer wrongly.
func misreadByVirtuoso(pattern algebra.Pattern) (found *failure) {
	algebra.Walk(pattern, func(p algebra.Pattern) {
		if onlyTestsExistence(p) {
			found = &failure{diag.Endpoint, "Virtuoso passes over an EXISTS that has no triple pattern beside it",
				"POSC { FILTER NOT EXISTS { … } } is NEGC { … }, and the other way round."}
		}
		if minus, ok := p.(algebra.Minus); ok {
			left := algebra.InScope(minus.Left)
			if !slices.ContainsFunc(algebra.InScope(minus.Right), func(v string) bool { return slices.Contains(left, v) }) {
				found = &failure{diag.Endpoint, "Virtuoso misreads a MINUS whose two sides share no variable",
					"In SPARQL such a MINUS removes nothing. Leave it out, or write FILTER NOT EXISTS."}
			}
		}
	}, nil)
	return found
}

// onlyTestsExistence reports whether a pattern is a filter with EXISTS on nothing but BINDs.
func onlyTestsExistence(p algebra.Pattern) (found bool) {
	filter, ok := p.(algebra.Filter)
	if !ok {
		return false
	}
	input := filter.Input
	for bind, ok := input.(algebra.Extend); ok; bind, ok = input.(algebra.Extend) {
		input = bind.Input
	}
	algebra.Walk(filter, nil, func(e algebra.Expression) {
		_, isExists := e.(algebra.Exists)
		found = found || isExists
	})
	return found && algebra.IsEmpty(input)
}

func isDuration(datatype string) bool {
	return strings.HasSuffix(strings.ToLower(datatype), "duration")
}

// comparedProperties are those on which an outcome depends if the store takes one term for two. That can
// hide a shared key or a lack of values. For other rules it can only cause a false violation, so their passes stand.
func comparedProperties(rule constraint.Simple, violated bool) []string {
	_, properties := constraint.Vocabulary(rule.Form)
	var depends bool
	switch form := rule.Form.(type) {
	case constraint.Key:
		depends = true
	case constraint.MinCount:
		depends = form.Count > 1
	case constraint.MaxCount:
		depends = violated && form.Count > 0
	case constraint.AntiKey, constraint.ForeignKey:
		depends = violated
	case constraint.Inclusion:
		depends, properties = violated, []string{rule.Property, properties[len(properties)-1]}
	case constraint.NodeKind, constraint.Datatype, constraint.WellFormed, constraint.OneOf, constraint.HasType, constraint.Domain,
		constraint.Closed, constraint.ClosedTypes, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
	}
	if !depends {
		return nil
	}
	return properties
}

// twoSortsOfString looks for "a" beside "b"^^xsd:string in a store that tells the two sorts apart.
func (r *run) twoSortsOfString(ctx context.Context, properties []string) *failure {
	for _, typed := range []bool{true, false} {
		found := 0
		for _, property := range properties {
			count, f := r.count(ctx, sparqlgen.Strings(property, typed))
			if f != nil {
				return f
			}
			found += count
		}
		if found == 0 {
			return nil
		}
	}
	names := r.description.Names.IRIs(slices.Compact(slices.Sorted(slices.Values(properties))))
	return &failure{diag.StoreEquality, `the store tells "a" from "a"^^xsd:string, and has both sorts among the values of ` + diag.Series(names, "and"),
		"In RDF 1.1 they are one term. Load the data with one spelling, such as rdd convert writes."}
}

// repairedLiterals warns that a pass says nothing about the files that the store was loaded from.
func (r *run) repairedLiterals() diag.List {
	if !r.isVirtuoso {
		return nil
	}
	var ids []string
	var first *constraint.Rule
	for i, rule := range r.description.Rules {
		simple, _ := rule.Simple()
		lexical, _ := simple.Form.(constraint.WellFormed)
		if r.report.Rules[i].Checked > 0 && (lexical.Datatype == rdf.XSDInteger || lexical.Datatype == rdf.XSD+"dateTime") {
			if ids = append(ids, rule.ID); first == nil {
				first = rule
			}
		}
	}
	if first == nil {
		return nil
	}
	return diag.List{diag.New(diag.StoreEquality, r.description.File, first.Sources[0].Span,
		ruleList(ids)+" saw the literals only as Virtuoso rewrote them").AsWarning().
		Note(`It loads "one"^^xsd:integer as 0, and completes an xsd:dateTime. To find such literals, check the files that were loaded.`)}
}
