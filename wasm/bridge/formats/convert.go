//go:build js && wasm

package formats

import (
	"syscall/js"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/wasm/bridge"
)

// web/src/formats/conversion.ts declares this.
func init() {
	Methods["formats.convert"] = func(w *jsonw.Writer, s *view.Session, args []js.Value) {
		var inputs []input.Source
		for i := range args[0].Length() {
			file := args[0].Index(i)
			in := bridge.Input([]js.Value{file.Get("content"), file.Get("name"), js.ValueOf("")}, limits.DataBytes)
			in.Format = input.Format(file.Get("format").String())
			inputs = append(inputs, in)
		}
		s.Convert(w, inputs)
	}
}
