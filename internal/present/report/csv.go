package report

import (
	"bufio"
	"encoding/csv"

	"rddplayground/internal/base/spreadsheet"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// writeCSV has a row for everything but a rule that holds. Terms are spelled as in the JSON report.
func writeCSV(out *bufio.Writer, result *engine.Result, limit int) {
	table := csv.NewWriter(out)
	defer table.Flush()
	row := func(at place, cells ...string) {
		cells = append(cells, at.file, numberOrEmpty(at.line), numberOrEmpty(at.column))
		for i, cell := range cells {
			cells[i] = spreadsheet.Inert(cell)
		}
		_ = table.Write(cells)
	}
	_ = table.Write([]string{"status", "rule", "kind", "class", "property", "focus", "message", "file", "line", "column"})
	for _, d := range result.Diagnostics {
		row(placeOf(d.File, d.Span), string(d.Severity), "", string(d.Code), "", "", "", d.Message)
	}
	for i, rule := range result.Description.Rules {
		ruleRow := func(status, focus, message string, at place) {
			row(at, status, rule.ID, rule.Kind(), iriOrEmpty(rule.Class()), iriOrEmpty(rule.Property()), focus, message)
		}
		switch status := result.Status(i); status {
		case engine.Unchecked:
			ruleRow(string(status), "", notChecked, placeOfRule(result, i))
		case engine.Vacuous:
			ruleRow(string(status), "", appliedToNothing, placeOfRule(result, i))
		}
		for finding := range result.Findings(i, limit) {
			focus := ""
			if finding.Focus != graph.None {
				focus = result.Data.Graph.Term(finding.Focus).String()
			}
			ruleRow("violation", focus, result.Message(finding), placeOfFinding(result, i, finding))
		}
		if rest := unlisted(result, i, limit); rest != "" {
			ruleRow("unlisted", "", rest, placeOfRule(result, i))
		}
	}
}

func iriOrEmpty(iri string) string {
	if iri == "" {
		return ""
	}
	return rdf.NewIRI(iri).String()
}
