package endpoint

import (
	"context"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/translate/sparqlgen"
)

func (r *run) checkRule(ctx context.Context, rule *constraint.Rule) (answer check.StoreAnswer, f *failure) {
	simple, isSimple := rule.Simple()
	if !isSimple {
		return answer, &failure{diag.NotSupported, "it cannot be checked inside a store", constraint.NotSimple}
	}
	q := sparqlgen.ForStore(rule, r.Version)
	if q.Omitted != "" {
		return answer, &failure{diag.QueryOmitted, "there is no SPARQL 1.0 query", q.Omitted}
	}
	if answer.Checked = 1; q.Population != nil {
		if answer.Checked, f = r.count(ctx, q.Population); f != nil {
			return answer, f
		}
	}
	if answer.Violations, f = r.countViolations(ctx, q); f != nil {
		return answer, f
	}
	if _, isQuery := simple.Form.(constraint.Query); isQuery {
		answer.Checked = max(answer.Checked, answer.Violations)
	} else if rule.HasFocus() && answer.Violations > answer.Checked {
		return answer, contradiction
	}
	if f = r.storeQuirk(ctx, simple, answer.Violations > 0); f != nil || answer.Violations == 0 {
		return answer, f
	}
	if q.Evidence == nil {
		answer.Witnesses = []check.Witness{{}}
		return answer, nil
	}
	f = r.findWitnesses(ctx, rule, simple, q, &answer)
	return answer, f
}

func (r *run) countViolations(ctx context.Context, q sparqlgen.StoreQueries) (int, *failure) {
	if r.Version == sparqlgen.V10 && len(q.Violations.Variables) > 0 && !q.UnlessAlone {
		return r.countByListing(ctx, q.Violations)
	}
	count, f := r.count(ctx, q.Violations)
	if q.WhenEmpty {
		count = 1 - count
	} else if q.UnlessAlone && count == 1 {
		count = 0
	}
	return count, f
}
