package sparql_test

import (
	"testing"

	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

// BenchmarkCheckQueries runs the 268 rules of sp2b.rdd as one CHECK on a million triples, indexes included.
func BenchmarkCheckQueries(b *testing.B) {
	description := testkit.Description(string(testkit.Shared(b, "sp2bench/sp2b.rdd")))
	data := testkit.Data(string(testkit.Shared(b, "sp2bench/sp2b-1m.ttl.xz")))
	text := sparqlgen.Check(description.Rules, description.Names, sparqlgen.Options{Version: sparqlgen.V11}).Text
	for b.Loop() {
		b.StopTimer()
		data.Graph.Extend().Graph() // drops the indexes
		b.StartTimer()
		answer := sparql.Start(sparql.Load(input.Source{Content: []byte(text)}, nil).Query, data.Graph, eval.Options{})
		if holds, _, err := answer.Check(); !holds || err != nil {
			b.Fatal(holds, err)
		}
		b.ReportMetric(float64(answer.Steps), "steps")
	}
}
