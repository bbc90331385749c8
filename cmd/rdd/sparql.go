package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/jsonreport"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/translate/sparqlgen"
)

func sparqlCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{Use: "sparql D.rdd", Short: "Print the SPARQL queries that find violations", Args: files(1, 1, "one description")}
	format := choiceFlag(cmd, "format", "text", "the form of the output", "text", "json")
	version := choiceFlag(cmd, "sparql", string(sparqlgen.V11), "the version of SPARQL", string(sparqlgen.V10), string(sparqlgen.V11))
	ask := cmd.Flags().Bool("ask", false, "ask whether a rule is violated, instead of selecting its focus nodes")
	combine := cmd.Flags().Bool("combine", false, "merge the min and max rules of one property into one query")
	asCheck := cmd.Flags().Bool("check", false, "print the whole description as one CHECK query, which rdd query runs")
	load := newLoader(cmd, e)
	var rows limit
	cmd.Flags().Var(&rows, "limit", "add LIMIT N to each SELECT")

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if *asCheck && (*ask || rows > 0) {
			return usageError(cmd, errors.New("a CHECK query is true or false, so --check takes neither --ask nor --limit"))
		}
		description, err := load.description(args[0])
		if err != nil {
			return err
		}
		options := sparqlgen.Options{Version: sparqlgen.Version(*version), Ask: *ask, Combine: *combine, Limit: int(rows)}
		if *asCheck {
			return printCheck(description, options, *format)
		}
		queries := sparqlgen.ForRules(description.Rules, description.Names, options)
		var warnings diag.List
		for _, query := range queries {
			if query.Omitted != "" {
				rule := description.Rules[query.Rules[0]]
				warnings = append(warnings, diag.New(diag.QueryOmitted, description.File, rule.Sources[0].Span,
					"no query is printed for rule "+rule.ID).AsWarning().Note(query.Omitted))
			}
		}
		if err := diagnose(warnings); err != nil {
			return err
		}
		if *format == "json" {
			return printJSON(func(w *jsonw.Writer) { jsonreport.Queries(w, description, queries) })
		}
		return printTo(os.Stdout, func(p *terminal.Printer) { p.Queries(description, queries) })
	}
	return cmd
}

// printCheck fails rather than leave a rule out.
func printCheck(description *engine.Description, options sparqlgen.Options, format string) error {
	query := sparqlgen.Check(description.Rules, description.Names, options)
	switch {
	case query.Omitted != "":
		rule := description.Rules[query.Rules[0]]
		return diagnose(diag.List{diag.New(diag.QueryOmitted, description.File, rule.Sources[0].Span,
			"no CHECK query is printed, since it would leave out rule "+rule.ID).Note(query.Omitted)})
	case format == "json":
		return printJSON(func(w *jsonw.Writer) { jsonreport.Queries(w, description, []sparqlgen.Query{query}) })
	}
	return printText(query.Text)
}
