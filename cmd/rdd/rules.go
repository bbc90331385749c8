package main

import (
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/jsonreport"
	"rddplayground/internal/present/terminal"
)

func rulesCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{Use: "rules D.rdd", Short: "Print the first-order rules", Args: files(1, 1, "one description")}
	format := choiceFlag(cmd, "format", "text", "the form of the output", "text", "latex", "json")
	load := newLoader(cmd, e)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		description, err := load.description(args[0])
		switch {
		case err != nil:
			return err
		case *format == "json":
			return printJSON(func(w *jsonw.Writer) { jsonreport.Rules(w, description) })
		case *format == "latex":
			return printTo(os.Stdout, func(p *terminal.Printer) { p.LaTeX(description) })
		}
		return printTo(os.Stdout, func(p *terminal.Printer) { p.Rules(description) })
	}
	return cmd
}
