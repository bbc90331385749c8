package terminal

import (
	"strconv"
	"strings"

	"rddplayground/internal/engine"
	"rddplayground/internal/reason/optimize"
)

// Optimized prints a rewritten query under comments that give each step and its rules.
func (p *Printer) Optimized(description *engine.Description, result *optimize.Result) {
	for i, step := range result.Steps {
		p.comment(strconv.Itoa(i+1) + ". " + step.Text)
		for _, rule := range step.Rules {
			p.comment("   " + optimize.Reason(description.Description, rule))
		}
	}
	if len(result.Steps) == 0 {
		p.comment("No simplification was proved.")
	} else {
		p.comment("This holds for data that is consistent with " + description.File.Name + ".")
	}
	if result.Exhausted {
		p.comment("The search ran out of steps, so more may be possible.")
	}
	p.line(strings.TrimSuffix(result.Query.String(), "\n"))
}
