package general_test

import (
	"cmp"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/value"
)

// model decides formulas by trying every term for every variable.
type model struct {
	triples map[[3]rdf.Term]bool
	terms   []rdf.Term
	// conforming has, for each shape's name, the terms that conform.
	conforming map[rdf.Term]map[rdf.Term]bool
	values     map[string]rdf.Term
}

func newModel(g *graph.Graph) *model {
	m := &model{triples: map[[3]rdf.Term]bool{}, conforming: map[rdf.Term]map[rdf.Term]bool{}, values: map[string]rdf.Term{}}
	for ref := range graph.Ref(g.Statements()) {
		t := g.Triple(ref)
		m.triples[[3]rdf.Term{t.Subject, t.Predicate, t.Object}], m.terms = true, append(m.terms, t.Subject, t.Predicate, t.Object)
	}
	m.terms = constraint.Distinct(m.terms)
	return m
}

// shapesIn finds them by reflection, which knows nothing of what the forms mean.
func shapesIn(v reflect.Value, found map[*constraint.Shape]bool) {
	switch v.Kind() {
	case reflect.Pointer:
		if shape := v.Interface().(*constraint.Shape); !found[shape] {
			found[shape] = true
			shapesIn(v.Elem(), found)
		}
	case reflect.Interface:
		shapesIn(v.Elem(), found)
	case reflect.Struct:
		for _, field := range v.Fields() {
			shapesIn(field, found)
		}
	case reflect.Slice:
		for _, item := range v.Seq2() {
			shapesIn(item, found)
		}
	}
}

// define gives a shape its greatest fixed point. The shapes inside it are defined anew in each round.
func (m *model) define(shape *constraint.Shape, open map[*constraint.Shape]bool) {
	conforming := map[rdf.Term]bool{}
	for _, term := range m.terms {
		conforming[term] = true
	}
	m.conforming[shape.Name], open[shape] = conforming, true
	for changed := true; changed; {
		changed = false
		m.defineInside(shape.Condition, open)
		for _, term := range m.terms {
			own := &constraint.Rule{Target: constraint.Nodes{Terms: []rdf.Term{term}}, Requirement: shape.Condition}
			if conforming[term] && !m.holds(own.Formula()) {
				conforming[term], changed = false, true
			}
		}
	}
	delete(open, shape)
}

// defineInside goes by the names, which count up from the outside in.
func (m *model) defineInside(requirement constraint.Requirement, open map[*constraint.Shape]bool) (recursive bool) {
	found := maps.Clone(open)
	shapesIn(reflect.ValueOf(requirement), found)
	for _, shape := range slices.SortedFunc(maps.Keys(found), func(a, b *constraint.Shape) int {
		return cmp.Or(len(a.Name.Value)-len(b.Name.Value), strings.Compare(a.Name.Value, b.Name.Value))
	}) {
		if open[shape] {
			continue
		}
		m.define(shape, open)
		inside := map[*constraint.Shape]bool{}
		shapesIn(reflect.ValueOf(shape.Condition), inside)
		recursive = recursive || inside[shape]
		open[shape] = true
		defer delete(open, shape)
	}
	return recursive
}

func (m *model) term(t logic.Term) rdf.Term {
	if t.Variable == "" {
		return t.Constant
	}
	term, bound := m.values[t.Variable]
	if !bound {
		panic("free variable " + t.Variable)
	}
	return term
}

// each visits the assignments that make some formulas true, until visit returns false.
func (m *model) each(variables []logic.Term, all logic.And, visit func() bool) bool {
	if len(variables) == 0 {
		return !m.holds(all) || visit()
	}
	for _, part := range all {
		isOpen := func(t logic.Term) bool { return slices.Contains(variables, t) }
		if t, is := part.(logic.Triple); is && !isOpen(t.Subject) && !isOpen(t.Predicate) && !isOpen(t.Object) && !m.holds(t) {
			return true
		}
		if e, is := part.(logic.Equal); is && !isOpen(e.Left) && !isOpen(e.Right) && !m.holds(e) {
			return true
		}
	}
	name := variables[0].Variable
	if _, shadows := m.values[name]; shadows {
		panic("shadowed variable " + name)
	}
	defer delete(m.values, name)
	return !slices.ContainsFunc(m.terms, func(term rdf.Term) bool {
		m.values[name] = term
		return !m.each(variables[1:], all, visit)
	})
}

func (m *model) count(f logic.AtLeast) (n int) {
	m.each([]logic.Term{f.Variable}, logic.And{f.Body}, func() bool { n++; return true })
	return n
}

