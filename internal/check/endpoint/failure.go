package endpoint

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

// failure is why an answer cannot be had or trusted. The advice is a sentence, or empty.
type failure struct {
	code           diag.Code
	reason, advice string
}

var contradiction = &failure{diag.IncompleteAnswer, "the store's answers contradict each other",
	"The data may have changed during the check, or the store evaluates the query wrongly."}

func (f *failure) diagnostic(file *source.File, at source.Span, consequence string) *diag.Diagnostic {
	d := diag.New(f.code, file, at, consequence+": "+f.reason)
	if f.advice != "" {
		d.Note(f.advice)
	}
	return d
}

// uncheckedRules has one error for each reason, at the first rule that it struck.
func (r *run) uncheckedRules() (list diag.List) {
	var firsts []int
	struck := map[failure][]string{}
	for i, f := range r.failures {
		if f == nil {
			continue
		}
		if struck[*f] == nil {
			firsts = append(firsts, i)
		}
		struck[*f] = append(struck[*f], r.description.Rules[i].ID)
	}
	for _, i := range firsts[:min(len(firsts), limits.Errors)] {
		f, verb := r.failures[i], " were not checked"
		if len(struck[*f]) == 1 {
			verb = " was not checked"
		}
		list = append(list, f.diagnostic(r.description.File, r.description.Rules[i].Sources[0].Span, ruleList(struck[*f])+verb))
	}
	return list
}

func ruleList(ids []string) string {
	const named = 5
	if len(ids) == 1 {
		return "rule " + ids[0]
	}
	if len(ids) > named+1 {
		ids = append(ids[:named:named], diag.Number(len(ids)-named)+" more")
	}
	return "rules " + diag.Series(ids, "and")
}
