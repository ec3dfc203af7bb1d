package indices

import (
	"slices"
	"testing"
)

func TestTiesKeepTheirOrder(t *testing.T) {
	if got := Sorted(5, func(i, j int) int { return j%2 - i%2 }); !slices.Equal(got, []int{1, 3, 0, 2, 4}) {
		t.Errorf("got %v", got)
	}
}
