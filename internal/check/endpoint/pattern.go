package endpoint

import (
	"slices"
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/constraint/pattern"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/translate/sparqlgen"
)

// partsOf is what checking a query inside a store needs to know of its pattern.
func partsOf(query constraint.Query) sparqlgen.UserParts {
	tree, _ := query.Pattern.Tree()
	focus := query.Focus()
	parts := sparqlgen.UserParts{Variables: algebra.InScope(tree), Triples: alwaysMatched(tree)}
	if first := pattern.FirstAbout(tree, focus); first != nil {
		printer := algebra.NewPrinter(rdf.NewNames())
		printer.Renamed = map[string]string{focus + " end": focus + "_rddEnd"}
		parts.Candidates = strings.Join(printer.Contents(first), "\n")
	}
	return parts
}

// alwaysMatched leaves out paths, and whatever only some solutions match.
func alwaysMatched(p algebra.Pattern) (triples []logic.Triple) {
	switch p := p.(type) {
	case algebra.BGP:
		for _, t := range p.Triples {
			if t.Path == nil {
				triples = append(triples, logic.Triple{Subject: logic.Term(t.Subject), Predicate: logic.Term(t.Predicate), Object: logic.Term(t.Object)})
			}
		}
	case algebra.Join:
		return slices.Concat(alwaysMatched(p.Left), alwaysMatched(p.Right))
	case algebra.LeftJoin, algebra.Minus, algebra.Filter, algebra.Extend:
		return alwaysMatched(algebra.First(p))
	}
	return triples
}
