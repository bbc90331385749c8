package check_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/check"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/testkit"
)

func lines(count int, line func(i int) string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(line(i) + "\n")
	}
	return text.String()
}

func numbers(from, count int) string {
	return strings.TrimSuffix(lines(count, func(i int) string { return fmt.Sprint(from+i, ",") }), ",\n")
}

func run(t *testing.T, description, data string, steps int) (*check.Checker, *graph.Graph, []check.Outcome) {
	t.Helper()
	d, g := testkit.Description(testkit.Prefixes+description), testkit.Data(testkit.Prefixes+data)
	testkit.WantDiagnostics(t, slices.Concat(d.Diagnostics, g.Diagnostics))
	checker := check.Run(g.Graph, d.Rules, check.Options{Steps: steps})
	var outcomes []check.Outcome
	for i := range d.Rules {
		outcomes = append(outcomes, checker.Outcome(i))
	}
	return checker, g.Graph, outcomes
}

// Each of these takes billions of steps the plain way. The budget allows a few a triple.
func TestHardShapesNeedLittleSearch(t *testing.T) {
	const n = 50_000
	random := rand.New(rand.NewPCG(1, 1))
	wide := func(name string, third int) string {
		return fmt.Sprintf("%s :p %s ; :q %[2]s ; :r %s .\n", name, numbers(0, 2000), numbers(third, 2000))
	}
	for name, c := range map[string]struct {
		description, data string
		violations        int
	}{
		"one key value for all": {"CLASS :C { UNIQUE :k }", lines(n, func(i int) string { return fmt.Sprintf(":n%d a :C ; :k 1 .", i) }), n},
		"huge counts":           {"CLASS :C { MIN(1000000000) :k }", ":n a :C ; :k " + numbers(0, n) + " .", 1},
		"wide keys that clash":  {"CLASS :C { UNIQUE :p, :q, :r }", wide(":a a :C ;", 0) + wide(":b a :C ;", 1999), 2},
		"wide keys that do not": {"CLASS :C { UNIQUE :p, :q, :r }", wide(":a a :C ;", 0) + wide(":b a :C ;", 2000), 0},
		"wide foreign key": {
			"CLASS :C { FOREIGN KEY :p, :q, :r REFERENCES :D(:p, :q, :r) }", wide(":a a :C ;", 0) + wide(":b a :D ;", 0), 0,
		},
		"path through a hub": {
			"PROPERTIES { PATH(:to/:has/:next) :p }",
			lines(n, func(i int) string {
				return fmt.Sprintf(":n%d :to :hub ; :p :n%[1]d ; :next :n%[1]d . :hub :has :n%[1]d .", i)
			}), 0,
		},
		"long path in a dense graph": {
			"PROPERTIES { PATH(:e" + strings.Repeat("/:e", 49) + ") :e }",
			lines(400*399, func(i int) string { return fmt.Sprintf(":n%d :e :n%d .", i/399, (i/399+1+i%399)%400) }), 0,
		},
		"long path in a random graph": {
			"PROPERTIES { PATH(:e" + strings.Repeat("/:e", 11) + ") :e }",
			lines(n, func(i int) string { return fmt.Sprintf(":n%d :e :n%d .", i/20, random.IntN(n/20)) }), 0,
		},
	} {
		checker, g, outcomes := run(t, c.description, c.data, 3_000_000)
		if outcomes[0].Unchecked || outcomes[0].Checked == 0 || outcomes[0].Violations != c.violations {
			t.Errorf("%s: %+v on %d triples", name, outcomes[0], g.Triples())
		}
		for _, focus := range checker.Foci(0, n) {
			if len(checker.Explain(0, focus).Evidence) == 0 {
				t.Fatalf("%s: no evidence", name)
			}
		}
	}
}

