package constraint

import (
	"strconv"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

// Builder collects the rules of a description, makes equal ones one, and keeps within the limits.
type Builder struct {
	*Description
	// OverLimit is set once, and then nothing more is added.
	OverLimit *diag.Diagnostic

	byIdentity map[string]*Rule
	places     map[place]bool
	parts      int
}

type place struct {
	rule  *Rule
	start int
}

// NewBuilder adds to a description that has no rules yet.
func NewBuilder(d *Description) *Builder {
	return &Builder{Description: d, byIdentity: map[string]*Rule{}, places: map[place]bool{}}
}

// Add numbers a new rule. An equal one gets another source instead, and the graver of the two severities.
func (b *Builder) Add(rule Rule, from Source) {
	if b.OverLimit != nil {
		return
	}
	classes, properties := Vocabulary(rule.Requirement)
	key := rule.Identity()
	// Long names and literals count for more.
	if !b.Spend(1+len(classes)+len(properties)+len(key)/512, from.Span) {
		return
	}
	known := b.byIdentity[key]
	if known == nil {
		if len(b.Rules) == limits.Rules {
			b.OverLimit = diag.New(diag.Limit, b.File, from.Span, "the description has more rules than the limit of "+diag.Number(limits.Rules))
			return
		}
		known = &rule
		known.ID = "r" + strconv.Itoa(len(b.Rules)+1)
		b.Rules, b.byIdentity[key] = append(b.Rules, known), known
	}
	known.Severity = min(known.Severity, rule.Severity)
	if at := (place{known, from.Span.Start}); !b.places[at] {
		b.places[at] = true
		known.Sources = append(known.Sources, from)
	}
}

// Spend counts work that inheritance can multiply, and reports whether there is room for it.
func (b *Builder) Spend(parts int, at source.Span) bool {
	if b.parts += parts; b.parts > limits.RuleParts && b.OverLimit == nil {
		b.OverLimit = diag.New(diag.Limit, b.File, at,
			"with all that is inherited, the rules have more parts than the limit of "+diag.Number(limits.RuleParts))
	}
	return b.OverLimit == nil
}

// Distinct keeps the first of equal items.
func Distinct[T comparable](items []T) []T {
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
