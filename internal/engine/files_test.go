package engine_test

import (
	"fmt"
	"slices"
	"testing"

	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

func TestBlankNodesOfManyFilesAreToldApart(t *testing.T) {
	for _, count := range []int{2, 20} {
		inputs := []input.Source{{Name: "first.ttl", Content: []byte(testkit.Prefixes + "_:b a :A . _:anon1 a :A . _:b_file2 a :A .")}}
		want := []string{"_:b", "_:anon1", "_:b_file2", "_:b_file2_", "_:anon1_"}
		for n := 2; n <= count; n++ {
			inputs = append(inputs, input.Source{Name: fmt.Sprint(n, ".ttl"), Content: []byte("_:b a <http://example.org/A> .\n[] a <http://example.org/A> .")})
			if n > 2 {
				want = append(want, fmt.Sprint("_:b_file", n), fmt.Sprint("_:anon", n-1))
			}
		}
		result := engine.Check(testkit.Description(testkit.Prefixes+"CLASS :A { MIN(1) :p }"), testkit.Engine.LoadData(inputs, dataset.Options{}))
		var labels []string
		var lastName string
		for finding := range result.Findings(0, 0) {
			labels, lastName = append(labels, result.Data.Graph.Term(finding.Focus).String()), result.Name(finding.Focus)
		}
		if !slices.Equal(labels, want) || lastName != fmt.Sprint("[ ] on line 2 of ", count, ".ttl") {
			t.Errorf("got %q, and %q for the last", labels, lastName)
		}
	}
}
