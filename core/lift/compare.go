package lift

import (
	"context"
	"slices"

	"knapfront/core/knapsack"
)

// A Comparison sets the efficient solutions of a problem against those of its lift.
type Comparison struct {
	// Lifted is the problem with the fictitious criterion. Its solutions with δ
	// items sum to Alpha·δ.
	Lifted Problem
	Alpha  int64
	// Kept are efficient in both problems, Gained only in the lifted one, and Lost
	// only in the original.
	Kept, Gained, Lost []Image
	// Orders lists the cardinalities among them, increasing: the planes to draw.
	Orders []int
}

// An Image is a solution with its point in the lifted criteria space.
type Image struct {
	X knapsack.Solution
	Z []int64
}

// Compare solves p with and without the fictitious criterion.
func Compare(ctx context.Context, p Problem) (*Comparison, error) {
	before, err := Solve(ctx, p)
	if err != nil {
		return nil, err
	}
	c := &Comparison{}
	c.Lifted, c.Alpha = p.Lift()
	after, err := Solve(ctx, c.Lifted)
	if err != nil {
		return nil, err
	}
	for _, point := range after {
		for _, x := range point.Solutions {
			if reaches(before, point.Z[:len(point.Z)-1]) {
				c.add(&c.Kept, Image{x, point.Z})
			} else {
				c.add(&c.Gained, Image{x, point.Z})
			}
		}
	}
	for _, point := range before {
		for _, x := range point.Solutions {
			if z := c.Lifted.Evaluate(x); !reaches(after, z) {
				c.add(&c.Lost, Image{x, z})
			}
		}
	}
	return c, nil
}

func (c *Comparison) add(list *[]Image, image Image) {
	*list = append(*list, image)
	if at, found := slices.BinarySearch(c.Orders, image.X.Len()); !found {
		c.Orders = slices.Insert(c.Orders, at, image.X.Len())
	}
}

func reaches(points []Point, z []int64) bool {
	_, found := slices.BinarySearchFunc(points, z, func(p Point, z []int64) int { return slices.Compare(p.Z, z) })
	return found
}
