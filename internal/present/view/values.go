package view

import (
	"slices"
)

// OrNull is nil for the empty string.
func OrNull(text string) *string {
	if text == "" {
		return nil
	}
	return new(text)
}

// Map converts each item of a list.
func Map[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

// sorted points to the items in a stable order. All sorts of pointers share their code, whereas a
// sort for each type of item would add to the first download.
func sorted[T any](items []T, compare func(a, b *T) int) []*T {
	pointers := make([]*T, len(items))
	for i := range items {
		pointers[i] = &items[i]
	}
	slices.SortStableFunc(pointers, compare)
	return pointers
}
