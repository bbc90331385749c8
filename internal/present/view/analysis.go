package view

import (
	"cmp"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/present/jsonreport"
	"rddplayground/internal/rdd"
	"rddplayground/internal/translate/sparqlgen"
)

const (
	mostMarks     = 20_000
	notesPerPlace = 3
)

// Check writes the Analysis.
func (s *Session) Check(w *jsonw.Writer, withMarks bool) {
	result := s.Result()
	w.Object(func() {
		jsonreport.Verdict(w.Key("consistent"), result.Verdict)
		jsonreport.Triples(w, s.data)
		w.Key("syntax").StringOrNull(s.data.Files[0].Format.Title())
		w.Key("violations").Int(result.Violations)
		w.Key("rules").Array(func() {
			for i := range result.Description.Rules {
				w.Object(func() { s.writeRule(w, i) })
			}
		})
		jsonw.Objects(w.Key("problems"), result.Diagnostics, func(d *diag.Diagnostic) { s.WriteProblem(w, d) })

		var h highlights
		if withMarks {
			h = s.highlights()
		}
		w.Key("marks").Array(func() {
			for _, m := range h.marks {
				w.Int(m.from)
				w.Int(m.to)
				w.Int(m.violation)
			}
		})
		jsonw.Objects(w.Key("notes"), h.notes, func(n note) {
			w.Key("at").Int(n.at)
			w.Key("text").String(n.text)
			w.Key("violation").Int(n.violation)
		})
		w.Key("marksCut").Bool(h.cut)
	})
}

func (s *Session) writeRule(w *jsonw.Writer, index int) {
	if index == len(s.ruleTexts) {
		s.ruleTexts = append(s.ruleTexts, jsonw.Prepare(func(w *jsonw.Writer) { s.writeRuleTexts(w, index) }))
	}
	w.Members(s.ruleTexts[index])
	w.Key("status").String(string(s.result.Status(index)))
	w.Key("checked").Int(s.result.Outcome(index).Checked)
	w.Key("violations").Int(s.result.Outcome(index).Violations)
	w.Key("firstViolation").Int(s.firstViolation[index])
}

func (s *Session) writeRuleTexts(w *jsonw.Writer, index int) {
	description := s.result.Description
	rule, names, file := description.Rules[index], description.Names, description.File
	formula := rule.Formula()
	w.Key("id").String(rule.ID)
	w.Key("kind").String(rule.Kind())
	w.Key("label").String(rdd.Label(rule, names))
	if rule.Class() == "" {
		w.Key("scope").Null()
	} else {
		w.Key("scope").String(names.IRI(rule.Class()))
	}
	w.Key("english").String(rule.English(names))
	w.Key("fol").String(logic.Unicode(formula, names))
	w.Key("latex").String(logic.LaTeX(formula, names))
	jsonw.Objects(w.Key("sources"), rule.Sources, func(from constraint.Source) {
		writeRange(w, file, from.Span)
		w.Key("line").Int(file.Position(from.Span.Start).Line)
		w.Key("statement").Object(func() { writeRange(w, file, from.Statement) })
		w.Key("how").String(from.How(names))
	})
}

// WriteProblem writes the members of a Problem.
func (s *Session) WriteProblem(w *jsonw.Writer, d *diag.Diagnostic) {
	w.Key("side").String(s.side(d.File))
	writeRange(w, d.File, d.Span)
	w.Key("severity").String(string(d.Severity))
	w.Key("code").String(string(d.Code))
	w.Key("message").String(d.Message)
	w.Key("notes").Strings(d.Notes)
	w.Key("address").StringOrNull(d.Address)
	writeExcerpt(w.Key("excerpt"), d.File, d.Span)
	if d.Fix == nil {
		w.Key("fix").Null()
	} else {
		s.writeFix(w.Key("fix"), d.File, d.Fix)
	}
}

type mark struct{ from, to, violation int }

type note struct {
	at, violation int
	text          string
}

type highlights struct {
	marks []mark
	notes []note
	cut   bool
}

// highlights shares out the marks, so that one rule with very many violations hides no other.
func (s *Session) highlights() (h highlights) {
	result := s.result
	violated := 0
	for i := range result.Description.Rules {
		violated += min(result.Outcome(i).Violations, 1)
	}
	for i := range result.Description.Rules {
		violation, end := s.firstViolation[i], s.firstViolation[i+1]
		if violation == end {
			continue
		}
		full := len(h.marks) + max((mostMarks-len(h.marks))/violated, 1)
		for violated--; violation < end && len(h.marks) < full; violation++ {
			s.highlight(&h, violation, full)
		}
		h.cut = h.cut || violation < end
	}
	slices.SortStableFunc(h.marks, func(a, b mark) int { return cmp.Compare(a.from, b.from) })
	slices.SortStableFunc(h.notes, func(a, b note) int { return cmp.Compare(a.at, b.at) })
	return h
}

func (s *Session) highlight(h *highlights, violation, full int) {
	finding, _ := s.finding(violation)
	for _, ref := range s.result.Places(finding) {
		if len(h.marks) == full {
			h.cut = true
			break
		}
		file, span := s.data.Mark(ref)
		h.marks = append(h.marks, mark{file.UTF16(span.Start), file.UTF16(span.End), violation})
	}
	for _, missing := range s.result.Missing(finding, notesPerPlace) {
		at := s.data.Graph.Statement(missing.Near).At(missing.Subject)
		h.notes = append(h.notes, note{s.dataFile().UTF16(int(at)), violation, missing.Note})
	}
}

// Query writes the RuleQuery that checks a rule, or null if there is no such rule.
func (s *Session) Query(w *jsonw.Writer, rule int, options sparqlgen.Options) {
	description := s.Result().Description
	for _, group := range sparqlgen.Groups(description.Rules, options.Combine) {
		if slices.Contains(group, rule) {
			query := sparqlgen.ForGroup(description.Rules, group, description.Names, options)
			w.Object(func() {
				w.Key("rules").Ints(query.Rules)
				w.Key("query").StringOrNull(query.Text)
				w.Key("omitted").StringOrNull(query.Omitted)
			})
			return
		}
	}
	w.Null()
}
