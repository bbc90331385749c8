package order_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"rddplayground/internal/base/order"
)

func TestByIsAStableSort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for size := range 200 {
		got := make([][2]int, size)
		for i := range got {
			got[i] = [2]int{[]int{0, 1, 7, math.MaxUint32}[random.IntN(4)], i}
		}
		want := slices.SortedStableFunc(slices.Values(got), func(a, b [2]int) int { return a[0] - b[0] })
		if order.By(got, func(item [2]int) int { return item[0] }); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
