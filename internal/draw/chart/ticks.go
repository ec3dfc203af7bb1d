package chart

import (
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// RoundStep returns the least of 1, 2, 5, 10, 20, … that is at least size.
func RoundStep(size float64) int64 {
	for power := int64(1); ; power *= 10 {
		for _, digit := range [...]int64{1, 2, 5} {
			if float64(digit*power) >= size || power >= 1e17 {
				return digit * power
			}
		}
	}
}

type tick struct {
	value float64
	label string
}

// roundTicks returns the round values of r, about count at most.
func roundTicks(r Range, count float64, decimals knapsack.Decimals) []tick {
	step := RoundStep(r.Span() / max(count, 1.5))
	suffix, unit := "", math.Pow10(int(decimals))
	for i, letter := range [...]string{"T", "G", "M"} {
		// A letter pays only if it leaves at most two decimals.
		if power := 12 - 3*i; max(r.Max, -r.Min) >= unit*math.Pow10(power) && float64(step) >= unit*math.Pow10(power-2) {
			decimals, suffix = decimals+knapsack.Decimals(power), letter
			break
		}
	}
	var ticks []tick
	for v := int64(math.Ceil(r.Min/float64(step))) * step; float64(v) <= r.Max; v += step {
		label := "0"
		if v != 0 {
			label = numtext.Decimal(decimals, v) + suffix
		}
		ticks = append(ticks, tick{float64(v), label})
	}
	return ticks
}
