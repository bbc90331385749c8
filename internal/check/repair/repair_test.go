package repair_test

import (
	"regexp"
	"strings"
	"testing"

	"rddplayground/internal/check"
	"rddplayground/internal/check/repair"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/testkit"
)

func apply(result *engine.Result, fix repair.Fix) (description, data string) {
	description, data = result.Description.File.Text, result.Data.Files[0].Text
	if fix.File == result.Description.File {
		return fix.Apply(description), data
	}
	return description, fix.Apply(data)
}

// focusKey names a node in a way that outlasts a fix. A node without a label goes by
// where it is written, and is gone if that place is deleted.
func focusKey(result *engine.Result, focus graph.ID, fix *repair.Fix) any {
	g := result.Data.Graph
	if focus == graph.None {
		return nil
	}
	if !g.IsAnonymous(focus) {
		return g.Term(focus)
	}
	ref, _ := g.FirstUse(focus)
	at := int(g.Statement(ref).At(focus))
	if fix == nil || fix.File == result.Description.File {
		return at
	}
	moved := at
	for _, edit := range fix.Edits {
		if edit.Span.End <= at {
			moved += len(edit.Text) - (edit.Span.End - edit.Span.Start)
		} else if edit.Span.Start <= at {
			return "gone"
		}
	}
	return moved
}

// violations counts those of a node against the rules of one kind, class and property.
func violations(result *engine.Result, like *constraint.Rule, focus any, formula string) (count int, same bool) {
	for i, rule := range result.Description.Rules {
		if rule.Kind() != like.Kind() || rule.Class() != like.Class() || rule.Property() != like.Property() {
			continue
		}
		for finding := range result.Findings(i, 0) {
			if focusKey(result, finding.Focus, nil) == focus {
				count++
				same = same || logic.Unicode(rule.Formula(), result.Names) == formula
			}
		}
	}
	return count, same
}

func TestAFixRemovesItsViolation(t *testing.T) {
	fixed := map[string]int{}
	for seed := range uint64(500) {
		c := testkit.RandomCase(seed, false)
		result := testkit.MustCheck(t, c.Description, c.Data)
		for i, rule := range result.Description.Rules {
			formula := logic.Unicode(rule.Formula(), result.Names)
			for finding := range result.Findings(i, 2) {
				before, _ := violations(result, rule, focusKey(result, finding.Focus, nil), formula)
				for _, fix := range result.Fixes(finding) {
					description, data := apply(result, fix)
					after, remains := violations(testkit.MustCheck(t, description, data), rule, focusKey(result, finding.Focus, &fix), formula)
					if remains || fix.File == result.Description.File && after >= before {
						t.Fatalf("seed %d: %q leaves: %s\n%s\n%s\nbecame\n%s\n%s", seed, fix.Title, result.Message(finding), c.Description, c.Data, description, data)
					}
					fixed[rule.Kind()+" in "+fix.File.Name]++
				}
			}
		}
	}
	for _, kind := range testkit.PlainKinds {
		onlyRelaxes := kind == "key" || kind == "anti-key" || kind == "foreign-key"
		if fixed[kind+" in d.rdd"] == 0 || !onlyRelaxes && fixed[kind+" in data.ttl"] == 0 {
			t.Errorf("%s lacks fixes: %v", kind, fixed)
		}
	}
}

var brackets = regexp.MustCompile(`[\[(]`)

func TestARemovalTakesNoOtherTriple(t *testing.T) {
	tried := 0
	for seed := range uint64(600) {
		data := testkit.RandomCase(seed, false).Data
		result := testkit.MustCheck(t, testkit.Prefixes+"PROPERTIES { :p : RESOURCE; :q : BNODE; MAX(1) :r }", data)
		for i := range result.Description.Rules {
			for finding := range result.Findings(i, 0) {
				allowed, _ := finding.Rule.Requirement.(constraint.MaxCount)
				fix, removed := result.Fixes(finding)[0], len(finding.Evidence)-allowed.Count
				nested := false
				for _, ref := range result.Places(finding) {
					nested = nested || brackets.MatchString(data[result.Data.Graph.Statement(ref).ObjectAt:][:1])
				}
				if !strings.HasPrefix(fix.Title, "Remove") || nested {
					continue
				}
				tried++
				if after := testkit.Data(fix.Apply(data)); after.Graph.Triples() != result.Data.Graph.Triples()-removed {
					t.Fatalf("%q turned\n%s\ninto\n%s", fix.Title, data, fix.Apply(data))
				}
			}
		}
	}
	if tried < 500 {
		t.Errorf("only %d removals were tried", tried)
	}
}

