package blocks

import (
	"html/template"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
)

var limitsView = view(`<div class="table" tabindex="0"><table class="numbers"><thead><tr><th>What</th><th>At most</th></tr></thead>
<tbody>{{range .}}<tr>{{range .}}<td>{{.}}</td>{{end}}</tr>{{end}}</tbody></table></div>
`)

// limitsTable lists the bounds that are the same in the command and in the browser.
func limitsTable(b *Block) template.HTML {
	return b.fill(limitsView, [][2]string{
		{"Size of a description", diag.Number(limits.DescriptionBytes>>20) + " MiB"},
		{"Its names together, written out in full", diag.Number(limits.DescriptionNameBytes>>20) + " MiB"},
		{"Rules, inherited ones included", diag.Number(limits.Rules)},
		{"Terms, sources and inheritance steps of all rules", diag.Number(limits.RuleParts)},
		{"The number in MIN or MAX", diag.Number(limits.Count)},
		{"Properties of one key", diag.Number(limits.KeyProperties)},
		{"Steps of one PATH or CHAIN", diag.Number(limits.PathSteps)},
		{"Bytes of a prefix’s IRI, of the base, or of a key in JSON-LD", diag.Number(limits.NamespaceBytes)},
		{"Depth of brackets in Turtle and JSON-LD, and of elements in RDF/XML", diag.Number(limits.Nesting)},
		{"What a gzip file unpacks to", diag.Number(limits.UnpackedBytes>>20) + " MiB + " + diag.Number(limits.UnpackedPerByte) + " × its size"},
		{"What the entities of an XML file expand to", diag.Number(limits.EntityBytes>>20) + " MiB + " + diag.Number(limits.EntityBytesPerByte) + " × its size"},
		{"Depth of entities that refer to each other", diag.Number(limits.EntityNesting)},
		{"Size of a JSON-LD context", diag.Number(limits.ContextBytes>>20) + " MiB and " + diag.Number(limits.ContextTerms) + " terms"},
		{"Remote contexts of one file", diag.Number(limits.ContextDocuments)},
		{"Depth of remote contexts, or of terms, that refer to each other", diag.Number(limits.ContextNesting)},
		{"Steps of work on the contexts of one file", diag.Number(limits.ContextSteps) + " + " + diag.Number(limits.ContextStepsPerByte) + " a byte"},
		{"Triples that RDFS infers", diag.Number(limits.Inferred) + " + " + diag.Number(limits.InferredPerTriple) + " a written triple"},
		{"Steps of RDFS inference", diag.Number(limits.InferenceSteps) + " + " + diag.Number(limits.InferenceStepsPerTriple) + " a written triple"},
		{"Size of a query", diag.Number(limits.QueryBytes>>20) + " MiB"},
		{"Patterns and operators of a query, or of one POSC or NEGC", diag.Number(limits.QueryParts)},
		{"Its variables", diag.Number(limits.QueryVariables)},
		{"Depth of its brackets and operators", diag.Number(limits.QueryNesting)},
		{"Digits of a number that it calculates with", diag.Number(limits.QueryDigits)},
		{"Size of a string that it builds", diag.Number(limits.QueryStringBytes>>20) + " MiB"},
		{"Steps of one USER rule", diag.Number(limits.UserSteps) + " + " + diag.Number(limits.UserStepsPerTriple) + " a triple"},
		{"Size of one answer from a store", diag.Number(limits.AnswerBytes>>20) + " MiB"},
		{"Rows fetched from a store to list one rule’s violations", diag.Number(limits.EvidenceRows)},
		{"Errors reported for one file", diag.Number(limits.Errors)},
		{"Steps of the analysis, to decide all classes", diag.Number(limits.SatisfiabilitySteps)},
		{"Steps to trim its conflicts, to find one example of all classes, and to find implied constraints, each", diag.Number(limits.ExplanationSteps)},
		{"Steps to rewrite one query", diag.Number(limits.OptimizeSteps)},
		{"Search steps for paths and keys", diag.Number(limits.SearchSteps) + " + " + diag.Number(limits.SearchStepsPerTriple) + " a triple"},
	})
}
