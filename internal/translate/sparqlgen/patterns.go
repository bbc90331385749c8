package sparqlgen

import (
	"slices"
	"strconv"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// match is the pattern whose solutions make a conjunction true.
func (g *generator) match(conjunction logic.And) (out lines) {
	var conditions []string
	for _, f := range conjunction {
		switch f := f.(type) {
		case logic.Triple:
			out = append(out, g.triple(f))
		case logic.Test:
			if len(out) == 0 {
				out = anyPosition(g.term(f.Term))
			}
			conditions = append(conditions, g.conditions(f)...)
		case logic.Distinct:
			conditions = append(conditions, "!"+g.sameTerm(f.Left, f.Right))
		case logic.Quoted:
			conditions = append(conditions, f.SPARQL)
		default:
			panic("sparqlgen: cannot match this formula")
		}
	}
	return append(out, filter(conditions...)...)
}

// anyPosition binds a variable that no triple binds to each term of the graph.
func anyPosition(variable string) lines {
	return lines{"{ " + variable + " ?y ?z } UNION { ?x " + variable + " ?z } UNION { ?x ?y " + variable + " }"}
}

func (g *generator) triple(t logic.Triple) string {
	predicate := "a"
	if t.Predicate != logic.IRI(rdf.Type) {
		predicate = g.term(t.Predicate)
	}
	return g.term(t.Subject) + " " + predicate + " " + g.term(t.Object) + " ."
}

// refute is what follows a pattern to keep the solutions that make a formula false.
func (g *generator) refute(f logic.Formula) lines {
	switch f := f.(type) {
	case logic.Triple:
		return g.absentTriple(f)
	case logic.Exists:
		return g.absent(g.match(f.Body), f.Variables[0])
	case logic.Test:
		return g.refuteTest(f)
	case logic.Equal:
		return filter("!" + g.sameTerm(f.Left, f.Right))
	case logic.Quoted:
		return filter("!" + f.SPARQL)
	case logic.Or:
		return g.refuteEach(f)
	case logic.AtLeast, logic.AtMost:
		return g.refuteCounts(logic.And{f})
	case logic.And:
		return g.refuteCounts(f)
	}
	panic("sparqlgen: cannot refute this formula")
}

func (g *generator) refuteEach(alternatives logic.Or) (out lines) {
	var equalities []logic.Equal
	for _, f := range alternatives {
		if equal, ok := f.(logic.Equal); ok {
			equalities = append(equalities, equal)
		} else {
			out = append(out, g.refute(f)...)
		}
	}
	// NOT IN compares values, which for IRIs is the same as comparing terms.
	isIRI := func(e logic.Equal) bool { return e.Right.Constant.Kind == rdf.IRI && e.Left == equalities[0].Left }
	if g.Version == V11 && len(equalities) > 0 && !slices.ContainsFunc(equalities, func(e logic.Equal) bool { return !isIRI(e) }) {
		var iris []string
		for _, equal := range equalities {
			iris = append(iris, g.term(equal.Right))
		}
		return append(out, enclose("FILTER ("+g.term(equalities[0].Left)+" NOT IN (", wrap(iris, ","), "))")...)
	}
	var conditions []string
	for _, equal := range equalities {
		conditions = append(conditions, "!"+g.sameTerm(equal.Left, equal.Right))
	}
	return append(out, filter(conditions...)...)
}

// absent keeps the solutions that a pattern does not extend. The pattern binds the witness.
func (g *generator) absent(pattern lines, witness logic.Term) lines {
	if g.Version == V11 {
		return group("FILTER NOT EXISTS", pattern)
	}
	return append(group("OPTIONAL", pattern), filter("!BOUND("+g.term(witness)+")")...)
}

// absentTriple has no variable of its own for !BOUND to test, so in 1.0 its object becomes one.
func (g *generator) absentTriple(t logic.Triple) lines {
	if g.Version == V11 {
		return g.absent(lines{g.triple(t)}, logic.Term{})
	}
	g.probes++
	probe, object := logic.Var("found"), t.Object
	if g.probes > 1 {
		probe.Variable += strconv.Itoa(g.probes)
	}
	t.Object = probe
	return g.absent(append(lines{g.triple(t)}, filter(g.sameTerm(probe, object))...), probe)
}

func (g *generator) sameTerm(a, b logic.Term) string {
	return "sameTerm(" + g.term(a) + ", " + g.term(b) + ")"
}
