//go:build js && wasm

// Package bridge carries calls from JavaScript to the engine. web/src/engine/runtime.ts is its other half.
package bridge

import (
	"maps"
	"strings"
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/view"
)

// Method answers one call by writing JSON. Writing nothing answers null.
type Method func(w *jsonw.Writer, session *view.Session, args []js.Value)

// Methods are those of one edition. Beyond the first edition, their names start with the edition's and a dot.
type Methods map[string]Method

type bridge struct {
	engine   engine.Engine
	methods  Methods
	sessions map[int]*view.Session
}

// Serve offers the checker's methods and those given. It never returns.
func Serve(e engine.Engine, more ...Methods) {
	b := &bridge{e, maps.Clone(checking), map[int]*view.Session{}}
	for _, methods := range more {
		maps.Copy(b.methods, methods)
	}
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
	switch method, session := b.methods[name], b.sessions[id]; {
	case name == "open":
		b.sessions[id] = view.NewSession(b.engine)
	case name == "dispose":
		if session != nil {
			session.StopJob()
		}
		delete(b.sessions, id)
	case session == nil:
		return failure("This session is closed.")
	case method == nil:
		edition, _, _ := strings.Cut(name, ".")
		missing := failure("This edition of the engine has no " + name + ".")
		missing.Set("needs", edition)
		return missing
	default:
		method(&w, session, args[2:])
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
