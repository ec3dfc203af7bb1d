package graphlayout

import (
	"cmp"
	"math"
	"slices"

	"knapfront/internal/draw/marks"
)

// A sweep keeps points in order of x, to find the close pairs without trying all.
type sweep struct {
	points []marks.Vec
	order  []int32
}

func newSweep(points []marks.Vec) sweep {
	s := sweep{points, make([]int32, len(points))}
	for i := range s.order {
		s.order[i] = int32(i)
	}
	slices.SortFunc(s.order, func(a, b int32) int { return cmp.Compare(points[a].X, points[b].X) })
	return s
}

// resort is an insertion sort, as the points move only a little.
func (s sweep) resort() {
	for i, v := range s.order {
		for ; i > 0 && s.points[s.order[i-1]].X > s.points[v].X; i-- {
			s.order[i] = s.order[i-1]
		}
		s.order[i] = v
	}
}

// separate pushes apart the pairs closer than gap, and reports whether any were clearly so.
func (s sweep) separate(gap float64) (moved bool) {
	s.resort()
	for i, v := range s.order {
		a := &s.points[v]
		for _, u := range s.order[i+1:] {
			b := &s.points[u]
			apart := b.Sub(*a)
			if apart.X >= gap {
				break
			}
			if squared(apart) >= gap*gap {
				continue
			}
			if apart == (marks.Vec{}) {
				apart = unitVector(float64(u)).Times(gap / 100)
			}
			length := apart.Len()
			push := apart.Times((gap - length) / length / 2)
			*a, *b = a.Sub(push), b.Add(push)
			moved = moved || length < 0.97*gap
		}
	}
	return moved
}

// nearest returns the distance from each point to the closest other.
func (s sweep) nearest() []float64 {
	s.resort()
	distances := make([]float64, len(s.points))
	for i, v := range s.order {
		least := math.Inf(1)
		for _, step := range [2]int{-1, 1} {
			for j := i + step; j >= 0 && j < len(s.order); j += step {
				apart := s.points[s.order[j]].Sub(s.points[v])
				if apart.X*apart.X >= least {
					break
				}
				if d := squared(apart); d < least {
					least = d
				}
			}
		}
		distances[v] = math.Sqrt(least)
	}
	return distances
}
