package blocks

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/graph"
)

// outcome spells a result as -- expect -- does: "min :emma", "warning no-rules", "consistent".
func outcome(result *engine.Result) (facts []string) {
	if result.Verdict == engine.Consistent {
		facts = append(facts, "consistent")
	}
	for _, d := range result.Diagnostics {
		facts = append(facts, string(d.Severity)+" "+string(d.Code))
	}
	for i, rule := range result.Description.Rules {
		if result.Status(i) == engine.Vacuous {
			facts = append(facts, "vacuous "+rule.Kind())
		}
		for finding := range result.Findings(i, 0) {
			facts = append(facts, strings.TrimSpace(rule.Kind()+" "+focusName(result, finding.Focus)))
		}
	}
	return facts
}

func focusName(result *engine.Result, focus graph.ID) string {
	switch g := result.Data.Graph; {
	case focus == graph.None:
		return ""
	case g.IsAnonymous(focus):
		return "[]"
	default:
		return result.Names.Term(g.Term(focus))
	}
}

// Expect checks two texts, and fails unless they yield exactly what a section declares.
// Rules that applied to nothing count only where the section names one.
func (b *Block) Expect(texts Texts, expect *Section) *engine.Result {
	var declared []string
	for fact := range strings.FieldsFuncSeq(expect.Text(), func(r rune) bool { return r == ',' || r == '\n' }) {
		declared = append(declared, strings.Join(strings.Fields(fact), " "))
	}
	result := texts.Check()
	found := outcome(result)
	if isVacuous := func(fact string) bool { return strings.HasPrefix(fact, "vacuous ") }; !slices.ContainsFunc(declared, isVacuous) {
		found = slices.DeleteFunc(found, isVacuous)
	}
	if !slices.Equal(slices.Sorted(slices.Values(declared)), slices.Sorted(slices.Values(found))) {
		b.Failf(expect.Line, "expected %q, but the engine gives %q%s", strings.Join(declared, ", "), strings.Join(found, ", "), firstDiagnostic(result))
	}
	return result
}

func firstDiagnostic(result *engine.Result) string {
	if len(result.Diagnostics) == 0 {
		return ""
	}
	return " (" + result.Diagnostics[0].File.Name + ": " + result.Diagnostics[0].Message + ")"
}

// verdict is worded and toned as in the playground.
type verdict struct{ Text, Tone string }

func verdictOf(result *engine.Result) verdict {
	switch result.Verdict {
	case engine.Consistent:
		return verdict{"Consistent", "holds"}
	case engine.Inconsistent:
		return verdict{diag.Plural(result.Violations, "violation"), "violated"}
	}
	return verdict{"Not checked", "warning"}
}
