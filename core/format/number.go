package format

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
)

// A DecimalMark parts whole numbers from fractions. The other mark may then
// group thousands.
type DecimalMark string

// The marks. The zero value asks for the mark to be told from the numbers.
const (
	DecimalPoint DecimalMark = "point"
	DecimalComma DecimalMark = "comma"
)

// ParseNumber reads a non-negative number exactly: "12.5" gives 125 and 1. It
// uses the fewest decimals that will do. It takes exponents, grouped thousands,
// and a decimal comma where that is the only reading; "1,234" is refused.
func ParseNumber(text string) (scaled int64, decimals knapsack.Decimals, err error) {
	return parseExactly(text, false)
}

// ParseProfit is [ParseNumber] for a number that may be negative.
func ParseProfit(text string) (scaled int64, decimals knapsack.Decimals, err error) {
	return parseExactly(text, true)
}

func parseExactly(text string, signed bool) (int64, knapsack.Decimals, error) {
	n, err := typedNumeral(text, signed)
	if err != nil {
		return 0, 0, err
	}
	if n.decimals() > knapsack.MaxDecimals {
		return 0, 0, fmt.Errorf("%s has more than %s", quote(text), places(knapsack.MaxDecimals))
	}
	scaled, ok := n.scale(n.decimals())
	if !ok {
		return 0, 0, fmt.Errorf("%s is too large", quote(text))
	}
	return scaled, n.decimals(), nil
}

// typedNumeral reads a number that has no others beside it to settle its decimal mark.
func typedNumeral(text string, signed bool) (numeral, error) {
	asPoint, asComma := bothReadings(text)
	n := cmp.Or(asPoint, asComma)
	switch {
	case n == nil:
		return numeral{}, fmt.Errorf("%s %w", quote(text), errNoNumber)
	case asPoint != nil && asComma != nil && strings.Contains(text, ","):
		return numeral{}, errors.New(describeAmbiguity(text, *asPoint, *asComma))
	case n.negative && !signed:
		return numeral{}, fmt.Errorf("%s %w", quote(text), errNegative)
	}
	return *n, nil
}

// A numeral is a number as written: digits × 10^exponent.
type numeral struct {
	negative bool
	digits   string // no zero at either end, so empty for 0
	exponent int
}

// Each of these errors completes a sentence that starts with the number.
var (
	errNoNumber = errors.New("is not a number")
	errNegative = errors.New("is negative")
)

func (n numeral) decimals() knapsack.Decimals { return knapsack.Decimals(max(-n.exponent, 0)) }

func newNumeral(negative bool, digits string, exponent int) numeral {
	trimmed := strings.TrimRight(digits, "0")
	if trimmed == "" {
		return numeral{}
	}
	return numeral{negative, strings.TrimLeft(trimmed, "0"), exponent + len(digits) - len(trimmed)}
}

// bothReadings scans text under each decimal mark. A reading that fails is nil.
func bothReadings(text string) (asPoint, asComma *numeral) {
	return scanNumeral(text, DecimalPoint), scanNumeral(text, DecimalComma)
}

func describeAmbiguity(text string, asPoint, asComma numeral) string {
	return fmt.Sprintf("%s may mean %s or %s", quote(text), asPoint, asComma)
}

func (n numeral) float() float64 {
	value, _ := strconv.ParseFloat("0"+n.digits+"e"+strconv.Itoa(n.exponent), 64) // out of range gives infinity
	if n.negative {
		return -value
	}
	return value
}

func (n numeral) String() string {
	if value, ok := n.scale(n.decimals()); ok && n.decimals() <= 2*knapsack.MaxDecimals {
		return n.decimals().Format(value)
	}
	return "a number out of range"
}

// scanNumeral returns nil if text is no number under mark.
func scanNumeral(text string, mark DecimalMark) *numeral {
	const longest = 64
	text = csvtext.Trim(text)
	if len(text) > longest {
		return nil
	}
	point, grouper := ".", ','
	if mark == DecimalComma {
		point, grouper = ",", '.'
	}
	text, negative := strings.CutPrefix(strings.Map(toASCII, text), "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	exponent := int64(0)
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		var err error
		exponent, err = strconv.ParseInt(text[at+1:], 10, 16)
		if err != nil {
			return nil
		}
		text = text[:at]
	}
	whole, fraction, _ := strings.Cut(text, point)
	digits := ungroup(whole, grouper) + fraction
	if !isDigits(digits) {
		return nil
	}
	n := newNumeral(negative, digits, int(exponent)-len(fraction))
	return &n
}

// toASCII maps the true minus sign, and the full-width forms of East Asian keyboards.
func toASCII(r rune) rune {
	switch {
	case r == '−' || r == '–':
		return '-'
	case '＋' <= r && r <= '９':
		return r - '０' + '0'
	}
	return r
}

// ungroup takes the separators out of 1,234,567, 1 234 567, 1'234'567 or the
// Indian 12,34,567. Any other text comes back as it is.
func ungroup(whole string, grouper rune) string {
	at := strings.IndexFunc(whole, func(r rune) bool { return r < '0' || r > '9' })
	if at < 1 || at > 3 || whole[0] == '0' {
		return whole
	}
	separator := []rune(whole[at:])[0]
	if separator != grouper && !strings.ContainsRune(" \u00a0\u202f\u2009'’", separator) {
		return whole
	}
	groups := strings.Split(whole, string(separator))
	for i, group := range groups[1:] {
		indian := separator == ',' && len(group) == 2 && i+2 < len(groups)
		if len(group) != 3 && !indian {
			return whole
		}
	}
	return strings.Join(groups, "")
}

func isDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return text != ""
}
