package main

import (
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/engine"
	"rddplayground/internal/present/report"
	"rddplayground/internal/present/terminal"
)

const textLimit = 3

func checkCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check D.rdd DATA...",
		Short: "Check the merged data files against a description",
	}
	format := choiceFlag(cmd, "format", "text", "the form of the report", reportFormats()...)
	load := newDataLoader(cmd, e)
	store := addStoreFlags(cmd)
	cmd.Args = store.arguments
	var listed limit
	cmd.Flags().Var(&listed, "limit", "list at most N violations a rule; 0 lists all (default: 3 for text, else all, or 1000 with --endpoint)")

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		switch {
		case cmd.Flags().Changed("limit"):
		case *format == "text":
			listed = textLimit
		case store.given():
			listed = storeLimit
		}
		var result *engine.Result
		var err error
		if store.given() {
			result, err = store.check(load.loader, args[0], listed)
		} else {
			result, err = checkFiles(load, args[0], args[1:])
		}
		if err != nil {
			return err
		}
		diagnosed := diagnose(result.Diagnostics)
		if form := report.FindReport(*format); form != nil {
			err = form.Write(os.Stdout, result, int(listed))
		} else {
			err = printTo(os.Stdout, func(p *terminal.Printer) { p.Result(result, int(listed)) })
		}
		switch {
		case err != nil:
			return err
		case diagnosed == nil && result.Verdict == engine.Inconsistent:
			return violationsFound
		}
		return diagnosed
	}
	return cmd
}

func checkFiles(load *dataLoader, descriptionPath string, dataPaths []string) (*engine.Result, error) {
	description, err := load.readDescription(descriptionPath)
	if err != nil {
		return nil, err
	}
	data, err := load.readData(dataPaths, description.Prefixes())
	if err != nil {
		return nil, err
	}
	return engine.Check(description, data), nil
}
