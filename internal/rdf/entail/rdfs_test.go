package entail_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

const prefixes = testkit.Prefixes + "PREFIX rdfs: <" + rdf.RDFS + ">\n"

func entailed(text string) *dataset.Data {
	return testkit.Engine.LoadData([]input.Source{{Name: "data.ttl", Content: []byte(prefixes + text)}}, dataset.Options{EntailRDFS: true})
}

type triple [3]string

func tripleOf(g *graph.Graph, ref graph.Ref) triple {
	s := g.Statement(ref)
	return triple{g.Term(s.Subject).String(), g.Term(s.Predicate).String(), g.Term(s.Object).String()}
}

// closure applies the six rules, as the specification writes them, to every pair of triples.
func closure(g *graph.Graph, refs []graph.Ref) map[triple]bool {
	const a, class, property = "<" + rdf.Type + ">", "<" + rdf.RDFS + "subClassOf>", "<" + rdf.RDFS + "subPropertyOf>"
	all := map[triple]bool{}
	for _, ref := range refs {
		all[tripleOf(g, ref)] = true
	}
	for size := 0; size < len(all); {
		size = len(all)
		known := slices.Collect(maps.Keys(all))
		for _, by := range known {
			for _, t := range known {
				add := func(holds bool, s, p, o string) {
					if holds && s[0] != '"' && p[0] == '<' {
						all[triple{s, p, o}] = true
					}
				}
				add(by[1] == "<"+rdf.RDFS+"domain>" && t[1] == by[0], t[0], a, by[2])
				add(by[1] == "<"+rdf.RDFS+"range>" && t[1] == by[0], t[2], a, by[2])
				add(by[1] == property && t[1] == by[0], t[0], by[2], t[2])
				add(by[1] == property && t[1] == property && t[2] == by[0], t[0], property, by[2])
				add(by[1] == class && (t[1] == a || t[1] == class) && t[2] == by[0], t[0], t[1], by[2])
			}
		}
	}
	return all
}

func TestInferenceAgreesWithThePlainRules(t *testing.T) {
	predicates := strings.Fields(":p :q rdf:type rdfs:subClassOf rdfs:subPropertyOf rdfs:subPropertyOf rdfs:domain rdfs:range")
	nodes := append(strings.Fields(":p :q :p :q :A :B _:b _:c"), predicates[2:]...)
	random := rand.New(rand.NewPCG(5, 7))
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	inferred := 0
	for range 600 {
		text := ""
		for range 2 + random.IntN(7) {
			text += pick(nodes...) + " " + pick(predicates...) + " " + pick(append(nodes, "1")...) + " .\n"
		}
		g := entailed(text).Graph
		var written []graph.Ref
		got := map[triple]bool{}
		for ref := range graph.Ref(g.Statements()) {
			s, premises := g.Statement(ref), g.Premises(ref)
			if got[tripleOf(g, ref)] = g.Has(s.Subject, s.Predicate, s.Object); g.Derivation(ref) == nil {
				written = append(written, ref)
			} else if int(slices.Max(premises)) >= g.Written() || !closure(g, premises)[tripleOf(g, ref)] {
				t.Fatalf("%v does not follow from its premises in\n%s", tripleOf(g, ref), text)
			}
		}
		if want := closure(g, written); !maps.Equal(got, want) || g.Triples() != len(want) {
			t.Fatalf("got %v\nwant %v\nfor\n%s", got, want, text)
		}
		inferred += g.Inferred()
	}
	if inferred < 400 {
		t.Errorf("the cases infer only %d triples", inferred)
	}
}

func TestAViolationPointsToWrittenTriples(t *testing.T) {
	data := entailed(":Cat rdfs:subClassOf :Animal . :feeds rdfs:subPropertyOf :keeps . :keeps rdfs:range :Cat . :ann :feeds [] .")
	result := engine.Check(testkit.Description(prefixes+"CLASS :Animal { MIN(1) :name } PROPERTIES { MAX(0) :keeps }"), data)
	want := [][]string{
		{":feeds []", "rdfs:subPropertyOf :keeps", "rdfs:range :Cat", "rdfs:subClassOf :Animal"}, {":feeds []", "rdfs:subPropertyOf :keeps"},
	}
	wantFixes := [][]string{{`Add :name "TODO" to [ ] on line 3`}, nil}
	for rule := range want {
		var marked, fixes []string
		for finding := range result.Findings(rule, 0) {
			for _, ref := range result.Places(finding) {
				file, span := data.Mark(ref)
				marked = append(marked, file.Slice(span))
			}
			for _, fix := range result.Fixes(finding) {
				if fix.File == data.Files[0].File {
					fixes = append(fixes, fix.Title)
				}
			}
		}
		if !slices.Equal(marked, want[rule]) || !slices.Equal(fixes, wantFixes[rule]) {
			t.Errorf("rule %d marks %q and offers %q", rule, marked, fixes)
		}
	}
}

func TestFixesOfTheDataStayRightUnderInference(t *testing.T) {
	const data = ":feeds rdfs:subPropertyOf :keeps . :keeps rdfs:range :Cat . :ann :feeds :tom ; :keeps :tom, :kit ; :age 1, 2 ."
	offered := 0
	for _, constraints := range []string{"CLASS :Cat { MIN(1) :name }", "PROPERTIES { MAX(1) :age }", "PROPERTIES { MAX(0) :keeps }", "PROPERTIES { RANGE(:Pet) :keeps }"} {
		description := testkit.Description(prefixes + constraints)
		result := engine.Check(description, entailed(data))
		for finding := range result.Findings(0, 0) {
			for _, fix := range result.Fixes(finding) {
				if fix.File == description.File {
					continue
				}
				offered++
				if after := engine.Check(description, entailed(fix.Apply(fix.File.Text))); after.Checker == nil || after.Violations != result.Violations-1 {
					t.Errorf("%s does not remove the violation of %s", fix.Title, constraints)
				}
			}
		}
	}
	if offered != 4 {
		t.Errorf("%d fixes were offered", offered)
	}
}

func TestInferencePastItsLimitGivesNoVerdict(t *testing.T) {
	var circle strings.Builder
	for i := range 1500 {
		fmt.Fprintf(&circle, ":c%d rdfs:subClassOf :c%d .\n", i, (i+1)%1500)
	}
	result := engine.Check(testkit.Description(""), entailed(circle.String()))
	testkit.WantDiagnostics(t, result.Diagnostics, testkit.Want{diag.Limit, "", "RDFS inference passed its limit"})
}
