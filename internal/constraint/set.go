package constraint

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

// set collects rules, makes equal ones one, and keeps within the limits.
type set struct {
	file   *source.File
	rules  []*Rule
	byKey  map[string]*Rule
	places map[place]bool
	parts  int
	// overLimit is set once, and then nothing more is added.
	overLimit *diag.Diagnostic
}

type place struct {
	rule  *Rule
	start int
}

func (s *set) add(rule Rule, from Source) {
	size := 1 + len(rule.Properties) + len(rule.Classes) + len(rule.Others) + len(rule.Terms)
	if !s.spend(size, from.Span) {
		return
	}
	key := identity(&rule)
	// Long names and literals count for more.
	s.spend(len(key)/256, from.Span)
	known := s.byKey[key]
	if known == nil {
		if len(s.rules) == limits.Rules {
			s.overLimit = diag.New(diag.Limit, s.file, from.Span, "the description has more rules than the limit of "+diag.Number(limits.Rules))
			return
		}
		known = &rule
		known.ID = "r" + strconv.Itoa(len(s.rules)+1)
		s.rules, s.byKey[key] = append(s.rules, known), known
	}
	if at := (place{known, from.Span.Start}); !s.places[at] {
		s.places[at] = true
		known.Sources = append(known.Sources, from)
	}
}

// spend counts work that inheritance can multiply, and reports whether there is room for it.
func (s *set) spend(parts int, at source.Span) bool {
	if s.parts += parts; s.parts > limits.RuleParts && s.overLimit == nil {
		s.overLimit = diag.New(diag.Limit, s.file, at,
			"with all that is inherited, the rules have more parts than the limit of "+diag.Number(limits.RuleParts))
	}
	return s.overLimit == nil
}

// identity is the same for two rules that differ at most in the order of a list whose order means nothing.
func identity(r *Rule) string {
	properties, others := slices.Clone(r.Properties), slices.Clone(r.Others)
	switch r.Kind {
	case User:
		return userIdentity(r.Clause)
	case ForeignKey:
		for i := range properties {
			properties[i] += " " + others[i]
		}
		others = nil
	case ClosedClass, ClosedProperties:
		slices.Sort(others)
	}
	for _, term := range r.Terms {
		others = append(others, term.String())
	}
	if r.Kind == In {
		slices.Sort(others)
	}
	slices.Sort(properties)
	return strings.Join([]string{
		string(r.Kind), r.Class, strings.Join(properties, " "), strconv.Itoa(r.Count), string(r.NodeKind), r.Datatype,
		strings.Join(slices.Sorted(slices.Values(r.Classes)), " "), strings.Join(others, " "),
	}, "\n")
}

// distinct keeps the first of equal items.
func distinct[T comparable](items []T) []T {
	if len(items) < 2 {
		return items
	}
	seen := make(map[T]bool, len(items))
	kept := make([]T, 0, len(items))
	for _, item := range items {
		if !seen[item] {
			seen[item] = true
			kept = append(kept, item)
		}
	}
	return kept
}
