package knapsack

import (
	"fmt"
	"strconv"
	"strings"
)

// Units relate an instance's integers to the numbers its author wrote.
// The zero value means plain integers and no labels.
type Units struct {
	// Profit scales c1 and c2 alike, so that a constant sum stays constant.
	Profit Decimals
	// Weight scales the weights and the capacity.
	Weight Decimals
	// The labels are the author's names for the three columns.
	C1Label, C2Label, WLabel string
}

func (u Units) validate() error {
	for _, d := range []Decimals{u.Profit, u.Weight} {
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
