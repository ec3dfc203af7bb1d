package theory

import (
	"cmp"
	"fmt"
	"math/big"

	"knapfront/core/knapsack"
	"knapfront/internal/base/numtext"
	"knapfront/internal/maths/enumerate"
	"knapfront/internal/maths/weightedsum"
)

// The judges in this file are about cardinality and weighted sums under equal weights.

func exactlyEll(f *facts) Verdict {
	for _, image := range f.front().images {
		if image.Order != f.ell {
			return fails("An efficient solution at %s has %s, but ℓ = %d.", f.point(image.Z), numtext.Count(image.Order, "item"), f.ell).
				showing(f.ofImages(image))
		}
	}
	return holds("Every efficient solution has %s, across %s.", numtext.Count(f.ell, "item"), numtext.Count(len(f.front().points), "point"))
}

// supported returns the images of the supported points, each with weights that it is best for.
func (fr *front) supported() (images []enumerate.Image, weights []weightedsum.Weights) {
	support, at := weightedsum.Support(fr.points), 0
	for _, image := range fr.images {
		if image.Z != fr.points[at] {
			at++
		}
		if support[at] != (weightedsum.Weights{}) {
			images, weights = append(images, image), append(weights, support[at])
		}
	}
	return images, weights
}

func supportedAreGreedy(f *facts) Verdict {
	images, weights := f.front().supported()
	for i, image := range images {
		if f.ctx.Err() != nil {
			return stopped()
		}
		// ℓ items reach the greedy value only if they are themselves a top ℓ.
		greedy, _ := f.in.Evaluate(weights[i].Top(f.in, f.ell))
		if image.Order != f.ell || weights[i].Compare(image.Z, greedy) != 0 {
			w := f.ofImages(image)
			w.Fraction = weights[i].Lambda()
			return fails("A solution at %s is best for λ = %s, but is not the top ℓ items.", f.point(image.Z), w.Fraction.RatString()).showing(w)
		}
	}
	v := holds("The top ℓ items for some λ reach every supported point, %d in all.", len(images))
	if missed := len(f.front().points) - len(images); missed > 0 {
		v.Reason += " That leaves " + numtext.Count(missed, "unsupported point") + "."
	}
	return v
}

// printedBreakpoints runs the simplex, and tests each printed φ against its meaning:
// at that λ the reduced price λ·d1 + (1 − λ)·d2 must be 0.
func printedBreakpoints(f *facts) Verdict {
	n := len(f.in.Items)
	if f.ell == n {
		return notApplicable("Every item fits, so the simplex has no basic item.")
	}
	work := f.budget()
	// A tie beyond λ = 1 shows the misprint too, but one that the simplex can reach shows it better.
	var found Verdict
	for b := weightedsum.FirstBasis(f.in, f.ell); work.Spend(int64(n)); {
		for j := range b.X.All() {
			phi, finite := b.Phi(j)
			d := b.Reduced(j)
			printed := weightedsum.Weights{-d[1], 1 + d[1]}
			reachable := phi[1] > 0
			if !finite || printed.Compare(d, knapsack.Point{}) == 0 || !reachable && found.Status != "" {
				continue
			}
			w := f.ofSolutions(b.X)
			w.Items, w.Fraction = []int{j, b.Basic}, phi.Lambda()
			found = fails("At %v, %s ties with the basic item %s at λ = %s, but the printed formula gives %s.",
				f.set(b.X), f.item(j), f.in.ItemName(b.Basic), w.Fraction.RatString(), numtext.Profit(f.in, -d[1])).showing(w)
			if reachable {
				return found
			}
		}
		j, _, ok := b.Entering()
		if !ok {
			return cmp.Or(found, holds("The simplex never meets the first case here, so the misprint does no harm."))
		}
		b = b.Pivot(j)
	}
	return cmp.Or(found, tooLarge("pivots to follow"))
}

func supportedAreConnected(f *facts) Verdict {
	images, _ := f.front().supported()
	l := f.list(images)
	if !l.complete {
		return tooManyToList()
	}
	v := f.connected(f.swaps(l.all), l.all, "supported solution")
	if v.Status != Holds {
		return v
	}
	corners, work := weightedsum.Corners(newFront(images).points), f.budget()
	for k := 1; k < len(corners); k++ {
		left, right := l.byPoint[corners[k-1]], l.byPoint[corners[k]]
		if !work.Spend(int64(len(left) * len(right))) {
			break
		}
		closest := solutionPair{distance: len(f.in.Items) + 1}
		for _, x := range left {
			if f.ctx.Err() != nil {
				return stopped()
			}
			if m := nearest(x, right); m.distance < closest.distance {
				closest = m
			}
		}
		if closest.distance > 2 {
			v.Reason += " The ties are needed: the consecutive extreme solutions " + f.set(closest.from) + " and " + f.set(closest.to) +
				" are " + numtext.Count(closest.distance/2, "swap") + " apart."
			return v.showing(f.ofSolutions(closest.from, closest.to))
		}
	}
	return v
}

func everySubsetIsEfficient(f *facts) Verdict {
	for _, image := range f.table().Images {
		if better, dominated := f.front().dominator(image.Z); dominated && image.Order == f.ell {
			return fails("%s has ℓ items, but %s dominates it.", f.point(image.Z), f.point(better.Z)).showing(f.ofImages(image, better))
		}
	}
	n := len(f.in.Items)
	v := holds("No solution with %s is dominated, and there are C(%d, %d) = %s.", numtext.Count(f.ell, "item"), n, f.ell, binomial(n, f.ell))
	if printed := (n - 1) / 2; binomial(n, printed).Cmp(binomial(n, n/2)) < 0 {
		v.Reason += fmt.Sprintf(" For n = %d the count peaks at ℓ = %d only, not at the printed ℓ = %d.", n, n/2, printed)
	}
	return v
}

func binomial(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }
