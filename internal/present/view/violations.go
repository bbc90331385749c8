package view

import (
	"strings"

	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/graph"
)

const mostEvidence = 50

// Violations writes those with the given numbers, leaving out any that do not exist.
func (s *Session) Violations(w *jsonw.Writer, numbers []int) {
	w.Array(func() {
		for _, number := range numbers {
			if finding, rule := s.finding(number); finding != nil {
				w.Object(func() {
					w.Key("index").Int(number)
					w.Key("rule").Int(rule)
					s.writeViolation(w, finding)
				})
			}
		}
	})
}

func (s *Session) writeViolation(w *jsonw.Writer, finding *check.Finding) {
	result := s.result
	if finding.Focus == graph.None {
		w.Key("focus").Null()
		w.Key("node").Null()
	} else {
		w.Key("focus").String(result.Name(finding.Focus))
		w.Key("node").Int(int(finding.Focus))
	}
	w.Key("message").String(result.Message(finding))
	w.Key("hint").StringOrNull(result.Hint(finding))
	w.Key("inferences").Strings(result.Inferences(finding))
	places := result.Places(finding)
	s.WriteEvidence(w.Key("evidence"), places[:min(len(places), mostEvidence)])
	w.Key("evidenceCount").Int(len(places))
}

// WriteEvidence writes the Evidence for some places in the data.
func (s *Session) WriteEvidence(w *jsonw.Writer, places []graph.Ref) {
	result := s.Result()
	jsonw.Objects(w, places, func(ref graph.Ref) {
		file, span := s.data.Mark(ref)
		writeRange(w, file, span)
		w.Key("triple").String(result.Triple(s.data.Graph.Statement(ref)))
		writeExcerpt(w.Key("excerpt"), file, span)
	})
}

// Filter writes the numbers of the violations whose message or rule contains a text.
func (s *Session) Filter(w *jsonw.Writer, text string) {
	text = strings.ToLower(text)
	has := func(in string) bool { return strings.Contains(strings.ToLower(in), text) }
	var rule *constraint.Rule
	var ruleMatches bool
	w.Array(func() {
		s.eachFinding(func(number int, finding *check.Finding) bool {
			if finding.Rule != rule {
				rule = finding.Rule
				ruleMatches = has(rdd.Label(rule, s.result.Description.Names)) || has(rule.Kind())
			}
			if ruleMatches || has(s.result.Message(finding)) {
				w.Int(number)
			}
			return true
		})
	})
}
