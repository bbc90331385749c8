package endpoint

import (
	"context"
	"strconv"
	"sync"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/translate/sparqlgen"
)

// count is the exact number of solutions. Many rules ask for the same one, and the store is asked once.
func (r *run) count(ctx context.Context, s *sparqlgen.Selection) (int, *failure) {
	once, _ := r.counts.LoadOrStore(s.List(), sync.OnceValues(func() (int, *failure) {
		switch {
		case len(s.Variables) == 0:
			return r.countByAsking(ctx, s)
		case r.Version == sparqlgen.V10:
			return r.countBySkipping(ctx, s)
		}
		return r.countInStore(ctx, s)
	}))
	return once.(func() (int, *failure))()
}

func (r *run) countByAsking(ctx context.Context, s *sparqlgen.Selection) (int, *failure) {
	found, f := r.ask(ctx, s.Ask())
	if f != nil || !found.boolean {
		return 0, f
	}
	return 1, nil
}

func (r *run) countInStore(ctx context.Context, s *sparqlgen.Selection) (int, *failure) {
	found, f := r.ask(ctx, s.Count(), sparqlgen.CountVariable)
	if f != nil {
		return 0, f
	}
	if len(found.rows) == 1 {
		term := found.rows[0][sparqlgen.CountVariable]
		if count, err := strconv.Atoi(term.Value); err == nil && count >= 0 && term.Kind == rdf.Literal {
			return count, nil
		}
	}
	return 0, &failure{code: diag.IncompleteAnswer, reason: "the store was asked for a count, and gave none"}
}

// countByListing is for the violations in SPARQL 1.0. Since a store may cap rows without a word, it is asked for one more.
func (r *run) countByListing(ctx context.Context, s *sparqlgen.Selection) (int, *failure) {
	found, f := r.ask(ctx, s.List(), s.Variables...)
	if f != nil || len(found.rows) == 0 {
		return 0, f
	}
	more, f := r.hasMoreThan(ctx, s, len(found.rows))
	if more {
		f = cappedAt(len(found.rows))
	}
	return len(found.rows), f
}

// countBySkipping is for the populations in SPARQL 1.0, which are too large to list.
// It doubles and then halves an OFFSET to find the last solution.
func (r *run) countBySkipping(ctx context.Context, s *sparqlgen.Selection) (int, *failure) {
	const listed, beyondAnyStore = 1000, 1 << 44
	first, f := r.askCapped(ctx, s.Slice(0, listed), s.Variables...)
	if f != nil || len(first.rows) == 0 && !first.capped {
		return 0, f
	}
	least, most := len(first.rows), beyondAnyStore
	for probe := least; least < most; probe = min(2*least, (least+most)/2) {
		switch more, f := r.hasMoreThan(ctx, s, probe); {
		case f != nil:
			return 0, f
		case more:
			least = probe + 1
		default:
			most = probe
		}
	}
	if least == beyondAnyStore {
		return 0, &failure{code: diag.Endpoint, reason: "the store ignores OFFSET"}
	}
	return least, nil
}

func (r *run) hasMoreThan(ctx context.Context, s *sparqlgen.Selection, count int) (bool, *failure) {
	next, f := r.ask(ctx, s.Slice(count, 1), s.Variables...)
	return f == nil && len(next.rows) > 0, f
}
