package sparqlgen

import (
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

// Groups says which rules share a query: with combine, the min and max rules of a
// property that has both.
func Groups(all []*constraint.Rule, combine bool) (groups [][]int) {
	type subject struct{ class, property string }
	counts := map[subject][]int{}
	hasMin, hasMax := map[subject]bool{}, map[subject]bool{}
	for i, rule := range all {
		if key := (subject{rule.Class, rule.Property()}); combine && (rule.Kind == constraint.Min || rule.Kind == constraint.Max) {
			counts[key] = append(counts[key], i)
			hasMin[key] = hasMin[key] || rule.Kind == constraint.Min
			hasMax[key] = hasMax[key] || rule.Kind == constraint.Max
		}
	}
	for i, rule := range all {
		key := subject{rule.Class, rule.Property()}
		switch {
		case rule.Kind != constraint.Min && rule.Kind != constraint.Max || !hasMin[key] || !hasMax[key]:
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
	if clause := all[group[0]].Clause; clause != nil {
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
	for _, i := range group {
		switch rule := all[i]; {
		case rule.Kind == constraint.Min && (least == nil || rule.Count > least.Count):
			least = rule
		case rule.Kind == constraint.Max && (most == nil || rule.Count < most.Count):
			most = rule
		}
	}
	formula := least.Formula().(logic.ForAll)
	formula.Conclusion = logic.And{formula.Conclusion, most.Formula().(logic.ForAll).Conclusion}
	return formula
}
