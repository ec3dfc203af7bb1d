package diagram

import (
	"knapfront/core/knapsack"
	"knapfront/internal/base/steplimit"
)

// A Usage records for each item whether some solution holds it, and whether some lacks it.
type Usage []uint8

// The flags of an item in a [Usage].
const (
	In = 1 << iota
	Out
)

// Add records one solution.
func (u Usage) Add(x knapsack.Solution) {
	for j := range u {
		u[j] |= flagOf(x.Has(j))
	}
}

func flagOf(in bool) uint8 {
	if in {
		return In
	}
	return Out
}

// AddUsage adds every solution of the roots to u. An edge is on a solution if its
// lightest completion fits the most room that its node is left. Such an edge flips
// its item or keeps it, and keeps those of the levels that it jumps over.
func (d *Diagram) AddUsage(u Usage, roots []int32, budget *steplimit.Budget) {
	if !budget.Spend(int64(len(d.nodes) + len(u))) {
		return
	}
	// The nodes of one item are neighbours, and make up a level. The terminals are level 0.
	levelOfItem, items := make([]int32, len(u)), []int32{-1}
	for _, at := range d.nodes[Terminals:] {
		if levelOfItem[at.Item] == 0 {
			levelOfItem[at.Item], items = int32(len(items)), append(items, at.Item)
		}
	}
	// keptUpTo[level] is the highest level such that one solution keeps all from level to it.
	keptUpTo := make([]int32, len(items)+1)
	keep := func(child, upTo int32) {
		above := int32(1)
		if child >= Terminals {
			above += levelOfItem[d.nodes[child].Item]
		}
		keptUpTo[above] = max(keptUpTo[above], upTo)
	}
	for _, root := range roots {
		keep(root, int32(len(items)))
	}
	for _, at := range d.nodes[Terminals:] {
		if d.nodes[at.Keep].minWeight <= at.maxRoom {
			keep(at.Keep, levelOfItem[at.Item])
		}
		if d.nodes[at.Flip].minWeight+at.weight <= at.maxRoom {
			keep(at.Flip, levelOfItem[at.Item]-1)
			u[at.Item] |= flagOf(!d.base.Has(int(at.Item)))
		}
	}
	for level := 1; level < len(keptUpTo); level++ {
		keptUpTo[level] = max(keptUpTo[level], keptUpTo[level-1])
	}
	for j, level := range levelOfItem {
		if keptUpTo[level] >= level {
			u[j] |= flagOf(d.base.Has(j))
		}
	}
}
