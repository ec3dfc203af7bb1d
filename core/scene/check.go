package scene

import (
	"errors"
	"fmt"
	"slices"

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
	for _, x := range options.Selection.Solutions {
		if err := checkItems(x, len(in.Items)); err != nil {
			return err
		}
	}
	return nil
}

// checkReport tests all that drawing relies on. It does not solve again, so it
// cannot tell that a solution is missing.
func checkReport(in knapsack.Instance, r *report.Report) error {
	if r.Decimals != in.Units.Profit {
		return fmt.Errorf("it has %d decimal places, and the instance has %d", r.Decimals, in.Units.Profit)
	}
	for i, p := range r.Points {
		switch {
		case len(p.Solutions) == 0:
			return fmt.Errorf("point %d has no solution", i+1)
		case p.Count == nil && r.EfficientCount != nil:
			return fmt.Errorf("point %d has no count", i+1)
		case i > 0 && p.Z[0] <= r.Points[i-1].Z[0]:
			return fmt.Errorf("point %d is out of order", i+1)
		}
		for _, x := range p.Solutions {
			if err := checkSolution(in, x, p.Z); err != nil {
				return err
			}
		}
	}
	if r.Graph == nil {
		return nil
	}
	return checkGraph(r.Graph, r.Listed())
}

func checkItems(x knapsack.Solution, n int) error {
	if len(x) != (n+63)/64 || n%64 != 0 && x[n/64]>>(n%64) != 0 {
		return fmt.Errorf("solution %v is not a set of the instance's %d items", x, n)
	}
	return nil
}

func checkSolution(in knapsack.Instance, x knapsack.Solution, want knapsack.Point) error {
	if err := checkItems(x, len(in.Items)); err != nil {
		return err
	}
	switch z, weight := in.Evaluate(x); {
	case z != want:
		return fmt.Errorf("solution %v does not reach its point", x)
	case weight > in.Capacity:
		return fmt.Errorf("solution %v does not fit", x)
	}
	return nil
}

func checkGraph(g *report.Graph, nodes int) error {
	if len(g.ComponentOf) != 0 && len(g.ComponentOf) != nodes {
		return fmt.Errorf("its graph has %d nodes for %d solutions", len(g.ComponentOf), nodes)
	}
	components := int32(0)
	for _, component := range g.ComponentOf {
		if component < 0 || component > components {
			return errors.New("its components are not numbered in order of first node")
		}
		components = max(components, component+1)
	}
	for _, link := range slices.Concat(g.Links, g.Undecided) {
		if link[0] < 0 || link[0] >= link[1] || int(link[1]) >= nodes {
			return fmt.Errorf("the edge %v does not join two of its %d solutions, the smaller first", link, nodes)
		}
	}
	return nil
}
