package sparql_test

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	. "rddplayground/internal/sparql/algebra" //nolint:revive // the test is nothing but trees
	"rddplayground/internal/testkit"
)

var seeds = flag.Uint64("seeds", 6000, "how many random patterns the evaluator must answer as the specification does")

// inventor makes patterns over few variables, so that they meet in every way that scoping allows.
type inventor struct {
	*rand.Rand
	// inExists leaves out what SPARQL does not define inside EXISTS.
	inExists bool
}

func (r inventor) variable() string { return string(rune('a' + r.IntN(4))) }
func (r inventor) node() Term       { return IRI(fmt.Sprint("x:n", r.IntN(3))) }
func (r inventor) property() Term   { return IRI(fmt.Sprint("x:p", r.IntN(2))) }

func (r inventor) term() Term {
	if r.IntN(5) == 0 {
		return r.node()
	}
	return Var(r.variable())
}

func (r inventor) pattern(depth int) Pattern {
	sub := func() Pattern { return r.pattern(depth - 1 - r.IntN(2)) }
	switch kind := r.IntN(9); {
	case depth <= 0:
	case kind == 0, kind == 1:
		return Join{sub(), sub()}
	case kind == 2:
		return LeftJoin{sub(), sub(), []Expression{r.condition(depth - 1)}[:r.IntN(2)]}
	case kind == 3:
		return Union{[]Pattern{sub(), sub()}}
	case kind == 4:
		return Filter{sub(), []Expression{r.condition(depth - 1)}}
	case r.inExists:
	case kind == 5:
		return Minus{sub(), sub()}
	case kind == 6:
		if input, variable := sub(), r.variable(); !slices.Contains(InScope(input), variable) {
			return Extend{input, variable, r.term()}
		}
	case kind == 7:
		return Select{Where: sub(), Items: []Item{{Variable: r.variable()}, {Variable: r.variable()}}, Distinct: r.IntN(2) == 0}
	default:
		return Values{[]string{"a", "c"}, [][]rdf.Term{{r.node().Constant, {}}, {r.node().Constant, r.node().Constant}}}
	}
	var bgp BGP
	for range []int{0, 1, 1, 1, 1, 2, 2}[r.IntN(7)] {
		t := Triple{Subject: r.term(), Predicate: r.property(), Object: r.term()}
		if r.IntN(8) == 0 {
			t.Predicate = Var([]string{"p", "a"}[r.IntN(2)])
		}
		bgp.Triples = append(bgp.Triples, t)
	}
	return bgp
}

func (r inventor) condition(depth int) Expression {
	switch kind := r.IntN(7); {
	case kind == 0:
		return NewCall("BOUND", Var(r.variable()))
	case depth <= 0 || kind == 1:
		return NewCall("sameTerm", r.term(), r.term())
	case kind <= 3:
		return NewCall("!", r.condition(depth-1))
	case kind == 4:
		return NewCall([]string{"&&", "||"}[r.IntN(2)], r.condition(depth-1), r.condition(depth-1))
	}
	return Exists{r.IntN(2) == 0, inventor{r.Rand, true}.pattern(depth - 1)}
}

// plain evaluates from the leaves up, as section 18.5 of the specification defines it.
type plain struct {
	triples [][3]rdf.Term
	// given are the values that EXISTS has put in place of variables.
	given solution
}

func merged(a, b solution) (all solution, shared bool) {
	all = maps.Clone(a)
	for variable, term := range b {
		if own, bound := a[variable]; bound && own != term {
			return nil, false
		} else if bound {
			shared = true
		}
		all[variable] = term
	}
	return all, shared
}

func joined(left, right []solution) (all []solution) {
	for _, a := range left {
		for _, b := range right {
			if both, _ := merged(a, b); both != nil {
				all = append(all, both)
			}
		}
	}
	return all
}

