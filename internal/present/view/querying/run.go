// Package querying runs SPARQL for an editor. web/src/query/protocol.ts declares the shapes.
//
// A query runs in slices of time. Between two, the engine answers other calls, and the query can
// be cancelled without the loss of the parsed data.
package querying

import (
	"iter"
	"slices"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/eval"
)

const slice = 40 * time.Millisecond

// run is a query under way. It is a view.Job.
type run struct {
	id     int
	result *engine.Result
	query  *sparql.Query
	answer *sparql.Answer
	names  *rdf.Names
	// format is that of a file to make, or empty for a table to show.
	format string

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

// Problems writes what is wrong with a query.
func Problems(w *jsonw.Writer, s *view.Session, text string) {
	writeProblems(w, s, load(s, text).Diagnostics)
}

func writeProblems(w *jsonw.Writer, s *view.Session, list diag.List) {
	jsonw.Objects(w, list, func(d *diag.Diagnostic) { s.WriteProblem(w, d) })
}

// Start ends the session's query, if it has one, and runs the first slice of another. The caller names it.
func Start(w *jsonw.Writer, s *view.Session, id int, text, format string) {
	s.StopJob()
	r := &run{id: id, result: s.Result(), query: load(s, text), format: format}
	r.problems = r.query.Diagnostics
	if r.query.Query != nil && r.result.Data.Diagnostics.HasErrors() {
		r.problems = diag.List{diag.New(diag.Syntax, r.query.File, source.Span{}, "the data has errors, and no query runs on a part of it").
			Note("The Violations tab lists them.")}
	}
	if r.problems.HasErrors() {
		r.writeDone(w, s)
		return
	}
	r.names = rdf.NewNames(r.query.Prefixes, r.result.Description.Prefixes(), r.result.Data.Prefixes)
	r.resume, r.stop = iter.Pull(r.work)
	s.Job = r
	Continue(w, s, id)
}

func (r *run) work(pause func(struct{}) bool) {
	r.answer = sparql.Start(r.query.Query, r.result.Data.Graph, eval.Options{
		Evidence: r.format == "",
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

// Continue runs one more slice, and writes the Progress. It writes nothing if that query has been stopped.
func Continue(w *jsonw.Writer, s *view.Session, id int) {
	r := current(s, id)
	if r == nil {
		return
	}
	start := time.Now()
	r.deadline = start.Add(slice)
	_, paused := r.resume()
	if r.elapsed += time.Since(start); paused {
		w.Object(func() {
			w.Key("done").Bool(false)
			r.writeEffort(w)
		})
		return
	}
	r.writeDone(w, s)
	s.StopJob()
}

// Stop ends a query, if it is still the session's.
func Stop(s *view.Session, id int) {
	if current(s, id) != nil {
		s.StopJob()
	}
}
