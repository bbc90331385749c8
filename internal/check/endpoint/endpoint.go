// Package endpoint checks a description inside a SPARQL store: https://www.w3.org/TR/sparql11-protocol/
// It knows no network, so that the command and the browser share it. Whatever casts doubt
// on an answer leaves the rule unchecked.
package endpoint

import (
	"cmp"
	"context"
	"sync"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/check"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/translate/sparqlgen"
)

// The defaults of Options.
const (
	DefaultJobs    = 4
	DefaultTimeout = 2 * time.Minute
	defaultPause   = 500 * time.Millisecond
)

// Options say where and how to check. Address and Transport are needed.
type Options struct {
	Address     Address
	Credentials Credentials
	Transport   Transport
	// Graph is the IRI of the graph to check, or empty for the store's default graph.
	Graph   string
	Version sparqlgen.Version
	// Witnesses is how many violations to fetch for each rule, or 0 for all.
	Witnesses int
	// Jobs is how many queries may be under way at once.
	Jobs int
	// Timeout bounds one attempt at one query.
	Timeout time.Duration
	// Pause precedes the first retry, and doubles for each further one.
	Pause time.Duration
	// Progress is told how many rules are done. It is not called twice at once.
	Progress func(done, total int)
}

// run is one check of one store.
type run struct {
	*client
	description *engine.Description
	survey      *engine.Survey
	// failures has the reason for each rule that was not checked.
	failures []*failure
	counts   sync.Map
	// isVirtuoso is settled by the first answer.
	isVirtuoso bool
}

// Check sends nothing if the description has errors.
func Check(ctx context.Context, description *engine.Description, options Options) *engine.Result {
	options.Version, options.Jobs = cmp.Or(options.Version, sparqlgen.V11), cmp.Or(options.Jobs, DefaultJobs)
	options.Timeout, options.Pause = cmp.Or(options.Timeout, DefaultTimeout), cmp.Or(options.Pause, defaultPause)
	r := &run{
		client: &client{Options: options}, description: description, failures: make([]*failure, len(description.Rules)),
		survey: &engine.Survey{
			Store: &source.File{Name: options.Address.Name(), Placeless: true}, Triples: -1, Rules: make([]engine.Answer, len(description.Rules)),
		},
	}
	for i := range r.survey.Rules {
		r.survey.Rules[i].Outcome = check.Outcome{Abandoned: true}
	}
	if description.Diagnostics.HasErrors() {
		return engine.FromSurvey(description, r.survey)
	}
	if f := r.greet(ctx); f != nil {
		r.survey.Diagnostics = diag.List{f.diagnostic(r.survey.Store, source.Span{}, "nothing was checked")}
	} else {
		r.checkAll(ctx)
	}
	return engine.FromSurvey(description, r.survey)
}

// greet makes sure that a store answers, and has data. A store takes a misspelt graph for an empty one.
func (r *run) greet(ctx context.Context) *failure {
	first, f := r.ask(ctx, sparqlgen.AllTriples().Slice(0, 1), "s")
	if f != nil {
		return f
	}
	if r.isVirtuoso = first.fromVirtuoso; len(first.rows) > 0 {
		return nil
	}
	r.survey.Triples = 0
	if r.Graph == "" {
		return &failure{diag.NoTriples, "the store's default graph has no triples", "If the data is in a named graph, name that graph."}
	}
	return &failure{diag.NoTriples, "the store has no triples in the graph <" + r.Graph + ">",
		"A store does not tell a misspelt graph, or one that you may not read, from an empty one."}
}

func (r *run) checkAll(ctx context.Context) {
	var uncounted *failure
	var progress sync.Mutex
	jobs := []func(){
		func() {
			if r.survey.Triples, uncounted = r.count(ctx, sparqlgen.AllTriples()); uncounted != nil {
				r.survey.Triples = -1
			}
		},
		func() { r.survey.Classes = r.vocabulary(ctx, sparqlgen.Select("?s a ?c", "c")) },
		func() { r.survey.Properties = r.vocabulary(ctx, sparqlgen.Select("?s ?p ?o", "p")) },
	}
	done := 0
	for i, rule := range r.description.Rules {
		jobs = append(jobs, func() {
			answer, f := r.checkRule(ctx, rule)
			if r.failures[i] = f; f == nil {
				r.survey.Rules[i] = answer
			}
			progress.Lock()
			defer progress.Unlock()
			if done++; r.Progress != nil {
				r.Progress(done, len(r.description.Rules))
			}
		})
	}
	inParallel(jobs, r.Jobs)

	r.survey.Diagnostics = append(r.uncheckedRules(), r.repairedLiterals()...)
	if uncounted != nil {
		r.survey.Diagnostics = append(r.survey.Diagnostics, uncounted.diagnostic(r.survey.Store, source.Span{}, "the triples were not counted").AsWarning())
	}
}

// vocabulary only feeds the warning about namespaces, so it may fail or be cut short.
func (r *run) vocabulary(ctx context.Context, names *sparqlgen.Selection) (iris []rdf.Term) {
	const most = 10_000
	found, f := r.askCapped(ctx, names.Slice(0, most), names.Variables...)
	if f != nil || found.capped || len(found.rows) == most {
		return nil
	}
	for _, row := range found.rows {
		if term := row[names.Variables[0]]; term.Kind == rdf.IRI {
			iris = append(iris, term)
		}
	}
	return sortedByValue(iris)
}

func inParallel(jobs []func(), workers int) {
	queue := make(chan func())
	var all sync.WaitGroup
	for range min(workers, len(jobs)) {
		all.Go(func() {
			for job := range queue {
				job()
			}
		})
	}
	for _, job := range jobs {
		queue <- job
	}
	close(queue)
	all.Wait()
}
