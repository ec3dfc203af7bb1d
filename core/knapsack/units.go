package knapsack

import (
	"fmt"
	"strconv"
	"strings"
)

// Units relate an instance's integers to the numbers its author wrote.
// The zero value means plain integers and no labels.
type Units struct {
	// Profit scales c1, and c2 too unless C2Shift is set. See [Units.Scale].
	Profit Decimals
	// C2Shift is how many more places c2 has than c1, and may be negative. It is
	// best left at 0 where one scale holds both, as a constant sum needs that.
	C2Shift Decimals
	// Weight scales the weights and the capacity.
	Weight Decimals
	// The labels are the author's names for the three columns.
	C1Label, C2Label, WLabel string
}

// Scale returns the decimal places of criterion k (0 or 1).
func (u Units) Scale(k int) Decimals {
	if k == 1 {
		return u.Profit + u.C2Shift
	}
	return u.Profit
}

// WithScales sets the decimal places of c1 and of c2.
func (u Units) WithScales(c1, c2 Decimals) Units {
	u.Profit, u.C2Shift = c1, c2-c1
	return u
}

// Format writes a value of criterion k (0 or 1), as [Decimals.Format] does.
func (u Units) Format(k int, value int64) string { return u.Scale(k).Format(value) }

func (u Units) validate() error {
	for _, d := range []Decimals{u.Scale(0), u.Scale(1), u.Weight} {
		if d < 0 || d > MaxDecimals {
			return fmt.Errorf("%d decimal places are outside the range 0 to %d", d, MaxDecimals)
		}
	}
	for _, label := range []string{u.C1Label, u.C2Label, u.WLabel} {
		if err := checkName("a column label", label); err != nil {
			return err
		}
	}
	return nil
}

// Decimals is a number of decimal places: with 1, the integer 125 stands for 12.5.
type Decimals int

// Format writes value exactly, in the author's units and with no trailing zero.
func (d Decimals) Format(value int64) string {
	text := strconv.FormatInt(value, 10)
	if d <= 0 {
		return text
	}
	digits, negative := strings.CutPrefix(text, "-")
	digits = strings.Repeat("0", max(0, int(d)+1-len(digits))) + digits
	point := len(digits) - int(d)
	text = strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), ".")
	if negative {
		return "-" + text
	}
	return text
}
