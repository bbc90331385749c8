package terminal

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/constraint"
	"rddplayground/internal/reason"
)

var statusStyles = map[reason.Status]style{reason.Satisfiable: green, reason.Unsatisfiable: red, reason.Unknown: yellow}

// Analysis prints each class with its example or its conflict, the implied constraints, and the fragment.
func (p *Printer) Analysis(a *reason.Analysis) {
	for _, class := range a.Classes {
		p.class(a, class)
	}
	for _, implied := range a.Implied {
		p.line(p.paint(blue, "implied"), p.paint(bold, ": "+implied.Explanation))
		p.quote([]label{{file: a.Description.File, span: implied.Span}}, blue)
		p.line()
	}
	if a.ImpliedCut {
		p.line(p.paint(yellow, "The search for implied constraints ran out of steps, so there may be more."))
		p.line()
	}

	p.line(p.paint(blue, "fragment"), p.paint(bold, ": "+a.Fragment.Title))
	p.paragraph(a.Fragment.Meaning)
	p.omissions("may clash", a.Fragment.OutsideLemma)
	p.omissions("outside ALCHIQ", a.Fragment.Translation.Outside)
	p.line()
	p.line(p.paint(bold, a.Summary()), p.paint(faint, " ("+diag.Number(a.Steps)+" of "+diag.Number(limits.SatisfiabilitySteps)+" steps)"))
}

func (p *Printer) class(a *reason.Analysis, class *reason.Class) {
	p.line(p.paint(statusStyles[class.Status], string(class.Status)), p.paint(bold, ": "+a.Description.Names.IRI(class.IRI)))
	for line := range strings.Lines(class.Example) {
		p.line("  ", p.paint(plain, strings.TrimSuffix(line, "\n")))
	}
	p.paragraph(class.Explanation)
	var labels []label
	for _, index := range class.Conflict {
		rule := a.Description.Rules[index]
		labels = append(labels, label{a.Description.File, rule.Sources[0].Span, rule.ID})
	}
	slices.SortStableFunc(labels, func(a, b label) int { return a.span.Start - b.span.Start })
	p.quote(labels, red)
	p.line()
}

func (p *Printer) omissions(kind string, omitted []constraint.Omission) {
	const shown = 5
	for _, group := range reason.ByReason(omitted) {
		var ids []string
		for _, rule := range group.Rules[:min(len(group.Rules), shown)] {
			ids = append(ids, rule.ID)
		}
		if more := len(group.Rules) - shown; more > 0 {
			ids = append(ids, diag.Number(more)+" more")
		}
		p.remark(kind, diag.Series(ids, "and")+". "+group.Reason)
	}
}

// paragraph indents a long sentence, and breaks it between words.
func (p *Printer) paragraph(text string) {
	const width = 78
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && widths.StringWidth(line+word) > width {
			p.line("  ", p.paint(plain, strings.TrimSpace(line)))
			line = ""
		}
		line += word + " "
	}
	if line != "" {
		p.line("  ", p.paint(plain, strings.TrimSpace(line)))
	}
}
