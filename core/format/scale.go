package format

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
)

// A numberColumn is c1, c2 or the weights on their way to integers.
type numberColumn struct {
	role    role
	cells   []cell
	written []numeral
	// hasCapacity says that the last number is the capacity, which shares the weights' scale.
	hasCapacity bool

	scaled   []int64
	decimals knapsack.Decimals
}

// scale returns n × 10^decimals, rounded half away from zero, unless that passes the limit.
func (n numeral) scale(decimals knapsack.Decimals) (value int64, ok bool) {
	length := len(n.digits) + n.exponent + int(decimals)
	if n.digits == "" || length < 0 {
		return 0, true
	}
	if length > 17 {
		return 0, false
	}
	digits := n.digits + strings.Repeat("0", max(0, length+1-len(n.digits)))
	value, _ = strconv.ParseInt("0"+digits[:length], 10, 64) // digits only, and few enough
	if digits[length] >= '5' {
		value++
	}
	if n.negative {
		return -value, value <= knapsack.MaxTotal
	}
	return value, value <= knapsack.MaxTotal
}

// scaleTo returns the index of the number with which the column's total passes the limit, or -1.
func (c *numberColumn) scaleTo(decimals knapsack.Decimals) int {
	c.scaled, c.decimals = c.scaled[:0], decimals
	var total int64
	for i, n := range c.written {
		value, ok := n.scale(decimals)
		if !c.hasCapacity || i < len(c.written)-1 {
			total += max(value, -value)
		}
		if !ok || total > knapsack.MaxTotal {
			return i
		}
		c.scaled = append(c.scaled, value)
	}
	return -1
}

// fit gives a column the fewest decimals that hold it exactly. Failing that, it
// rounds to the most with which every total is still exact.
func (d *rawInstance) fit(c *numberColumn) error {
	var decimals knapsack.Decimals
	for _, n := range c.written {
		decimals = max(decimals, min(n.decimals(), knapsack.MaxDecimals))
	}
	for at := c.scaleTo(decimals); at >= 0; at = c.scaleTo(decimals) {
		switch {
		case decimals > 0:
			decimals--
		case c.hasCapacity && at == len(c.written)-1:
			return errors.New("the capacity is past the limit of 10^15")
		default:
			return errorAt(c.cells[at].line, "%s of item %d takes its column's total past the limit of 10^15; use a larger unit",
				roleNames[c.role], at+1)
		}
	}
	at := slices.IndexFunc(c.written, func(n numeral) bool { return n.decimals() > decimals })
	if at < 0 {
		return nil
	}
	if !slices.ContainsFunc(c.scaled, func(value int64) bool { return value != 0 }) {
		return errorAt(c.cells[at].line, "%s is %s here, and 0 everywhere to %s; use a smaller unit",
			roleNames[c.role], quote(c.cells[at].text), places(decimals))
	}
	d.warn("%s was rounded to %s, the most that can be solved exactly: %s became %s",
		roleNames[c.role], places(decimals), c.cells[at].text, decimals.Format(c.scaled[at]))
	// Rounding 0.30000000000000004 leaves zeros that no number needs.
	for c.decimals > 0 && !slices.ContainsFunc(c.scaled, func(value int64) bool { return value%10 != 0 }) {
		c.decimals--
		for i := range c.scaled {
			c.scaled[i] /= 10
		}
	}
	return nil
}

func places(decimals knapsack.Decimals) string {
	return countOf(fmt.Sprint(decimals), "decimal place")
}

// shareScale gives both profits one scale where it fits, as a constant sum and version 1 need.
func shareScale(a, b *numberColumn) {
	if a.decimals > b.decimals {
		a, b = b, a
	}
	var total, factor int64 = 0, 1
	for range b.decimals - a.decimals {
		factor *= 10
	}
	for _, value := range a.scaled {
		total += max(value, -value)
	}
	if total > knapsack.MaxTotal/factor {
		return
	}
	a.decimals = b.decimals
	for i := range a.scaled {
		a.scaled[i] *= factor
	}
}
