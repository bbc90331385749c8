package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/export"
	"rddplayground/internal/present/report"
)

func exportCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{Use: "export D.rdd --to LANGUAGE", Short: "Print a description in another language", Args: files(1, 1, "one description")}
	var languages []string
	for _, target := range export.Targets {
		languages = append(languages, target.Name)
		for _, option := range target.Switches {
			cmd.Flags().Bool(option.Name, false, "with --to "+target.Name+": "+option.Usage)
		}
	}
	to := choiceFlag(cmd, "to", "", "the language to write", languages...)
	load := newLoader(cmd, e)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		target := export.Find(*to)
		if target == nil {
			return usageError(cmd, errors.New("export needs --to with "+diag.Series(languages, "or")))
		}
		on, err := switchesOn(cmd, target.Name)
		if err != nil {
			return err
		}
		description, err := load.description(args[0])
		if err != nil {
			return err
		}
		text, omitted := target.Write(description.Description, on)
		if err := diagnose(export.Warnings(description.Description, omitted)); err != nil {
			return err
		}
		return printText(text)
	}
	return cmd
}

func switchesOn(cmd *cobra.Command, language string) (on []string, err error) {
	for _, target := range export.Targets {
		for _, option := range target.Switches {
			if set, _ := cmd.Flags().GetBool(option.Name); !set {
				continue
			}
			if target.Name != language {
				return nil, fmt.Errorf("--%s goes with --to %s only", option.Name, target.Name)
			}
			on = append(on, option.Name)
		}
	}
	return on, nil
}

// reportFormats are the choices of check's --format.
func reportFormats() []string {
	formats := []string{"text"}
	for _, report := range report.Reports {
		formats = append(formats, report.Name)
	}
	return formats
}
