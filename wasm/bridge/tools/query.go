//go:build js && wasm

package tools

import (
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/present/view"
	"rddplayground/internal/present/view/querying"
	"rddplayground/wasm/bridge"
)

// web/src/query/protocol.ts declares these.
func init() {
	Methods["tools.queryProblems"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) { querying.Problems(w, s, args[0].String()) }
	Methods["tools.startQuery"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) {
		querying.Start(w, s, args[0].Int(), args[1].String(), args[2].String())
	}
	Methods["tools.continueQuery"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) { querying.Continue(w, s, args[0].Int()) }
	Methods["tools.stopQuery"] = func(_ *jsonw.Writer, s *view.Session, args []js.Value) { querying.Stop(s, args[0].Int()) }
	Methods["tools.optimize"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) { querying.Optimize(w, s, args[0].String()) }
	Methods["tools.triplesOfRow"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) {
		querying.Triples(w, s, bridge.Numbers(args[0]))
	}
}
