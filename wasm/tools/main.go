//go:build js && wasm

// Command tools is the edition of the engine that adds SPARQL, reasoning and the exports.
package main

import (
	"rddplayground/internal/check/query"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd/user"
	"rddplayground/wasm/bridge"
	"rddplayground/wasm/bridge/tools"
)

func main() {
	bridge.Serve(engine.Engine{ReadPatterns: user.Read, SPARQL: query.SPARQL{}}, bridge.Methods, tools.Methods)
}
