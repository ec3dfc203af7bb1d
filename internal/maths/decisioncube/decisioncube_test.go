package decisioncube

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/testkit/bruteforce"
)

func dot(a, b [3]float64) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// checkShape tests that the faces are flat, face outward and close up.
func checkShape(p Polytope) error {
	v, e, f := len(p.Vertices), len(p.Edges), len(p.Faces)
	if !map[int]bool{0: v == 1 && e+f == 0, 1: v == 2 && e == 1 && f == 0, 2: v == e && f == 1, 3: v-e+f == 2}[p.Dimension] {
		return fmt.Errorf("dimension %d with %d vertices, %d edges and %d faces", p.Dimension, v, e, f)
	}
	walked := map[[2]int]int{}
	for _, face := range p.Faces {
		level := dot(face.Normal, p.Vertices[face.Vertices[0]].At)
		for i, vertex := range p.Vertices {
			if above := dot(face.Normal, vertex.At) - level; above > 1e-9 || (math.Abs(above) < 1e-9) != slices.Contains(face.Vertices, i) {
				return fmt.Errorf("vertex %v against face %v", vertex, face)
			}
		}
		for i, a := range face.Vertices {
			b := face.Vertices[(i+1)%len(face.Vertices)]
			walked[[2]int{a, b}]++
		}
	}
	for _, edge := range p.Edges {
		if there, back := walked[edge], walked[[2]int{edge[1], edge[0]}]; there+back != p.Dimension-1 {
			return fmt.Errorf("edge %v is walked %d and %d times", edge, there, back)
		}
	}
	return nil
}

func TestEverySmallCube(t *testing.T) {
	weights, dimensions := []int64{0, 1, 2, 3, 5}, map[int]bool{}
	for code := range 125 {
		in := knapsack.Instance{Items: []knapsack.Item{
			{C1: 3, C2: 1, W: weights[code%5]}, {C1: 2, C2: 2, W: weights[code/5%5]}, {C2: 4, W: weights[code/25]},
		}}
		for ; in.Capacity <= in.TotalWeight() && (!testing.Short() || code%7 == 0); in.Capacity++ {
			c, _ := New(in)
			dimensions[c.Hull.Dimension] = true
			for _, p := range []Polytope{c.Hull, c.Relaxation} {
				if err := checkShape(p); err != nil {
					t.Fatalf("%+v: %v", in, err)
				}
			}
			efficient := bruteforce.Efficient(in)
			for _, corner := range c.Corners {
				if corner.Efficient != slices.ContainsFunc(efficient, corner.X.Equal) || len(c.Hull.Vertices) != len(bruteforce.Feasible(in)) {
					t.Fatalf("%+v: %+v", in, corner)
				}
			}
		}
	}
	if len(dimensions) != 4 {
		t.Errorf("only met hulls of dimensions %v", dimensions)
	}
}

func TestFigures(t *testing.T) {
	for id, want := range map[string]string{
		"figure-5": "7 corners, 7 faces, []",
		"figure-6": "4 corners, 4 faces, []",
		"figure-9": "6 corners, 5 faces, [(1, 0, 3/5) (1, 1, 2/5) (1/3, 0, 1)]",
	} {
		e, _ := examples.Find(id)
		c, err := New(e.Instance)
		if err != nil {
			t.Fatal(err)
		}
		fractional := slices.DeleteFunc(c.Relaxation.Vertices, func(v Vertex) bool { return v.Corner >= 0 })
		if got := fmt.Sprintf("%d corners, %d faces, %v", len(c.Hull.Vertices), len(c.Hull.Faces), fractional); got != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
	if _, err := New(knapsack.Instance{Items: make([]knapsack.Item, 4)}); err == nil {
		t.Error("four items were accepted")
	}
}
