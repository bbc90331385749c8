package main

import (
	"github.com/spf13/cobra"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/present/permalink"
	"rddplayground/internal/rdf/syntax/input"
)

func linkCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "link D.rdd DATA", Short: "Print a playground link that holds both files"}
	site := cmd.Flags().String("site", "http://localhost:8080/", "the `URL` at which the site is served")
	tab := choiceFlag(cmd, "tab", "", "the tab that the link opens", "violations", "rules", "graph", "query", "analysis", "export")
	entail := choiceFlag(cmd, "entail", "", "open the link with inference switched on", "rdfs")
	query := cmd.Flags().String("query", "", "put the SPARQL query in this `FILE` into the Query tab")
	decode := cmd.Flags().String("decode", "", "print the JSON inside this `LINK` instead; - reads it from standard input")

	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if cmd.Flags().Changed("decode") {
			return files(0, 0, "no files with --decode")(cmd, args)
		}
		return files(2, 2, "a description and one data file")(cmd, args)
	}
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			return decodeLink(*decode)
		}
		content := permalink.Content{Entail: *entail, Tab: *tab}
		var err error
		if content.Description, err = readText(args[0], permalink.MaxBytes); err != nil {
			return err
		}
		if content.Data, err = readText(args[1], permalink.MaxBytes); err != nil {
			return err
		}
		if *query != "" {
			if content.Query, err = readText(*query, permalink.MaxBytes); err != nil {
				return err
			}
		}
		link, err := permalink.Encode(*site, content)
		if err != nil {
			return err
		}
		return printText(link + "\n")
	}
	return cmd
}

func decodeLink(link string) (err error) {
	if link == "-" {
		if link, err = readText(link, 2*permalink.MaxBytes); err != nil {
			return err
		}
	}
	text, err := permalink.Decode(link)
	if err != nil {
		return err
	}
	return printText(string(text) + "\n")
}

// readText does not parse: a link may well show a syntax error.
func readText(path string, limit int) (string, error) {
	in, err := read(path, limit, "")
	if err == nil && len(in.Content) <= limit {
		err = unpack(&in)
	}
	switch {
	case err != nil:
		return "", err
	case in.Oversize || len(in.Content) > limit:
		return "", permalink.ErrTooLarge
	}
	file, fault := input.Decode(in.Name, in.Content)
	if fault != nil {
		return "", diagnose(diag.List{fault})
	}
	return file.Text, nil
}
