package main

import (
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/write"
)

func convertCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert DATA...",
		Short: "Merge data files of any syntax into tidy Turtle or N-Triples",
		Args:  files(1, -1, "at least one data file"),
	}
	to := choiceFlag(cmd, "to", string(input.Turtle), "the syntax to write", string(input.Turtle), string(input.NTriples))
	load := newDataLoader(cmd, e)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		data, err := load.data(args)
		if err != nil {
			return err
		}
		if input.Format(*to) == input.NTriples {
			return write.NTriples(os.Stdout, data.Graph)
		}
		return write.Turtle(os.Stdout, data.Graph, write.Options{Prefixes: data.Prefixes, Invent: true})
	}
	return cmd
}
