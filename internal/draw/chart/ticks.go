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

// roundTicks returns the non-negative round values of r, about count at most.
func roundTicks(r Range, count float64, decimals knapsack.Decimals) []tick {
	step := RoundStep(r.Span() / max(count, 1.5))
	suffix := ""
	if shown := r.Max / math.Pow10(int(decimals)); shown >= 1e9 && step >= 1e7 {
		decimals, suffix = decimals+9, "G"
	} else if shown >= 1e6 && step >= 1e4 {
		decimals, suffix = decimals+6, "M"
	}
	var ticks []tick
	for v := int64(math.Ceil(max(r.Min, 0)/float64(step))) * step; float64(v) <= r.Max; v += step {
		label := "0"
		if v != 0 {
			label = numtext.Decimal(decimals, v) + suffix
		}
		ticks = append(ticks, tick{float64(v), label})
	}
	return ticks
}
