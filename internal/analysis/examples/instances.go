package examples

import "knapfront/core/knapsack"

var stories = []entry{{
	FirstID, "Packing for a trip", "story=on&pack=0",
	"Eight things and one bag. The best bags form two islands that no swap joins.",
	knapsack.General, trip,
}}

func trip(knapsack.Model) knapsack.Instance {
	in := listed(19, rows{{5, 19, 9}, {10, 11, 6}, {19, 7, 5}, {2, 14, 3}, {14, 10, 6}, {16, 1, 8}, {18, 17, 9}, {20, 2, 6}})(knapsack.General)
	for j, name := range []string{"Stove", "Hammock", "Guitar", "Blanket", "Lantern", "Kite", "Tent", "Camera"} {
		in.Items[j].Name = name
	}
	in.Units = knapsack.Units{C1Label: "Fun", C2Label: "Comfort", WLabel: "kg"}
	return in
}

var models = []entry{
	{
		StartID, "Ten items", "",
		"Twelve efficient solutions in two groups that no swap joins. Drag item 7 a little to the right to join them.",
		knapsack.General, listed(49, rows{
			{11, 30, 10}, {6, 23, 7}, {9, 14, 8}, {10, 4, 3}, {18, 28, 15},
			{29, 12, 10}, {27, 26, 13}, {25, 6, 9}, {2, 30, 9}, {19, 13, 9},
		}),
	},
	{
		"general", "General problem", "colour=cardinality",
		"With no condition on the items, the frontier mixes cardinalities and has unsupported points.",
		knapsack.General, seeded(knapsack.Recipe{N: 8, Seed: 18574, MaxProfit: 30, MaxWeight: 20}),
	},
	{
		"equal-weights", "Equal weights", "",
		"Model 1. Four items fit, so every efficient solution holds exactly four. Some are still unsupported.",
		knapsack.EqualWeights, seeded(knapsack.Recipe{N: 8, Seed: 1547, MaxProfit: 30}),
	},
	{
		"constant-sum", "Constant sum", "colour=cardinality",
		"Model 2. Each item has c₁ + c₂ = 30, so the frontier lies on lines of slope −1, here two of them.",
		knapsack.ConstantSum, seeded(knapsack.Recipe{N: 8, Seed: 13399, MaxProfit: 30, MaxWeight: 20, Fill: 0.4}),
	},
	{
		"constant-sum-equal-weights", "Constant sum and equal weights", "",
		"Model 3. All 20 ways to choose three of the six items are efficient, and they lie on one line.",
		knapsack.ConstantSumEqualWeights, seeded(knapsack.Recipe{N: 6, Seed: 73, MaxProfit: 30}),
	},
}

// The paper prints these two instances, and draws each in a figure.
func unsupportedPoint() rows { return rows{{6, 0, 1}, {1, 1, 1}, {0, 3, 1}} }
func remark9() rows {
	return rows{{1, 149, 1}, {16, 134, 1}, {24, 126, 1}, {32, 118, 1}, {6, 144, 1}}
}

var cases = []entry{
	{
		"unsupported-point", "An unsupported point", "iso=off",
		"Nothing dominates (1, 1), yet no weighted sum picks it.",
		knapsack.EqualWeights, listed(1, unsupportedPoint()),
	},
	{
		"equivalent-solutions", "Equivalent solutions", "tool=solutions",
		"Ten efficient solutions share three points.",
		knapsack.ConstantSum, listed(6, rows{{5, 5, 2}, {5, 5, 3}, {2, 8, 3}, {8, 2, 3}, {5, 5, 3}}),
	},
	{
		"remark-2", "Good items, poor pair", "tool=claims&claim=remark-2",
		"No item dominates another, yet the pair {1, 4} dominates the pair {2, 3}.",
		knapsack.EqualWeights, listed(2, rows{{29, 77, 1}, {31, 69, 1}, {44, 56, 1}, {50, 50, 1}}),
	},
	{
		"remark-9", "Near points, far solutions", "tool=claims&claim=remark-9",
		"Three of the nine steps along this frontier need two swaps.",
		knapsack.ConstantSumEqualWeights, listed(3, remark9()),
	},
	{
		"equal-weights-disconnected", "Equal weights, not connected", "tool=why",
		"No swap leads from {4, 5, 8} to any of the other 37 efficient solutions.",
		knapsack.EqualWeights, listed(3, rows{
			{45, 1, 1}, {37, 9, 1}, {28, 10, 1}, {11, 22, 1}, {9, 24, 1}, {6, 30, 1}, {4, 32, 1}, {2, 33, 1}, {1, 35, 1},
		}),
	},
	{
		"one-line-split", "One line, split in two", "tool=claims&claim=remark-7",
		"The two efficient pairs lie on one line, at either end of the frontier, and no swap joins them.",
		knapsack.ConstantSum, listed(11, rows{{1, 10, 7}, {8, 3, 5}, {7, 4, 5}, {6, 5, 3}, {1, 10, 4}, {8, 3, 4}}),
	},
	{
		"two-for-one", "Two items for one", "tool=claims&claim=corollary-1",
		"A single item is efficient beyond the end of the line of pairs, where Corollary 1 does not look.",
		knapsack.ConstantSum, listed(8, rows{{7, 4, 6}, {1, 10, 2}, {9, 2, 7}}),
	},
	{
		"proposition-10-single-point", "Proposition 10 fails", "tool=claims&claim=prop-10",
		"The frontier is a single point, and Proposition 10 excludes the line it lies on.",
		knapsack.ConstantSum, listed(6, rows{{4, 1, 6}, {4, 1, 1}}),
	},
	{
		"proposition-12", "Proposition 12 fails", "tool=claims&claim=prop-12",
		"Item 1 is lighter than item 2 and has the larger c₁, yet item 2 alone is efficient.",
		knapsack.ConstantSum, listed(7, rows{{6, 1, 4}, {5, 2, 7}}),
	},
	{
		"lift-loses-a-solution", "The third criterion loses a solution", "tool=space",
		"{1, 5} ties with {1, 2, 3}. The fictitious criterion breaks the tie, and {1, 5} is no longer efficient.",
		knapsack.General, listed(8, rows{{4, 8, 1}, {6, 3, 3}, {3, 3, 4}, {6, 9, 6}, {9, 6, 5}}),
	},
}
