package main

import (
	"os"
	"time"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
)

// loader reads the files of a subcommand. Its methods print what is wrong with a file, and fail
// if that is an error. Those that start with "read" leave that to the caller.
type loader struct {
	engine engine.Engine
	base   base
}

// newLoader adds --base.
func newLoader(cmd *cobra.Command, e engine.Engine) *loader {
	l := &loader{engine: e}
	cmd.Flags().Var(&l.base, "base", "resolve relative IRIs against this, not against each file's own address")
	return l
}

func (l *loader) readDescription(path string) (*engine.Description, error) {
	in, err := read(path, limits.DescriptionBytes, l.base)
	if err != nil {
		return nil, err
	}
	return l.engine.LoadDescription(in), nil
}

func (l *loader) description(path string) (*engine.Description, error) {
	description, err := l.readDescription(path)
	if err != nil {
		return nil, err
	}
	return description, diagnose(description.Diagnostics)
}

// query and readData take prefixes from elsewhere, which fixes may copy.
func (l *loader) query(path string, elsewhere []rdf.Prefix) (*sparql.Query, error) {
	in, err := read(path, limits.QueryBytes, l.base)
	if err != nil {
		return nil, err
	}
	query := sparql.Load(in, elsewhere)
	return query, diagnose(query.Diagnostics)
}

// dataLoader has the flags that say how to read data. Every subcommand that reads some has the same.
type dataLoader struct {
	*loader
	input, entail *string
	contexts      contexts
}

func newDataLoader(cmd *cobra.Command, e engine.Engine) *dataLoader {
	var syntaxes []string
	for _, format := range input.Formats {
		syntaxes = append(syntaxes, string(format))
	}
	l := &dataLoader{
		loader:   newLoader(cmd, e),
		input:    choiceFlag(cmd, "input", "", "the syntax of the data (default: by each file's name and content)", syntaxes...),
		entail:   choiceFlag(cmd, "entail", "", "first add what the data's subclasses, subproperties, domains and ranges imply", "rdfs"),
		contexts: contexts{known: map[string][]byte{}},
	}
	cmd.Flags().Var(&l.contexts, "context", "read the JSON-LD context at an address from a file; may be repeated")
	cmd.Flags().BoolVar(&l.contexts.mayFetch, "allow-remote-contexts", false, "fetch the JSON-LD contexts that the data names by address")
	return l
}

// readSources merges some that are in memory, as the flags say.
func (l *dataLoader) readSources(options dataset.Options, sources ...input.Source) *dataset.Data {
	options.Contexts, options.EntailRDFS = l.contexts.get, *l.entail != ""
	for i := range sources {
		sources[i].Format = input.Format(*l.input)
	}
	return l.engine.LoadData(sources, options)
}

func (l *dataLoader) readData(paths []string, elsewhere []rdf.Prefix) (*dataset.Data, error) {
	options := dataset.Options{Elsewhere: elsewhere}
	if isTerminal(os.Stderr) {
		progress := terminal.NewProgress(os.Stderr, time.Second)
		options.Progress = progress.Update
		defer progress.Clear()
	}
	sources := make([]input.Source, len(paths))
	for i, path := range paths {
		var err error
		if sources[i], err = read(path, limits.DataBytes, l.base); err != nil {
			return nil, err
		}
	}
	return l.readSources(options, sources...), nil
}

func (l *dataLoader) data(paths []string) (*dataset.Data, error) {
	data, err := l.readData(paths, nil)
	if err != nil {
		return nil, err
	}
	return data, diagnose(data.Diagnostics)
}
