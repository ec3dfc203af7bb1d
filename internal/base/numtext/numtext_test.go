package numtext

import (
	"math/big"
	"testing"

	"knapfront/core/knapsack"
)

func TestPhrases(t *testing.T) {
	tenths := knapsack.Instance{Units: knapsack.Units{Profit: 1}}
	for want, got := range map[string]string{
		"0 items":             Count(0, "item"),
		"1 item":              Count(1, "item"),
		"1,184,756 items":     Count(1184756, "item"),
		"(12.5, −3)":          Point(tenths, knapsack.Point{125, -30}),
		"−123,456.7":          Decimal(1, -1234567),
		"−100":                Int(-100),
		"1 bag":               BigCount(big.NewInt(1), "bag"),
		"13,917,037,085 bags": BigCount(big.NewInt(13917037085), "bag"),
		"about 1.00 × 10¹⁸":   Big(big.NewInt(999_600_000_000_000_000)),
		"1.75":                Value(tenths, big.NewRat(35, 2)),
		"It fits.":            Sentence("it fits"),
		"α is 0.":             Sentence("α is 0."),
		"":                    Sentence(""),
		"7/6":                 Value(tenths, big.NewRat(35, 3)),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
