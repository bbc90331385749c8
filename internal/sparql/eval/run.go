// Package eval answers SPARQL queries over a graph.
//
// A query is compiled to a chain of steps that share one row of term IDs. A step extends the row
// in each way it can and calls the next step for each, so solutions stream, and a step that
// returns false stops all before it. Only subqueries, groups, ORDER BY and DISTINCT keep rows.
package eval

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/value"
)

// ErrCancelled ends a run whose Proceed returned false. Every other error is a *value.Refusal.
var ErrCancelled = errors.New("the query was cancelled")

// Options are all optional.
type Options struct {
	// Steps bounds the work. A step is about one triple looked at. 0 is no bound.
	Steps int64
	// Memory bounds the bytes of the rows and terms that a query keeps. 0 is limits.QueryMemory.
	Memory int
	// Evidence keeps track of the triples that each solution matched.
	Evidence bool
	// Proceed is asked every few thousand steps.
	Proceed func() bool
}

// Run is the state of one query. The IDs that it hands out are the graph's, and beyond those its own.
type Run struct {
	// Steps is the work done so far.
	Steps int64
	// Incomparable is the first two terms whose comparison was an error, or nil.
	Incomparable []rdf.Term
	// TypeError is the first other error that dropped a solution or left a variable without its value, or nil.
	TypeError *TypeError

	// pending is the first error in the expression at hand. One that unbinds an expected variable is not reported.
	pending  *TypeError
	expected variables

	store   *store
	options Options
	// checkAt is the step at which the options are next consulted.
	checkAt int64
	// memory includes termMemory, which alone outlasts one pattern.
	memory, termMemory int
	now                time.Time

	row []graph.ID
	// substitutions counts, for each slot, the EXISTS that have put its value in place of its variable.
	substitutions []int32
	// matched has the triples that the row has matched so far.
	matched []triple

	terms []rdf.Term
	ids   map[rdf.Term]graph.ID
}

type triple struct{ subject, predicate, object graph.ID }

// Start prepares a run.
func Start(g *graph.Graph, options Options) *Run {
	options.Memory = cmp.Or(options.Memory, limits.QueryMemory)
	return &Run{store: &store{g: g}, options: options, now: time.Now(), ids: map[rdf.Term]graph.ID{}}
}

// catchRefusal turns the panic that ends a run from deep inside its steps into an error.
func catchRefusal(work func()) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *value.Refusal:
			err = cause
		case cancellation:
			err = ErrCancelled
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}

type cancellation struct{}

func (r *Run) spend(steps int) {
	if r.Steps += int64(steps); r.Steps >= r.checkAt {
		r.checkpoint()
	}
}

func (r *Run) checkpoint() {
	const interval = 4096
	r.checkAt = r.Steps + interval
	if most := r.options.Steps; most > 0 && r.Steps > most {
		panic(&value.Refusal{Code: diag.Limit, Message: "the query needs more steps than the limit of " + diag.Number(int(most))})
	}
	if r.options.Proceed != nil && !r.options.Proceed() {
		panic(cancellation{})
	}
}

// What things cost in memory, with the room that slices and maps keep for growing.
const (
	idBytes     = 8
	tripleBytes = 3 * idBytes
	entryBytes  = 64
	termBytes   = 256
)

// Keep counts memory against the limit. Outside this package, only the visitor of a query may call it.
func (r *Run) Keep(bytes int) {
	if r.memory += bytes; r.memory > r.options.Memory {
		panic(&value.Refusal{
			Code: diag.Limit, Message: "the query needs more memory than the limit of " + diag.Number(r.options.Memory>>20) + " MiB",
		})
	}
}

// operand is a term as expressions see it. None of them can read a blank node's label, so that is its ID.
func (r *Run) operand(id graph.ID) rdf.Term {
	switch g := r.store.g; {
	case id == graph.None:
		return value.Error
	case !r.store.has(id):
		return r.terms[int(id)-g.Len()]
	case g.Kind(id) == rdf.Blank:
		return blankOperand(id)
	default:
		return g.Term(id)
	}
}

func blankOperand(id graph.ID) rdf.Term {
	return rdf.Term{Kind: rdf.Blank, Value: strconv.Itoa(int(id))}
}

// intern is the inverse of operand.
func (r *Run) intern(term rdf.Term) graph.ID {
	switch term.Kind {
	case 0:
		return graph.None
	case rdf.Blank:
		id, _ := strconv.Atoi(term.Value)
		return graph.ID(id)
	}
	id := r.ids[term]
	if id == graph.None {
		if id = r.store.g.Lookup(term); id == graph.None {
			id = r.add(term)
			r.ids[term] = id
		}
	}
	return id
}

func (r *Run) nextID() graph.ID { return graph.ID(r.store.g.Len() + len(r.terms)) }

func (r *Run) add(term rdf.Term) graph.ID {
	r.termMemory += termBytes + len(term.Value)
	r.Keep(termBytes + len(term.Value))
	id := r.nextID()
	r.terms = append(r.terms, term)
	return id
}

func (r *Run) newBlankNode() graph.ID { return r.add(blankOperand(r.nextID())) }

// Term spells out an ID of a solution. It is the zero term for None, which is an unbound variable.
func (r *Run) Term(id graph.ID) rdf.Term {
	if id != graph.None && r.store.has(id) {
		return r.store.g.Term(id)
	}
	term := r.operand(id)
	if term.Kind == rdf.Blank {
		term.Value = "new" + strconv.Itoa(int(id)-r.store.g.Len()+1)
		for r.store.g.HasLabel(term.Value) {
			term.Value += "_"
		}
	}
	return term
}

// InGraph reports whether an ID is one of the graph's.
func (r *Run) InGraph(id graph.ID) bool { return id != graph.None && r.store.has(id) }

// mostEvidence bounds the triples that a group or a kept row remembers.
const mostEvidence = 1000

// Evidence is the triples that the solution at hand matched, each once, in the order written.
func (r *Run) Evidence() []graph.Ref {
	r.spend(len(r.matched))
	refs := make([]graph.Ref, len(r.matched))
	for i, t := range r.matched {
		refs[i] = r.store.g.Find(t.subject, t.predicate, t.object).Ref
	}
	slices.Sort(refs)
	return slices.Compact(refs)
}

// remember adds the matched triples from a mark on to some evidence.
func (r *Run) remember(evidence []triple, mark int) []triple {
	more := r.matched[mark:]
	more = more[:min(len(more), mostEvidence-len(evidence))]
	r.Keep(len(more) * tripleBytes)
	return append(evidence, more...)
}

// along runs a step with more matched triples.
func (r *Run) along(evidence []triple, next step) bool {
	mark := len(r.matched)
	r.matched = append(r.matched, evidence...)
	more := next()
	r.matched = r.matched[:mark]
	return more
}
