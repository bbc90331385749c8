// Package complete is the engine with every capability.
package complete

import (
	"rddplayground/internal/check/query"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd/user"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/gzip"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/jsonld"
	"rddplayground/internal/rdf/syntax/rdfxml"
)

// Engine reads every syntax, and runs SPARQL.
func Engine() engine.Engine {
	return engine.Engine{
		ReadPatterns: user.Read,
		SPARQL:       query.SPARQL{},
		Readers: dataset.Readers{
			ByFormat: map[input.Format]func(*dataset.Reading){input.RDFXML: rdfxml.Read, input.JSONLD: jsonld.Read},
			Gunzip:   gzip.Unpack,
		},
	}
}
