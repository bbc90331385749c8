//go:build js && wasm

package formats

import (
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/complete"
	"rddplayground/internal/present/view"
	"rddplayground/wasm/bridge"
)

// web/src/formats/conversion.ts declares this.
func init() {
	complete.Install()
	Methods["formats.convert"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) {
		var inputs []engine.Input
		for i := range args[0].Length() {
			file := args[0].Index(i)
			in := bridge.Input([]js.Value{file.Get("content"), file.Get("name"), js.ValueOf("")}, limits.DataBytes)
			in.Format = engine.Format(file.Get("format").String())
			inputs = append(inputs, in)
		}
		s.Convert(w, inputs)
	}
}
