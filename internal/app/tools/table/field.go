package table

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

// withField sets one field from its text, and keeps the model.
func withField(in knapsack.Instance, m knapsack.Model, field string, j int, text string) (knapsack.Instance, error) {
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
		value, err := readProfit(&in, text)
		if err != nil {
			return in, err
		}
		return withProfit(in, m, field, j, value)
	}
	return in, fmt.Errorf("there is no field %q", field)
}

func withProfit(in knapsack.Instance, m knapsack.Model, field string, j int, value int64) (knapsack.Instance, error) {
	if field == "alpha" {
		if value == 0 || value > knapsack.MaxValue {
			return in, errors.New("α must be above 0 and at most " + in.Units.Profit.Format(knapsack.MaxValue))
		}
		return in.WithAlpha(value), nil
	}
	set, other := &in.Items[j].C1, &in.Items[j].C2
	if field == "c2" {
		set, other = other, set
	}
	if alpha, _ := in.Alpha(); m.HasConstantSum() {
		if value > alpha {
			return in, errors.New("under a constant sum a profit is at most α = " + in.Units.Profit.Format(alpha))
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

func readProfit(in *knapsack.Instance, text string) (int64, error) {
	var values []*int64
	for j := range in.Items {
		values = append(values, &in.Items[j].C1, &in.Items[j].C2)
	}
	return readScaled(text, &in.Units.Profit, values)
}

func readWeight(in *knapsack.Instance, text string) (int64, error) {
	values := []*int64{&in.Capacity}
	for j := range in.Items {
		values = append(values, &in.Items[j].W)
	}
	return readScaled(text, &in.Units.Weight, values)
}

// readScaled reads a number in the given scale. One with more decimals makes the
// scale finer, and so multiplies the values that share it.
func readScaled(text string, scale *knapsack.Decimals, values []*int64) (int64, error) {
	value, decimals, err := format.ParseNumber(text)
	if err != nil {
		return 0, err
	}
	if decimals < *scale {
		values = []*int64{&value}
	}
	factor := int64(math.Pow10(int(max(decimals-*scale, *scale-decimals))))
	for _, v := range values {
		if *v > knapsack.MaxCapacity/factor {
			return 0, fmt.Errorf("%s needs more digits than the other values leave room for", strings.TrimSpace(text))
		}
		*v *= factor
	}
	*scale = max(*scale, decimals)
	return value, nil
}
