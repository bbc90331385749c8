// Package querying runs SPARQL for an editor.
//
// A query runs in slices of time. Between two, the engine answers other calls, and the query can
// be cancelled without the loss of the parsed data.
package querying

import (
	"iter"
	"slices"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/eval"
)

const slice = 40 * time.Millisecond

// AnswerFormat is that of a file to make, or empty for a table to show.
type AnswerFormat string

// The formats of an answer.
const (
	Table AnswerFormat = ""
	CSV   AnswerFormat = "csv"
	JSON  AnswerFormat = "json"
)

// Running is a query that needs another slice.
type Running struct {
	Done struct{} `constant:"false"`
	Effort
}

// Finished is a query that has ended. It has no Answer if there is an error among its problems.
type Finished struct {
	Done     struct{} `constant:"true"`
	Problems []view.Problem
	Answer   *Answer
}

// run is a query under way. It is a view.Job.
type run struct {
	id     int
	result *engine.Result
	query  *sparql.Query
	answer *sparql.Answer
	names  *rdf.Names
	format AnswerFormat

	resume   func() (struct{}, bool)
	stop     func()
	deadline time.Time
	elapsed  time.Duration

	outcome
	problems diag.List
}

func (r *run) Stop() { r.stop() }

func load(s *view.Session, text string) *sparql.Query {
	result := s.Result()
	return sparql.Load(input.Source{Content: []byte(text)}, slices.Concat(result.Data.Prefixes, result.Description.Prefixes()))
}

// Problems says what is wrong with a query. The offsets are in the query, whatever their Side says.
//
//bridge:method tools.queryProblems
func Problems(s *view.Session, text string) []view.Problem {
	return s.Problems(load(s, text).Diagnostics)
}

// Start ends the session's query, if it has one, and runs the first slice of another. The caller names it.
//
//bridge:method tools.startQuery
func Start(s *view.Session, id int, text string, format AnswerFormat) (Running, *Finished) {
	s.StopJob()
	r := &run{id: id, result: s.Result(), query: load(s, text), format: format}
	r.problems = r.query.Diagnostics
	if r.query.Query != nil && r.result.Data.Diagnostics.HasErrors() {
		r.problems = diag.List{diag.New(diag.Syntax, r.query.File, source.Span{}, "the data has errors, and no query runs on a part of it").
			Note("The Violations tab lists them.")}
	}
	if r.problems.HasErrors() {
		return Running{}, r.finished(s)
	}
	r.names = rdf.NewNames(r.query.Prefixes, r.result.Description.Prefixes(), r.result.Data.Prefixes)
	r.resume, r.stop = iter.Pull(r.work)
	s.Job = r
	return r.runSlice(s)
}

func (r *run) work(pause func(struct{}) bool) {
	r.answer = sparql.Start(r.query.Query, r.result.Data.Graph, eval.Options{
		Evidence: r.format == Table,
		Proceed:  func() bool { return time.Now().Before(r.deadline) || pause(struct{}{}) },
	})
	if failure := sparql.Failure(r.solve(), r.query.File, source.Span{}); failure != nil {
		r.problems = diag.List{failure}
	} else {
		r.problems = sparql.Warnings(r.answer.Run, r.names, r.query.File, source.Span{})
	}
}

func current(s *view.Session, id int) *run {
	if r, ok := s.Job.(*run); ok && r.id == id {
		return r
	}
	return nil
}

// Continue runs one more slice. Its answer is null if that query has been stopped.
//
//bridge:method tools.continueQuery
func Continue(s *view.Session, id int) (*Running, *Finished) {
	r := current(s, id)
	if r == nil {
		return nil, nil
	}
	running, finished := r.runSlice(s)
	return &running, finished
}

func (r *run) runSlice(s *view.Session) (Running, *Finished) {
	start := time.Now()
	r.deadline = start.Add(slice)
	_, paused := r.resume()
	if r.elapsed += time.Since(start); paused {
		return Running{Effort: r.effort()}, nil
	}
	defer s.StopJob()
	return Running{}, r.finished(s)
}

// Stop ends a query, if it is still the session's.
//
//bridge:method tools.stopQuery
func Stop(s *view.Session, id int) {
	if current(s, id) != nil {
		s.StopJob()
	}
}
