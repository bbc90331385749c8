package engine_test

import (
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// model evaluates formulas the plain way, from the very text that users are shown.
// Terms are their displayed spellings.
type model struct {
	triples map[[3]string]bool
	terms   map[string]rdf.Term
	domain  []string
	names   *rdf.Names
}

func newModel(triples [][3]rdf.Term, names *rdf.Names) *model {
	m := &model{triples: map[[3]string]bool{}, terms: map[string]rdf.Term{}, names: names}
	for _, triple := range triples {
		var spelled [3]string
		for i, term := range triple {
			spelled[i] = names.Term(term)
			if _, known := m.terms[spelled[i]]; !known {
				m.terms[spelled[i]], m.domain = term, append(m.domain, spelled[i])
			}
		}
		m.triples[spelled] = true
	}
	return m
}

// expression is an operator with terms, or the variables that it binds, and operands.
type expression struct {
	operator string
	terms    []string
	operands []*expression
}

var (
	formulaToken = regexp.MustCompile(`"(\\.|[^"\\])*"[^\s,()]*|∃[≥≤][0-9]+|[∀∃¬(),]|[^\s,()]+`)
	variable     = regexp.MustCompile(`^[a-z][₀-₉]*$`)
)

type tokens []string

func (t *tokens) next() (token string) {
	token, *t = (*t)[0], (*t)[1:]
	return token
}

func (t *tokens) accept(token string) bool { return len(*t) > 0 && (*t)[0] == token && t.next() != "" }

func (t *tokens) list() []string {
	terms := []string{t.next()}
	for t.accept(",") {
		terms = append(terms, t.next())
	}
	return terms
}

func parseFormula(text string) *expression {
	t := tokens(formulaToken.FindAllString(text, -1))
	e := t.binary("→", "∨", "∧")
	if len(t) > 0 {
		panic("text left over in " + text)
	}
	return e
}

// binary takes the operators from the loosest to the tightest.
func (t *tokens) binary(operators ...string) *expression {
	if len(operators) == 0 {
		return t.unary()
	}
	e := &expression{operator: operators[0]}
	for more := true; more; more = t.accept(e.operator) {
		e.operands = append(e.operands, t.binary(operators[1:]...))
	}
	if len(e.operands) == 1 {
		return e.operands[0]
	}
	return e
}

func (t *tokens) unary() *expression {
	e := &expression{operator: t.next()}
	switch {
	case e.operator == "(":
		e = t.binary("→", "∨", "∧")
		t.next()
	case e.operator == "⊥":
	case e.operator == "¬":
		e.operands = []*expression{t.unary()}
	case e.operator == "∀" || strings.HasPrefix(e.operator, "∃"):
		e.terms = t.list()
		e.operands = []*expression{t.unary()}
	case t.accept("("):
		e.terms = t.list()
		t.next()
	default:
		e.terms = []string{e.operator, ""}
		e.operator, e.terms[1] = t.next(), t.next()
	}
	return e
}

func (e *expression) conjuncts() []*expression {
	if e.operator == "∧" {
		return e.operands
	}
	return []*expression{e}
}

// implication splits the body of a ∀.
func (e *expression) implication() (premise []*expression, conclusion *expression) {
	if body := e.operands[0]; body.operator == "→" {
		return body.operands[0].conjuncts(), body.operands[1]
	}
	return nil, e.operands[0]
}

type assignment map[string]string

// each tries all terms for the variables, and visits the assignments that make the atoms true.
func (m *model) each(variables []string, atoms []*expression, a assignment, visit func()) {
	for _, atom := range atoms {
		isOpen := slices.ContainsFunc(atom.terms, func(term string) bool { return slices.Contains(variables, term) })
		if !isOpen && !m.holds(atom, a) {
			return
		}
	}
	if len(variables) == 0 {
		visit()
		return
	}
	for _, term := range m.domain {
		a[variables[0]] = term
		m.each(variables[1:], atoms, a, visit)
	}
	delete(a, variables[0])
}

func (m *model) holds(e *expression, a assignment) bool {
	holds := func(operand *expression) bool { return m.holds(operand, a) }
	switch {
	case e.operator == "⊥":
		return false
	case e.operator == "¬":
		return !holds(e.operands[0])
	case e.operator == "∨":
		return slices.ContainsFunc(e.operands, holds)
	case strings.HasPrefix(e.operator, "∃"):
		count := 0
		m.each(e.terms, e.operands[0].conjuncts(), a, func() { count++ })
		bound, _ := strconv.Atoi(strings.TrimLeft(e.operator, "∃≥≤"))
		if strings.HasPrefix(e.operator, "∃≤") {
			return count <= bound
		}
		return count >= max(bound, 1)
	}
	var terms [3]string
	for i, term := range e.terms {
		if terms[i] = a[term]; terms[i] == "" {
			if variable.MatchString(term) {
				panic("free variable " + term)
			}
			terms[i] = term
		}
	}
	return m.atom(e.operator, terms)
}

func (m *model) atom(relation string, terms [3]string) bool {
	term := m.terms[terms[0]]
	switch relation {
	case "T":
		return m.triples[terms]
	case "=":
		return terms[0] == terms[1]
	case "≠":
		return terms[0] != terms[1]
	case "IRI":
		return term.Kind == rdf.IRI
	case "BNode":
		return term.Kind == rdf.Blank
	case "Literal":
		return term.Kind == rdf.Literal
	case "Resource":
		return term.Kind != rdf.Literal
	case "Datatype":
		return term.Kind == rdf.Literal && m.names.IRI(term.Datatype) == terms[1]
	case "WellFormed":
		space := xsd.Lookup(rdf.XSD + strings.TrimPrefix(terms[1], "xsd:"))
		number := func(text string) *big.Int { n, _ := new(big.Int).SetString(text, 10); return n }
		return regexp.MustCompile("^"+space.Pattern+"$").MatchString(term.Value) &&
			(space.Min == "" || number(term.Value).Cmp(number(space.Min)) >= 0 && number(term.Value).Cmp(number(space.Max)) <= 0)
	}
	panic("unknown relation " + relation)
}

// judge finds the values of s for which a formula fails, in N-Triples spelling, and
// counts those that meet its premise. A false ∃ has the one focus "-".
func (m *model) judge(text string) (foci []string, applied int) {
	e, a := parseFormula(text), assignment{}
	if e.operator != "∀" {
		if m.holds(e, a) {
			return nil, 0
		}
		return []string{"-"}, 0
	}
	premise, conclusion := e.implication()
	met := map[string]bool{}
	m.each(e.terms, premise, a, func() {
		if met[a["s"]] = true; !m.holds(conclusion, a) {
			foci = append(foci, m.terms[a["s"]].String())
		}
	})
	slices.Sort(foci)
	return slices.Compact(foci), len(met)
}
