package format

import (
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
	mark := DecimalPoint
	switch asPoint, asComma := bothReadings(text); {
	case asComma != nil && asPoint == nil:
		mark = DecimalComma
	case asComma != nil && strings.Contains(text, ","):
		return 0, 0, errors.New(describeAmbiguity(text, *asPoint, *asComma))
	}
	n, err := parseNumber(text, mark)
	if err != nil {
		return 0, 0, fmt.Errorf("%s %w", quote(text), err)
	}
	return n.scaled, n.decimals, nil
}

type number struct {
	scaled   int64
	decimals knapsack.Decimals
}

func (n number) String() string { return n.decimals.Format(n.scaled) }

// rescale returns n with more decimals, unless that takes it past limit.
func (n number) rescale(decimals knapsack.Decimals, limit int64) (int64, bool) {
	scaled := n.scaled
	for d := n.decimals; d < decimals && scaled <= limit; d++ {
		scaled *= 10
	}
	return scaled, scaled <= limit
}

// A numeral is a number as written: digits × 10^exponent.
type numeral struct {
	negative bool
	digits   string // no zero at either end, so empty for 0
	exponent int
}

// Each of these errors completes a sentence that starts with the number.
var (
	errNoNumber   = errors.New("is not a number")
	errNegative   = errors.New("is negative")
	errTooLarge   = errors.New("is too large")
	errTooPrecise = fmt.Errorf("has more than %d decimal places", knapsack.MaxDecimals)
)

// floatDigits is how many digits a binary floating-point number keeps for sure.
const floatDigits = 15

func parseNumber(text string, mark DecimalMark) (number, error) {
	written := scanNumeral(text, mark)
	if written == nil {
		return number{}, errNoNumber
	}
	return written.number()
}

func (n numeral) number() (number, error) {
	switch {
	case n.digits == "":
		return number{}, nil
	case n.negative:
		return number{}, errNegative
	case -n.exponent > knapsack.MaxDecimals:
		return number{}, errTooPrecise
	case len(n.digits)+max(n.exponent, 0) > floatDigits:
		return number{}, errTooLarge
	}
	scaled, err := strconv.ParseInt(n.digits+strings.Repeat("0", max(n.exponent, 0)), 10, 64)
	return number{scaled, knapsack.Decimals(max(-n.exponent, 0))}, err
}

// roundToFloatDigits rounds away what binary arithmetic leaves behind, as in
// 0.30000000000000004, and reports whether there was any.
func (n numeral) roundToFloatDigits() (numeral, bool) {
	if len(n.digits) <= floatDigits {
		return n, false
	}
	head, _ := strconv.ParseInt(n.digits[:floatDigits], 10, 64) // digits only, and few enough
	if n.digits[floatDigits] >= '5' {
		head++
	}
	return newNumeral(n.negative, strconv.FormatInt(head, 10), n.exponent+len(n.digits)-floatDigits), true
}

func newNumeral(negative bool, digits string, exponent int) numeral {
	trimmed := strings.TrimRight(digits, "0")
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
	if value, err := n.number(); err == nil {
		return value.String()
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
	case r == '−':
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
