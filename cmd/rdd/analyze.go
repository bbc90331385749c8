package main

import (
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/engine"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/reason"
)

func analyzeCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{
		Use: "analyze D.rdd", Short: "Find out which classes can have an instance", Args: files(1, 1, "one description"),
		Long: `Find out which classes can have an instance, and which constraints follow from others.

Exit status: 1 if a class is unsatisfiable, 0 if every class is satisfiable or unknown.`,
	}
	format := choiceFlag(cmd, "format", "text", "the form of the output", "text", "json")
	load := newLoader(cmd, e)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		description, err := load.description(args[0])
		if err != nil {
			return err
		}
		analysis := reason.Analyze(description.Description, description.Accepts)
		if *format == "json" {
			err = printJSON(analysis.WriteJSON)
		} else {
			err = printTo(os.Stdout, func(p *terminal.Printer) { p.Analysis(analysis) })
		}
		if err == nil && analysis.Count(reason.Unsatisfiable) > 0 {
			return violationsFound
		}
		return err
	}
	return cmd
}
