package settings

import (
	"math/big"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

// BoundKeys hold the worst z1 and z2 that the reader accepts, in the author's units:
// the least value, or the greatest of a minimised criterion.
var BoundKeys = [2]string{"z1-bound", "z2-bound"}

// Bound returns the worst value of criterion k (0 or 1) that meets its bound, as an
// integer of the instance. It returns false if there is no bound.
func (v View) Bound(in knapsack.Instance, k int) (worst int64, ok bool) {
	typed, places, err := format.ParseProfit(v[BoundKeys[k]])
	if err != nil {
		return 0, false
	}
	// A bound may have more places than the instance, and is then rounded to the better side.
	slack := big.NewInt(-in.Sign(k) * typed)
	slack.Div(slack.Mul(slack, powerOfTen(in.Units.Scale(k))), powerOfTen(places))
	if beyondAll := big.NewInt(knapsack.MaxTotal + 1); slack.CmpAbs(beyondAll) > 0 {
		slack.Mul(beyondAll, big.NewInt(int64(slack.Sign())))
	}
	return -in.Sign(k) * slack.Int64(), true
}

func powerOfTen(places knapsack.Decimals) *big.Int {
	power := int64(1)
	for range places {
		power *= 10
	}
	return big.NewInt(power)
}
