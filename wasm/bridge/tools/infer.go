//go:build js && wasm

package tools

import (
	"rddplayground/internal/derive/fromdata"
	"rddplayground/internal/present/view"
)

type inferred struct{ Text string }

// refused says why no description was made.
type refused struct{ Refusal string }

// infer takes the tolerance as a fraction.
//
//bridge:method tools.infer
func infer(s *view.Session, closed bool, tolerance float64) (inferred, *refused) {
	data := s.Result().Data
	switch {
	case data.Diagnostics.HasErrors():
		return inferred{}, &refused{"A description can be inferred once the data has no errors."}
	case data.Graph.Triples() == 0:
		return inferred{}, &refused{"There is no data to infer a description from. Paste or open some first."}
	}
	return inferred{fromdata.Describe(data.Graph, data.Prefixes, fromdata.Options{Closed: closed, Tolerance: tolerance})}, nil
}
