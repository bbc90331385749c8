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
	"rddplayground/internal/constraint"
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
	description *constraint.Description
	report      *check.StoreReport
	// failures has the reason for each rule that was not checked.
	failures []*failure
	counts   sync.Map
	// isVirtuoso is settled by the first answer.
	isVirtuoso bool
}

// Unanswered is the report of a store that has not been asked: every rule is unchecked.
func Unanswered(description *constraint.Description, address Address) *check.StoreReport {
	report := &check.StoreReport{
		Store: &source.File{Name: address.Name(), Placeless: true}, Triples: -1, Rules: make([]check.StoreAnswer, len(description.Rules)),
	}
	for i := range report.Rules {
		report.Rules[i].Unchecked = true
	}
	return report
}

// Check asks a store about each rule.
func Check(ctx context.Context, description *constraint.Description, options Options) *check.StoreReport {
	options.Version, options.Jobs = cmp.Or(options.Version, sparqlgen.V11), cmp.Or(options.Jobs, DefaultJobs)
	options.Timeout, options.Pause = cmp.Or(options.Timeout, DefaultTimeout), cmp.Or(options.Pause, defaultPause)
	r := &run{
		client: &client{Options: options}, description: description, failures: make([]*failure, len(description.Rules)),
		report: Unanswered(description, options.Address),
	}
	if f := r.probe(ctx); f != nil {
		r.report.Diagnostics = diag.List{f.diagnostic(r.report.Store, source.Span{}, "nothing was checked")}
	} else {
		r.checkAll(ctx)
	}
	return r.report
}

// probe makes sure that a store answers, and has data. A store takes a misspelt graph for an empty one.
func (r *run) probe(ctx context.Context) *failure {
	first, f := r.ask(ctx, sparqlgen.AllTriples().Slice(0, 1), "s")
	if f != nil {
		return f
	}
	if r.isVirtuoso = first.fromVirtuoso; len(first.rows) > 0 {
		return nil
	}
	r.report.Triples = 0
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
			if r.report.Triples, uncounted = r.count(ctx, sparqlgen.AllTriples()); uncounted != nil {
				r.report.Triples = -1
			}
		},
		func() { r.report.Classes = r.vocabulary(ctx, sparqlgen.AllClasses()) },
		func() { r.report.Properties = r.vocabulary(ctx, sparqlgen.AllProperties()) },
	}
	done := 0
	for i, rule := range r.description.Rules {
		jobs = append(jobs, func() {
			answer, f := r.checkRule(ctx, rule)
			if r.failures[i] = f; f == nil {
				r.report.Rules[i] = answer
			}
			progress.Lock()
			defer progress.Unlock()
			if done++; r.Progress != nil {
				r.Progress(done, len(r.description.Rules))
			}
		})
	}
	inParallel(jobs, r.Jobs)

	r.report.Diagnostics = append(r.uncheckedRules(), r.repairedLiterals()...)
	if uncounted != nil {
		r.report.Diagnostics = append(r.report.Diagnostics, uncounted.diagnostic(r.report.Store, source.Span{}, "the triples were not counted").AsWarning())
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
