package report

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/shacl"
)

// notCheckedComponent reports what stood in the way of a check. SHACL has no word for that,
// and a report without results would conform.
const notCheckedComponent = "<urn:x-rdd:NotChecked>"

type validationReport struct {
	*shacl.Vocabulary
	out    *bufio.Writer
	result *engine.Result
}

// writeValidationReport names the shapes of the SHACL export: https://www.w3.org/TR/shacl/#validation-report
func writeValidationReport(out *bufio.Writer, result *engine.Result, limit int) {
	description := result.Description
	prefixes := slices.Concat(description.Prefixes(), result.Data.Prefixes, rdf.Predeclared)
	r := validationReport{shacl.NewVocabulary(description.File.Name, prefixes), out, result}
	// The results are streamed, so every prefix is declared ahead of them.
	for _, prefix := range prefixes {
		r.IRI(prefix.IRI)
	}
	r.remarks(limit)
	put(out, r.Prologue(), "\n[] a sh:ValidationReport ;\n  sh:conforms ", strconv.FormatBool(result.Verdict == engine.Consistent))
	for _, d := range result.Diagnostics {
		if d.Severity == diag.Error {
			r.add(oneLine(d), "sh:focusNode []", "sh:sourceConstraintComponent "+notCheckedComponent)
		}
	}
	for i, rule := range description.Rules {
		switch result.Status(i) {
		case engine.Unchecked:
			r.add(notChecked, "sh:focusNode []", "sh:sourceShape "+shacl.Shape(rule), "sh:sourceConstraintComponent "+notCheckedComponent)
		case engine.Violated:
			component, path := r.Describe(rule)
			for finding := range result.Findings(i, limit) {
				r.violation(finding, component, path, placeOfFinding(result, i, finding))
			}
		}
	}
	put(out, " .\n")
}

// remarks are comments: as results of any severity they would keep the data from conforming.
func (r validationReport) remarks(limit int) {
	for _, d := range r.result.Diagnostics {
		if d.Severity == diag.Warning {
			put(r.out, shacl.Comment(oneLine(d)))
		}
	}
	for i, rule := range r.result.Description.Rules {
		if r.result.Status(i) == engine.Vacuous {
			put(r.out, shacl.Comment(rule.ID+": "+appliedToNothing))
		} else if rest := unlisted(r.result, i, limit); rest != "" {
			put(r.out, shacl.Comment(rest))
		}
	}
}

func (r validationReport) violation(finding *check.Finding, component, path string, at place) {
	rule := finding.Rule
	focus := r.Anchor(rule)
	if finding.Focus != graph.None {
		focus = r.term(finding.Focus)
	}
	pairs := []string{"sh:focusNode " + focus}
	simple, _ := rule.Simple()
	if _, isClosed := simple.Form.(constraint.Closed); isClosed && len(finding.Terms) == 1 {
		path = r.term(finding.Terms[0])
	}
	if path != "" {
		pairs = append(pairs, "sh:resultPath "+path)
	}
	if blamesValues(simple.Form) && len(finding.Terms) == 1 {
		pairs = append(pairs, "sh:value "+r.term(finding.Terms[0]))
	}
	r.add(r.result.Message(finding), append(pairs,
		"sh:sourceShape "+shacl.Shape(rule), "sh:sourceConstraintComponent "+component,
		r.IRI(rdf.RDFS+"comment")+" "+rdf.Quote(at.String()))...)
}

// blamesValues reports whether a rule's findings list the offending values. A result can name only one.
func blamesValues(form constraint.SimpleForm) bool {
	switch form.(type) {
	case constraint.NodeKind, constraint.Datatype, constraint.WellFormed, constraint.HasType, constraint.OneOf, constraint.ClosedTypes, constraint.Inclusion:
		return true
	case constraint.MinCount, constraint.MaxCount, constraint.Domain, constraint.Closed,
		constraint.Key, constraint.AntiKey, constraint.ForeignKey, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
	}
	return false
}

func (r validationReport) term(id graph.ID) string { return r.Term(r.result.Data.Graph.Term(id)) }

func (r validationReport) add(message string, pairs ...string) {
	put(r.out, " ;\n  sh:result [\n    a sh:ValidationResult ;\n    sh:resultSeverity sh:Violation ;\n    ",
		strings.Join(pairs, " ;\n    "), " ;\n    sh:resultMessage ", rdf.Quote(message), "\n  ]")
}
