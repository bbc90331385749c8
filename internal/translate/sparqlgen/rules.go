package sparqlgen

import (
	"math"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Query checks one rule, or several that were combined.
type Query struct {
	// Rules are indexes into the list that the query was made from.
	Rules []int
	// Text is empty if Omitted gives a reason.
	Text, Omitted string
}

// Groups says which rules share a query: with combine, the min and max counts of a
// property that has both.
func Groups(all []*constraint.Rule, combine bool) (groups [][]int) {
	type subject struct{ class, property string }
	counts, subjects := map[subject][]int{}, make([]subject, len(all))
	hasMin, hasMax := map[subject]bool{}, map[subject]bool{}
	for i := 0; combine && i < len(all); i++ {
		rule, _ := all[i].Simple()
		_, isMin := rule.Form.(constraint.MinCount)
		if _, isMax := rule.Form.(constraint.MaxCount); (isMin || isMax) && all[i].Severity == constraint.Violation {
			key := subject{rule.Class, rule.Property}
			subjects[i], counts[key] = key, append(counts[key], i)
			hasMin[key], hasMax[key] = hasMin[key] || isMin, hasMax[key] || isMax
		}
	}
	for i, key := range subjects {
		switch {
		case !hasMin[key] || !hasMax[key]:
			groups = append(groups, []int{i})
		case counts[key][0] == i:
			groups = append(groups, counts[key])
		}
	}
	return groups
}

// ForGroup prints the query of one of the Groups.
func ForGroup(all []*constraint.Rule, group []int, names *rdf.Names, options Options) Query {
	query := Query{Rules: group}
	if clause, is := all[group[0]].Requirement.(constraint.Query); is {
		query.Text, query.Omitted = printUser(clause, names, options)
	} else {
		query.Text, query.Omitted = Print(formulaOf(all, group), names, options)
	}
	return query
}

func formulaOf(all []*constraint.Rule, group []int) logic.Formula {
	if len(group) > 1 {
		return combined(all, group)
	}
	return all[group[0]].Formula()
}

// ForRules prints the queries of a description.
func ForRules(all []*constraint.Rule, names *rdf.Names, options Options) (queries []Query) {
	for _, group := range Groups(all, options.Combine) {
		queries = append(queries, ForGroup(all, group, names, options))
	}
	return queries
}

// combined is the conjunction of the highest min and the lowest max, which imply the others.
func combined(all []*constraint.Rule, group []int) logic.Formula {
	var least, most *constraint.Rule
	highest, lowest := 0, math.MaxInt
	for _, i := range group {
		if count, is := all[i].Requirement.(constraint.MinCount); is && count.Count > highest {
			least, highest = all[i], count.Count
		}
		if count, is := all[i].Requirement.(constraint.MaxCount); is && count.Count <= lowest {
			most, lowest = all[i], count.Count
		}
	}
	formula, _ := least.Formula().(logic.ForAll)
	upper, _ := most.Formula().(logic.ForAll)
	formula.Conclusion = logic.And{formula.Conclusion, upper.Conclusion}
	return formula
}
