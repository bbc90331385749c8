package dataset

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/turtle"
)

// recognise is ByContent for Turtle or TriG, which the parser tells apart as it goes. XML and JSON
// can be nothing else, whatever their name. Among Turtle's relatives the name comes first, so
// that a forgotten comma in a .ttl file is an error, and not a triple in a named graph.
func recognise(in *input.Source, file *source.File) input.Format {
	named := input.FormatByName(in.Name)
	switch {
	case in.Format != "" && in.Format != input.ByContent:
		return in.Format
	case input.IsRDFXML(file):
		return input.RDFXML
	case input.IsJSONLD(file):
		return input.JSONLD
	case in.Format == "" && named != "":
		return named
	case turtle.LooksLikeNQuads(file):
		return input.NQuads
	}
	return input.ByContent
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

// Losses are what JSON-LD has a reader skip, and a verdict cannot do without.
type Losses struct {
	// Triple is the first place that states one which RDF cannot hold. Any other syntax has an error there.
	Triple source.Span
	// Keys has the first place of each key that no context defines, in lower case.
	Keys map[string]source.Span
}
