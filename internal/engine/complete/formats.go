// Package complete gives the engine the readers that its smallest build leaves out: gzip, RDF/XML and JSON-LD.
package complete

import (
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/syntax/jsonld"
	"rddplayground/internal/rdf/syntax/rdfxml"
)

// Install sets the engine's hooks. A program calls it once, before it loads any data.
func Install() {
	engine.Unpack = unpack
	engine.Readers[engine.RDFXML] = rdfxml.Read
	engine.Readers[engine.JSONLD] = jsonld.Read
}
