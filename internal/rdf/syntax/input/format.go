package input

import "strings"

// Format is a syntax for data.
type Format string

// The formats. Where none is given, the content and the name of the file decide.
const (
	Turtle   Format = "turtle"
	NTriples Format = "ntriples"
	NQuads   Format = "nquads"
	TriG     Format = "trig"
	JSONLD   Format = "jsonld"
	RDFXML   Format = "rdfxml"
	// ByContent is for a text whose name says nothing about it.
	ByContent Format = "auto"
)

// Formats lists them.
var Formats = []Format{Turtle, NTriples, NQuads, TriG, JSONLD, RDFXML, ByContent}

var (
	titles = map[Format]string{
		Turtle: "Turtle", NTriples: "N-Triples", NQuads: "N-Quads", TriG: "TriG", JSONLD: "JSON-LD", RDFXML: "RDF/XML",
	}
	extensions = map[string]Format{"ttl": Turtle, "nt": NTriples, "nq": NQuads, "nquads": NQuads, "trig": TriG, "jsonld": JSONLD}
)

// Title is the name that people know a format by.
func (f Format) Title() string { return titles[f] }

// FormatByName is the one that a file's extension stands for, or empty.
func FormatByName(name string) Format {
	name = strings.TrimSuffix(strings.ToLower(name), ".gz")
	return extensions[name[strings.LastIndexByte(name, '.')+1:]]
}
