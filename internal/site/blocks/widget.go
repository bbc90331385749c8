package blocks

import (
	"html/template"
	"regexp"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/engine"
	"rddplayground/internal/site/colour"
)

var panesView = view(`<div class="panes">
<div><p class="caption">Description (RDD)</p><pre class="code"><code>{{.Description}}</code></pre></div>
<div><p class="caption">Data (Turtle)</p><pre class="code"><code>{{.Data}}</code></pre></div>
</div>`)

var resultView = view(`<div class="result">
<p><strong class="outcome" data-tone="{{.Verdict.Tone}}">{{.Verdict.Text}}</strong> <span class="quiet">{{.Counts}}</span></p>
{{with .Messages}}<ul>{{range .}}<li>{{.}}</li>{{end}}</ul>{{end}}
</div>`)

var widgetView = view(`<rdd-playground{{with .Tab}} tab="{{.}}"{{end}}{{with .ReadOnly}} readonly="{{.}}"{{end}}{{with .Entail}} entail="{{.}}"{{end}}>{{.Scripts}}
<div class="still">{{.Panes}}{{.Result}}</div></rdd-playground>`)

// Widget says how a live example starts. Its fields are the element's attributes.
type Widget struct{ Tab, ReadOnly string }

var endsScript = regexp.MustCompile(`(?i)</script|<!--`)

// Widget is a live example around its result, which shows until the element is live.
func (b *Block) Widget(widget Widget, texts Texts, result *engine.Result) template.HTML {
	b.page.Live = true
	if endsScript.MatchString(texts.Description + texts.Data) {
		b.Failf(b.Line, `a live example cannot contain "</script" or "<!--"`)
	}
	scripts := `<script type="text/rdd">` + texts.Description + `</script><script type="text/turtle">` + texts.Data + `</script>`
	return b.fill(widgetView, struct {
		Widget
		Entail                 string
		Scripts, Panes, Result template.HTML
	}{widget, texts.Entail, template.HTML(scripts), b.panes(texts, result), b.result(result)})
}

// panes shows both texts. With a result, what is violated is marked.
func (b *Block) panes(texts Texts, result *engine.Result) template.HTML {
	var constraints, evidence []source.Span
	if result != nil {
		constraints, evidence = violated(result)
	}
	return b.fill(panesView, map[string]template.HTML{
		"Description": colour.Code("rdd", texts.Description, constraints...),
		"Data":        colour.Code("turtle", texts.Data, evidence...),
	})
}

func violated(result *engine.Result) (constraints, evidence []source.Span) {
	for i, rule := range result.Description.Rules {
		for finding := range result.Findings(i, 0) {
			constraints = append(constraints, rule.Sources[0].Span)
			for _, ref := range result.Places(finding) {
				_, span := result.Data.Mark(ref)
				evidence = append(evidence, span)
			}
		}
	}
	return constraints, evidence
}

func (b *Block) result(result *engine.Result) template.HTML {
	var messages, vacuous []string
	for _, d := range result.Diagnostics {
		messages = append(messages, string(d.Severity)+": "+d.Message)
	}
	for i, rule := range result.Description.Rules {
		for finding := range result.Findings(i, 0) {
			messages = append(messages, result.Message(finding))
		}
		if result.Status(i) == engine.Vacuous {
			vacuous = append(vacuous, "Applied to nothing: "+rule.English(result.Names))
		}
	}
	var counts []string
	if result.Verdict != engine.Undecided {
		counts = []string{diag.Plural(len(result.Description.Rules), "rule"), result.Data.Size()}
	}
	return b.fill(resultView, map[string]any{
		"Verdict": verdictOf(result), "Counts": strings.Join(counts, " · "), "Messages": append(messages, vacuous...),
	})
}