func TestARuleOverBudgetIsNotAPass(t *testing.T) {
	_, _, outcomes := run(t, "PROPERTIES { PATH(:e/:e/:e) :e; MAX(1) :e }", ":a :e :a, :b . :b :e :a .", 3)
	if want := []check.Outcome{{Unchecked: true}, {Checked: 2, Violations: 1}}; !slices.Equal(outcomes, want) {
		t.Errorf("got %+v", outcomes)
	}
}

// The random cases of package engine are too small for wide keys and shared walks.
func TestLargerGraphsAgreeWithPlainSearch(t *testing.T) {
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 1))
		nodes, most := 20+random.IntN(200), 1+random.IntN(24)
		values := make([][3][]int, nodes)
		data := lines(nodes*3, func(i int) (line string) {
			for range 1 + random.IntN(1+random.IntN(most)) {
				value := random.IntN(nodes)
				values[i/3][i%3] = append(values[i/3][i%3], value)
				line += fmt.Sprintf(":n%d a :C ; :p%d :n%d . ", i/3, i%3, value)
			}
			return line
		})
		_, _, got := run(t, `CLASS :C { UNIQUE :p0, :p1, :p2; PATH(:p0/:p1/:p0) :p2; CHAIN(:p0/:p1) :p2;
			PATH(:p0/:p1/:p1/:p0/:p2/:p0) :p1; CHAIN(:p0/:p1/:p1/:p0) :p2;
			FOREIGN KEY :p1, :p0, :p2 REFERENCES :C(:p1, :p0, :p0) }`, data, 1<<40)
		for rule, violates := range plainRules(values) {
			want := 0
			for s := range values {
				if violates(s) {
					want++
				}
			}
			if got[rule].Violations != want {
				t.Fatalf("seed %d, rule %d: %d violations, want %d", seed, rule, got[rule].Violations, want)
			}
		}
	}
}

func plainRules(values [][3][]int) []func(s int) bool {
	anyIn := func(a, b []int) bool {
		return slices.ContainsFunc(a, func(v int) bool { return slices.Contains(b, v) })
	}
	anyNotIn := func(a, b []int) bool {
		return slices.ContainsFunc(a, func(v int) bool { return !slices.Contains(b, v) })
	}
	reach := func(s int, steps ...int) []int {
		reached := []int{s}
		for _, step := range steps {
			var next []int
			for _, node := range reached {
				next = append(next, values[node][step]...)
			}
			slices.Sort(next)
			reached = slices.Compact(next)
		}
		return reached
	}
	return []func(s int) bool{
		func(s int) bool {
			return slices.ContainsFunc(slices.Concat(values[:s], values[s+1:]), func(t [3][]int) bool {
				return anyIn(values[s][0], t[0]) && anyIn(values[s][1], t[1]) && anyIn(values[s][2], t[2])
			})
		},
		func(s int) bool { return anyNotIn(values[s][2], reach(s, 0, 1, 0)) },
		func(s int) bool { return anyNotIn(reach(s, 0, 1), values[s][2]) },
		func(s int) bool { return anyNotIn(values[s][1], reach(s, 0, 1, 1, 0, 2, 0)) },
		func(s int) bool { return anyNotIn(reach(s, 0, 1, 1, 0), values[s][2]) },
		func(s int) bool {
			for _, a := range values[s][1] {
				for _, b := range values[s][0] {
					var offered []int
					for _, t := range values {
						if slices.Contains(t[1], a) && slices.Contains(t[0], b) {
							offered = append(offered, t[0]...)
						}
					}
					if anyNotIn(values[s][2], offered) {
						return true
					}
				}
			}
			return false
		},
	}
}

func TestAClosedClassWithManyProperties(t *testing.T) {
	description := "CWA CLASS :C {" + lines(100, func(i int) string { return fmt.Sprintf(":p%d;", i) }) + "}"
	_, _, outcomes := run(t, description, ":fine a :C ; :p0 1 ; :p99 1 . :stray a :C ; :p5 1 ; :p100 1 .", 1)
	if want := []check.Outcome{{Checked: 2, Violations: 1}}; !slices.Equal(outcomes, want) {
		t.Errorf("got %+v", outcomes)
	}
}
