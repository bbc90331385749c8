package check_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

// BenchmarkSP2Bench splits the time for the 1M document into loading and checking.
func BenchmarkSP2Bench(b *testing.B) {
	description := testkit.Description(string(testkit.Shared(b, "sp2bench/sp2b.rdd")))
	files := []input.Source{{Content: testkit.Shared(b, "sp2bench/sp2b-1m.ttl.xz")}}
	var data *dataset.Data
	b.Run("load", func(b *testing.B) {
		for b.Loop() {
			data = testkit.Engine.LoadData(files, dataset.Options{})
		}
	})
	b.Run("check", func(b *testing.B) {
		for b.Loop() {
			engine.Check(description, data)
		}
	})
}

// BenchmarkShapes loads and checks each hard shape at two sizes. Linear time shows as equal ns/triple.
func BenchmarkShapes(b *testing.B) {
	threeValues := func(n int) string {
		return lines(n/4, func(i int) string { return fmt.Sprintf(":n%d a :C ; :p 1, 2, 3 .", i) })
	}
	manyProperties := func(n int) string {
		return lines(n/2, func(i int) string { return fmt.Sprintf(":n%d a :C ; :p%d 1 .", i, i%2500) })
	}
	for _, shape := range []struct {
		name, description string
		data              func(triples int) string
	}{
		{"MAX(1)", "CLASS :C { MAX(1) :p }", threeValues},
		{"MAX(1000)", "CLASS :C { MAX(1000) :p }", threeValues},
		{"one node with all values", "CLASS :C { MAX(1), MIN(1000000000) :p : LITERAL(xsd:integer); UNIQUE :p }", func(n int) string {
			return ":n a :C ; :p " + numbers(0, n) + " ."
		}},
		{"one key value for all", "CLASS :C { KEY :k }", func(n int) string {
			return lines(n, func(i int) string { return fmt.Sprintf(":n%d a :C ; :k 1 .", i) })
		}},
		{"5000 rules", "CLASS :C {" + lines(2500, func(i int) string { return fmt.Sprintf("TOTAL :p%d;", i) }) + "}", manyProperties},
		{"50 steps in a complete graph", "PROPERTIES { PATH(:e" + strings.Repeat("/:e", 49) + ") :e }", func(n int) string {
			nodes := int(math.Sqrt(float64(n)))
			return lines(n, func(i int) string { return fmt.Sprintf(":n%d :e :n%d .", i%nodes, (i%nodes+1+i/nodes%(nodes-1))%nodes) })
		}},
		{"50 steps in a random graph of degree 100", "PROPERTIES { PATH(:e" + strings.Repeat("/:e", 49) + ") :e }", func(n int) string {
			random := rand.New(rand.NewPCG(1, 1))
			return lines(n, func(i int) string { return fmt.Sprintf(":n%d :e :n%d .", i/100, random.IntN(n/100)) })
		}},
	} {
		for _, size := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprint(shape.name, "/", size), func(b *testing.B) {
				data, triples := testkit.Prefixes+shape.data(size), 0
				for b.Loop() {
					triples = testkit.MustCheck(b, testkit.Prefixes+shape.description, data).Data.Graph.Triples()
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*triples), "ns/triple")
			})
		}
	}
}
