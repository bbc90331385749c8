//go:build js && wasm

package tools

import (
	"cmp"
	"context"
	"strings"
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/check/endpoint"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/instore"
	"rddplayground/internal/present/report"
	"rddplayground/internal/present/view"
	"rddplayground/internal/translate/sparqlgen"
)

// web/src/store/protocol.ts declares these. A check goes on between calls, and the page asks how far it is.
func init() {
	Methods["tools.storeStart"] = storeStart
	Methods["tools.storeState"] = storeState
	Methods["tools.storeReport"] = storeReport
}

const storeWitnesses = 100

// storeCheck is the one check of this worker. Ending the worker cancels it.
var storeCheck struct {
	started     bool
	done, total int
	result      *engine.Result
}

func storeStart(w *jsonw.Writer, s *view.Session, args []js.Value) {
	field := func(name string) string { return args[0].Get(name).String() }
	address, err := endpoint.ParseAddress(field("address"))
	options := endpoint.Options{
		Address: address, Transport: &fetch{}, Graph: strings.TrimSpace(field("graph")), Version: sparqlgen.Version(field("version")),
		Credentials: endpoint.Credentials{User: field("user"), Password: field("password"), Token: strings.TrimSpace(field("token"))},
		Witnesses:   storeWitnesses, Progress: func(done, _ int) { storeCheck.done = done },
	}
	if err := cmp.Or(err, endpoint.CheckGraph(options.Graph), options.Credentials.Check()); err != nil {
		w.String(err.Error())
		return
	}
	description := s.Result().Description
	storeCheck.started, storeCheck.total = true, len(description.Rules)
	go func() { storeCheck.result = instore.Check(context.Background(), description, options) }()
}

func storeState(w *jsonw.Writer, _ *view.Session, _ []js.Value) {
	if !storeCheck.started {
		return
	}
	w.Object(func() {
		w.Key("done").Int(storeCheck.done)
		w.Key("total").Int(storeCheck.total)
		w.Key("finished").Bool(storeCheck.result != nil)
	})
}

func storeReport(w *jsonw.Writer, _ *view.Session, args []js.Value) {
	var text strings.Builder
	if report.FindReport(args[0].String()).Write(&text, storeCheck.result, storeWitnesses) == nil {
		w.String(text.String())
	}
}
