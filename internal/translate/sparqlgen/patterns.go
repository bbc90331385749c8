package sparqlgen

import (
	"strconv"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// match extends each solution by the values of some new variables that make a conjunction and further conditions true.
func (g *generator) match(w *group, variables []logic.Term, conjunction logic.And, further ...algebra.Expression) {
	for _, v := range variables {
		g.declare(v.Variable)
		g.quantified = append(g.quantified, v.Variable)
	}
	for _, f := range conjunction {
		if t, is := f.(logic.Triple); is {
			w.triples = append(w.triples, algebra.Triple{Subject: g.bind(t.Subject), Predicate: g.bind(t.Predicate), Object: g.bind(t.Object)})
		}
	}
	var conditions []algebra.Expression
	for _, f := range conjunction {
		switch f := f.(type) {
		case logic.Triple:
		case logic.Test:
			if g.mayBind(f.Term) {
				others := []string{"x", "y", "z"}
				for _, name := range others {
					g.declare(name)
				}
				w.join(anyPosition(g.bind(f.Term), others...))
			}
			conditions = append(conditions, g.conditions(f)...)
			if f.Property == logic.HasDatatype {
				g.typed = f.Term
			}
		case logic.Equal:
			conditions = append(conditions, g.sameTerm(f))
		case logic.Distinct:
			conditions = append(conditions, not(g.sameTerm(logic.Equal(f))))
		case logic.Reaches, logic.Atom, logic.Quoted, logic.Not, logic.And, logic.Or, logic.ForAll, logic.Exists, logic.AtLeast, logic.AtMost:
			g.refuse(describe(f) + " in a premise or under a quantifier")
		}
	}
	w.filter(append(conditions, further...)...)
}

// refute keeps the solutions that make a formula false.
func (g *generator) refute(w *group, f logic.Formula) {
	switch f := f.(type) {
	case logic.ForAll:
		g.match(w, f.Variables, f.Premise)
		g.refute(w, f.Conclusion)
	case logic.Triple:
		g.refuteTriple(w, f)
	case logic.Exists:
		g.refuteExists(w, f)
	case logic.Test:
		w.filter(not(and(g.conditions(f)...)))
	case logic.Equal:
		w.filter(not(g.sameTerm(f)))
	case logic.Or:
		g.refuteEach(w, f)
	case logic.AtLeast:
		g.refuteCounts(w, &f, nil)
	case logic.AtMost:
		g.refuteCounts(w, nil, (*logic.AtLeast)(&f))
	case logic.And:
		if least, most, are := countsOfOneTriple(f); are {
			g.refuteCounts(w, &least, &most)
		} else {
			g.refuse(describe(f))
		}
	case logic.Reaches, logic.Atom, logic.Quoted, logic.Not, logic.Distinct:
		g.refuse(describe(f))
	}
}

// describe names a formula in a refusal.
func describe(f logic.Formula) (name string) {
	switch f := f.(type) {
	case logic.Triple, logic.Test, logic.Equal:
		name = "an atom"
	case logic.Reaches:
		name = "a repeated path"
	case logic.Atom:
		name = "the relation " + string(f.Relation)
	case logic.Quoted:
		name = "a piece of SPARQL"
	case logic.Not, logic.Distinct:
		name = "a negation"
	case logic.And:
		name = "a conjunction"
	case logic.Or:
		name = "a disjunction"
	case logic.ForAll, logic.Exists:
		name = "a further quantifier"
	case logic.AtLeast, logic.AtMost:
		name = "a count"
	}
	return name
}

func (g *generator) refuteEach(w *group, alternatives logic.Or) {
	var differences, listed []algebra.Expression
	var tested logic.Term
	for _, f := range alternatives {
		equal, is := f.(logic.Equal)
		if !is {
			g.refute(w, f)
			continue
		}
		if differences = append(differences, not(g.sameTerm(equal))); len(differences) == 1 {
			tested, listed = equal.Left, append(listed, g.term(equal.Left))
		}
		// NOT IN compares values, which for IRIs is the same as comparing terms.
		if equal.Left == tested && equal.Right.Constant.Kind == rdf.IRI {
			listed = append(listed, g.term(equal.Right))
		}
	}
	if g.version == V11 && len(listed) > len(differences) {
		w.filter(call("NOT IN", listed...))
	} else {
		w.filter(differences...)
	}
}

// refuteTriple has no variable of its own for !BOUND to test, so in 1.0 its object becomes one.
func (g *generator) refuteTriple(w *group, t logic.Triple) {
	if g.version == V11 {
		g.refuteExists(w, logic.Exists{Body: logic.And{t}})
		return
	}
	found, object := logic.Var("found"), t.Object
	if g.witnesses++; g.witnesses > 1 {
		found.Variable += strconv.Itoa(g.witnesses)
	}
	t.Object = found
	g.refuteExists(w, logic.Exists{Variables: []logic.Term{found}, Body: logic.And{t, logic.Equal{Left: found, Right: object}}})
}

func (g *generator) refuteExists(w *group, f logic.Exists, further ...algebra.Expression) {
	inner, witness := g.examples(f, further...)
	g.absent(w, inner, witness)
}

// examples is a group for OPTIONAL or NOT EXISTS, whose variables are not seen outside it.
// Each of its solutions binds the witness, which is empty if the formula has no variables.
func (g *generator) examples(f logic.Exists, further ...algebra.Expression) (inner *group, witness string) {
	outer := g.scope
	inner, g.quantified = &group{}, nil
	if g.match(inner, f.Variables, f.Body, further...); len(f.Variables) > 0 {
		witness = g.term(f.Variables[0]).Variable
	}
	g.scope = outer
	return inner, witness
}

// absent keeps the solutions that an inner group does not extend.
func (g *generator) absent(w, inner *group, witness string) {
	if g.version == V11 {
		w.filter(algebra.Exists{Negated: true, Pattern: inner.pattern()})
		return
	}
	if witness == "" && g.omitted == "" {
		g.omitted = "SPARQL 1.0 can tell that a pattern has no solution only by a variable that each solution binds, and this one has none."
	}
	w.optional(inner)
	w.filter(not(isBound(witness)))
}

func isBound(name string) algebra.Expression { return call("BOUND", variable(name)) }

func (g *generator) sameTerm(f logic.Equal) algebra.Expression {
	return call("sameTerm", g.term(f.Left), g.term(f.Right))
}
