//go:build js && wasm

package bridge

import (
	"runtime"
	"syscall/js"

	"rddplayground/internal/rdf/syntax/input"
)

const largeInput = 4 << 20

// Input takes three arguments: bytes, a name and a base.
func Input(args []js.Value, limit int) input.Source {
	in := input.Source{Name: args[1].String(), Base: args[2].String()}
	size := args[0].Length()
	if in.Oversize = size > limit; in.Oversize {
		return in
	}
	if size > largeInput {
		// Memory is never given back, so a large file should reuse that of the one before it.
		runtime.GC()
		defer reserve(size)
	}
	in.Content = make([]byte, size)
	js.CopyBytesToGo(in.Content, args[0])
	return in
}

// reserve grows the heap in one step. Go would grow it by half a megabyte at a
// time, and V8 answers each step with a garbage collection of its own.
func reserve(bytes int) {
	runtime.KeepAlive(make([]byte, bytes))
	runtime.GC()
}

func progress(callback js.Value) func(done, total int) {
	if callback.Type() != js.TypeFunction {
		return nil
	}
	return func(done, total int) { callback.Invoke(done, total) }
}

// contexts takes pairs of an address and a text.
func contexts(pairs js.Value) map[string][]byte {
	byAddress := map[string][]byte{}
	for i := range pairs.Length() {
		byAddress[pairs.Index(i).Index(0).String()] = []byte(pairs.Index(i).Index(1).String())
	}
	return byAddress
}

// Numbers takes an array of whole numbers.
func Numbers(array js.Value) []int {
	list := make([]int, array.Length())
	for i := range list {
		list[i] = array.Index(i).Int()
	}
	return list
}
