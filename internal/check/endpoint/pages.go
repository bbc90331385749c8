package endpoint

import (
	"context"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/translate/sparqlgen"
)

const smallestPage, largestPage = 50, 5000

// pager reads ordered solutions in pages, so that a store's cap on rows costs requests and loses nothing.
type pager struct {
	*run
	selection *sparqlgen.Selection
	// label starts the names of blank nodes.
	label        string
	size, blanks int

	rows []row
	// whole is how many of the rows belong to groups that have been read to their end. A group shares its first variable.
	whole int
	ended bool
}

// next reads one page. A blank node can be recognised only within a page, so a group that may go on is left for the next.
func (p *pager) next(ctx context.Context) *failure {
	offset, variables := len(p.rows), p.selection.Variables
	if offset > limits.EvidenceRows {
		return &failure{diag.Limit, "listing the violations takes more than " + diag.Plural(limits.EvidenceRows, "row"), "List fewer of them."}
	}
	query := p.selection.Page(offset, p.size)
	if p.isVirtuoso && p.Version == sparqlgen.V11 {
		query = p.selection.NestedPage(offset, p.size)
	}
	page, f := p.askCapped(ctx, query, variables...)
	if f != nil {
		return f
	}
	rows := page.rows
	if p.ended = len(rows) == 0; !p.ended && len(rows) < p.size && !page.capped {
		more, f := p.hasMoreThan(ctx, p.selection, offset+len(rows))
		if p.ended = !more; f != nil {
			return f
		}
	}
	lastGroup := len(rows)
	for !p.ended && lastGroup > 0 && rows[lastGroup-1][variables[0]] == rows[len(rows)-1][variables[0]] {
		lastGroup--
	}
	switch {
	case p.ended || lastGroup > 0:
		rows, p.whole = rows[:lastGroup], offset+lastGroup
	case len(rows) == p.size && p.size < largestPage:
		rows = nil
	}
	p.rows, p.size = append(p.rows, p.relabel(rows)...), min(4*p.size, largestPage)
	return nil
}

// relabel names a page's blank nodes apart from all others. Only Virtuoso's labels mean the same in every answer.
func (p *pager) relabel(rows []row) []row {
	labels := map[string]string{}
	for _, solution := range rows {
		for _, name := range p.selection.Variables {
			term := solution[name]
			if term.Kind != rdf.Blank {
				continue
			}
			if lasting, is := strings.CutPrefix(term.Value, "nodeID://"); is && rdf.IsBlankLabel(lasting) {
				labels[term.Value] = lasting
			} else if labels[term.Value] == "" {
				p.blanks++
				labels[term.Value] = p.label + "b" + strconv.Itoa(p.blanks)
			}
			solution[name] = rdf.NewBlank(labels[term.Value])
		}
	}
	return rows
}