func (m *model) holds(formula logic.Formula) bool {
	switch f := formula.(type) {
	case logic.Triple:
		return m.triples[[3]rdf.Term{m.term(f.Subject), m.term(f.Predicate), m.term(f.Object)}]
	case logic.Reaches:
		return m.step(map[rdf.Term]bool{m.term(f.From): true}, f.Path, false)[m.term(f.To)]
	case logic.Test:
		term := m.term(f.Term)
		return map[logic.Property]bool{
			logic.IsIRI: term.Kind == rdf.IRI, logic.IsBNode: term.Kind == rdf.Blank, logic.IsResource: term.Kind != rdf.Literal,
			logic.IsLiteral: term.Kind == rdf.Literal, logic.HasDatatype: term.Datatype == f.Datatype,
			logic.IsWellFormed: f.Property == logic.IsWellFormed && xsd.Lookup(f.Datatype).Valid(term.Value),
		}[f.Property]
	case logic.Atom:
		return m.atom(f)
	case logic.Equal:
		return m.term(f.Left) == m.term(f.Right)
	case logic.Distinct:
		return m.term(f.Left) != m.term(f.Right)
	case logic.Not:
		return !m.holds(f.Formula)
	case logic.And:
		return !slices.ContainsFunc(f, func(part logic.Formula) bool { return !m.holds(part) })
	case logic.Or:
		return slices.ContainsFunc(f, m.holds)
	case logic.ForAll:
		return m.each(f.Variables, f.Premise, func() bool { return m.holds(f.Conclusion) })
	case logic.Exists:
		return !m.each(f.Variables, f.Body, func() bool { return false })
	case logic.AtLeast:
		return m.count(f) >= f.Count
	case logic.AtMost:
		return m.count(logic.AtLeast(f)) <= f.Count
	case logic.Quoted:
	}
	panic("no model for this formula")
}

func (m *model) atom(f logic.Atom) bool {
	a, b := m.term(f.Arguments[0]), m.term(f.Arguments[1])
	bound, _ := strconv.Atoi(b.Value)
	switch f.Relation {
	case logic.Less, logic.LessOrEqual:
		return value.Less(new(value.Parse(a)), new(value.Parse(b)), f.Relation == logic.LessOrEqual) == value.True
	case logic.Matches:
		return a.Kind != rdf.Blank && regexp.MustCompile("(?"+m.term(f.Arguments[2]).Value+":"+b.Value+")").MatchString(a.Value)
	case logic.MinLength:
		return a.Kind != rdf.Blank && len([]rune(a.Value)) >= bound
	case logic.MaxLength:
		return a.Kind != rdf.Blank && len([]rune(a.Value)) <= bound
	case logic.LangMatches:
		return a.Language != "" && (b.Value == "*" || strings.EqualFold(a.Language, b.Value))
	case logic.SameLanguage:
		return a.Language != "" && a.Language == b.Language
	case logic.Conforms:
		return m.conforming[b][a]
	}
	panic("no model for " + f.Relation)
}

// step is the terms that a path leads to from some others.
func (m *model) step(from map[rdf.Term]bool, path algebra.Path, backwards bool) map[rdf.Term]bool {
	to := map[rdf.Term]bool{}
	switch p := path.(type) {
	case algebra.Link:
		for t := range m.triples {
			if backwards {
				t[0], t[2] = t[2], t[0]
			}
			if t[1].Value == p.IRI && from[t[0]] {
				to[t[2]] = true
			}
		}
	case algebra.Inverse:
		return m.step(from, p.Path, !backwards)
	case algebra.Sequence:
		steps := slices.Clone(p.Steps)
		if backwards {
			slices.Reverse(steps)
		}
		for _, step := range steps {
			from = m.step(from, step, backwards)
		}
		return from
	case algebra.Alternative:
		for _, option := range p.Options {
			maps.Copy(to, m.step(from, option, backwards))
		}
	case algebra.Repeat:
		to = m.step(from, p.Path, backwards)
		for size := 0; p.Many && size < len(to); {
			size = len(to)
			maps.Copy(to, m.step(to, p.Path, backwards))
		}
		if p.Zero {
			maps.Copy(to, from)
		}
	case algebra.Negated:
		panic("the core has no negated paths")
	}
	return to
}

// counterexamples are the values of s that refute a formula, or "-" if it has no focus and is false.
func (m *model) counterexamples(formula logic.Formula) (foci []string) {
	all, hasFocus := formula.(logic.ForAll)
	if !hasFocus {
		if !m.holds(formula) {
			return []string{"-"}
		}
		return nil
	}
	m.each(all.Variables, all.Premise, func() bool {
		if !m.holds(all.Conclusion) {
			foci = append(foci, m.values["s"].String())
		}
		return true
	})
	slices.Sort(foci)
	return slices.Compact(foci)
}
