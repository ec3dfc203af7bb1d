package decisioncube

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"knapfront/core/knapsack"
)

// A Polytope is a convex part of the cube.
type Polytope struct {
	// Dimension is 3 for a solid. A polygon has one face, a segment one edge, and
	// a point neither.
	Dimension int
	Vertices  []Vertex
	// Edges and Faces index the vertices.
	Edges [][2]int
	Faces []Face
}

// A Face is a convex polygon.
type Face struct {
	// Vertices run round the face.
	Vertices []int
	// Normal has length 1 and points outward.
	Normal [3]float64
	// Cut marks a face that slants through the cube, rather than lying on a side.
	Cut bool
}

// newPolytope finds the faces and edges, given the vertices and outward normals
// that include those of every facet. Sets of vertices are bit masks.
func newPolytope(vertices []Vertex, normals [][3]int64) Polytope {
	p := Polytope{Vertices: vertices}
	for j := range 3 {
		// The polytope holds the origin and is closed downward, so it spans the axes it uses.
		if slices.ContainsFunc(vertices, func(v Vertex) bool { return v.Exact[j].Sign() > 0 }) {
			p.Dimension++
		}
	}
	tight := make([]uint64, len(normals))
	for i, normal := range normals {
		tight[i] = p.furthest(normal)
	}
	for b := range vertices {
		for a := range b {
			// Two vertices span an edge if the least face that holds them holds no other.
			pair, least := uint64(1<<a|1<<b), uint64(1)<<len(vertices)-1
			for _, set := range tight {
				if set&pair == pair {
					least &= set
				}
			}
			if least == pair {
				p.Edges = append(p.Edges, [2]int{a, b})
			}
		}
	}
	for i, set := range tight {
		if bits.OnesCount64(set) >= 3 && !slices.Contains(tight[:i], set) {
			p.Faces = append(p.Faces, p.face(set, normals[i]))
		}
	}
	return p
}

// furthest returns the vertices that lie furthest along normal.
func (p Polytope) furthest(normal [3]int64) (set uint64) {
	var best *big.Rat
	for i, v := range p.Vertices {
		height := v.dot(normal)
		if best == nil || height.Cmp(best) > 0 {
			best, set = height, 0
		}
		if height.Cmp(best) == 0 {
			set |= 1 << i
		}
	}
	return set
}

// face walks round a set of vertices along the edges.
func (p Polytope) face(set uint64, normal [3]int64) Face {
	f := Face{Vertices: []int{bits.TrailingZeros64(set)}}
	for rest := (knapsack.Solution{set & (set - 1)}); rest.Len() > 0; {
		last := f.Vertices[len(f.Vertices)-1]
		for next := range rest.All() {
			if slices.Contains(p.Edges, [2]int{min(last, next), max(last, next)}) {
				f.Vertices = append(f.Vertices, next)
				rest.Flip(next)
				break
			}
		}
	}
	length := math.Hypot(math.Hypot(float64(normal[0]), float64(normal[1])), float64(normal[2]))
	axis, axes := 0, 0
	for j, n := range normal {
		f.Normal[j] = float64(n) / length
		if n != 0 {
			axis, axes = j, axes+1
		}
	}
	f.Cut = axes > 1 || !p.Vertices[f.Vertices[0]].Exact[axis].IsInt()
	return f
}
