package terminal

import (
	"cmp"
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/graph"
)

const (
	quotedPlaces = 6
	namedVacuous = 5
)

// Result prints each violated rule with at most limit violations (0: all), and then the verdict.
func (p *Printer) Result(result *engine.Result, limit int) {
	var vacuous []*constraint.Rule
	violated, unchecked := 0, 0
	for i, rule := range result.Description.Rules {
		switch result.Status(i) {
		case engine.Violated:
			violated++
			p.violatedRule(result, i, limit)
		case engine.Unchecked:
			unchecked++
		case engine.Vacuous:
			vacuous = append(vacuous, rule)
		}
	}
	p.vacuousRules(result.Description, vacuous)

	ruleCount, triples := diag.Plural(len(result.Description.Rules), "rule"), result.Data.Size()
	switch result.Verdict {
	case engine.Consistent:
		p.line(p.paint(green, "Consistent"), " · ", ruleCount, " · ", triples)
	case engine.Inconsistent:
		p.line(p.paint(red, diag.Plural(result.Violations, "violation")), " · ", diag.Number(violated), " of ", ruleCount, " violated · ", triples)
	case engine.Undecided:
		if result.Checker != nil {
			p.line(p.paint(yellow, "No verdict"), " · some rules were not checked")
		} else if result.Data.Store != nil && !result.Description.Diagnostics.HasErrors() {
			p.line(p.paint(yellow, "No verdict"), " · ", diag.Number(unchecked), " of ", ruleCount, " not checked")
		}
	}
}

func (p *Printer) violatedRule(result *engine.Result, index, limit int) {
	description := result.Description
	rule, count := description.Rules[index], result.Outcome(index).Violations
	p.line(p.paint(bold, "rule "+rule.ID+": "+diag.Clip(rule.English(description.Names), 400)))
	from := rule.Sources[0]
	how := ""
	if from.ImpliedBy != "" || from.InheritedFrom != "" {
		how = from.How(description.Names)
	}
	p.quote([]label{{description.File, from.Span, how}}, blue)
	p.line()

	lastHint := ""
	for finding := range result.Findings(index, limit) {
		p.violation(result, finding)
		if hint := result.Hint(finding); hint != "" && hint != lastHint {
			p.remark("hint", hint)
			lastHint = hint
		}
		p.line()
	}
	if limit > 0 && count > limit {
		p.line(p.paint(faint, "… and "+diag.Plural(count-limit, "more violation")+" of "+rule.ID+"; --limit 0 lists all"))
		p.line()
	}
}

func (p *Printer) violation(result *engine.Result, finding *check.Finding) {
	p.line(p.paint(red, "violation["+finding.Rule.Kind()+"]"), p.paint(bold, ": "+result.Message(finding)))
	places := result.Places(finding)
	shown := places[:min(len(places), quotedPlaces)]
	if result.Data.Store != nil {
		p.storedTriples(result, shown, len(places))
		return
	}
	if _, isKey := finding.Rule.Requirement.(constraint.Key); !isKey { // whose own triples come first
		slices.SortFunc(shown, cmp.Compare)
	}
	missing := result.Missing(finding, quotedPlaces)
	labels := make([]label, len(shown))
	for i, ref := range shown {
		labels[i].file, labels[i].span = result.Data.Mark(ref)
		var notes []string
		for _, m := range missing {
			if m.Near == ref {
				notes = append(notes, m.Note)
			}
		}
		labels[i].remark = strings.Join(notes, ", ")
	}
	p.quote(labels, red)
	if len(places) > len(shown) {
		p.remark("note", "and "+diag.Plural(len(places)-len(shown), "more place"))
	}
	for _, sentence := range result.Inferences(finding) {
		p.remark("inferred", sentence)
	}
}

// storedTriples are in no file, so there are no lines to quote.
func (p *Printer) storedTriples(result *engine.Result, shown []graph.Ref, count int) {
	for _, ref := range shown {
		p.line("   ", p.paint(blue, "| "), p.paint(plain, result.Triple(result.Data.Graph.Statement(ref))+" ."))
	}
	if count > len(shown) {
		p.remark("note", "and "+diag.Plural(count-len(shown), "more triple"))
	}
}

func (p *Printer) vacuousRules(description *engine.Description, vacuous []*constraint.Rule) {
	if len(vacuous) == 0 {
		return
	}
	p.line(p.paint(yellow, diag.Plural(len(vacuous), "rule")+" applied to nothing:"))
	for _, rule := range vacuous[:min(len(vacuous), namedVacuous)] {
		p.line("  ", p.paint(faint, location(description.File, rule.Sources[0].Span)), " ", rule.ID, " ",
			p.paint(plain, diag.Clip(rule.English(description.Names), 200)))
	}
	if len(vacuous) > namedVacuous {
		p.line(p.paint(faint, "  … and "+diag.Number(len(vacuous)-namedVacuous)+" more; --format json lists all"))
	}
	p.line()
}
