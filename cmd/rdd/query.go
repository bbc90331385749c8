package main

import (
	"cmp"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/sparql/results"
)

func queryCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "query Q.rq DATA...",
		Short: "Run a SPARQL query, or a CHECK, on the merged data files",
		Args:  files(2, -1, "a query and at least one data file"),
	}
	format := choiceFlag(cmd, "format", "table", "the form of the answer; as a table, that of CONSTRUCT is Turtle", "table", "json", "csv")
	load := newDataLoader(cmd, e)

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		query, err := load.query(args[0], nil)
		if err != nil {
			return err
		}
		data, err := load.data(args[1:])
		if err != nil {
			return err
		}
		answer, prefixes := sparql.Start(query.Query, data.Graph, eval.Options{}), slices.Concat(query.Prefixes, data.Prefixes, rdf.Predeclared)
		err = printAnswer(answer, *format, prefixes)
		remarks := sparql.Warnings(answer.Run, rdf.NewNames(prefixes), query.File, source.Span{})
		if failure := sparql.Failure(err, query.File, source.Span{}); failure != nil {
			remarks = diag.List{failure}
		}
		if diagnosed := diagnose(remarks); diagnosed != nil {
			return diagnosed
		}
		return err
	}
	return cmd
}

func printAnswer(answer *sparql.Answer, format string, prefixes []rdf.Prefix) (err error) {
	switch form := answer.Query.Form; {
	case form == algebra.AskForm, form == algebra.CheckForm:
		return printBoolean(answer, format)
	case format == "json":
		return results.JSON(os.Stdout, answer.Table())
	case format == "csv":
		return results.CSV(os.Stdout, answer.Table())
	case form == algebra.ConstructForm:
		return results.Turtle(os.Stdout, answer.Table(), prefixes)
	}
	unwritten := printTo(os.Stdout, func(p *terminal.Printer) { err = p.Table(answer.Table(), rdf.NewNames(prefixes)) })
	return cmp.Or(err, unwritten)
}

// printBoolean ends a CHECK that is false with the status for violations.
func printBoolean(answer *sparql.Answer, format string) (err error) {
	var holds bool
	var outcomes []sparql.Outcome
	isCheck := answer.Query.Form == algebra.CheckForm
	if isCheck {
		holds, outcomes, err = answer.Check()
	} else {
		holds, err = answer.Boolean()
	}
	switch {
	case err != nil:
	case format == "json":
		err = results.BooleanJSON(os.Stdout, holds)
	case format == "csv":
		err = results.BooleanCSV(os.Stdout, holds)
	default:
		err = printTo(os.Stdout, func(p *terminal.Printer) { p.Boolean(holds, outcomes) })
	}
	if err == nil && isCheck && !holds {
		return violationsFound
	}
	return err
}
