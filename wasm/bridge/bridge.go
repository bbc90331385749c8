//go:build js && wasm

// Package bridge carries calls from JavaScript to the engine. web/src/engine/runtime.ts is its other half.
//
// A method is a function here, in internal/present/view or below either, with the directive
// "bridge:method NAME". Beyond the first edition, NAME starts with the edition's and a dot.
// From it, `go run ./cmd/generate` writes the edition's Methods and web/src/engine/protocol.ts.
//
//   - Parameters are strings, numbers, booleans, slices, structs and callbacks. A struct that embeds
//     a js.Value gives its TypeScript in the directive "bridge:type". A *view.Session is the caller's.
//   - The answer is the result as JSON, or a second result, which is a pointer, if that is not nil.
//     A method that takes a *jsonw.Writer writes its own JSON, which TypeScript gets as text.
//   - A pointer may be null, unless it is embedded or in a slice. With the tag bridge:"optional"
//     it is left out instead. A field with the tag constant:"JSON" always has that value.
//   - A string type is the union of its constants.
package bridge

import (
	"slices"
	"strings"
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/view"
)

// Edition is the generated function Methods of an edition. Writing nothing answers null.
type Edition func(w *jsonw.Writer, session *view.Session, name string, args []js.Value) (found bool)

type bridge struct {
	engine   engine.Engine
	editions []Edition
	sessions map[int]*view.Session
}

// Serve offers the methods of some editions. It never returns.
func Serve(e engine.Engine, editions ...Edition) {
	b := &bridge{e, editions, map[int]*view.Session{}}
	js.Global().Set("__rddEngineBridge", js.FuncOf(b.call))
	select {}
}

// call takes a session's number, a method and its arguments, and returns JSON text or an Error.
func (b *bridge) call(_ js.Value, args []js.Value) (answer any) {
	id, name := args[0].Int(), args[1].String()
	defer func() {
		if cause := recover(); cause != nil {
			delete(b.sessions, id)
			answer = failure("The engine failed in " + name + ": " + describe(cause))
		}
	}()
	var w jsonw.Writer
	switch session := b.sessions[id]; {
	case name == "open":
		b.sessions[id] = view.NewSession(b.engine)
	case name == "dispose":
		if session != nil {
			session.StopJob()
		}
		delete(b.sessions, id)
	case session == nil:
		return failure("This session is closed.")
	case !slices.ContainsFunc(b.editions, func(call Edition) bool { return call(&w, session, name, args[2:]) }):
		edition, _, _ := strings.Cut(name, ".")
		missing := failure("This edition of the engine has no " + name + ".")
		missing.Set("needs", edition)
		return missing
	}
	if text := w.Text(); text != "" {
		return text
	}
	return "null"
}

func failure(message string) js.Value { return js.Global().Get("Error").New(message) }

func describe(cause any) string {
	switch cause := cause.(type) {
	case error:
		return cause.Error()
	case string:
		return cause
	}
	return "unknown cause"
}
