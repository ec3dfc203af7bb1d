package trace

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
)

// The limits of a trace.
const (
	MaxItems = 100
	// MaxSolutions bounds the solutions that an algorithm lists, efficient or not.
	MaxSolutions = 5000
)

// An error for a valid instance wraps one of these.
var (
	ErrWrongModel = errors.New("this algorithm does not suit the instance")
	ErrTooLarge   = errors.New("the instance is too large to step through")
)

// An Image is a solution with its point.
type Image struct {
	X knapsack.Solution
	Z knapsack.Point
}

// A Trace is a finished run, whose steps have states of type S. States share
// memory, so treat them as read-only. Items are indexed from 0 in states and
// numbered from 1 in sentences.
type Trace[S any] struct {
	// Result holds the efficient solutions found, by increasing z1.
	Result []Image
	steps  []step[S]
}

// A step is built on demand, as a run has thousands and few of them are read.
type step[S any] func() (sentence string, state S)

// Len returns the number of steps. A run has at least one.
func (t *Trace[S]) Len() int { return len(t.steps) }

// At returns step i, counted from 0. An i out of range gives the nearest step,
// and a trace with no steps gives zero values.
func (t *Trace[S]) At(i int) (sentence string, state S) {
	if len(t.steps) == 0 {
		return "", state
	}
	return t.steps[min(max(i, 0), len(t.steps)-1)]()
}

func (t *Trace[S]) add(state S, format string, args ...any) {
	t.addLazily(func() S { return state }, format, args...)
}

func (t *Trace[S]) addLazily(state func() S, format string, args ...any) {
	t.steps = append(t.steps, func() (string, S) { return fmt.Sprintf(format, args...), state() })
}

// checkInstance checks an instance against the limits and the model that an algorithm needs.
func checkInstance(in knapsack.Instance, needs knapsack.Model) error {
	if err := in.Validate(); err != nil {
		return err
	}
	if err := in.CheckPlain(); err != nil {
		return fmt.Errorf("%w: %w", ErrWrongModel, err)
	}
	switch m := in.Model(); {
	case needs.HasEqualWeights() && !m.HasEqualWeights():
		return fmt.Errorf("%w: it needs equal weights", ErrWrongModel)
	case needs.HasConstantSum() && !m.HasConstantSum():
		return fmt.Errorf("%w: it needs the same c₁ + c₂ for every item", ErrWrongModel)
	case len(in.Items) > MaxItems:
		return fmt.Errorf("%w: %d items are more than the limit of %d", ErrTooLarge, len(in.Items), MaxItems)
	}
	return nil
}

func tooManySolutions() error {
	return fmt.Errorf("%w: the algorithm would list more than %s", ErrTooLarge, numtext.Count(MaxSolutions, "solution"))
}

func imageOf(in knapsack.Instance, x knapsack.Solution) Image {
	z, _ := in.Evaluate(x)
	return Image{x, z}
}

func describe(in knapsack.Instance, image Image) string {
	if count := image.X.Len(); count > 8 {
		return fmt.Sprintf("a set of %d items at %s", count, numtext.Point(in, image.Z))
	}
	return numtext.Set(in, image.X) + " at " + numtext.Point(in, image.Z)
}

// union returns the distinct images of the lists in a new one, by increasing z1.
func union(lists ...[]Image) []Image {
	all := slices.Concat(lists...)
	indices.Sort(all, func(a, b Image) int {
		if a.Z[0] != b.Z[0] {
			return cmp.Compare(a.Z[0], b.Z[0])
		}
		return a.X.Compare(b.X)
	})
	return slices.CompactFunc(all, func(a, b Image) bool { return a.X.Equal(b.X) })
}

func pointsOf(images []Image) []knapsack.Point {
	points := make([]knapsack.Point, len(images))
	for i, image := range images {
		points[i] = image.Z
	}
	return slices.Compact(points)
}

// countText describes images sorted by z1, as in "12 efficient solutions on 10 points".
func countText(images []Image, noun string) string {
	return numtext.Count(len(images), noun) + " on " + numtext.Count(len(pointsOf(images)), "point")
}
