//go:build js && wasm

// Command formats is the whole engine: it adds the readers of other syntaxes and of databases.
package main

import (
	"rddplayground/internal/engine/complete"
	"rddplayground/wasm/bridge"
	"rddplayground/wasm/bridge/formats"
	"rddplayground/wasm/bridge/tools"
)

func main() { bridge.Serve(complete.Engine(), bridge.Methods, tools.Methods, formats.Methods) }
