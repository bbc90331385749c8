package optimize_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/reason/optimize"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/testkit"
)

var seeds = flag.Uint64("seeds", 100, "how many random graphs the queries are compared on")

// queries writes random queries over the vocabulary of testkit.RandomCase.
type queries struct {
	*rand.Rand
	bound int
}

func (q *queries) pick(options ...string) string { return options[q.IntN(len(options))] }
func (q *queries) variable() string              { return q.pick("?a", "?a", "?a", "?b", "?b", "?c", "?d") }

func (q *queries) triples(most int) (text string) {
	for range 1 + q.IntN(most) {
		if q.IntN(3) == 0 {
			text += q.variable() + " a " + q.pick(":A", ":B", ":C") + " . "
			continue
		}
		object := q.pick("?b", "?b", "?c", "?c", "?d", "?e", "?e", "?a", "[]", q.pick(":a", "1", `"a"`))
		text += q.variable() + " " + q.pick(":p", ":q", ":r", ":p", ":q", ":r", q.pick(":p", "?d", ":p/:q")) + " " + object + " . "
	}
	return text
}

func (q *queries) condition() string {
	v := q.variable()
	atom := q.pick("isIRI("+v+")", "isLiteral("+v+")", "isBlank("+v+")", "BOUND("+v+")", "sameTerm("+v+", "+q.variable()+")",
		v+" = "+q.pick(":a", "1", q.variable()), v+" IN (:a, :b)", "DATATYPE("+v+") = xsd:string", "EXISTS { "+q.triples(2)+"}")
	if q.IntN(5) == 0 {
		atom += q.pick(" && ", " || ") + q.condition()
	}
	return q.pick("", "!") + "(" + atom + ")"
}

func (q *queries) group(depth int) string {
	text := q.triples(3 - min(depth, 1))
	for range q.IntN(3 - depth) {
		switch q.IntN(12) {
		case 0, 1, 2, 3, 4:
			text += "OPTIONAL " + q.group(depth+1)
		case 5, 6:
			text += "FILTER(" + q.condition() + ") "
		case 7:
			text += q.group(depth+1) + " UNION " + q.group(depth+1)
		case 8:
			text += q.pick("MINUS ", "") + q.group(depth+1)
		case 9:
			q.bound++
			text += q.pick(fmt.Sprintf("BIND(%s AS ?x%d) ", q.variable(), q.bound), "VALUES "+q.variable()+" { :a UNDEF } ")
		case 10:
			text += "{ " + q.selection(depth+1) + " } "
		default:
			text += q.triples(2)
		}
	}
	return "{ " + text + "} "
}

func (q *queries) selection(depth int) string {
	columns := q.pick("?a", "?a ?b", "?b", "?a ?c", "?a ?b ?c")
	if q.IntN(4) > 0 {
		return "SELECT " + q.pick("", "DISTINCT ") + q.pick("*", columns, columns, columns) + " " + q.group(depth)
	}
	q.bound++
	v, alias := q.variable(), q.bound
	// The length of a concatenation does not depend on its order.
	aggregate := q.pick("COUNT(*)", "COUNT("+v+")", "COUNT(DISTINCT *)", "STRLEN(GROUP_CONCAT("+v+"))", "isIRI(MAX("+v+"))")
	return fmt.Sprintf("SELECT %s (%s AS ?n%d) %s GROUP BY %[1]s %[5]s", columns, aggregate, alias, q.group(depth), q.pick("", "", "HAVING (COUNT("+v+") > 0)"))
}

func (q *queries) query() string {
	switch q.IntN(10) {
	case 0:
		return testkit.Prefixes + "ASK " + q.group(0)
	case 1, 2:
		return testkit.Prefixes + "SELECT * { ?a " + q.pick(":p", ":q", ":r") + " ?b . " + q.pick("", "?a a :A", "?a a :B") + " FILTER(" + q.condition() + ") }"
	}
	return testkit.Prefixes + q.selection(0)
}

// answers are the sorted solutions, duplicates included.
func answers(t *testing.T, query *algebra.Query, data *dataset.Data) (rows []string) {
	t.Helper()
	answer := sparql.Start(query, data.Graph, eval.Options{})
	var err error
	if query.Form == algebra.AskForm {
		var holds bool
		if holds, err = answer.Boolean(); holds {
			rows = []string{"true"}
		}
	} else {
		table := answer.Table()
		err = table.Rows(func(terms []rdf.Term) bool {
			cells := make([]string, len(terms))
			for i, term := range terms {
				cells[i] = fmt.Sprint(table.Columns[i], term.Kind, term)
			}
			slices.Sort(cells)
			rows = append(rows, strings.Join(cells, " "))
			return true
		})
	}
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(rows)
	return rows
}

// consistentWith keeps, of the rules of many random descriptions, those that a graph meets.
func consistentWith(data *dataset.Data, seed uint64) *engine.Description {
	var text string
	for i := range uint64(30) {
		text += testkit.RandomCase(seed*30+i, false).Description + "\n"
	}
	result := engine.Check(testkit.Description(text), data)
	description := *result.Description
	description.Description = new(*description.Description)
	description.Rules = nil
	for i, rule := range result.Description.Rules {
		if status := result.Status(i); status == engine.Holds || status == engine.Vacuous && i%16 == 0 {
			description.Rules = append(description.Rules, rule)
		}
	}
	rand.New(rand.NewPCG(seed, 3)).Shuffle(len(description.Rules), reflect.Swapper(description.Rules))
	description.Rules = description.Rules[:min(len(description.Rules), 24)]
	return &description
}

func TestRewrittenQueriesGiveTheSameAnswers(t *testing.T) {
	telling := map[optimize.Kind]int{}
	for seed := range *seeds {
		text := testkit.RandomCase(seed, false).Data
		data := testkit.Data(text)
		description, random := consistentWith(data, seed), &queries{Rand: rand.New(rand.NewPCG(seed, 2))}
		for range 40 {
			query := parse(t, random.query())
			result := optimize.Query(description.Description, query)
			want, got := answers(t, query, data), answers(t, parse(t, result.Query.String()), data)
			for _, step := range result.Steps {
				if step.Kind == optimize.NoAnswer {
					got = nil
				}
				if len(step.Rules) > 0 && (len(want) > 0 || step.Kind == optimize.NoAnswer) {
					telling[step.Kind]++
				}
			}
			if !slices.Equal(got, want) {
				t.Fatalf("seed %d:\n%s\nbecame\n%s\nby %v\ngot %q\nwant %q\non\n%s", seed, query, result.Query, result.Steps, got, want, text)
			}
		}
	}
	t.Log(telling)
	for _, kind := range []optimize.Kind{
		optimize.NoAnswer, optimize.OptionalToJoin, optimize.DropOptional, optimize.DropAlternative, optimize.DropPatterns,
		optimize.DropFilter, optimize.DropDistinct, optimize.DropGrouping, optimize.Reorder,
	} {
		if telling[kind] < 3 {
			t.Errorf("only %d steps of the kind %s were taken on a query with answers", telling[kind], kind)
		}
	}
}
