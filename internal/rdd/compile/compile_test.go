package compile_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/testkit"
)

func TestSources(t *testing.T) {
	description := testkit.Description(testkit.Prefixes + `CLASS :A SUBCLASS :B { KEY :k; SUBPROPERTY(:q) :p }
CLASS :B { MIN(1) :k; FOREIGN KEY :f REFERENCES :A(:k) }
PROPERTIES { :q SUBPROPERTY :r, :p }`)
	var got []string
	for _, rule := range description.Rules {
		line := rdd.Label(rule, description.Names)
		if rule.Class() != "" {
			line = description.Names.IRI(rule.Class()) + " " + line
		}
		for _, from := range rule.Sources {
			line += " | " + description.File.Slice(from.Span) + " " + from.How(description.Names)
		}
		got = append(got, line)
	}
	want := []string{
		":A KEY :k | KEY written here | FOREIGN KEY implied by FOREIGN KEY",
		":A MIN(1) :k | KEY implied by KEY | FOREIGN KEY implied by FOREIGN KEY",
		":A MAX(1) :k | KEY implied by KEY | FOREIGN KEY implied by FOREIGN KEY",
		":A SUBPROPERTY(:q) :p | SUBPROPERTY(:q) written here",
		":A SUBPROPERTY(:r) :p | SUBPROPERTY(:q) implied by a chain of SUBPROPERTY",
		":B MIN(1) :k | MIN(1) written here | FOREIGN KEY implied by FOREIGN KEY, inherited from :A | KEY implied by KEY, inherited from :A",
		":B FOREIGN KEY :f REFERENCES :A(:k) | FOREIGN KEY written here",
		":B KEY :k | FOREIGN KEY implied by FOREIGN KEY, inherited from :A | KEY inherited from :A",
		":B MAX(1) :k | FOREIGN KEY implied by FOREIGN KEY, inherited from :A | KEY implied by KEY, inherited from :A",
		":B SUBPROPERTY(:q) :p | SUBPROPERTY(:q) inherited from :A",
		":B SUBPROPERTY(:r) :p | SUBPROPERTY(:q) implied by a chain of SUBPROPERTY, inherited from :A",
		"SUBPROPERTY(:r) :q | SUBPROPERTY :r, :p written here",
		"SUBPROPERTY(:p) :q | SUBPROPERTY :r, :p written here",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestEqualRulesAreOne(t *testing.T) {
	for body, want := range map[string]int{
		"RANGE(:A | :B) :p; RANGE(:B | :A | :B) :p": 1,
		`IN(1, "a") :p; IN("a"^^xsd:string, 1) :p`:  1,
		"UNIQUE :p, :q; UNIQUE :q, :p":              1,
		"IN(1) :p; IN(01) :p":                       2,
		"PATH(:a/:b) :p; PATH(:b/:a) :p":            2,
		"DOMAIN(:A), RANGE(:A) :p":                  2,
	} {
		if got := len(testkit.Description(testkit.Prefixes + "CLASS :C { " + body + " }").Rules); got != want {
			t.Errorf("%s: %d rules, want %d", body, got, want)
		}
	}
}

func repeat(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i, (i+1)%count)
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	for name, text := range map[string]string{
		"many rules":       "CLASS :A {" + repeat(60_000, "TOTAL :p%[1]d;") + "}",
		"deep inheritance": repeat(5000, "CLASS :C%[1]d SUBCLASS :C%[2]d { TOTAL :p%[1]d }"),
		"empty cycle":      repeat(50_000, "CLASS :C%[1]d SUBCLASS :C%[2]d { }"),
		"subproperty ring": "PROPERTIES {" + repeat(5000, ":p%[1]d SUBPROPERTY :p%[2]d;") + "}",
		"wide key":         "CLASS :A { KEY :k" + repeat(64, ", :p%[1]d") + "}",
		"long path":        "CLASS :A { PATH(:k" + repeat(256, "/:p%[1]d") + ") :p }",
		"large file":       strings.Repeat(" ", 8<<20),
	} {
		description := testkit.Description(testkit.Prefixes + text)
		if list := description.Diagnostics; len(list) != 1 || list[0].Code != diag.Limit || len(description.Rules) > 0 {
			t.Errorf("%s: %d rules and %d diagnostics", name, len(description.Rules), len(list))
		}
	}
}

// Released descriptions must go on opening, so no change may make a rule count for more parts.
func TestDescriptionsJustWithinTheLimitOfParts(t *testing.T) {
	namespace := "PREFIX : <http://example.org/" + strings.Repeat("n", 97) + "/>\n"
	for text, rules := range map[string]int{
		namespace + chainOfClasses(700): 1402,
		testkit.Prefixes + "CLASS :A SUBCLASS :B" + repeat(1099, ", :C%[1]d") + " { IN(0" + strings.Repeat(repeat(499, ", %[2]d"), 2) + ") :p }": 1101,
	} {
		if description := testkit.Description(text); len(description.Rules) != rules {
			t.Errorf("%d rules, want %d: %v", len(description.Rules), rules, description.Diagnostics)
		}
	}
}

func chainOfClasses(length int) (text string) {
	for i := range length {
		text += fmt.Sprintf("CLASS :C%d SUBCLASS :C%d { TOTAL :p }\n", i, i+1)
	}
	return text
}
