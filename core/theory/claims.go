package theory

import (
	"cmp"
	"slices"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
)

// A claim is a statement of the paper, what it assumes, and how to judge it.
type claim struct {
	id         string
	needs      []assumption
	judge      func(*facts) Verdict
	statement  string
	correction string
}

// An assumption returns why a claim cannot be judged, or a zero verdict if it can.
type assumption func(*facts) Verdict

func (c claim) verdict(f *facts) Verdict {
	var v Verdict
	for _, test := range slices.Concat(needs(plain), c.needs, needs(c.judge)) {
		if v.Status == "" {
			v = test(f)
		}
	}
	kind, number, _ := strings.Cut(c.id, "-")
	names := map[string]string{"prop": "Proposition", "remark": "Remark", "corollary": "Corollary", "eq": "Equation", "section": "Section"}
	v.ID, v.Title, v.Statement, v.Correction = c.id, names[kind]+" "+number, c.statement, c.correction
	return v
}

func claims() []claim {
	return slices.Concat(model1Claims(), model2Claims(), model3Claims(), liftClaims())
}

func needs(assumptions ...assumption) []assumption { return assumptions }

// plain is assumed by every claim.
func plain(f *facts) Verdict {
	if err := f.in.CheckPlain(); err != nil {
		return notApplicable("%s", numtext.Sentence(err.Error()))
	}
	return Verdict{}
}

func equalWeights(f *facts) Verdict {
	if !f.in.Model().HasEqualWeights() {
		return notApplicable("It needs equal weights, and these weights differ.")
	}
	return Verdict{}
}

func constantSum(f *facts) Verdict {
	if !f.in.Model().HasConstantSum() {
		return notApplicable("It needs the same c₁ + c₂ for every item, and these sums differ.")
	}
	return Verdict{}
}

// ellItems assumes that ℓ = ⌊W/k⌋ exists, and that there are as many items.
func ellItems(f *facts) Verdict {
	k := f.in.Items[0].W
	if k == 0 {
		return notApplicable("It needs a positive weight k: with k = 0 there is no ℓ = ⌊W/k⌋.")
	}
	if ell := f.in.Capacity / k; ell > int64(len(f.in.Items)) {
		return notApplicable("It needs at least ℓ items, but ℓ = %d and there is room to spare with all %d.", ell, len(f.in.Items))
	}
	return Verdict{}
}

// noWorthlessItem is all that the proofs need of "positive coefficients".
func noWorthlessItem(f *facts) Verdict {
	if j := slices.IndexFunc(f.in.Items, func(item knapsack.Item) bool { return item.C1+item.C2 == 0 }); j >= 0 {
		return notApplicable("It needs positive profits, and both of %s's are 0.", f.item(j)).showing(&Witness{Items: []int{j}})
	}
	return Verdict{}
}

func conditionA(f *facts) Verdict {
	if violators := f.reduction().Violators; len(violators) > 0 {
		return notApplicable("Condition a) is not met: %s is outside L, but not every item of L dominates it.", f.item(violators[0])).
			showing(&Witness{Items: violators})
	}
	return Verdict{}
}

func conditionB(f *facts) Verdict {
	if r := f.reduction(); !r.Enough {
		return notApplicable("Condition b) is not met: L has %s, fewer than ℓ = %d.", numtext.Count(len(r.L), "item"), f.ell).
			showing(&Witness{Items: r.L})
	}
	return Verdict{}
}

func enumerated(f *facts) Verdict {
	if f.table() == nil {
		return tooLarge("feasible points to enumerate")
	}
	return Verdict{}
}

func allListed(f *facts) Verdict {
	if !f.efficient().complete {
		return tooManyToList()
	}
	return Verdict{}
}

// ifAllListed lets a verdict stand only if it was drawn from every efficient solution.
func (f *facts) ifAllListed(v Verdict) Verdict { return cmp.Or(allListed(f), v) }

func tooManyToList() Verdict { return tooLarge("solutions to list") }

func model1Claims() []claim {
	full := needs(equalWeights, ellItems, noWorthlessItem, enumerated)
	return []claim{
		{
			id: "prop-1", needs: full, judge: exactlyEll,
			statement: "With equal weights, every efficient solution has exactly ℓ items, so any two differ in an even number of items.",
		},
		{
			id: "remark-1", needs: needs(equalWeights, enumerated), judge: nextButOneIsCloser,
			statement: "With equal weights, a solution can differ less from the next but one along the frontier than from the next.",
		},
		{
			id: "prop-2", needs: needs(equalWeights, enumerated), judge: dominatorsComeFirst,
			statement: "With equal weights, an efficient solution that holds an item also holds every item that dominates it.",
		},
		{
			id: "prop-3", needs: needs(equalWeights, conditionA, conditionB, enumerated), judge: onlyLIsUsed,
			statement: "With equal weights, let L be the items that no item dominates. If a) each of them dominates every other item, " +
				"and b) there are at least ℓ of them, then efficient solutions use only items of L.",
		},
		{
			id: "remark-2", needs: needs(equalWeights, conditionB, enumerated), judge: dominatedSubsetOfL,
			statement: "With equal weights, ℓ items can make a dominated solution although no item dominates any of them.",
		},
		{
			id: "prop-4", needs: full, judge: supportedAreGreedy,
			statement: "With equal weights, each supported solution takes the ℓ items with the largest λc₁ + (1 − λ)c₂, for some λ between 0 and 1.",
		},
		{
			id: "eq-7", needs: needs(equalWeights, ellItems), judge: printedBreakpoints,
			statement: "In the simplex, item j ties with the basic item at λ = φⱼ. With reduced prices d₁ and d₂, " +
				"φⱼ is −d₂ for an item in the knapsack, and −d₂/(d₁ − d₂) for an item outside it.",
			correction: "The first case has lost its denominator: φⱼ = −d₂/(d₁ − d₂) in both cases.",
		},
		{
			id: "remark-3", needs: full, judge: supportedAreConnected,
			statement: "With equal weights, swaps connect the supported solutions.",
			correction: "Every tied solution on an edge of the hull must be counted. " +
				"With ties, consecutive extreme points can be more than one swap apart.",
		},
	}
}

