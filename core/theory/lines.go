package theory

import (
	"slices"
	"sort"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/maths/enumerate"
	"knapfront/internal/maths/propositions"
)

// The judges in this file are about the iso-item lines of a constant sum. They
// take an image's order from counting items, never from z1 + z2.

func sum(image enumerate.Image) int64 { return image.Z[0] + image.Z[1] }

func (f *facts) feasiblePoints() string {
	return numtext.Count(len(f.table().Images), "feasible point")
}

func sumIsAlphaTimesOrder(f *facts) Verdict {
	for _, image := range f.table().Images {
		if sum(image) != f.alpha*int64(image.Order) {
			return fails("%s has %s but is off that line.", f.point(image.Z), numtext.Count(image.Order, "item")).showing(f.ofImages(image))
		}
	}
	return holds("With α = %s, every solution is on its line: %s checked.", numtext.Profit(f.in, f.alpha), f.feasiblePoints())
}

func linesAreOrdered(f *facts) Verdict {
	var largest enumerate.Image
	byOrder := lines(f.table().Images)
	for _, line := range byOrder {
		for _, image := range line {
			if sum(image) > sum(largest) {
				largest = image
			}
		}
		if at := slices.IndexFunc(line, func(image enumerate.Image) bool { return sum(image) < sum(largest) }); at >= 0 {
			return fails("%s has at least as many items as %s, but a smaller sum.", f.point(line[at].Z), f.point(largest.Z)).
				showing(f.ofImages(line[at], largest))
		}
	}
	return holds("z₁ + z₂ never falls from one line to the next: %s checked.", numtext.Count(len(byOrder), "line"))
}

func noDominanceWithinALine(f *facts) Verdict {
	for _, line := range lines(f.table().Images) {
		// A line is sorted by z1, so any dominance shows between neighbours.
		for i := 1; i < len(line); i++ {
			if line[i].Z.Dominates(line[i-1].Z) {
				return fails("%s dominates %s, which has as many items.", f.point(line[i].Z), f.point(line[i-1].Z)).
					showing(f.ofImages(line[i], line[i-1]))
			}
		}
	}
	return holds("Along each line z₂ falls as z₁ rises: %s checked.", f.feasiblePoints())
}

func noDominanceFromBelow(f *facts) Verdict {
	images := f.table().Images
	// highest[δ] has the largest z2 among the images so far with fewer than δ items.
	highest := make([]enumerate.Image, len(f.in.Items)+1)
	for _, image := range slices.Backward(images) {
		if lower := highest[image.Order]; lower.Z.Dominates(image.Z) {
			return fails("%s dominates %s, which has more items.", f.point(lower.Z), f.point(image.Z)).showing(f.ofImages(lower, image))
		}
		for order := image.Order + 1; order < len(highest); order++ {
			if highest[order].Z[1] >= image.Z[1] && highest[order].Z != (knapsack.Point{}) {
				break
			}
			highest[order] = image
		}
	}
	return holds("No point is dominated from a lower line: %s checked.", f.feasiblePoints())
}

func topLineIsEfficient(f *facts) Verdict {
	byOrder := lines(f.table().Images)
	top := byOrder[len(byOrder)-1]
	for _, image := range top {
		if better, dominated := f.front().dominator(image.Z); dominated {
			return fails("%s has the most items, but %s dominates it.", f.point(image.Z), f.point(better.Z)).showing(f.ofImages(image, better))
		}
	}
	return holds("The top line has order %d and %s, none of them dominated.", top[0].Order, numtext.Count(len(top), "point"))
}

// lowLinesAreExcluded takes efficient maximisers, which give the largest bound of any.
func lowLinesAreExcluded(f *facts) Verdict {
	box := propositions.BoundingRectangle(f.front().points, f.alpha)
	lowest := slices.MinFunc(f.front().images, func(a, b enumerate.Image) int { return a.Order - b.Order })
	if lowest.Order <= box.Printed {
		return fails("The bound is %d, yet an efficient solution at %s has %s.", box.Printed, f.point(lowest.Z), numtext.Count(lowest.Order, "item")).
			showing(f.ofImages(lowest))
	}
	return holds("The bound is %d, and every efficient solution has at least %s.", box.Printed, numtext.Count(lowest.Order, "item"))
}

func shortGapsHideLowerLines(f *facts) Verdict {
	efficient := f.front().images
	gaps, short := 0, 0
	for order, line := range lines(f.table().Images) {
		for i := 1; i < len(line); i++ {
			u, v := line[i-1], line[i]
			gaps++
			if u.Z[0]+v.Z[1] < f.alpha*int64(order-1) {
				continue
			}
			short++
			at := sort.Search(len(efficient), func(k int) bool { return efficient[k].Z[0] > u.Z[0] })
			for ; at < len(efficient) && efficient[at].Z[0] < v.Z[0]; at++ {
				if lower := efficient[at]; lower.Order < order {
					return fails("%s is efficient on a lower line, inside the short gap from %s to %s.", f.point(lower.Z), f.point(u.Z), f.point(v.Z)).
						showing(f.ofImages(lower, u, v))
				}
			}
		}
	}
	if gaps == 0 {
		return holds("No line has two points, so there is no gap.")
	}
	return holds("The condition is met in %d of %s, and none of those holds an efficient point of a lower line.", short, numtext.Count(gaps, "gap"))
}

func lowerPointsLieInWindows(f *facts) Verdict {
	byOrder := lines(f.front().images)
	top := len(byOrder) - 1
	lower := 0
	for order := top - 1; order >= 0; order-- {
		for _, image := range byOrder[order] {
			if f.ctx.Err() != nil {
				return stopped()
			}
			lower++
			if !slices.ContainsFunc(byOrder[order+1:], func(line []enumerate.Image) bool { return f.inWindow(line, image) }) {
				return fails("%s is non-dominated on the line of order %d, and lies in no window of the lines above.", f.point(image.Z), order).
					showing(f.ofImages(image))
			}
		}
	}
	if lower == 0 {
		return holds("Only the top line is efficient, so there is no lower point to place.")
	}
	return holds("Every non-dominated point of a lower line is inside a window: %d checked.", lower)
}

// inWindow reports whether image lies in the window under a gap of a higher line.
func (f *facts) inWindow(line []enumerate.Image, image enumerate.Image) bool {
	level := f.alpha * int64(image.Order)
	for i := 1; i < len(line); i++ {
		from, to := line[i-1].Z[0], level-line[i].Z[1]
		if from < to && from <= image.Z[0] && image.Z[0] <= to {
			return true
		}
	}
	return false
}
