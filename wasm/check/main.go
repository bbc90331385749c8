//go:build js && wasm

// Command check is the edition of the engine that is downloaded first: Turtle, RDD and the checker.
package main

import (
	"rddplayground/internal/engine"
	"rddplayground/wasm/bridge"
)

func main() { bridge.Serve(engine.Engine{}, bridge.Methods) }
