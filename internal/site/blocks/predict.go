package blocks

import (
	"html/template"
	"slices"
	"strings"

	"rddplayground/internal/engine"
)

var questionView = view(`{{if .}}<fieldset><legend>Which of these are the focus node of a violation?</legend>
{{range .}}<label><input type="checkbox" name="node" value="{{.}}"> <code>{{.}}</code></label>{{end}}
<label><input type="checkbox" name="none"> None of them</label></fieldset>
{{else}}<label class="count">How many violations? <input type="number" name="count" min="0"></label>{{end}}`)

// predict hides a result, and asks which of -- nodes -- are at fault or, without them, how many violations there are.
func predict(b *Block) template.HTML {
	texts := b.Texts()
	result := b.Expect(texts, b.Required("expect"))
	if result.Verdict == engine.Undecided {
		b.Failf(b.Line, "there is no verdict to predict")
	}
	grading := map[string]any{"count": result.Violations}
	offered := strings.Fields(b.Optional("nodes").Text())
	if len(offered) > 0 {
		nodes := []string{}
		for i := range result.Description.Rules {
			for finding := range result.Findings(i, 0) {
				name := focusName(result, finding.Focus)
				if !slices.Contains(offered, name) {
					b.Failf(b.Line, "%q breaks a rule, but -- nodes -- does not offer it", name)
				}
				if !slices.Contains(nodes, name) {
					nodes = append(nodes, name)
				}
			}
		}
		grading["nodes"] = nodes
	}
	return b.exercise(exercise{
		Sort: "Predict the result", Work: `<div class="still">` + b.panes(texts, nil) + `</div>`,
		Question: b.fill(questionView, offered), Solution: b.Widget(Widget{}, texts, result), grading: grading,
	})
}
