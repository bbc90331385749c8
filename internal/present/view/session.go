// Package view answers an editor's questions about a description and a graph. Its answers are the
// types that cross the wasm boundary; see wasm/bridge.
package view

import (
	"sort"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/check"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/jsonreport"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
)

// Session keeps each text parsed, so that an edit to one does not read the other again.
type Session struct {
	// Engine has the capabilities of this edition.
	Engine engine.Engine

	description *engine.Description
	data        *dataset.Data
	result      *engine.Result
	// firstViolation numbers the violations through all rules. It has one entry more than there are rules.
	firstViolation []int

	// Job is the one that is under way, or nil.
	Job Job
	// EntailRDFS and Contexts apply to the next SetData. Contexts are JSON-LD contexts by their addresses.
	EntailRDFS bool
	Contexts   map[string][]byte
	// ruleTexts are made once for each description.
	ruleTexts []RuleTexts
}

// NewSession starts with two empty texts.
func NewSession(e engine.Engine) *Session {
	s := &Session{Engine: e}
	s.SetDescription(input.Source{})
	s.SetData(input.Source{}, nil)
	return s
}

// SetDescription replaces the description.
func (s *Session) SetDescription(in input.Source) {
	s.description, s.result, s.ruleTexts = s.Engine.LoadDescription(in), nil, nil
}

// DropData releases the graph, so that the next one can reuse its memory.
func (s *Session) DropData() {
	s.StopJob()
	s.data, s.result = nil, nil
}

// SetData replaces the data.
func (s *Session) SetData(in input.Source, progress func(done, total int)) {
	s.DropData()
	s.data = s.Engine.LoadData([]input.Source{in}, dataset.Options{
		Elsewhere: s.description.Prefixes(), Progress: progress, EntailRDFS: s.EntailRDFS, Contexts: s.context,
	})
}

func (s *Session) context(address string) (content []byte, refusal string) {
	if content, given := s.Contexts[address]; given {
		return content, ""
	}
	return nil, "Nothing is fetched unless you allow it. In the playground, choose “Fetch the context”. " +
		"In JavaScript, pass it in the option contexts, or set allowRemoteContexts."
}

// MissingEdition is the build of the engine that the texts need, if this one is too small. Checking then gives an error.
//
//bridge:method missingEdition
func (s *Session) MissingEdition() *diag.Edition {
	if edition := engine.MissingEdition(s.description, s.data); edition != "" {
		return &edition
	}
	return nil
}

// Result is that of checking the current texts.
func (s *Session) Result() *engine.Result {
	if s.result == nil {
		s.result = engine.Check(s.description, s.data)
		s.firstViolation = []int{0}
		for i := range s.result.Description.Rules {
			s.firstViolation = append(s.firstViolation, s.firstViolation[i]+s.result.Outcome(i).Violations)
		}
	}
	return s.result
}

// finding is a violation by its number, and the index of its rule. It is nil if there is none.
func (s *Session) finding(violation int) (finding *check.Finding, rule int) {
	result := s.Result()
	if violation < 0 || violation >= result.Violations {
		return nil, 0
	}
	rule = sort.SearchInts(s.firstViolation, violation+1) - 1
	nth := violation - s.firstViolation[rule]
	return result.Checker.Explain(rule, result.Checker.Foci(rule, nth+1)[nth]), rule
}

func (s *Session) dataFile() *source.File { return s.data.Files[0].File }

// Report writes the public report, with at most limit violations a rule, or all if it is 0.
//
//bridge:method report
func (s *Session) Report(w *jsonw.Writer, limit int) {
	w.Outline = 2
	jsonreport.Check(w, s.Result(), limit)
}

// Format is the description in canonical layout, or null while it has syntax errors.
//
//bridge:method format
func (s *Session) Format() *string {
	if !s.description.Parsed {
		return nil
	}
	return new(rdd.Format(s.description.Syntax))
}
