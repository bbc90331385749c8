//go:build js && wasm

// Package formats holds the methods that the edition of that name adds.
package formats

import (
	"rddplayground/internal/base/limits"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/wasm/bridge"
)

type dataFile struct {
	Name    string
	Content bridge.Bytes
	// Format is empty to let the name decide, or "auto" for the content alone.
	Format string
}

//bridge:method formats.convert
func convert(s *view.Session, files []dataFile) (view.Converted, *view.NotConverted) {
	return s.Convert(view.Map(files, func(file dataFile) input.Source {
		in := file.Content.Source(file.Name, "", limits.DataBytes)
		in.Format = input.Format(file.Format)
		return in
	}))
}
