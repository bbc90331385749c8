package main

import (
	"go/types"
	"reflect"
	"strings"
)

// The bridge treats these types in ways of their own.
const (
	sessionType = "*" + module + "internal/present/view.Session"
	writerType  = "*" + module + "internal/base/jsonw.Writer"
	cacheType   = module + "internal/base/jsonw.Cache"
)

// field is one that crosses the boundary.
type field struct {
	*types.Var
	key string
	// optional is for a pointer that is left out, and not null, if it is nil.
	optional bool
	// constant is the JSON that the member always has, if any.
	constant string
}

// fields are the exported ones of a struct and those embedded, and the name of its jsonw.Cache, if any.
func fields(t types.Type) (list []field, cache string) {
	s := t.Underlying().(*types.Struct)
	for i := range s.NumFields() {
		f, tag := s.Field(i), reflect.StructTag(s.Tag(i))
		if f.Type().String() == cacheType {
			cache = f.Name()
		} else if f.Exported() || f.Embedded() {
			list = append(list, field{f, key(f.Name()), tag.Get("bridge") == "optional", tag.Get("constant")})
		}
	}
	return list, cache
}

// key spells MarksCut as marksCut, and IRI as iri.
func key(name string) string {
	if name == strings.ToUpper(name) {
		return strings.ToLower(name)
	}
	return strings.ToLower(name[:1]) + name[1:]
}

func capitalized(name string) string { return strings.ToUpper(name[:1]) + name[1:] }

// pointee is what a pointer points to. Any other type stays as it is.
func pointee(t types.Type) types.Type {
	if pointer, ok := t.(*types.Pointer); ok {
		return pointer.Elem()
	}
	return t
}

// basicTypes has the TypeScript for each, and the methods of js.Value and jsonw.Writer that read and write it.
var basicTypes = map[string]struct{ typeScript, read, write string }{
	"bool":    {"boolean", "Truthy", "Bool"},
	"int":     {"number", "Int", "Int"},
	"float64": {"number", "Float", ""},
	"string":  {"string", "String", "String"},
}
