package view

import (
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/graph"
)

const mostEvidence = 50

// Violation is one with its message and its places in the data.
type Violation struct {
	Index, Rule int
	// Focus is the focus node in the user's prefixes, and Node its id in the Picture. Some kinds of rule have none.
	Focus   *string
	Node    *int
	Message string
	Hint    *string
	// Inferences say where the inferred triples that it rests on come from.
	Inferences []string
	// Evidence has the first of EvidenceCount places.
	Evidence      []Evidence
	EvidenceCount int
}

// Evidence is a triple in the user's prefixes, and where it is written.
type Evidence struct {
	Range
	Triple  string
	Excerpt Excerpt
}

// Violations are those with the given indexes, leaving out any that do not exist.
//
//bridge:method violations
func (s *Session) Violations(indexes []int) (violations []*Violation) {
	result := s.Result()
	for _, index := range indexes {
		finding, rule := s.finding(index)
		if finding == nil {
			continue
		}
		v := &Violation{Index: index, Rule: rule}
		if finding.Focus != graph.None {
			v.Focus, v.Node = OrNull(result.Name(finding.Focus)), new(int(finding.Focus))
		}
		v.Message, v.Hint, v.Inferences = result.Message(finding), OrNull(result.Hint(finding)), result.Inferences(finding)
		places := result.Places(finding)
		v.Evidence, v.EvidenceCount = s.Evidence(places[:min(len(places), mostEvidence)]), len(places)
		violations = append(violations, v)
	}
	return violations
}

// Evidence describes some places in the data.
func (s *Session) Evidence(places []graph.Ref) []Evidence {
	result, evidence := s.Result(), make([]Evidence, len(places))
	for i, ref := range places {
		file, span := s.data.Mark(ref)
		evidence[i] = Evidence{RangeOf(file, span), result.Triple(s.data.Graph.Statement(ref)), excerpt(file, span)}
	}
	return evidence
}

// Filter finds the violations whose message or rule contains a text, whatever the case.
//
//bridge:method filter
func (s *Session) Filter(text string) (indexes []int) {
	text = strings.ToLower(text)
	has := func(in string) bool { return strings.Contains(strings.ToLower(in), text) }
	var rule *constraint.Rule
	var ruleMatches bool
	for index := range s.Result().Violations {
		finding, _ := s.finding(index)
		if finding.Rule != rule {
			rule = finding.Rule
			ruleMatches = has(rdd.Label(rule, s.result.Description.Names)) || has(rule.Kind())
		}
		if ruleMatches || has(s.result.Message(finding)) {
			indexes = append(indexes, index)
		}
	}
	return indexes
}
