package blocks

import (
	"html/template"
	"strings"

	"rddplayground/internal/translate/sparqlgen"
)

var growthView = view(`<div class="table" tabindex="0"><table class="numbers">
<thead><tr><th>Constraint</th><th>Patterns in 1.0</th><th>Comparisons in 1.0</th><th>Characters in 1.0</th><th>Characters in 1.1</th></tr></thead>
<tbody>{{range .}}<tr><td><code>{{.Constraint}}</code></td>{{range .Sizes}}<td>{{.}}</td>{{end}}</tr>{{end}}</tbody>
</table></div>
`)

// growth measures the queries of the counting constraints that it lists, such as MAX(3).
func growth(b *Block) template.HTML {
	var rows []map[string]any
	for constraint := range strings.FieldsSeq(b.Required("").Text()) {
		description := b.compile("CLASS :Team { " + constraint + " :player }")
		if len(description.Rules) != 1 {
			b.Failf(b.Line, "%s must give exactly one rule", constraint)
			continue
		}
		joined, grouped := query(description, 0, sparqlgen.V10), query(description, 0, sparqlgen.V11)
		sizes := []int{strings.Count(joined, "?s :player"), strings.Count(joined, "sameTerm"), len(joined), len(grouped)}
		if sizes[0] == 0 {
			b.Failf(b.Line, "%s has no SPARQL 1.0 query to measure", constraint)
		}
		rows = append(rows, map[string]any{"Constraint": constraint, "Sizes": sizes})
	}
	return b.fill(growthView, rows)
}
