package engine

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/turtle"
)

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

// recognise is ByContent for Turtle or TriG, which the parser tells apart as it goes. XML and JSON
// can be nothing else, whatever their name. Among Turtle's relatives the name comes first, so
// that a forgotten comma in a .ttl file is an error, and not a triple in a named graph.
func (in *Input) recognise(file *source.File) Format {
	name := strings.TrimSuffix(strings.ToLower(in.Name), ".gz")
	named := extensions[name[strings.LastIndexByte(name, '.')+1:]]
	switch {
	case in.Format != "" && in.Format != ByContent:
		return in.Format
	case input.IsRDFXML(file):
		return RDFXML
	case input.IsJSONLD(file):
		return JSONLD
	case in.Format == "" && named != "":
		return named
	case turtle.LooksLikeNQuads(file):
		return NQuads
	}
	return ByContent
}

// Reading is one file on its way into the graph, through a reader that is not the Turtle parser.
type Reading struct {
	File *source.File
	Base string
	// Graph has started the file.
	Graph *graph.Builder
	// Progress and Contexts may be nil.
	Progress func(offset int)
	Contexts Contexts

	// The reader fills in the rest. Marks has what to underline for each statement that it added.
	Marks       []source.Span
	Prefixes    []rdf.Prefix
	Graphs      turtle.Graphs
	Losses      Losses
	Diagnostics diag.List
}

// Contexts gives the JSON-LD context at an address. Or else it says why not, and what the user can do about it.
type Contexts func(address string) (content []byte, refusal string)

// The hooks that formats.Install sets.
var (
	Readers = map[Format]func(*Reading){}
	// Unpack reads gzip.
	Unpack func(file *source.File, content []byte) ([]byte, *diag.Diagnostic)
)

func needsFormats(file *source.File, what string) *diag.Diagnostic {
	text := strings.TrimLeft(file.Text, " \t\r\n")
	start := len(file.Text) - len(text)
	d := diag.New(diag.WrongFormat, file, source.Span{Start: start, End: start + min(len(text), 1)},
		"this is "+what+", which only the formats edition of the engine reads")
	d.Needs = diag.Formats
	return d
}

func mergedGraphs(file *source.File, graphs *turtle.Graphs) *diag.Diagnostic {
	return diag.New(diag.NamedGraphs, file, graphs.First,
		"the triples of "+diag.Plural(len(graphs.Names), "named graph")+" were merged into the one graph").AsWarning().
		Note("RDD describes a single graph, so it makes no difference which graph a triple came from.")
}