func model2Claims() []claim {
	model, positive := needs(constantSum, enumerated), needs(constantSum, noWorthlessItem, enumerated)
	return []claim{
		{
			id: "prop-5", needs: model, judge: sumIsAlphaTimesOrder,
			statement: "With a constant sum α, a solution with δ items has z₁ + z₂ = αδ.",
		},
		{
			id: "prop-6", needs: model, judge: linesAreOrdered,
			statement: "With a constant sum, a solution with more items never has a smaller z₁ + z₂.",
		},
		{
			id: "prop-7", needs: model, judge: noDominanceWithinALine,
			statement: "With a constant sum, no solution dominates another with as many items.",
		},
		{
			id: "prop-8", needs: model, judge: noDominanceFromBelow,
			statement: "With a constant sum, no solution dominates one with more items.",
		},
		{
			id: "prop-9", needs: model, judge: topLineIsEfficient,
			statement: "With a constant sum, every feasible solution with the most items is efficient.",
		},
		{
			id: "prop-10", needs: positive, judge: lowLinesAreExcluded,
			statement: "With a constant sum, let x¹ maximise z₁ and x² maximise z₂. " +
				"No efficient solution has ⌊(z₂(x¹) + z₁(x²))/α⌋ items or fewer.",
			correction: "It needs at least two non-dominated points. A frontier of one point lies on the very line that the bound excludes.",
		},
		{
			id: "prop-11", needs: model, judge: shortGapsHideLowerLines,
			statement: "With a constant sum, let u and v be consecutive points on the line of order δ, with u₁ < v₁. " +
				"If u₁ + v₂ ≥ α(δ − 1), no point of a lower line between them is efficient.",
			correction: "The printed indices are garbled, so the statement follows the proof. " +
				"Its condition always holds: swaps connect each line, and one swap moves z₁ by at most α.",
		},
		{
			id: "corollary-1", needs: positive, judge: lowerPointsLieInWindows,
			statement:  "With a constant sum, the non-dominated points of a lower line lie in windows inside the gaps of the lines above.",
			correction: "It misses the two ends. The windows hold nothing, and a lower line is efficient only beyond the ends of the lines above it.",
		},
		{
			id: "remark-4", needs: needs(constantSum), judge: noItemDominates,
			statement: "With a constant sum, no item dominates another in (c₁, c₂).",
		},
		{
			id: "prop-12", needs: model, judge: lighterAndRicherComeFirst,
			statement:  "With a constant sum, an efficient solution that holds an item also holds every lighter item with a larger c₁.",
			correction: "It is false in general: a larger c₁ means a smaller c₂, so neither item is better. Never fix items with it.",
		},
		{
			id: "remark-5", needs: needs(constantSum), judge: fractionalVertexOfHull,
			statement:  "With a constant sum, the convex hull of the feasible solutions can have fractional vertices.",
			correction: "It is true of the linear relaxation. Every vertex of the convex hull is a feasible 0/1 solution.",
		},
		{
			id: "remark-6", needs: model, judge: fewestChangesMissNearest,
			statement: "With a constant sum, changing the fewest items need not lead to the nearest point.",
		},
		{
			id: "remark-7", needs: model, judge: eachLineIsConnected,
			statement:  "With a constant sum, swaps connect the feasible solutions that have the same number of items.",
			correction: "It speaks of each line solved alone. The part of a line that stays efficient in the whole problem can be split.",
		},
	}
}

func model3Claims() []claim {
	full := needs(constantSum, equalWeights, ellItems, noWorthlessItem, enumerated)
	listed := slices.Concat(full, needs(allListed))
	return []claim{
		{
			id: "prop-13", needs: full, judge: everySubsetIsEfficient,
			statement: "With a constant sum and equal weights, all C(n, ℓ) solutions with ℓ items are efficient.",
			correction: "The count peaks at ℓ = ⌊n/2⌋ and ⌈n/2⌉. " +
				"The text after the proposition gives ⌊(n − 1)/2⌋, which is one too few for even n.",
		},
		{
			id: "remark-8", needs: needs(constantSum, equalWeights), judge: noItemDominates,
			statement: "With a constant sum and equal weights, the dominance diagram of the items is one layer with no arcs.",
		},
		{
			id: "remark-9", needs: needs(constantSum, equalWeights, enumerated), judge: nextPointNeedsTwoSwaps,
			statement: "Even with a constant sum and equal weights, the next point along the frontier can be more than one swap away.",
		},
		{
			id: "remark-10", needs: listed, judge: everyVertexHasAllNeighbours,
			statement: "With a constant sum and equal weights, the efficient solutions are C(n, ℓ) vertices with ℓ(n − ℓ) neighbours each.",
		},
		{
			id: "remark-11", needs: listed, judge: efficientAreConnected,
			statement: "With a constant sum and equal weights, swaps connect the efficient solutions.",
		},
	}
}

func liftClaims() []claim {
	return []claim{{
		id: "section-5", judge: liftGivesPlanes,
		statement: "Adding the criterion c₃ = α − c₁ − c₂, where α is the largest c₁ + c₂, " +
			"puts the solutions with δ items on the plane z₁ + z₂ + z₃ = αδ.",
		correction: "The new problem is not the old one: its efficient set usually gains solutions, and can lose some.",
	}}
}
