package main

import (
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/engine"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/reason/optimize"
)

func optimizeCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "optimize D.rdd Q.rq",
		Short: "Simplify a SPARQL query with what a description guarantees",
		Args:  files(2, 2, "a description and a query"),
	}
	load := newLoader(cmd, e)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		description, err := load.description(args[0])
		if err != nil {
			return err
		}
		query, err := load.query(args[1], description.Prefixes())
		if err != nil {
			return err
		}
		return printTo(os.Stdout, func(p *terminal.Printer) {
			p.Optimized(description, optimize.Query(description.Description, query.Query))
		})
	}
	return cmd
}
