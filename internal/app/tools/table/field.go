package table

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

var criteria = []string{"c1", "c2"}

// withField sets one field from its text, and keeps the model.
func withField(in knapsack.Instance, m knapsack.Model, field string, j int, text string) (knapsack.Instance, error) {
	if err := in.CheckPlain(); err != nil && (field == "alpha" || field == "ell") {
		return in, err
	}
	in = in.Clone()
	switch field {
	case "name":
		in.Items[j].Name = strings.TrimSpace(text)
		return in, nil
	case "ell":
		return withCardinality(in, text)
	case "w", "capacity":
		value, err := readWeight(&in, text)
		if field == "w" {
			return in.WithWeight(m, j, value), err
		}
		in.Capacity = value
		return in, err
	case "c1", "c2", "alpha":
		value, err := readProfit(&in, max(slices.Index(criteria, field), 0), text)
		if err != nil {
			return in, err
		}
		if in.Units.C2Shift != 0 && (m.HasConstantSum() || field == "alpha") {
			return in, tooManyDigits(text)
		}
		return withProfit(in, m, field, j, value)
	}
	return in, fmt.Errorf("there is no field %q", field)
}

func withProfit(in knapsack.Instance, m knapsack.Model, field string, j int, value int64) (knapsack.Instance, error) {
	if field == "alpha" {
		if value <= 0 || value > in.MaxEditedProfit() {
			return in, errors.New("α must be above 0 and at most " + in.Units.Profit.Format(in.MaxEditedProfit()))
		}
		return in.WithAlpha(value), nil
	}
	set, other := &in.Items[j].C1, &in.Items[j].C2
	if field == "c2" {
		set, other = other, set
	}
	if alpha, _ := in.Alpha(); m.HasConstantSum() {
		if value < 0 || value > alpha {
			return in, errors.New("under a constant sum a profit is at least 0 and at most α = " + in.Units.Profit.Format(alpha))
		}
		*other = alpha - value
	}
	*set = value
	return in, nil
}

func withCardinality(in knapsack.Instance, text string) (knapsack.Instance, error) {
	ell, err := wholeNumber("ℓ", text)
	k, _ := in.CommonWeight()
	switch {
	case err != nil:
		return in, err
	case ell > int64(len(in.Items)):
		return in, fmt.Errorf("ℓ is at most the number of items, %d", len(in.Items))
	case k == 0:
		return in, errors.New("with weights of 0 every item fits: set a weight first")
	}
	in.Capacity = ell * k
	return in, nil
}

func wholeNumber(what, text string) (int64, error) {
	value, decimals, err := format.ParseNumber(text)
	if err != nil || decimals > 0 {
		return 0, fmt.Errorf("%s must be a whole number, 0 or more, not %q", what, text)
	}
	return value, nil
}

// readProfit reads a value of criterion k. Profits that share a scale go on sharing
// it while there is room, as the paper's models need that.
func readProfit(in *knapsack.Instance, k int, text string) (int64, error) {
	value, decimals, err := format.ParseProfit(text)
	if err != nil {
		return 0, err
	}
	var columns [2][]*int64
	for j := range in.Items {
		columns[0], columns[1] = append(columns[0], &in.Items[j].C1), append(columns[1], &in.Items[j].C2)
	}
	scales := [2]knapsack.Decimals{in.Units.Scale(0), in.Units.Scale(1)}
	shared := scales[0] == scales[1]
	if !refine(&scales[k], decimals, columns[k]...) || !refine(&decimals, scales[k], &value) {
		return 0, tooManyDigits(text)
	}
	if shared {
		refine(&scales[1-k], scales[k], columns[1-k]...)
	}
	in.Units = in.Units.WithScales(scales[0], scales[1])
	return value, nil
}

func readWeight(in *knapsack.Instance, text string) (int64, error) {
	value, decimals, err := format.ParseNumber(text)
	if err != nil {
		return 0, err
	}
	var weights []*int64
	for j := range in.Items {
		weights = append(weights, &in.Items[j].W)
	}
	scale := &in.Units.Weight
	if !refine(new(*scale), decimals, &in.Capacity) || !refine(scale, decimals, weights...) || !refine(&decimals, *scale, &value) {
		return 0, tooManyDigits(text)
	}
	return value, nil
}

// refine multiplies a column so that its scale has at least the given places. It
// changes nothing, and returns false, if that would take the column past its limit.
func refine(scale *knapsack.Decimals, places knapsack.Decimals, column ...*int64) bool {
	if places <= *scale {
		return true
	}
	factor := int64(math.Pow10(int(places - *scale)))
	var total int64
	for _, v := range column {
		total += max(*v, -*v)
	}
	if total > knapsack.MaxTotal/factor {
		return false
	}
	for _, v := range column {
		*v *= factor
	}
	*scale = places
	return true
}

func tooManyDigits(text string) error {
	return fmt.Errorf("%s needs more digits than the other values leave room for", strings.TrimSpace(text))
}
