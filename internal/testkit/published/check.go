package published

import (
	"errors"
	"fmt"
	"slices"

	"knapfront/core/frontier"
	"knapfront/core/knapsack"
)

// Check returns how f differs from the published answer, or nil. It also holds
// each listed solution to the capacity, to its point and to that point's count.
func (c *Case) Check(f *frontier.Frontier) error {
	if !f.Complete {
		return errors.New(f.Limit)
	}
	if len(f.Points) != len(c.Points) {
		return fmt.Errorf("found %d points, not %d", len(f.Points), len(c.Points))
	}
	var all []knapsack.Solution
	for i, p := range f.Points {
		if p.Z != c.Points[i] {
			return fmt.Errorf("point %d is %v, not %v", i+1, p.Z, c.Points[i])
		}
		solutions := slices.Collect(f.Solutions(i))
		if p.Count == nil || p.Count.Int64() != int64(len(solutions)) {
			return fmt.Errorf("%v has a count of %v, but lists %d solutions", p.Z, p.Count, len(solutions))
		}
		for _, x := range solutions {
			if z, weight := c.Instance.Evaluate(x); z != p.Z || weight > c.Instance.Capacity {
				return fmt.Errorf("%v is not a solution of %v", x, p.Z)
			}
		}
		all = append(all, solutions...)
	}
	slices.SortFunc(all, knapsack.Solution.Compare)
	if c.Solutions != nil && !slices.EqualFunc(all, c.Solutions, knapsack.Solution.Equal) {
		return fmt.Errorf("the %d solutions found are not the %d published", len(all), len(c.Solutions))
	}
	return nil
}
