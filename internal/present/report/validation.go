package report

import (
	"bufio"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/shacl"
)

// The names that each result repeats are spelled once.
var (
	shResult, shValidationResult    = shacl.SH("result"), shacl.SH("ValidationResult")
	shSeverity, shViolation         = shacl.SH("resultSeverity"), shacl.SH("Violation")
	shFocusNode, shPath, shValue    = shacl.SH("focusNode"), shacl.SH("resultPath"), shacl.SH("value")
	shShape, shComponent, shMessage = shacl.SH("sourceShape"), shacl.SH("sourceConstraintComponent"), shacl.SH("resultMessage")
)

// notCheckedComponent reports what stood in the way of a check. SHACL has no word for that,
// and a report without results would conform.
const notCheckedComponent = "urn:x-rdd:NotChecked"

type validationReport struct {
	*shacl.Vocabulary
	out    *write.Writer
	result *engine.Result
}

// writeValidationReport names the shapes of the SHACL export: https://www.w3.org/TR/shacl/#validation-report
func writeValidationReport(out *bufio.Writer, result *engine.Result, limit int) {
	description := result.Description
	prefixes := slices.Concat(description.Prefixes(), result.Data.Prefixes, rdf.Predeclared)
	r := validationReport{shacl.NewVocabulary(description.File.Name, prefixes), write.NewWriter(out, write.Report), result}
	// The results are streamed, so every prefix is declared ahead of them.
	for _, prefix := range prefixes {
		r.IRI(prefix.IRI)
	}
	r.remarks(limit)
	r.out.Prefixes(r.Prefixes()...)
	r.out.BlankLine()
	r.out.Statement(write.Blank(), func() {
		r.out.Add(write.A(), shacl.SH("ValidationReport"))
		r.out.Add(shacl.SH("conforms"), write.Boolean(result.Verdict == engine.Consistent))
		for _, d := range result.Diagnostics {
			if d.Severity == diag.Error {
				r.add(write.Blank(), oneLine(d), func() { r.out.Add(shComponent, write.Reference(notCheckedComponent)) })
			}
		}
		for i, rule := range description.Rules {
			if status := result.Status(i); status == engine.Violated {
				r.violations(i, limit)
			} else if status == engine.Unchecked {
				r.add(write.Blank(), notChecked, func() {
					r.out.Add(shShape, r.Shape(rule))
					r.out.Add(shComponent, write.Reference(notCheckedComponent))
				})
			}
		}
	})
}

// remarks are comments: as results of any severity they would keep the data from conforming.
func (r validationReport) remarks(limit int) {
	for _, d := range r.result.Diagnostics {
		if d.Severity == diag.Warning {
			r.out.Comment(oneLine(d))
		}
	}
	for i, rule := range r.result.Description.Rules {
		if r.result.Status(i) == engine.Vacuous {
			r.out.Comment(rule.ID + ": " + appliedToNothing)
		} else if rest := unlisted(r.result, i, limit); rest != "" {
			r.out.Comment(rest)
		}
	}
}

func (r validationReport) violations(index, limit int) {
	rule := r.result.Description.Rules[index]
	simple, _ := rule.Simple()
	_, isClosed := simple.Form.(constraint.Closed)
	component, path := r.Describe(rule)
	shape, comment := r.Shape(rule), r.IRI(rdf.RDFS+"comment")
	for finding := range r.result.Findings(index, limit) {
		var focus write.Node
		if finding.Focus == graph.None {
			focus = r.DefaultFocus(rule)
		} else {
			focus = r.term(finding.Focus)
		}
		r.add(focus, r.result.Message(finding), func() {
			if isClosed && len(finding.Terms) == 1 {
				r.out.Add(shPath, r.term(finding.Terms[0]))
			} else if path != (write.Node{}) {
				r.out.Add(shPath, path)
			}
			if listsValues(simple.Form) && len(finding.Terms) == 1 {
				r.out.Add(shValue, r.term(finding.Terms[0]))
			}
			r.out.Add(shShape, shape)
			r.out.Add(shComponent, component)
			r.out.Add(comment, write.String(placeOfFinding(r.result, index, finding).String()))
		})
	}
}

// listsValues reports whether a rule's findings list the offending values. A result can name only one.
func listsValues(form constraint.SimpleForm) bool {
	switch form.(type) {
	case constraint.NodeKind, constraint.Datatype, constraint.WellFormed, constraint.HasType, constraint.OneOf, constraint.ClosedTypes, constraint.Inclusion:
		return true
	case constraint.MinCount, constraint.MaxCount, constraint.Domain, constraint.Closed,
		constraint.Key, constraint.AntiKey, constraint.ForeignKey, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
	}
	return false
}

func (r validationReport) term(id graph.ID) write.Node { return r.Term(r.result.Data.Graph.Term(id)) }

func (r validationReport) add(focus write.Node, message string, details func()) {
	r.out.AddBlank(shResult, func() {
		r.out.Add(write.A(), shValidationResult)
		r.out.Add(shSeverity, shViolation)
		r.out.Add(shFocusNode, focus)
		details()
		r.out.Add(shMessage, write.String(message))
	})
}
