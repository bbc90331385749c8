package main

import (
	"errors"

	"github.com/spf13/cobra"

	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
)

func fmtCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{Use: "fmt D.rdd", Short: "Print a description in canonical layout", Args: files(1, 1, "one description")}
	write := cmd.Flags().BoolP("write", "w", false, "rewrite the file instead")
	load := &loader{engine: e}

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if *write && args[0] == "-" {
			return errors.New("-w needs a file, not standard input")
		}
		description, err := load.description(args[0])
		if err != nil {
			return err
		}
		text := rdd.Format(description.Syntax)
		if !*write {
			return printText(text)
		}
		if text != description.File.Text {
			return replaceFile(args[0], text)
		}
		return nil
	}
	return cmd
}
