package examples

import "knapfront/core/knapsack"

// One of these ends the summary of each figure.
const (
	standIn     = " Seeded data, as the paper gives none."
	printedData = " The data are the paper's."
)

var figures = []entry{
	{
		"figure-1", "Figure 1: a general frontier", "colour=cardinality",
		"With 100 random items the frontier is roughly concave and mixes cardinalities." + standIn,
		knapsack.General, seeded(knapsack.Recipe{N: 100, Seed: 1}),
	},
	{
		"figure-2", "Figure 2: equal weights", "colour=cardinality",
		"With 100 items of equal weight the shape stays, but every efficient solution holds 50 items." + standIn,
		knapsack.EqualWeights, seeded(knapsack.Recipe{N: 100, Seed: 1}),
	},
	{
		"figure-3", "Figure 3: dominance among items", "tool=claims&claim=prop-2",
		"Leaving item 1 out forces the other four out. Taking item 4 forces items 1, 2 and 3 in." + standIn,
		knapsack.EqualWeights, seeded(knapsack.Recipe{N: 5, Seed: 23919, MaxProfit: 30}),
	},
	{
		"figure-4", "Figure 4: the set L", "tool=claims&claim=prop-3",
		"Each of items 1 to 5 dominates all the rest, which no efficient solution uses." + standIn,
		knapsack.EqualWeights, twoQuadrants,
	},
	{
		"figure-5", "Figure 5: the decision cube", "tool=space&space=cube",
		"Two of three items fit, and every vertex of the relaxation is a corner of the cube." + standIn,
		knapsack.EqualWeights, seeded(knapsack.Recipe{N: 3, Seed: 12, MaxProfit: 10, Fill: 0.7}),
	},
	{
		"figure-6", "Figure 6: a corner no weighted sum picks", "tool=space&space=cube&layout=plane",
		"Item 2 alone is a vertex of the hull and is efficient, but unsupported." + printedData,
		knapsack.EqualWeights, listed(1, unsupportedPoint()),
	},
	{
		"figure-7a", "Figure 7a: one line", "colour=cardinality&hull=off",
		"Thirty items with a constant sum, and a frontier on one line." + standIn,
		knapsack.ConstantSum, seeded(knapsack.Recipe{N: 30, Seed: 9, Fill: 0.1}),
	},
	{
		"figure-7b", "Figure 7b: two lines", "colour=cardinality&hull=off",
		"Thirty items with a constant sum, and a frontier on two lines." + standIn,
		knapsack.ConstantSum, seeded(knapsack.Recipe{N: 30, Seed: 2}),
	},
	{
		"figure-7c", "Figure 7c: four lines", "colour=cardinality&hull=off",
		"Thirty items with a constant sum, and a frontier on four lines." + standIn,
		knapsack.ConstantSum, seeded(knapsack.Recipe{N: 30, Seed: 8, Fill: 0.25}),
	},
	{
		"figure-8", "Figure 8: iso-item lines", "colour=cardinality&hull=off&zoom=0,64,0,64",
		"The solutions with one, two, three and four items lie on four parallel lines." + standIn,
		knapsack.ConstantSum, seeded(knapsack.Recipe{N: 7, Seed: 1289, MaxProfit: 20, MaxWeight: 20}),
	},
	{
		"figure-9", "Figure 9: fractional vertices", "tool=space&space=cube",
		"The capacity cuts edges of the cube part-way, so the relaxation has fractional vertices." + standIn,
		knapsack.ConstantSum, seeded(knapsack.Recipe{N: 3, Seed: 30, MaxProfit: 10, MaxWeight: 6, Fill: 0.75}),
	},
	{
		"figure-10", "Figure 10: a single line", "hull=off",
		"All 252 ways to choose five of the ten items are efficient, and they lie on one line." + standIn,
		knapsack.ConstantSumEqualWeights, seeded(knapsack.Recipe{N: 10, Seed: 148}),
	},
	{
		"figure-11", "Figure 11: the swap graph", "hull=off",
		"Ten efficient solutions with six neighbours each. The next point is not always one of them." + printedData,
		knapsack.ConstantSumEqualWeights, listed(3, remark9()),
	},
	{
		"figure-12", "Figure 12: iso-item planes", "tool=space",
		"A third criterion puts each cardinality on a plane. The efficient set grows from 4 solutions to 13, on three planes." + standIn,
		knapsack.General, seeded(knapsack.Recipe{N: 8, Seed: 3330, MaxProfit: 30, MaxWeight: 20}),
	},
}

// twoQuadrants puts five items that trade off above and to the right of seven others.
func twoQuadrants(m knapsack.Model) knapsack.Instance {
	const side = 30
	in := seeded(knapsack.Recipe{N: 5, Seed: 221, MaxProfit: side})(knapsack.ConstantSumEqualWeights)
	for j := range in.Items {
		in.Items[j].C1 += side
		in.Items[j].C2 += side
	}
	in.Items = append(in.Items, seeded(knapsack.Recipe{N: 7, Seed: 8354, MaxProfit: side - 2})(m).Items...)
	in.Capacity = 3
	return in
}
