// Package decisioncube describes the decision space of an instance with three items: the
// corners of the unit cube, the hull of the feasible ones, and the linear
// relaxation. These are the paper's Figures 5, 6 and 9.
package decisioncube

import (
	"fmt"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
)

// A Cube is the decision space. Axis j is the share of item j.
type Cube struct {
	// Corners[i] holds item j if bit j of i is set, so the cube's own edges join
	// indices that differ in one bit.
	Corners [8]Corner
	// Hull is the convex hull of the feasible corners. Relaxation is the part of
	// the cube within the capacity, and contains Hull.
	Hull, Relaxation Polytope
}

// A Corner is one of the eight 0/1 solutions.
type Corner struct {
	X                   knapsack.Solution
	At                  [3]float64
	Z                   knapsack.Point
	Feasible, Efficient bool
}

// New returns the decision space of an instance with exactly three items, all free.
func New(in knapsack.Instance) (*Cube, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	if len(in.Items) != 3 {
		return nil, fmt.Errorf("the decision cube needs exactly 3 items, and this instance has %d", len(in.Items))
	}
	for j, item := range in.Items {
		if item.Fixed != knapsack.Free {
			return nil, fmt.Errorf("the decision cube needs 3 free items, and item %d is fixed %s", j+1, item.Fixed)
		}
	}
	c := &Cube{}
	var whole, fractional []Vertex
	for i := range c.Corners {
		corner, v := &c.Corners[i], cornerVertex(i)
		corner.X, corner.At = knapsack.Solution{uint64(i)}, v.At
		z, weight := in.Evaluate(corner.X)
		spare := in.Capacity - weight
		corner.Z, corner.Feasible = z, spare >= 0
		if corner.Feasible {
			whole = append(whole, v)
		}
		for j, item := range in.Items {
			if !corner.X.Has(j) && 0 < spare && spare < item.W {
				fractional = append(fractional, v.with(j, big.NewRat(spare, item.W)))
			}
		}
	}
	for i, corner := range c.Corners {
		c.Corners[i].Efficient = corner.Feasible &&
			!slices.ContainsFunc(c.Corners[:], func(other Corner) bool { return other.Feasible && in.Dominates(other.Z, corner.Z) })
	}

	sides := [][3]int64{{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	// With three items, every other facet of the hull limits how many of two or three items fit.
	c.Hull = newPolytope(whole, slices.Concat(sides, [][3]int64{{1, 1, 0}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}}))
	if in.TotalWeight() > in.Capacity {
		sides = append(sides, [3]int64{in.Items[0].W, in.Items[1].W, in.Items[2].W})
	}
	c.Relaxation = newPolytope(slices.Concat(whole, fractional), sides)
	return c, nil
}

// A Vertex is a vertex of a [Polytope].
type Vertex struct {
	Exact [3]*big.Rat
	At    [3]float64
	// Corner indexes [Cube.Corners], and is −1 for a fractional vertex.
	Corner int
}

// String writes the exact coordinates, as in "(1, 0, 2/3)".
func (v Vertex) String() string {
	return "(" + v.Exact[0].RatString() + ", " + v.Exact[1].RatString() + ", " + v.Exact[2].RatString() + ")"
}

func cornerVertex(corner int) Vertex {
	v := Vertex{Corner: corner}
	for j := range v.Exact {
		v.Exact[j], v.At[j] = big.NewRat(int64(corner>>j&1), 1), float64(corner>>j&1)
	}
	return v
}

func (v Vertex) with(j int, share *big.Rat) Vertex {
	v.Exact[j], v.Corner = share, -1
	v.At[j], _ = share.Float64()
	return v
}

func (v Vertex) dot(normal [3]int64) *big.Rat {
	total := new(big.Rat)
	for j, x := range v.Exact {
		total.Add(total, new(big.Rat).Mul(x, big.NewRat(normal[j], 1)))
	}
	return total
}
