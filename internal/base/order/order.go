// Package order sorts by a number. Each element type that package slices sorts adds some
// 5 kB to the first download, and here all types share one sort.
package order

import "slices"

// By sorts stably, by a key from 0 to 2³² - 1.
func By[T any](items []T, key func(T) int) {
	if len(items) < 2 {
		return
	}
	keyed, unsorted := make([]uint64, len(items)), slices.Clone(items)
	for i, item := range items {
		keyed[i] = uint64(key(item))<<32 | uint64(i)
	}
	slices.Sort(keyed)
	for i, entry := range keyed {
		items[i] = unsorted[uint32(entry)]
	}
}
