package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strconv"
	"time"

	"knapfront/core/knapsack"
)

// A uniform draws a number from low to high.
type uniform func(low, high int64) int64

// A family is a kind of random instance. Its capacity is half the total weight.
type family struct {
	name     string
	sizes    []int
	item     func(u uniform) knapsack.Item
	minimise [2]bool
	// limit, if set, is the time that the family must be solved in.
	limit time.Duration
}

func (f family) draw(n int) knapsack.Instance {
	source := rand.NewPCG(1, uint64(n))
	in := knapsack.Instance{Minimise: f.minimise}
	for range n {
		in.Items = append(in.Items, f.item(func(low, high int64) int64 { return low + int64(source.Uint64()%uint64(high-low+1)) }))
	}
	in.Capacity = in.TotalWeight() / 2
	return in
}

func uncorrelated(u uniform) knapsack.Item {
	return knapsack.Item{C1: u(1, 1000), C2: u(1, 1000), W: u(1, 1000)}
}

func conflicting(u uniform) knapsack.Item {
	c1 := u(1, 1000)
	return knapsack.Item{C1: c1, C2: u(max(900-c1, 1), min(1100-c1, 1000)), W: u(1, 1000)}
}

// weighing draws profits up to maxProfit, and gives the weight c1 + share·c2 + extra.
func weighing(maxProfit, share, extra int64) func(uniform) knapsack.Item {
	return func(u uniform) knapsack.Item {
		c1, c2 := u(1, maxProfit), u(1, maxProfit)
		return knapsack.Item{C1: c1, C2: c2, W: c1 + share*c2 + extra}
	}
}

// valueNearCost makes c2 the weight, and c1 differ from it by at most spread.
func valueNearCost(spread int64) func(uniform) knapsack.Item {
	return func(u uniform) knapsack.Item {
		cost := u(1, 1000)
		return knapsack.Item{C1: max(1, cost+u(-spread, spread)), C2: cost, W: cost}
	}
}

var secondMinimised = [2]bool{false, true}

// hardFamilies start with types A to D of Bazgan, Hugot and Vanderpooten (2009).
var hardFamilies = []family{
	{name: "Type A: uncorrelated", sizes: []int{700, 2000}, item: uncorrelated},
	{name: "Type B: profits agree", sizes: []int{4000}, item: func(u uniform) knapsack.Item {
		c1 := u(111, 1000)
		return knapsack.Item{C1: c1, C2: u(c1-100, c1+100), W: u(1, 1000)}
	}},
	{name: "Type C: profits conflict", sizes: []int{200, 500}, item: conflicting},
	{name: "Type D: profits conflict, w near c1 + c2", sizes: []int{100, 250}, item: func(u uniform) knapsack.Item {
		item := conflicting(u)
		item.W = item.C1 + item.C2 + u(-200, 200)
		return item
	}},
	{name: "w = c1 + c2, profits to 100", sizes: []int{100}, item: weighing(100, 1, 0), limit: time.Second},
	{name: "w = c1 + c2, profits to 1,000", sizes: []int{50}, item: weighing(1000, 1, 0), limit: 10 * time.Second},
	{name: "w = c1 + c2, profits to 1,000", sizes: []int{100}, item: weighing(1000, 1, 0)},
	{name: "w = c1 + c2 + 10, profits to 100", sizes: []int{100}, item: weighing(100, 1, 10)},
	{name: "w = c1, profits to 1,000", sizes: []int{200}, item: weighing(1000, 0, 0)},
	{name: "w = c1 + 10, profits to 1,000", sizes: []int{100}, item: weighing(1000, 0, 10)},
	{name: "Value within 10 of cost, cost minimised", sizes: []int{200}, item: valueNearCost(10), minimise: secondMinimised},
	{name: "Value equal to cost, cost minimised", sizes: []int{500}, item: valueNearCost(0), minimise: secondMinimised},
}

// hardInstances runs each solve once, as some take seconds.
func (b *bench) hardInstances(ctx context.Context) {
	var rows [][]string
	for _, f := range hardFamilies {
		for _, n := range f.sizes {
			took, result := timeSolve(ctx, 1, f.draw(n), false)
			points := strconv.Itoa(len(result.Points))
			if !result.Complete {
				points += " (incomplete)"
			}
			rows = append(rows, []string{f.name, strconv.Itoa(n), points, countText(result), millis(took)})
			if f.limit > 0 {
				b.target(fmt.Sprintf("%s, n = %d", f.name, n), millis(took), f.limit.String(), "", result.Complete && took <= f.limit, false)
			}
		}
	}
	printTable("Correlated and tied data, solver alone", []string{"Instance", "n", "Points", "Solutions", "Time"}, rows)
}

func (b *bench) beyondThePaper(ctx context.Context) {
	const n = 200
	var rows [][]string
	var plain, slowest time.Duration
	for _, f := range []family{
		{name: "Plain", item: uncorrelated},
		{name: "c2 minimised", item: uncorrelated, minimise: secondMinimised},
		{name: "Value against cost", minimise: secondMinimised, item: func(u uniform) knapsack.Item {
			item := uncorrelated(u)
			item.C2 = item.W
			return item
		}},
		{name: "Negative profits, c2 minimised, a tenth fixed", minimise: secondMinimised, item: func(u uniform) knapsack.Item {
			return knapsack.Item{C1: u(-300, 1000), C2: u(-300, 1000), W: u(1, 1000), Fixed: knapsack.Fixing(max(0, u(-17, 2)))}
		}},
		{name: "Billions with cents", item: func(u uniform) knapsack.Item {
			return knapsack.Item{C1: u(1, 1e12), C2: u(1, 100), W: u(1, 1e12)}
		}},
	} {
		took, result := timeSolve(ctx, b.runs(), f.draw(n), false)
		if plain == 0 {
			plain = took
		}
		slowest = max(slowest, took)
		rows = append(rows, []string{f.name, strconv.Itoa(len(result.Points)), countText(result), millis(took)})
	}
	printTable("Signs, directions and fixed items, n = 200, solver alone", []string{"Instance", "Points", "Solutions", "Time"}, rows)
	b.target("The slowest of these against the plain one", fmt.Sprintf("%.1f×", float64(slowest)/float64(plain)), "5×", "", slowest <= 5*plain, false)
}
