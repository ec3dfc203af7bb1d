package components

import (
	"math"
	"slices"
	"sort"

	"knapfront/internal/base/indices"
	"knapfront/internal/base/steplimit"
)

// A settled solution is chosen place by place in a ranking. An item may be taken only
// if it is lighter than all that were skipped, so the state at a place is the level of
// the lightest skipped item: the ceiling.

// A part is the totals of some items.
type part struct {
	items          int
	weight, profit int64
}

// completions tells which choices lead on to a settled solution of an end, so that
// the search for those meets no dead end.
type completions struct {
	*ranking
	goal part // the end's number of items, the capacity, and its least profit
	// The Lagrangian value of a part is linear in its totals, and no solution of the
	// end is worth less than the goal.
	profitPrice, weightPrice, itemPrice int64

	// These are indexed by place and ceiling. after is the greatest value still to
	// gain, and rests the parts worth gaining, by items and then rising weight and profit.
	after [][]int64
	rests [][][]part
	bytes int64
}

const (
	unreachable  = math.MinInt64 / 4
	bytesPerPart = 24
	stepsPerPart = 6
)

// newCompletions returns nil if it passes a limit.
func newCompletions(r *ranking, goal part, work *steplimit.Budget, memoryBytes int64) *completions {
	n, ceilings := len(r.item), r.levels+1
	c := &completions{ranking: r, goal: goal, bytes: int64(40 * n * ceilings)}
	if c.bytes > memoryBytes || !work.Spend(int64(8*n*ceilings)) {
		return nil
	}
	c.setPrices()
	before, least := c.bestBefore(), c.value(goal)
	c.after, c.rests = make([][]int64, n+1), make([][][]part, n+1)
	c.after[n], c.rests[n] = make([]int64, ceilings), slices.Repeat([][]part{{{}}}, ceilings)
	var merged []part
	for p := n - 1; p >= 0; p-- {
		c.after[p], c.rests[p] = slices.Clone(c.after[p+1]), slices.Clone(c.rests[p+1])
		item, level := c.at(p), r.level[p]
		for ceiling := level + 1; ceiling < ceilings; ceiling++ {
			c.after[p][ceiling] = max(c.after[p+1][ceiling]+c.value(item), c.after[p+1][level])
			c.rests[p][ceiling] = nil
			if before[p][ceiling]+c.after[p][ceiling] < least {
				continue
			}
			taken, skipped := c.rests[p+1][ceiling], c.rests[p+1][level]
			merged = c.merge(merged[:0], taken, item, skipped, least-before[p][ceiling])
			c.rests[p][ceiling] = slices.Clone(merged)
			c.bytes += int64(bytesPerPart * len(merged))
			if !work.Spend(int64(stepsPerPart*(len(taken)+len(skipped)))) || c.bytes > memoryBytes {
				return nil
			}
		}
	}
	return c
}

func (c *completions) at(p int) part { return part{1, c.weight[p], c.profit[p]} }

func (c *completions) value(a part) int64 {
	return c.profitPrice*a.profit - c.weightPrice*a.weight - c.itemPrice*int64(a.items)
}

// setPrices comes near to the dual solution of the linear relaxation. Any prices are
// valid, and these prune the most. They are scaled so that no value overflows.
func (c *completions) setPrices() {
	const scale, shares = 1 << 36, 1 << 10
	perProfit, perWeight := scale/max(c.profit[0], 1), scale/max(slices.Max(c.weight), 1)
	values := make([]int64, len(c.item))
	fits := func(share int) bool {
		c.profitPrice, c.weightPrice, c.itemPrice = perProfit*int64(shares-share), perWeight*int64(share), 0
		for p := range values {
			values[p] = c.value(c.at(p))
		}
		best := indices.Sorted(len(values), func(p, q int) int { return int(values[q] - values[p]) })
		var weight int64
		for _, p := range best[:c.goal.items] {
			weight, c.itemPrice = weight+c.weight[p], values[p]
		}
		return weight <= c.goal.weight
	}
	fits(sort.Search(shares, fits))
}

// bestBefore returns the greatest value with which each place and ceiling is reached.
func (c *completions) bestBefore() [][]int64 {
	before := make([][]int64, len(c.item)+1)
	before[0] = slices.Repeat([]int64{unreachable}, c.levels+1)
	before[0][c.levels] = 0
	for p, level := range c.level {
		next := slices.Clone(before[p])
		for ceiling := level + 1; ceiling <= c.levels; ceiling++ {
			next[level] = max(next[level], before[p][ceiling])
			next[ceiling] += c.value(c.at(p))
		}
		before[p+1] = next
	}
	return before
}

// merge appends the undominated parts of at least the given value, out of taken with item added, and skipped.
func (c *completions) merge(merged, taken []part, item part, skipped []part, least int64) []part {
	for len(taken) > 0 || len(skipped) > 0 {
		var next part
		if len(taken) > 0 {
			next = part{taken[0].items + 1, taken[0].weight + item.weight, taken[0].profit + item.profit}
		}
		if len(taken) == 0 || len(skipped) > 0 && skipped[0].precedes(next) {
			next, skipped = skipped[0], skipped[1:]
		} else {
			taken = taken[1:]
		}
		last := len(merged) - 1
		if c.value(next) >= least && (last < 0 || merged[last].items != next.items || merged[last].profit < next.profit) {
			merged = append(merged, next)
		}
	}
	return merged
}

func (a part) precedes(b part) bool {
	return a.items < b.items || a.items == b.items && (a.weight < b.weight || a.weight == b.weight && a.profit > b.profit)
}

// canMeet reports whether the places from p on can supply what is left of the goal.
func (c *completions) canMeet(p, ceiling int, left part) bool {
	if c.after[p][ceiling] < c.value(left) {
		return false
	}
	rests := c.rests[p][ceiling]
	low, high := 0, len(rests)
	for low < high {
		middle := (low + high) >> 1
		if rest := &rests[middle]; rest.items < left.items || rest.items == left.items && rest.weight <= left.weight {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low > 0 && rests[low-1].items == left.items && rests[low-1].profit >= left.profit
}
