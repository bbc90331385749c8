package main

import (
	"errors"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"rddplayground/internal/derive/fromdata"
	"rddplayground/internal/engine"
)

func inferCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{Use: "infer DATA...", Short: "Propose a description that the data satisfies", Args: files(1, -1, "at least one data file")}
	load := newDataLoader(cmd, e)
	var options fromdata.Options
	cmd.Flags().BoolVar(&options.Closed, "closed", false, "allow only the classes and properties that the data uses")
	cmd.Flags().Var((*tolerance)(&options.Tolerance), "tolerance", "also propose rules that up to this share of their nodes break, such as 5% or 0.05")

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		data, err := load.data(args)
		if err != nil {
			return err
		}
		if data.Graph.Triples() == 0 {
			return errors.New("the data has no triples, so there is nothing to describe")
		}
		return printText(fromdata.Describe(data.Graph, data.Prefixes, options))
	}
	return cmd
}

// tolerance is a flag that takes a percentage or a fraction.
type tolerance float64

func (t *tolerance) String() string { return strconv.FormatFloat(float64(*t), 'g', -1, 64) }
func (t *tolerance) Type() string   { return "SHARE" }

func (t *tolerance) Set(value string) error {
	number, isPercentage := strings.CutSuffix(value, "%")
	share, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if isPercentage {
		share /= 100
	}
	if err == nil && share >= 0 && share < fromdata.MostTolerance {
		*t = tolerance(share)
		return nil
	}
	return errors.New("give a share below one half, such as 5% or 0.05")
}
