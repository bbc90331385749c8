package shacl_test

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd/compile"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/shacl"
	"rddplayground/internal/testkit"
)

var seeds = flag.Uint64("seeds", 60, "how many random cases shacl-engine and the checker must agree on in SHACL Core")
var quota = flag.Int("quota", 2, "how often each form of rule must hold, and be violated, in further cases")

type job struct {
	Shapes  string        `json:"shapes"`
	Triples [][3]rdf.Term `json:"triples"`
	result  *engine.Result
	// rules are those that the shapes say.
	rules []*constraint.Rule
}

func newJob(result *engine.Result, chosen []*constraint.Rule) job {
	j := job{result: result, rules: chosen, Triples: triplesOf(result.Data.Graph)}
	part := *result.Description.Description
	part.Rules = chosen
	j.Shapes, _ = shacl.Shapes(&part, false)
	return j
}

func triplesOf(g *graph.Graph) (triples [][3]rdf.Term) {
	for ref := range graph.Ref(g.Statements()) {
		s := g.Statement(ref)
		triples = append(triples, [3]rdf.Term{g.Term(s.Subject), g.Term(s.Predicate), g.Term(s.Object)})
	}
	return triples
}

type validationResult struct{ Shape, Focus, Component string }

func set(items ...[]string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(items...))))
}

func (j job) compare(t *testing.T, results []validationResult) {
	t.Helper()
	all, vocabulary := j.result.Description.Rules, shacl.NewVocabulary("d.rdd")
	ours, theirs := make([][]string, len(all)), make([][]string, len(all))
	for _, r := range results {
		i := slices.IndexFunc(all, func(rule *constraint.Rule) bool { return r.Shape == "urn:x-rdd:d#"+rule.ID })
		if i < 0 {
			t.Fatalf("%+v is of no rule in\n%s", r, j.Shapes)
		}
		if component, _ := vocabulary.Describe(all[i]); component != vocabulary.IRI(r.Component) {
			t.Errorf("our reports name %s for %+v", component, r)
		}
		if r.Focus == "<"+cmp.Or(all[i].Class(), rdf.Nil)+">" && (!all[i].HasFocus() || all[i].Kind() == "user") {
			r.Focus = "-"
		}
		theirs[i] = append(theirs[i], r.Focus)
	}
	for i := range all {
		for finding := range j.result.Findings(i, 0) {
			focus := "-"
			if finding.Focus != graph.None {
				focus = j.result.Data.Graph.Term(finding.Focus).String()
			}
			ours[i] = append(ours[i], focus)
		}
	}
	for i, rule := range all {
		if !slices.Contains(j.rules, rule) {
			continue
		}
		want, got := set(ours[i]), set(theirs[i])
		// sh:datatype and sh:pattern overlap, so the two rules of LITERAL(d) agree together.
		if twin := twinOf(all, rule); twin >= 0 {
			want, got = set(ours[i], ours[twin]), set(theirs[i], theirs[twin])
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s %s\nshacl-engine: %v\nchecker: %v\n%s\n%s", rule.ID, rule.Kind(), got, want, j.Shapes, j.result.Data.Files[0].Text)
		}
	}
}

func datatypeOf(r *constraint.Rule) string {
	simple, _ := r.Simple()
	datatype, _ := simple.Form.(constraint.Datatype)
	lexical, _ := simple.Form.(constraint.WellFormed)
	return datatype.IRI + lexical.Datatype
}

func twinOf(all []*constraint.Rule, r *constraint.Rule) int {
	return slices.IndexFunc(all, func(other *constraint.Rule) bool {
		return other != r && datatypeOf(r) != "" && datatypeOf(other) == datatypeOf(r) && other.Class() == r.Class() && other.Property() == r.Property()
	})
}

// coverage counts how rules fared, by all that decides their shape.
type coverage map[string]int

// choose keeps the rules whose outcome is short of the quota, and counts them.
func (c coverage) choose(result *engine.Result, candidates []*constraint.Rule, inSPARQL bool, quota int) (chosen []*constraint.Rule) {
	for _, rule := range candidates {
		status := result.Status(slices.Index(result.Description.Rules, rule))
		name := fmt.Sprintf("%s %s, in a class: %t, in SPARQL: %t", rule.Kind(), status, rule.Class() != "", inSPARQL)
		if status != engine.Vacuous && c[name] < quota {
			c[name]++
			chosen = append(chosen, rule)
		}
	}
	return chosen
}

// split sorts rules by whether Core can say them.
func split(d *engine.Description) (core, beyond []*constraint.Rule) {
	_, omitted := shacl.Shapes(d.Description, true)
	for _, omission := range omitted {
		beyond = append(beyond, omission.Rule)
	}
	return slices.DeleteFunc(slices.Clone(d.Rules), func(r *constraint.Rule) bool { return slices.Contains(beyond, r) }), beyond
}

