package sparqlgen

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Inquiry is what a store must be asked to check one rule.
type Inquiry struct {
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

var focus, value = logic.Var("s"), logic.Var("o")

func storeGenerator(version Version) *generator {
	g := newGenerator(rdf.NewNames(), Options{Version: version})
	g.forStore = true
	return g
}

// Inquire prepares the check of any rule but a USER rule.
func Inquire(rule *constraint.Rule, version Version) Inquiry {
	simple, isSimple := rule.Simple()
	if !isSimple {
		return Inquiry{Omitted: constraint.NotSimple}
	}
	_, isKey := simple.Form.(constraint.Key)
	_, isMax := simple.Form.(constraint.MaxCount)
	g := storeGenerator(version)
	all, hasFocus := rule.Formula().(logic.ForAll)
	if !hasFocus {
		body := rule.Formula().(logic.Exists).Body
		pattern := g.match(body)
		if _, is := simple.Form.(constraint.AntiKey); is {
			pattern = g.rivals(body)
		}
		return Inquiry{Population: g.selection(g.match(body[:1]), focus.Variable), Violations: g.selection(pattern), WhenEmpty: true}
	}

	premise, pattern := all.Premise, lines(nil)
	switch _, isSingleton := simple.Form.(constraint.AtMostOne); {
	case isSingleton:
		// Pairing the instances would take quadratic time, and all of them violate the rule or none does.
		instances := g.selection(g.match(premise[:1]), focus.Variable)
		return Inquiry{Population: instances, Violations: instances, UnlessAlone: true, Evidence: instances, Triples: triplesOf(premise[:1])}
	case isKey:
		premise, _ = byHolder(premise)
		pattern = g.rivals(append(all.Premise, logic.Distinct(all.Conclusion.(logic.Equal))))
	default:
		pattern = g.counterexamples(g.bySpelling(all))
	}
	if g.omitted != "" {
		return Inquiry{Omitted: g.omitted}
	}
	if most, counts := all.Conclusion.(logic.AtMost); counts && len(premise) == 0 {
		premise = logic.And{most.Body}
	}
	if g.having != "" {
		pattern = block("", g.groupsOf(pattern))
	}
	q := Inquiry{
		Population: g.selection(g.match(premise), focus.Variable), Violations: g.selection(pattern, focus.Variable), Triples: triplesOf(premise),
	}
	if context, needed := contextOf(simple); needed {
		// In a group of its own, the pattern shares only the variables of the premise with the context.
		pattern = append(block("", pattern), group("OPTIONAL", lines{g.triple(context)})...)
		q.Triples = append(slices.DeleteFunc(q.Triples, func(t logic.Triple) bool { return isMax && t.Object == value }), context)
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
	context = logic.Triple{Subject: focus, Predicate: logic.IRI(rdf.Type), Object: logic.Var("found_")}
	switch rule.Form.(type) {
	case constraint.MinCount, constraint.MaxCount:
		context.Predicate = logic.IRI(rule.Property)
	case constraint.HasType:
		context.Subject = value
	case constraint.Domain:
	case constraint.NodeKind, constraint.Datatype, constraint.WellFormed, constraint.OneOf, constraint.Inclusion, constraint.Closed, constraint.ClosedTypes,
		constraint.Key, constraint.AntiKey, constraint.ForeignKey, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
		return context, false
	}
	return context, true
}

// UserParts are those of a USER pattern that only the query engine can tell.
type UserParts struct {
	// Candidates is a pattern for the nodes that the rule applies to, or empty.
	Candidates string
	// Variables are those in scope, and Triples those that every solution matches.
	Variables []string
	Triples   []logic.Triple
}

// InquireUser prepares the check of a POSC or a NEGC. The pattern is sent as its author wrote it.
func InquireUser(clause constraint.Query, parts UserParts, version Version) Inquiry {
	g, name := storeGenerator(version), clause.Focus()
	pattern, _ := g.userPattern(clause, name)
	q := Inquiry{Omitted: g.omitted, Violations: g.selection(pattern), WhenEmpty: clause.Required}
	if name == "" {
		return q
	}
	others := slices.DeleteFunc(slices.Clone(parts.Variables), func(v string) bool { return v == name })
	q.Violations, q.Evidence, q.Triples = g.selection(pattern, name), g.selection(pattern, append([]string{name}, others...)...), parts.Triples
	if parts.Candidates != "" {
		q.Population = Select(parts.Candidates, name)
	}
	return q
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
	names := []string{focus.Variable}
	for _, t := range triples {
		for _, term := range []logic.Term{t.Subject, t.Predicate, t.Object} {
			if term.Variable != "" && !slices.Contains(names, term.Variable) {
				names = append(names, term.Variable)
			}
		}
	}
	return names
}
