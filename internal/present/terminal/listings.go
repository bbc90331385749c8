package terminal

import (
	"strings"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/translate/sparqlgen"
)

// Rules prints each rule with its English, its formula and its sources.
func (p *Printer) Rules(description *engine.Description) {
	names := description.Names
	for i, rule := range description.Rules {
		if i > 0 {
			p.line()
		}
		p.line(p.paint(blue, rule.ID+" "+rule.Kind()), p.paint(bold, ": "+rule.English(names)))
		p.line("  ", p.paint(plain, logic.Unicode(rule.Formula(), names)))
		for _, from := range rule.Sources {
			p.line("  ", p.paint(faint, location(description.File, from.Span)+", "+from.How(names)))
		}
	}
}

// LaTeX prints each rule as displayed maths under a comment.
func (p *Printer) LaTeX(description *engine.Description) {
	for _, rule := range description.Rules {
		// TeX reads "^^M" as a line break, which would end the comment.
		p.line(p.paint(faint, "% "+rule.ID+": "+strings.ReplaceAll(rule.English(description.Names), "^^", "^ ^")))
		p.line(`\[ `, p.paint(plain, logic.LaTeX(rule.Formula(), description.Names)), ` \]`)
	}
}

// Queries prints each query under comments that say which rules it checks.
func (p *Printer) Queries(description *engine.Description, queries []sparqlgen.Query) {
	for i, query := range queries {
		if i > 0 {
			p.line()
		}
		for _, index := range query.Rules {
			rule := description.Rules[index]
			p.comment(rule.ID + ": " + rule.English(description.Names))
		}
		if query.Omitted != "" {
			p.comment(query.Omitted)
			continue
		}
		p.line(strings.TrimSuffix(query.Text, "\n"))
	}
}

// comment prints one line of comment in a query.
func (p *Printer) comment(text string) {
	// A SPARQL parser may replace \u000A even here.
	p.line(p.paint(faint, "# "+strings.NewReplacer(`\u`, `\ u`, `\U`, `\ U`).Replace(text)))
}
