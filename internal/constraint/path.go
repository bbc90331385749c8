package constraint

import (
	"slices"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// Path leads from a node to its values: the distinct nodes that it reaches.
//
//sumtype:decl
type Path interface{ path() }

type (
	// Property is one step along the property with that IRI.
	Property string
	// Inverse walks a path backwards.
	Inverse struct{ Path Path }
	// Sequence walks one or more paths, each from where the last ended.
	Sequence []Path
	// Alternative walks any of one or more paths.
	Alternative []Path
	// Repeat walks a path some number of times.
	Repeat struct {
		Path  Path
		Times Times
	}
)

// Times are SPARQL's *, + and ?.
type Times uint8

// The ways to repeat.
const (
	ZeroOrMore Times = iota
	OneOrMore
	ZeroOrOne
)

func (Property) path()    {}
func (Inverse) path()     {}
func (Sequence) path()    {}
func (Alternative) path() {}
func (Repeat) path()      {}

// Along is the path through some properties.
func Along(properties ...string) Path {
	if len(properties) == 1 {
		return Property(properties[0])
	}
	return Sequence(each(properties, func(iri string) Path { return Property(iri) }))
}

// Steps are the properties that a path names, from left to right.
func Steps(path Path) []string {
	switch p := path.(type) {
	case Property:
		return []string{string(p)}
	case Inverse:
		return Steps(p.Path)
	case Repeat:
		return Steps(p.Path)
	case Sequence:
		return slices.Concat(each(p, Steps)...)
	case Alternative:
		return slices.Concat(each(p, Steps)...)
	}
	return nil
}

// PathText spells a path as SPARQL does.
func PathText(path Path, names *rdf.Names) string {
	if isChain(path) {
		return strings.Join(names.IRIs(Steps(path)), "/")
	}
	return algebra.NewPrinter(names).Path(sparqlPath(path))
}

func sparqlPath(path Path) algebra.Path {
	switch p := path.(type) {
	case Property:
		return algebra.Link{IRI: string(p)}
	case Inverse:
		return algebra.Inverse{Path: sparqlPath(p.Path)}
	case Repeat:
		return algebra.Repeat{Path: sparqlPath(p.Path), Zero: p.Times != OneOrMore, Many: p.Times != ZeroOrOne}
	case Sequence:
		return algebra.Sequence{Steps: each(p, sparqlPath)}
	case Alternative:
		return algebra.Alternative{Options: each(p, sparqlPath)}
	}
	panic("constraint: a path is missing")
}

func isProperty(path Path) bool {
	_, is := path.(Property)
	return is
}

// isChain reports whether a path is one that Along makes.
func isChain(path Path) bool {
	steps, _ := path.(Sequence)
	return isProperty(path) || len(steps) > 1 && !slices.ContainsFunc(steps, func(step Path) bool { return !isProperty(step) })
}

func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// Path leads from a node to the classes that count as its types.
func (c HasType) Path() Path {
	if c.Subclasses {
		return Sequence{Property(rdf.Type), Repeat{Property(rdf.RDFS + "subClassOf"), ZeroOrMore}}
	}
	return Property(rdf.Type)
}