func (e plain) solve(p Pattern) (all []solution) {
	switch p := p.(type) {
	case BGP:
		all = []solution{maps.Clone(e.given)}
		for _, t := range p.Triples {
			all = joined(all, e.match(t))
		}
	case Join:
		return joined(e.solve(p.Left), e.solve(p.Right))
	case LeftJoin:
		right := e.solve(p.Right)
		for _, s := range e.solve(p.Left) {
			if extended := e.filter(joined([]solution{s}, right), p.Conditions); len(extended) > 0 {
				all = append(all, extended...)
			} else {
				all = append(all, s)
			}
		}
	case Union:
		return append(e.solve(p.Alternatives[0]), e.solve(p.Alternatives[1])...)
	case Filter:
		return e.filter(e.solve(p.Input), p.Conditions)
	case Minus:
		right := e.solve(p.Right)
		return slices.DeleteFunc(e.solve(p.Left), func(a solution) bool {
			return slices.ContainsFunc(right, func(b solution) bool { _, shared := merged(a, b); return shared })
		})
	case Extend:
		for _, s := range e.solve(p.Input) {
			all = append(all, s.with(p.Variable, s.value(p.Expression)))
		}
	case Select:
		for _, s := range e.solve(p.Where) {
			a, b := p.Items[0].Variable, p.Items[1].Variable
			all = append(all, solution{}.with(a, s[a]).with(b, s[b]))
		}
		if p.Distinct {
			return withoutDuplicates(all)
		}
	case Values:
		for _, row := range p.Rows {
			all = append(all, solution{}.with(p.Variables[0], row[0]).with(p.Variables[1], row[1]))
		}
	}
	return all
}

func (s solution) with(variable string, term rdf.Term) solution {
	if s = maps.Clone(s); term.Kind != 0 {
		s[variable] = term
	}
	return s
}

func (s solution) value(e Expression) rdf.Term {
	if term := e.(Term); term.Variable != "" {
		return s[term.Variable]
	}
	return e.(Term).Constant
}

func (e plain) match(t Triple) (all []solution) {
	for _, triple := range e.triples {
		s, fits := solution{}, true
		for i, term := range []Term{t.Subject, t.Predicate, t.Object} {
			if term.Variable != "" && s[term.Variable].Kind == 0 {
				s[term.Variable] = triple[i]
			}
			fits = fits && s.value(term) == triple[i]
		}
		if fits {
			all = append(all, s)
		}
	}
	return all
}

func (e plain) filter(solutions []solution, conditions []Expression) []solution {
	return slices.DeleteFunc(solutions, func(s solution) bool { return len(conditions) > 0 && e.truth(conditions[0], s) < 1 })
}

// truth is 1, -1, or 0 for an error.
func (e plain) truth(condition Expression, s solution) int {
	signs := map[bool]int{true: 1, false: -1}
	if exists, ok := condition.(Exists); ok {
		return signs[len(plain{e.triples, s}.solve(exists.Pattern)) > 0 != exists.Negated]
	}
	switch call := condition.(Call); call.Function {
	case "BOUND":
		return signs[s.value(call.Arguments[0]).Kind != 0]
	case "!":
		return -e.truth(call.Arguments[0], s)
	case "&&":
		return min(e.truth(call.Arguments[0], s), e.truth(call.Arguments[1], s))
	case "||":
		return max(e.truth(call.Arguments[0], s), e.truth(call.Arguments[1], s))
	default:
		if a, b := s.value(call.Arguments[0]), s.value(call.Arguments[1]); a.Kind != 0 && b.Kind != 0 {
			return signs[a == b]
		}
		return 0
	}
}

func sorted(solutions []solution) (lines []string) {
	for _, s := range solutions {
		lines = append(lines, fmt.Sprint(s))
	}
	return slices.Sorted(slices.Values(lines))
}

// The trees are ones that no parser makes, as an optimizer's may be, and reach the evaluator both
// as they are and through the printer and the parser.
func TestEvaluatorAndPrinterAgreeWithTheSpecification(t *testing.T) {
	answered := 0
	for seed := range *seeds {
		r := inventor{Rand: rand.New(rand.NewPCG(seed, 6))}
		reference := plain{given: solution{}}
		var text strings.Builder
		for range 4 + r.IntN(6) {
			if triple := [3]rdf.Term{r.node().Constant, r.property().Constant, r.node().Constant}; !slices.Contains(reference.triples, triple) {
				reference.triples = append(reference.triples, triple)
				fmt.Fprintln(&text, triple[0], triple[1], triple[2], ".")
			}
		}
		tree, data := &Query{Form: SelectForm, Select: Select{Where: r.pattern(5)}}, testkit.Data(text.String())
		printed := sparql.Load(input.Source{Content: []byte(tree.String())}, nil)
		if printed.Query == nil {
			t.Fatalf("%s\n%s", tree, printed.Diagnostics[0].Message)
		}
		want := sorted(reference.solve(tree.Select.Where))
		for _, q := range []*Query{tree, printed.Query} {
			if got, err := solve(q, data); err != nil || !slices.Equal(sorted(got), want) {
				t.Fatalf("seed %d, %v\n%s\n%s\ngot  %v\nwant %v", seed, err, q, &text, sorted(got), want)
			}
		}
		answered += min(len(want), 1)
	}
	if answered < int(*seeds)/3 {
		t.Errorf("only %d patterns had a solution", answered)
	}
}