func firstFinding(result *engine.Result) *check.Finding {
	for i := range result.Description.Rules {
		for finding := range result.Findings(i, 1) {
			return finding
		}
	}
	return nil
}

func TestFixesKeepTheLayout(t *testing.T) {
	for _, c := range []struct{ description, data, title, want string }{
		{"CLASS :B { TOTAL :t }", ":b a :B ;\n   :x 1 . # note\n", `Add :t "TODO" to :b`, ":b a :B ;\n   :x 1 ;\n   :t \"TODO\" . # note\n"},
		{"CLASS :B { TOTAL :t : LITERAL(xsd:date) }", ":b a :B .", `Add :t "2000-01-01"^^xsd:date to :b`, `:b a :B ; :t "2000-01-01"^^xsd:date .`},
		{"PROPERTIES { RANGE(:P) :by }", ":b :by :ann . # end", "Give :ann the type :P", ":b :by :ann . # end\n:ann a :P .\n"},
		{"PROPERTIES { RANGE(:P) :by }", ":b :by [] .", "Give [ ] on line 2 the type :P", ":b :by [ a :P ] ."},
		{"PROPERTIES { :p : IRI }", ":b :p :x, 1, :y .", "Remove :b :p 1", ":b :p :x, :y ."},
		{"PROPERTIES { :p : IRI }", ":a :p :x .\n  :b :p 1 .\n:c :p :x .\n", "Remove :b :p 1", ":a :p :x .\n:c :p :x .\n"},
		{"PROPERTIES { :p : IRI }", ":b :a 1 ;\n   :p 1 ;\n   :z 1 .", "Remove :b :p 1", ":b :a 1 ;\n   :z 1 ."},
		{"PROPERTIES { :p : IRI }", ":b :a 1 ; # about a\n   :p 1 .", "Remove :b :p 1", ":b :a 1  # about a\n    ."},
		{"PROPERTIES { :p : IRI }", ":b :p 1 ; # about p\n   # about z\n   :z 1 .", "Remove :b :p 1", ":b # about p\n   # about z\n   :z 1 ."},
		{"PROPERTIES { :n : LITERAL(xsd:integer) }", `:b :n "7"@en .`, "Change the datatype to xsd:integer", ":b :n 7 ."},
		{"CLASS :B { TOTAL, RANGE(:P) :t }", ":b a :B .", "Change TOTAL to PARTIAL", "CLASS :B { PARTIAL, RANGE(:P) :t }"},
		{"CLASS :B { MIN(1), RANGE(:P) :t }", ":b a :B .", "Remove MIN(1)", "CLASS :B { RANGE(:P) :t }"},
		{"CLASS :B { IN(1) :t }", ":b a :B ; :t 2 .", "Change IN(1) to IN(1, 2)", "CLASS :B { IN(1, 2) :t }"},
		{"CWA CLASS :B {\n  :t;\n}", ":b a :B ; :u 2 .", "Allow :u", "CWA CLASS :B {\n  :t;\n  :u;\n}"},
		{"CWA CLASS :B { :t }", ":b a :B ; :iri 2 .", "Allow :iri", "CWA CLASS :B { :t <http://example.org/iri>; }"},
	} {
		result := testkit.MustCheck(t, testkit.Prefixes+c.description, testkit.Prefixes+c.data)
		got := map[string]string{}
		for _, fix := range result.Fixes(firstFinding(result)) {
			got[fix.Title] = strings.TrimPrefix(fix.Apply(fix.File.Text), testkit.Prefixes)
		}
		if got[c.title] != c.want {
			t.Errorf("%s: want %q, got %q", c.title, c.want, got)
		}
	}
}
