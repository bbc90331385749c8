package blocks

import (
	"html/template"
	"slices"
)

var exampleView = view(`<div class="example">{{.Widget}}
{{with .Steps}}<ol class="steps" aria-label="Things to try">{{range .}}
<li><div>{{.Prose}}</div>
<p class="then"><span><span class="quiet">Result:</span> <span class="outcome" data-tone="{{.Verdict.Tone}}">{{.Verdict.Text}}</span></span>
<button type="button" class="button scripted" data-description="{{.Description}}" data-data="{{.Data}}">Show me</button></p></li>
{{end}}</ol>{{end}}</div>
`)

// step is something for the reader to try. Each starts where the one before it ended.
type step struct {
	Texts
	Prose   template.HTML
	Verdict verdict
}

// example is a live widget, and the changes that the reader is asked to make in it.
func example(b *Block) template.HTML { return exampleOf(b, b.Texts()) }

func exampleOf(b *Block, texts Texts) template.HTML {
	options := Widget{Tab: b.Option("tab", "violations", "rules")}
	var widget template.HTML
	var steps []step
	var try *Section
	checked := texts
	for _, section := range b.All(append([]string{"try", "expect"}, editNames...)...) {
		switch {
		case section.Name == "expect" && widget == "":
			widget = b.Widget(options, texts, b.Expect(texts, section))
		case section.Name == "try" && widget != "" && try == nil:
			try = section
		case slices.Contains(editNames, section.Name) && try != nil:
			texts = b.edited(texts, section)
		case section.Name == "expect" && try != nil && texts != checked:
			steps = append(steps, step{texts, b.Prose(try), verdictOf(b.Expect(texts, section))})
			try, checked = nil, texts
		default:
			b.Failf(section.Line, "-- %s -- is out of order: first comes expect, and then for each step try, its edits and expect", section.Name)
		}
	}
	if widget == "" {
		b.Failf(b.Line, "an example declares what it yields, as in -- expect -- consistent")
	} else if try != nil {
		b.Failf(try.Line, "this step needs an edit and -- expect --")
	}
	return b.fill(exampleView, map[string]any{"Widget": widget, "Steps": steps})
}
