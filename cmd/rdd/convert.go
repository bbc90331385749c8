package main

import (
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/write"
)

func convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert DATA...",
		Short: "Merge data files of any syntax into tidy Turtle or N-Triples",
		Args:  files(1, -1, "at least one data file"),
	}
	to := choiceFlag(cmd, "to", string(input.Turtle), "the syntax to write", string(input.Turtle), string(input.NTriples))
	reading := addDataFlags(cmd)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		data, err := reading.load(args, nil)
		if err != nil {
			return err
		}
		if err := diagnose(data.Diagnostics); err != nil {
			return err
		}
		if input.Format(*to) == input.NTriples {
			return write.NTriples(os.Stdout, data.Graph)
		}
		return write.Turtle(os.Stdout, data.Graph, write.Options{Prefixes: data.Prefixes, Invent: true})
	}
	return cmd
}
