package sparqlgen

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// StoreQueries are what a store must be asked to check one rule.
type StoreQueries struct {
	// Omitted says why there are no queries.
	Omitted string
	// Population is the nodes that the rule applies to. It is nil if that is the graph as a whole.
	Population *Selection
	// Violations is the focus nodes. If WhenEmpty is set, the rule is violated if it has no solution.
	Violations *Selection
	WhenEmpty  bool
	// UnlessAlone is set if one solution of Violations is none, and more than one are all violations.
	UnlessAlone bool
	// Evidence extends the violations by the other variables of Triples. It is nil if there are none.
	Evidence *Selection
	// Triples are in the graph for each solution of Evidence that binds their variables.
	Triples []logic.Triple
}

// checkedValue is the variable of a simple rule's formula for the value that it is about.
const checkedValue = "o"

func storeGenerator(version Version) *generator {
	g := newGenerator(version)
	g.wellFormedInStore = wellFormedByPattern
	return g
}

// ForStore prepares the check of a rule.
func ForStore(rule *constraint.Rule, version Version) (q StoreQueries) {
	simple, isSimple := rule.Simple()
	if !isSimple {
		return StoreQueries{Omitted: constraint.NotSimple}
	}
	g := storeGenerator(version)
	if user, is := simple.Form.(constraint.Query); is {
		q = g.storeUser(user)
	} else if all, is := rule.Formula().(logic.ForAll); is {
		q = g.storeForAll(simple, all)
	} else if exists, is := rule.Formula().(logic.Exists); is {
		q = g.storeExists(simple, exists)
	} else {
		g.refuse(describe(rule.Formula()))
	}
	if g.omitted != "" {
		return StoreQueries{Omitted: g.omitted}
	}
	return q
}

// solutions matches a conjunction in a pattern of its own.
func (g *generator) solutions(conjunction logic.And, further ...algebra.Expression) *group {
	var variables []logic.Term
	for _, name := range variablesOf(triplesOf(conjunction)) {
		variables = append(variables, logic.Var(name))
	}
	var w group
	g.scope, g.declared = scope{}, nil
	g.match(&w, variables, conjunction, further...)
	return &w
}

// storeExists is for a formula that starts with the class of the focus.
func (g *generator) storeExists(rule constraint.Simple, exists logic.Exists) StoreQueries {
	examples := g.solutions(exists.Body).pattern()
	if _, is := rule.Form.(constraint.AntiKey); is {
		examples = g.keyCollisions(exists.Body)
	}
	return StoreQueries{Population: g.selection(g.solutions(exists.Body[:1]).pattern(), focus), Violations: g.selection(examples), WhenEmpty: true}
}

func (g *generator) storeForAll(rule constraint.Simple, all logic.ForAll) StoreQueries {
	if _, is := rule.Form.(constraint.AtMostOne); is {
		// Pairing the instances would take quadratic time, and all of them violate the rule or none does.
		instances := g.selection(g.solutions(all.Premise[:1]).pattern(), focus)
		return StoreQueries{Population: instances, Violations: instances, UnlessAlone: true, Evidence: instances, Triples: triplesOf(all.Premise[:1])}
	}
	_, isKey := rule.Form.(constraint.Key)
	_, isMax := rule.Form.(constraint.MaxCount)
	premise, pattern := all.Premise, algebra.Pattern(nil)
	if same, is := all.Conclusion.(logic.Equal); is && isKey {
		premise, _ = byHolder(premise)
		pattern = g.keyCollisions(append(all.Premise, logic.Distinct(same)))
	} else if pattern = g.exactCounterexamples(all); g.having != nil {
		pattern = nested(pattern)
	}
	if most, counts := all.Conclusion.(logic.AtMost); counts && len(premise) == 0 {
		premise = logic.And{most.Body}
	}
	q := StoreQueries{Population: g.selection(g.solutions(premise).pattern(), focus), Violations: g.selection(pattern, focus), Triples: triplesOf(premise)}
	if context, needed := contextOf(rule); needed {
		// In a group of its own, the pattern shares only the variables of the premise with the context.
		pattern = algebra.LeftJoin{Left: nested(pattern), Right: g.solutions(logic.And{context}).pattern()}
		q.Triples = append(slices.DeleteFunc(q.Triples, func(t logic.Triple) bool { return isMax && t.Object.Variable == checkedValue }), context)
	}
	variables := variablesOf(q.Triples)
	if isKey {
		// Ordered by their values, the holders of a key stand side by side.
		variables = append(variables[1:], variables[0])
	}
	q.Evidence = g.selection(pattern, variables...)
	return q
}

// contextOf is what a message tells of besides the premise: the values that were counted, or the types that a node has.
func contextOf(rule constraint.Simple) (context logic.Triple, needed bool) {
	context = logic.Triple{Subject: logic.Var(focus), Predicate: logic.IRI(rdf.Type), Object: logic.Var("found_")}
	switch rule.Form.(type) {
	case constraint.MinCount, constraint.MaxCount:
		context.Predicate = logic.IRI(rule.Property)
	case constraint.HasType:
		context.Subject = logic.Var(checkedValue)
	case constraint.Domain:
	case constraint.NodeKind, constraint.Datatype, constraint.WellFormed, constraint.OneOf, constraint.Inclusion, constraint.Closed, constraint.ClosedTypes,
		constraint.Key, constraint.AntiKey, constraint.ForeignKey, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
		return context, false
	}
	return context, true
}

// storeUser sends the pattern of a POSC or a NEGC as its author wrote it.
func (g *generator) storeUser(user constraint.Query) StoreQueries {
	name := user.Focus()
	pattern := g.userPattern(user, name)
	if name == "" {
		return StoreQueries{Violations: g.selection(pattern), WhenEmpty: user.Required}
	}
	tree, _ := user.Pattern.Tree()
	others := slices.DeleteFunc(algebra.InScope(tree), func(v string) bool { return v == name })
	q := StoreQueries{Violations: g.selection(pattern, name), Evidence: g.selection(pattern, append([]string{name}, others...)...), Triples: alwaysMatched(tree)}
	if first := algebra.FirstAbout(tree, name); first != nil {
		q.Population = g.selection(algebra.Embedded{Pattern: first, Swapped: [2]string{name + algebra.EndSuffix, name + "_rddEnd"}}, name)
	}
	return q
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

func triplesOf(conjunction logic.And) (triples []logic.Triple) {
	for _, f := range conjunction {
		if t, ok := f.(logic.Triple); ok {
			triples = append(triples, t)
		}
	}
	return triples
}

// variablesOf starts with the focus.
func variablesOf(triples []logic.Triple) []string {
	names := []string{focus}
	for _, t := range triples {
		for _, term := range []logic.Term{t.Subject, t.Predicate, t.Object} {
			if term.Variable != "" && !slices.Contains(names, term.Variable) {
				names = append(names, term.Variable)
			}
		}
	}
	return names
}
