package terminal

import (
	"cmp"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/results"
)

const (
	// The first measuredRows rows set the width of each column. The rest are printed as they come.
	measuredRows = 1000
	widestColumn = 60
)

// Table prints the solutions of a query in columns, and then their number.
func (p *Printer) Table(table results.Table, names *rdf.Names) error {
	held, count := [][]string{make([]string, len(table.Columns))}, 0
	for i, column := range table.Columns {
		held[0][i] = "?" + column
	}
	columnWidths := make([]int, len(table.Columns))
	release := func() {
		for _, row := range held {
			for i, cell := range row {
				columnWidths[i] = max(columnWidths[i], min(widths.StringWidth(ReplaceControls(cell)), widestColumn))
			}
		}
		p.row(held[0], columnWidths, bold)
		for _, row := range held[1:] {
			p.row(row, columnWidths, plain)
		}
	}
	err := table.Rows(func(terms []rdf.Term) bool {
		row := make([]string, len(terms))
		for i, term := range terms {
			if term.Kind != 0 {
				row[i] = names.Term(term)
			}
		}
		if count++; count > measuredRows {
			p.row(row, columnWidths, plain)
		} else if held = append(held, row); count == measuredRows {
			release()
		}
		_, err := p.out.Write(nil)
		return err == nil
	})
	if err != nil {
		return err
	}
	if count < measuredRows {
		release()
	}
	p.line(p.paint(faint, diag.Plural(count, "row")))
	return nil
}

func (p *Printer) row(cells []string, columnWidths []int, s style) {
	parts := make([]string, len(cells))
	for i, cell := range cells {
		parts[i] = p.paint(s, cell) + strings.Repeat(" ", 2+max(columnWidths[i]-widths.StringWidth(ReplaceControls(cell)), 0))
	}
	p.line(parts...)
}

// Boolean prints the answer of an ASK or a CHECK, after those clauses of a CHECK that do not hold.
func (p *Printer) Boolean(holds bool, outcomes []sparql.Outcome) {
	for i, outcome := range outcomes {
		if !outcome.Holds {
			name := cmp.Or(outcome.Message, "clause "+diag.Number(i+1))
			p.line(p.paint(red, "violated "+outcome.Keyword()), p.paint(plain, " "+name))
		}
	}
	p.line(strconv.FormatBool(holds))
}
