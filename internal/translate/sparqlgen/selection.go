package sparqlgen

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// Selection is the distinct solutions of a pattern, which can be counted, listed or read page by page.
// Its queries write IRIs in full. One without variables has one solution or none, and can only be asked for.
type Selection struct {
	Variables []string
	base      string
	where     algebra.Pattern
	// isSet is true if no solution can come twice.
	isSet bool
}

// CountVariable holds the answer to Count.
const CountVariable = "rddCount"

// TextSuffix ends the name of the variable that holds the lexical form of another in NestedPage.
const TextSuffix = "_rddText"

// AllTriples spares the store the work of making a whole graph distinct.
func AllTriples() *Selection {
	return &Selection{Variables: []string{"s", "p", "o"}, where: triplePattern(algebra.Var("s"), algebra.Var("p"), algebra.Var("o")), isSet: true}
}

// AllProperties are the predicates of a graph.
func AllProperties() *Selection {
	return &Selection{Variables: []string{"p"}, where: AllTriples().where}
}

// AllClasses are the objects of rdf:type.
func AllClasses() *Selection {
	return &Selection{Variables: []string{"c"}, where: triplePattern(algebra.Var("s"), algebra.IRI(rdf.Type), algebra.Var("c"))}
}

func (g *generator) selection(where algebra.Pattern, variables ...string) *Selection {
	return &Selection{Variables: variables, base: g.base, where: where}
}

// Ask is true if there is a solution.
func (s *Selection) Ask() string { return s.text(algebra.AskForm, algebra.Select{Where: s.where}) }

// Count needs SPARQL 1.1.
func (s *Selection) Count() string {
	count := algebra.Select{Items: []algebra.Item{{Variable: CountVariable, Expression: algebra.Aggregate{Function: "COUNT"}}}, Where: s.distinct()}
	if s.isSet {
		count.Where = s.where
	}
	return s.text(algebra.SelectForm, count)
}

// List has all solutions, in any order.
func (s *Selection) List() string { return s.text(algebra.SelectForm, s.distinct()) }

// Slice has some solutions, in any order. It tells whether there are more than offset.
func (s *Selection) Slice(offset, limit int) string { return s.slice(s.distinct(), offset, limit) }

// Page has some solutions, ordered by each variable in turn.
func (s *Selection) Page(offset, limit int) string { return s.slice(s.ordered(), offset, limit) }

// NestedPage is Page for Virtuoso, which refuses to sort and skip many rows in one query, but keeps the order
// of a subquery. It rounds numbers in its answers, so each variable's lexical form is asked for as well.
func (s *Selection) NestedPage(offset, limit int) string {
	outer := algebra.Select{Items: columns(s.Variables...), Where: nested(s.ordered())}
	for _, name := range s.Variables {
		outer.Items = append(outer.Items, algebra.Item{Variable: name + TextSuffix, Expression: call("STR", variable(name))})
	}
	return s.slice(outer, offset, limit)
}

func (s *Selection) distinct() algebra.Select {
	return algebra.Select{Distinct: !s.isSet, Items: columns(s.Variables...), Where: s.where}
}

func (s *Selection) ordered() algebra.Select {
	ordered := s.distinct()
	for _, name := range s.Variables {
		ordered.OrderBy = append(ordered.OrderBy, algebra.Ordering{Expression: variable(name)})
	}
	return ordered
}

func (s *Selection) slice(all algebra.Select, offset, limit int) string {
	all.Offset, all.Limit, all.Limited = offset, limit, true
	return s.text(algebra.SelectForm, all)
}

func (s *Selection) text(form algebra.Form, selection algebra.Select) string {
	q := algebra.Query{Form: form, Base: s.base, Select: selection}
	return q.Text(rdf.NewNames(), algebra.Stepwise) + "\n"
}
