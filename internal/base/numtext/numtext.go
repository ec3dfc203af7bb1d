// Package numtext writes the numbers in sentences that users read.
package numtext

import (
	"math/big"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
)

// Int writes a whole number with thousands separators.
func Int(n int) string { return Grouped(strconv.Itoa(n)) }

// Big is [Int] for a count of any size. Past 15 digits it rounds, as in "about 1.23 × 10¹⁸".
func Big(n *big.Int) string {
	const maxDigits = 15
	digits := n.String()
	if len(digits) <= maxDigits {
		return Grouped(digits)
	}
	head, _ := strconv.Atoi(digits[:4])
	rounded := strconv.Itoa((head + 5) / 10)
	return "about " + rounded[:1] + "." + rounded[1:3] + " × 10" + Superscript(len(digits)+len(rounded)-4)
}

// Count writes a number with its noun, as in "1 item" and "184,756 solutions".
func Count(count int, noun string) string { return withNoun(Int(count), noun) }

// BigCount is [Count] for a count of any size.
func BigCount(count *big.Int, noun string) string { return withNoun(Big(count), noun) }

func withNoun(number, noun string) string {
	if number != "1" {
		noun += "s"
	}
	return number + " " + noun
}

// Decimal writes a scaled integer in its author's units, as [Grouped] does.
func Decimal(places knapsack.Decimals, value int64) string { return Grouped(places.Format(value)) }

// Grouped gives a decimal number thousands separators and a true minus sign.
func Grouped(number string) string {
	if digits, negative := strings.CutPrefix(number, "-"); negative {
		return "−" + Grouped(digits)
	}
	whole, _, _ := strings.Cut(number, ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		number = number[:at] + "," + number[at:]
	}
	return number
}

// Point writes z in the instance's units, as in "(7, 12.5)".
func Point(in knapsack.Instance, z knapsack.Point) string {
	return strings.ReplaceAll("("+in.Units.Format(0, z[0])+", "+in.Units.Format(1, z[1])+")", "-", "−")
}

// Profit writes a value of c1, or of either criterion if they share a scale, with a true minus sign.
func Profit(in knapsack.Instance, value int64) string {
	return strings.Replace(in.Units.Profit.Format(value), "-", "−", 1)
}

// Value writes a fractional profit in the instance's units, as [Fraction] does.
func Value(in knapsack.Instance, value *big.Rat) string {
	scale := int64(1)
	for range in.Units.Profit {
		scale *= 10
	}
	return Fraction(new(big.Rat).Mul(value, big.NewRat(1, scale)))
}

// Fraction writes a number exactly: as a decimal if it is one, and else as in "35/3".
func Fraction(value *big.Rat) string {
	const mostPlaces = knapsack.MaxDecimals + 4
	for places, scale := 0, int64(1); places <= mostPlaces && value.Denom().IsInt64(); places, scale = places+1, scale*10 {
		if scale%value.Denom().Int64() == 0 {
			return value.FloatString(places)
		}
	}
	return value.RatString()
}

// Sentence gives a clause its capital and its full stop. A Greek letter is a symbol, and keeps its case.
func Sentence(clause string) string {
	if clause == "" {
		return ""
	}
	if first := clause[0]; 'a' <= first && first <= 'z' {
		clause = strings.ToUpper(clause[:1]) + clause[1:]
	}
	return strings.TrimSuffix(clause, ".") + "."
}

// Superscript writes a non-negative exponent in raised digits.
func Superscript(power int) string {
	raised := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")
	return strings.Map(func(digit rune) rune { return raised[digit-'0'] }, strconv.Itoa(power))
}
