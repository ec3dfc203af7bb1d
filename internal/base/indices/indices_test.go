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

func TestSortMovesTheElementsStably(t *testing.T) {
	words := []string{"stove", "map", "tent", "axe", "torch"}
	Sort(words, func(a, b string) int { return len(a) - len(b) })
	if want := []string{"map", "axe", "tent", "stove", "torch"}; !slices.Equal(words, want) {
		t.Errorf("got %v, want %v", words, want)
	}
}
