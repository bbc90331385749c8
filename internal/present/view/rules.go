package view

import (
	"slices"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/translate/sparqlgen"
)

// Status is "vacuous" for a rule that applied to nothing, and "unchecked" if an error prevented its check.
type Status = engine.Status

// Rule is a rule with the outcome of checking it.
type Rule struct {
	*RuleTexts
	Status Status
	// Checked is how many nodes the rule applied to.
	Checked int
	// Its violations are FirstViolation up to FirstViolation + Violations.
	Violations, FirstViolation int
}

// RuleTexts is the part of a rule that an edit to the data leaves as it is.
type RuleTexts struct {
	ID, Kind string
	// Label is the rule alone, spelled as RDD: "MAX(2) :author".
	Label string
	// Scope is the class, in the user's prefixes. It is null for a rule about the whole graph.
	Scope               *string
	English, FOL, Latex string
	Sources             []RuleSource
	JSON                jsonw.Cache
}

// RuleSource is a place in the description that gave rise to a rule: one constraint, such as MAX(2).
type RuleSource struct {
	Range
	Line int
	// Statement is the entry, key or heading that the constraint stands in.
	Statement Range
	// How is "written here", "implied by KEY", "inherited from :Book" or the like.
	How string
}

func (s *Session) rules() []Rule {
	result := s.result
	if s.ruleTexts == nil {
		s.ruleTexts = make([]RuleTexts, len(result.Description.Rules))
		names := result.Description.Names.Remembering()
		for i, rule := range result.Description.Rules {
			s.ruleTexts[i].fill(rule, names, result.Description.File)
		}
	}
	rules := make([]Rule, len(s.ruleTexts))
	for i := range rules {
		rules[i] = Rule{&s.ruleTexts[i], result.Status(i), result.Outcome(i).Checked, result.Outcome(i).Violations, s.firstViolation[i]}
	}
	return rules
}

func (t *RuleTexts) fill(rule *constraint.Rule, names *rdf.Names, file *source.File) {
	formula := rule.Formula()
	t.ID, t.Kind, t.Label = rule.ID, rule.Kind(), rdd.Label(rule, names)
	if rule.Class() != "" {
		t.Scope = OrNull(names.IRI(rule.Class()))
	}
	t.English, t.FOL, t.Latex = rule.English(names), logic.Unicode(formula, names), logic.LaTeX(formula, names)
	t.Sources = make([]RuleSource, len(rule.Sources))
	for i, from := range rule.Sources {
		t.Sources[i] = RuleSource{RangeOf(file, from.Span), file.Position(from.Span.Start).Line, RangeOf(file, from.Statement), from.How(names)}
	}
}

// RuleQuery has either the query that checks some rules, or the reason why it is omitted.
type RuleQuery struct {
	Rules          []int
	Query, Omitted *string
}

// Query is the one that checks a rule, or null if there is no such rule.
//
//bridge:method query
func (s *Session) Query(rule int, version sparqlgen.Version, ask, combine bool) *RuleQuery {
	description := s.Result().Description
	for _, group := range sparqlgen.Groups(description.Rules, combine) {
		if slices.Contains(group, rule) {
			query := sparqlgen.ForGroup(description.Rules, group, description.Names, sparqlgen.Options{Version: version, Ask: ask, Combine: combine})
			return &RuleQuery{query.Rules, OrNull(query.Text), OrNull(query.Omitted)}
		}
	}
	return nil
}
