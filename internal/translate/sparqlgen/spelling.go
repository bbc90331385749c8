package sparqlgen

import (
	"slices"
	"strconv"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Some stores match literals by value, in joins and in sameTerm alike: to Virtuoso, 1, 1.0 and true are one
// term. The functions here rewrite a formula so that literals must also agree in text, language and datatype.
// Where terms are compared as terms, that changes no answer.

func (g *generator) bySpelling(all logic.ForAll) logic.ForAll {
	switch f := all.Conclusion.(type) {
	case logic.Triple:
		return g.spelledJoins(all, logic.Exists{Body: logic.And{f}})
	case logic.Exists:
		return g.spelledJoins(all, f)
	case logic.Equal:
		all.Conclusion = g.spelledConstant(f)
	case logic.Or:
		alternatives := make(logic.Or, len(f))
		for i, alternative := range f {
			alternatives[i] = g.spelledConstant(alternative)
		}
		all.Conclusion = alternatives
	}
	return all
}

// spelledJoins is for a conclusion whose triples have objects from the premise.
func (g *generator) spelledJoins(all logic.ForAll, conclusion logic.Exists) logic.ForAll {
	premise := triplesOf(all.Premise)
	for _, t := range triplesOf(conclusion.Body) {
		source := slices.IndexFunc(premise, func(p logic.Triple) bool { return p.Object == t.Object })
		if t.Object.Variable == "" || source < 0 {
			continue
		}
		original := t.Object
		if g.Version == V10 {
			// Inside OPTIONAL, Virtuoso takes a joined variable from the inner triple.
			all.Premise, original = g.reread(all.Premise, premise[source], original)
		}
		var copied logic.Term
		conclusion.Body, copied = g.reread(conclusion.Body, t, original)
		conclusion.Variables = append(conclusion.Variables, copied)
		all.Conclusion = conclusion
	}
	return all
}

// reread adds a triple again with a copy of its object that no join touches, and compares that with the original.
// The join stays, because it is what the store has an index for.
func (g *generator) reread(body logic.And, t logic.Triple, original logic.Term) (logic.And, logic.Term) {
	joined := g.term(t.Object)
	g.copies++
	t.Object = logic.Var("copy" + strconv.Itoa(g.copies))
	a, b := g.term(original), g.term(t.Object)
	alike := "(!isLiteral(" + joined + ") || isLiteral(" + b + ") && STR(" + a + ") = STR(" + b + ") && LANG(" + a + ") = LANG(" + b +
		") && (LANG(" + a + `) != "" || DATATYPE(` + a + ") = DATATYPE(" + b + ")))"
	return slices.Concat(body, logic.And{t, logic.Quoted{SPARQL: alike}}), t.Object
}

func (g *generator) spelledConstant(f logic.Formula) logic.Formula {
	if equal, ok := f.(logic.Equal); ok && equal.Right.Constant.Kind == rdf.Literal {
		return g.isLiteralConstant(g.term(equal.Left), equal.Right.Constant)
	}
	return f
}

func (g *generator) isLiteralConstant(term string, literal rdf.Term) logic.Quoted {
	rest := "LANG(" + term + `) = "" && DATATYPE(` + term + ") = " + g.iri(literal.Datatype)
	if literal.Language != "" {
		tag := rdf.QuoteInQuery(literal.Language)
		rest = "langMatches(LANG(" + term + "), " + tag + ") && langMatches(" + tag + ", LANG(" + term + "))"
	}
	return logic.Quoted{SPARQL: "(isLiteral(" + term + ") && STR(" + term + ") = " + rdf.QuoteInQuery(literal.Value) + " && " + rest + ")"}
}

// Strings has a solution if a property has a string that is written without its datatype or, if typed is set, with it.
// Only a store from before RDF 1.1 can tell the two apart, and any other has none of the second sort.
func Strings(property string, typed bool) *Selection {
	operator := " = "
	if typed {
		operator = " != "
	}
	g := storeGenerator(V10)
	// STR would do as well as the cast, but takes Virtuoso hundreds of times as long.
	conditions := append(g.hasDatatype("?o", rdf.XSDString), g.iri(rdf.XSDString)+"(?o)"+operator+"?o")
	return g.selection(append(lines{"?s " + g.iri(property) + " ?o ."}, filter(conditions...)...))
}
