package scene

import (
	"fmt"

	"knapfront/core/adjacency"
	"knapfront/core/knapsack"
	"knapfront/core/report"
)

func checkOptions(in knapsack.Instance, options Options) error {
	if model := options.Model; model != "" {
		if _, err := knapsack.ParseModel(string(model)); err != nil {
			return err
		}
		if most := in.Model(); model != knapsack.General && model != most && most != knapsack.ConstantSumEqualWeights {
			return fmt.Errorf("the instance does not satisfy the model %s", model)
		}
	}
	isRange := func(low, high float64) bool { return -1e18 < low && high-low >= 0.5 && high < 1e18 }
	if z := options.Zoom; z != [4]float64{} && (!isRange(z[0], z[1]) || !isRange(z[2], z[3])) {
		return fmt.Errorf("the zoom %v is not the least and greatest z1, then z2", z)
	}
	if options.Selection == nil {
		return nil
	}
	if item := options.Selection.Item; item < 0 || item > len(in.Items) {
		return fmt.Errorf("there is no item %d", item)
	}
	return adjacency.CheckSolutions(in, options.Selection.Solutions...)
}

// checkReport adds to [report.Report.Check] what only drawing relies on.
func checkReport(in knapsack.Instance, r *report.Report) error {
	if err := r.Check(in); err != nil {
		return err
	}
	if r.Decimals != in.Units.Profit {
		return fmt.Errorf("the report has %d decimal places, and the instance has %d", r.Decimals, in.Units.Profit)
	}
	for i, p := range r.Points {
		switch {
		case p.Count == nil && r.EfficientCount != nil:
			return fmt.Errorf("point %d of the report has no count", i+1)
		case i > 0 && p.Z[0] <= r.Points[i-1].Z[0]:
			return fmt.Errorf("point %d of the report is out of order", i+1)
		}
	}
	return nil
}
