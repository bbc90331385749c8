//go:build js && wasm

package bridge

import (
	"runtime"
	"syscall/js"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf/syntax/input"
)

const largeInput = 4 << 20

// Bytes stay in JavaScript until Source copies them.
//
//bridge:type Uint8Array
type Bytes struct{ js.Value }

// Source copies the bytes, unless there are more than limit.
func (b Bytes) Source(name, base string, limit int) input.Source {
	in, size := input.Source{Name: name, Base: base}, b.Length()
	if in.Oversize = size > limit; in.Oversize {
		return in
	}
	if size > largeInput {
		// Memory is never given back, so a large file should reuse that of the one before it.
		runtime.GC()
		defer reserve(size)
	}
	in.Content = make([]byte, size)
	js.CopyBytesToGo(in.Content, b.Value)
	return in
}

// reserve grows the heap in one step. Go would grow it by half a megabyte at a
// time, and V8 answers each step with a garbage collection of its own.
func reserve(bytes int) {
	runtime.KeepAlive(make([]byte, bytes))
	runtime.GC()
}

//bridge:method setDescription
func setDescription(s *view.Session, content Bytes, name, base string) {
	s.SetDescription(content.Source(name, base, limits.DescriptionBytes))
}

// setData parses at once, and keeps the graph until the next call. Each JSON-LD context is an address and a text.
//
//bridge:method setData
func setData(s *view.Session, content Bytes, name, base string, progress func(bytesRead, bytesInAll int), format string, entailRDFS bool, contexts [][]string) {
	s.DropData()
	in := content.Source(name, base, limits.DataBytes)
	in.Format, s.EntailRDFS, s.Contexts = input.Format(format), entailRDFS, map[string][]byte{}
	for _, context := range contexts {
		s.Contexts[context[0]] = []byte(context[1])
	}
	s.SetData(in, progress)
}

// List decodes an array.
func List[T any](array js.Value, decode func(js.Value) T) []T {
	list := make([]T, array.Length())
	for i := range list {
		list[i] = decode(array.Index(i))
	}
	return list
}
