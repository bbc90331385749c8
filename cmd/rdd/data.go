package main

import (
	"errors"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/complete"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/jsonld/remote"
)

// dataFlags say how to read data files. Every command that reads some has the same.
type dataFlags struct {
	base          *base
	input, entail *string
	contexts      contexts
}

func addDataFlags(cmd *cobra.Command) *dataFlags {
	var syntaxes []string
	for _, format := range input.Formats {
		syntaxes = append(syntaxes, string(format))
	}
	f := &dataFlags{
		base:     baseFlag(cmd),
		input:    choiceFlag(cmd, "input", "", "the syntax of the data (default: by each file's name and content)", syntaxes...),
		entail:   choiceFlag(cmd, "entail", "", "first add what the data's subclasses, subproperties, domains and ranges imply", "rdfs"),
		contexts: contexts{known: map[string][]byte{}},
	}
	cmd.Flags().Var(&f.contexts, "context", "read the JSON-LD context at an address from a file; may be repeated")
	cmd.Flags().BoolVar(&f.contexts.mayFetch, "allow-remote-contexts", false, "fetch the JSON-LD contexts that the data names by address")
	return f
}

// load reads and merges files. The description lends its prefixes to fixes, and may be nil.
func (f *dataFlags) load(paths []string, description *engine.Description) (*dataset.Data, error) {
	options := dataset.Options{Contexts: f.contexts.get, EntailRDFS: *f.entail != ""}
	if description != nil {
		options.Elsewhere = description.Prefixes()
	}
	if isTerminal(os.Stderr) {
		progress := terminal.NewProgress(os.Stderr, time.Second)
		options.Progress = progress.Update
		defer progress.Clear()
	}
	inputs := make([]input.Source, len(paths))
	for i, path := range paths {
		var err error
		if inputs[i], err = read(path, limits.DataBytes, *f.base); err != nil {
			return nil, err
		}
		inputs[i].Format = input.Format(*f.input)
	}
	return complete.Engine().LoadData(inputs, options), nil
}

// contexts is a flag that takes ADDRESS=FILE, and the source of all JSON-LD contexts.
type contexts struct {
	known    map[string][]byte
	mayFetch bool
}

func (c *contexts) String() string { return "" }
func (c *contexts) Type() string   { return "URL=FILE" }

func (c *contexts) Set(value string) error {
	equals := strings.LastIndexByte(value, '=')
	if equals < 1 {
		return errors.New("give an address and a file, as in https://schema.org/=schema.jsonld")
	}
	in, err := read(value[equals+1:], limits.ContextBytes, "")
	if in.Oversize {
		return errors.New("the file is larger than the limit for a context")
	}
	c.known[value[:equals]] = in.Content
	return err
}

func (c *contexts) get(address string) (content []byte, refusal string) {
	if content, known := c.known[address]; known {
		return content, ""
	}
	local := "--context " + address + "=FILE"
	switch {
	case !strings.HasPrefix(address, "http://") && !strings.HasPrefix(address, "https://"):
		return nil, "Data cannot have other files read. To read this one, pass " + local
	case !c.mayFetch:
		return nil, "Nothing is fetched unless you allow it. Pass --allow-remote-contexts, or give a local copy with " + local
	}
	content, err := remote.Context(address)
	if err != nil {
		return nil, "Fetching it failed: " + err.Error() + ". You can give a local copy with " + local
	}
	c.known[address] = content
	return content, ""
}
