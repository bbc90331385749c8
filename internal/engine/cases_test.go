package engine_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/testkit"
)

// violationLines are "kind class property focus", sorted.
func violationLines(result *engine.Result) (lines []string) {
	short := func(iri string) string {
		if iri == "" {
			return "-"
		}
		return result.Names.IRI(iri)
	}
	for i, rule := range result.Description.Rules {
		for finding := range result.Findings(i, 0) {
			focus := "-"
			if finding.Focus != graph.None {
				focus = result.Names.Term(result.Data.Graph.Term(finding.Focus))
			}
			lines = append(lines, strings.Join([]string{rule.Kind(), short(rule.Class()), short(rule.Property()), focus}, " "))
		}
	}
	slices.Sort(lines)
	return lines
}

func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("testdata/cases/*.txtar")
	if len(paths) < 14 {
		t.Fatalf("found only %d cases", len(paths))
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			files := map[string]string{}
			for _, file := range archive.Files {
				files[file.Name] = string(file.Data)
			}
			want := slices.Sorted(slices.Values(strings.Split(strings.TrimSpace(files["violations"]), "\n")))
			if got := violationLines(testkit.MustCheck(t, files["description.rdd"], files["data.ttl"])); !slices.Equal(got, want) {
				t.Errorf("got\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
			}
		})
	}
}

func TestExtractorOutput(t *testing.T) {
	result := testkit.MustCheck(t, string(testkit.Shared(t, "real/extractor.rdd")), string(testkit.Shared(t, "real/extractor.n3")))
	if result.Violations != 18 {
		t.Errorf("%d violations, want 18", result.Violations)
	}
	for i, rule := range result.Description.Rules {
		if result.Status(i) == engine.Violated && (rule.Kind() != "min" || rule.Class() != "") {
			t.Errorf("violated: %s", rule.English(result.Names))
		}
	}
}
