package numtext

import (
	"math/big"
	"testing"

	"knapfront/core/knapsack"
)

func TestPhrases(t *testing.T) {
	tenths := knapsack.Instance{Units: knapsack.Units{Profit: 1}}
	for want, got := range map[string]string{
		"0 items":         Count(0, "item"),
		"1 item":          Count(1, "item"),
		"1,184,756 items": Count(1184756, "item"),
		"(12.5, −3)":      Point(tenths, knapsack.Point{125, -30}),
		"1.75":            Value(tenths, big.NewRat(35, 2)),
		"7/6":             Value(tenths, big.NewRat(35, 3)),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
