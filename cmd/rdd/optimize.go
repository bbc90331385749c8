package main

import (
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/reason/optimize"
	"rddplayground/internal/sparql"
)

func optimizeCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "optimize D.rdd Q.rq",
		Short: "Simplify a SPARQL query with what a description guarantees",
		Args:  files(2, 2, "a description and a query"),
	}
	base := baseFlag(cmd)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		description, err := loadDescription(args[0], *base)
		if err != nil {
			return err
		}
		in, err := read(args[1], limits.QueryBytes, *base)
		if err != nil {
			return err
		}
		query := sparql.Load(in, description.Prefixes())
		if err := diagnose(query.Diagnostics); err != nil {
			return err
		}
		return printTo(os.Stdout, func(p *terminal.Printer) {
			p.Optimized(description, optimize.Query(description.Description, query.Query))
		})
	}
	return cmd
}
