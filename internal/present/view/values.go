package view

import (
	"math"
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

// order is the indexes below n, sorted stably by a key of 32 bits. It sorts plain numbers,
// because a sort for each type of item would add to the first download.
func order(n int, key func(index int) int) []int {
	indexes := make([]int, n)
	for i := range indexes {
		indexes[i] = key(i)<<32 | i
	}
	slices.Sort(indexes)
	for i := range indexes {
		indexes[i] &= math.MaxInt32
	}
	return indexes
}
