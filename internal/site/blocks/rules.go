package blocks

import (
	"cmp"
	"html/template"
	"slices"
	"strings"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/complete"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/translate/sparqlgen"
)

var rulesView = view(`<div class="rules">{{code "rdd" .Source}}{{range .Rules}}
<div class="compiled"><p><code>{{.Kind}}</code> {{.English}}</p><p class="display">{{.Formula}}</p>
{{if .Queries}}{{if not $.Open}}<details><summary>SPARQL</summary>{{end}}<div class="panes">{{range .Queries}}
<div><p class="caption">SPARQL {{.Version}}</p>{{code "sparql" .Text}}</div>{{end}}</div>{{if not $.Open}}</details>{{end}}{{end}}</div>
{{end}}</div>
`)

type shownQuery struct{ Version, Text string }

// compiledRules shows what the engine makes of a description: sentences, formulas and queries.
func compiledRules(b *Block) template.HTML {
	source := b.Required("").Text()
	description := b.compile(source)
	sparql := b.Option("sparql", "none", "1.0", "1.1", "both")
	only := strings.FieldsFunc(b.Option("only"), func(r rune) bool { return r == ',' })

	var shown []map[string]any
	for i, rule := range description.Rules {
		if len(only) > 0 && !slices.Contains(only, rule.Kind()) {
			continue
		}
		b.page.RuleKinds = append(b.page.RuleKinds, rule.Kind())
		var queries []shownQuery
		for _, version := range []sparqlgen.Version{sparqlgen.V11, sparqlgen.V10} {
			if sparql == "" || sparql == "both" || sparql == string(version) {
				queries = append(queries, shownQuery{string(version), query(description, i, version)})
			}
		}
		if len(queries) == 2 && queries[0].Text == queries[1].Text {
			queries = []shownQuery{{"1.1 and 1.0", queries[0].Text}}
		}
		shown = append(shown, map[string]any{
			"Kind": rule.Kind(), "English": rule.English(description.Names), "Queries": queries,
			"Formula": b.formula(logic.LaTeX(rule.Formula(), description.Names)),
		})
	}
	if len(shown) == 0 {
		b.Failf(b.Line, "there is no rule to show")
	}
	return b.fill(rulesView, map[string]any{"Source": source, "Rules": shown, "Open": sparql != ""})
}

func (b *Block) compile(text string) *engine.Description {
	description := complete.Engine().LoadDescription(input.Source{Name: "description.rdd", Content: []byte(b.Description(text))})
	for _, d := range description.Diagnostics {
		b.Failf(b.Line, "%s: %s", d.Severity, d.Message)
	}
	return description
}

func query(description *engine.Description, rule int, version sparqlgen.Version) string {
	printed := sparqlgen.ForGroup(description.Rules, []int{rule}, description.Names, sparqlgen.Options{Version: version})
	return cmp.Or(printed.Text, "# "+printed.Omitted)
}
