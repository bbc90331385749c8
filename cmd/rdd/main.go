// Command rdd checks RDF data against an RDF Data Description.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/engine/complete"
	"rddplayground/internal/present/terminal"
)

// exitStatus ends a command that has already said all there is to say.
type exitStatus int

const (
	violationsFound exitStatus = 1
	failed          exitStatus = 2
)

func (s exitStatus) Error() string { return fmt.Sprint("exit status ", int(s)) }

func main() {
	var wantsVersion bool
	root := &cobra.Command{
		Use:   "rdd",
		Short: "Check RDF data against an RDF Data Description",
		Long: `Check RDF data against an RDF Data Description.

Exit status: 0 consistent or done, 1 violations, 2 could not do the job.
A file named - is standard input.`,
		SilenceUsage: true, SilenceErrors: true,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if wantsVersion {
				return printVersion()
			}
			fmt.Fprint(os.Stderr, cmd.UsageString())
			return failed
		},
	}
	root.Flags().BoolVar(&wantsVersion, "version", false, "print the version and the commit")
	e := complete.Engine()
	root.AddCommand(
		analyzeCommand(e), checkCommand(e), convertCommand(e), exportCommand(e), fmtCommand(e), importCommand(e),
		inferCommand(e), linkCommand(), optimizeCommand(e), queryCommand(e), rulesCommand(e), sparqlCommand(e),
	)
	root.SetFlagErrorFunc(usageError)

	var status exitStatus
	if err := root.Execute(); err != nil && !errors.As(err, &status) {
		for line := range strings.Lines("rdd: " + strings.TrimSpace(err.Error())) {
			fmt.Fprintln(os.Stderr, terminal.ReplaceControls(strings.TrimSuffix(line, "\n")))
		}
		status = failed
	}
	os.Exit(int(status))
}

func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nusage: %s", err, cmd.UseLine())
}

// files checks the number of arguments. A most of -1 is any number.
func files(least, most int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || most >= 0 && len(args) > most {
			return usageError(cmd, fmt.Errorf("%s needs %s, but got %s", cmd.Name(), what, diag.Plural(len(args), "argument")))
		}
		if i := slices.Index(args, "-"); i >= 0 && slices.Contains(args[i+1:], "-") {
			return errStdinTwice
		}
		return nil
	}
}

func isTerminal(file *os.File) bool {
	return term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// printTo writes for people, in colour on a terminal unless NO_COLOR is set.
func printTo(file *os.File, write func(*terminal.Printer)) error {
	printer := terminal.NewPrinter(file, isTerminal(file) && os.Getenv("NO_COLOR") == "")
	write(printer)
	return printer.Flush()
}

// diagnose prints diagnostics, and fails if there is an error among them.
func diagnose(list diag.List) error {
	if err := printTo(os.Stderr, func(p *terminal.Printer) { p.Diagnostics(list) }); err != nil {
		return err
	}
	if list.HasErrors() {
		return failed
	}
	return nil
}

func printText(text string) error {
	_, err := io.WriteString(os.Stdout, text)
	return err
}