// withoutBlankNodes gives them IRIs. shacl-engine's SPARQL renames blank nodes, and then loses track of them.
func withoutBlankNodes(triples [][3]rdf.Term) string {
	var out strings.Builder
	for _, triple := range triples {
		for _, term := range triple {
			if term.Kind == rdf.Blank {
				term = rdf.NewIRI("x:" + term.Value)
			}
			out.WriteString(term.String() + " ")
		}
		out.WriteString(".\n")
	}
	return out.String()
}

// Each query takes shacl-engine a long time, so the search for rare outcomes is left to the checker.
func TestShaclEngineFindsTheSameFocusNodes(t *testing.T) {
	// shacl-engine holds every xsd:string with a character above U+FFFF to be ill formed.
	narrow := strings.NewReplacer("😀", "☺")
	var jobs []job
	seen := coverage{}
	for seed := range 15 * *seeds {
		c := testkit.RandomCase(seed, false)
		result := testkit.MustCheck(t, narrow.Replace(c.Description), narrow.Replace(c.Data))
		// It also passes an empty graph without looking at the shapes.
		if len(c.Triples) == 0 {
			continue
		}
		core, beyond := split(result.Description)
		if rare := seen.choose(result, core, false, *quota); seed < *seeds || len(rare) > 0 {
			jobs = append(jobs, newJob(result, core))
		}
		result = engine.Check(result.Description, testkit.Data(withoutBlankNodes(triplesOf(result.Data.Graph))))
		if rare := seen.choose(result, beyond, true, *quota); len(rare) > 0 {
			jobs = append(jobs, newJob(result, rare))
		}
	}
	jobs = append(jobs, userJobs(t, seen)...)
	seen.requireEveryKind(t)
	// The one difference that is meant, which shares this run because starting the validator is slow.
	answers := testkit.AskNode[[][]validationResult](t, "shacl-engine", "testdata/shacl-engine.mjs", append(jobs, subclassJob(t)))
	for i, j := range jobs {
		j.compare(t, answers[i])
	}
	if got := answers[len(jobs)]; len(got) != 1 || got[0].Focus != "<x:kim>" {
		t.Errorf("following rdfs:subClassOf, SHACL should find the novel alone, but finds %v", got)
	}
}

func subclassJob(t *testing.T) job {
	t.Helper()
	const hierarchy = "PREFIX rdfs: <" + rdf.RDFS + "> <x:Novel> rdfs:subClassOf <x:Book> . <x:Poet> rdfs:subClassOf <x:Person> ."
	result := testkit.MustCheck(t, "CLASS <x:Book> { MIN(1), RANGE(<x:Person>) <x:author>; }",
		hierarchy+" <x:odes> a <x:Book> ; <x:author> [ a <x:Poet> ] . <x:kim> a <x:Novel> .")
	j := newJob(result, result.Description.Rules)
	// shacl-engine looks for the hierarchy among the shapes, where the standard says the data.
	j.Shapes += hierarchy
	return j
}

// userClauses include what the query of a SHACL constraint may not hold, and a focus that is not always bound.
var userClauses = []string{
	`POSC "a loop" { ?this :p ?this }`,
	`POSC { ?x :p ?this . ?this a :A }`,
	`POSC { ?x :p ?y MINUS { ?x :q ?z } }`,
	`POSC { VALUES ?c { :A :B } ?this a ?c ; :q+ :a }`,
	`POSC { { SELECT ?x WHERE { ?x :r ?o } GROUP BY ?x HAVING (COUNT(*) > 1) } }`,
	`POSC { ?this :p ?o FILTER (sameTerm(?o, "a") || STR(?o) = "\"\"\"\\") }`,
	`POSC { { ?this a :C } UNION { ?other :r :b } }`,
	`POSC { :a :p :b }`,
	`NEGC { ?this a :A ; :p ?o }`,
	`NEGC { :a :q :b }`,
}

// userJobs put each clause to random graphs until it has both held and been violated.
func userJobs(t *testing.T, seen coverage) (jobs []job) {
	t.Helper()
	for _, clause := range userClauses {
		own := coverage{}
		for seed := uint64(0); seed < 5**seeds && len(own) < 2; seed++ {
			data := withoutBlankNodes(testkit.RandomCase(seed, true).Triples)
			result := testkit.MustCheck(t, testkit.Prefixes+"USER { "+clause+" }", data)
			if all := result.Description.Rules; data != "" && len(own.choose(result, all, true, max(*quota/2, 1))) > 0 {
				jobs = append(jobs, newJob(result, all))
			}
		}
		if len(own) < 2 {
			t.Errorf("%s only ever was %v", clause, own)
		}
		maps.Copy(seen, own)
	}
	return jobs
}

func (c coverage) requireEveryKind(t *testing.T) {
	t.Helper()
	outcomes := strings.Join(slices.Collect(maps.Keys(c)), "\n")
	for _, kind := range compile.Kinds {
		for _, status := range []engine.Status{engine.Holds, engine.Violated} {
			if name := kind + " " + string(status); !strings.Contains("\n"+outcomes, "\n"+name) {
				t.Errorf("no random rule is %q", name)
			}
		}
	}
}
