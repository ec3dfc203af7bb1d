package graphlayout

import (
	"math"
	"slices"

	"knapfront/internal/draw/marks"
)

// An orientation is one way to turn or fold a component's shape.
type orientation struct {
	points []marks.Vec
	box    marks.Rect
}

func newOrientation(points []marks.Vec) orientation {
	return orientation{points, marks.BoundsOf(points)}
}

// orientations returns the ways to lay a level shape, from the preferred to the
// narrowest: level, then sloping down as a frontier does, or folded if it is long.
func orientations(level []marks.Vec, frame marks.Rect) []orientation {
	all := []orientation{newOrientation(level)}
	length, thickness := all[0].box.Width(), all[0].box.Height()
	if length < 2 || length < 1.3*thickness {
		return all
	}
	// A slope leaves two corners empty, into which a crowded shape can widen.
	widening := 1.0
	if len(level) > 3*maxRing && float64(len(level)) > 2*length {
		widening = min(max(0.45*length/thickness, 1), 2.2)
	}
	for _, degrees := range []float64{25, 40, 52, 62} {
		sloping := slices.Clone(level)
		for i := range sloping {
			sloping[i].Y *= widening
		}
		rotate(sloping, degrees*math.Pi/180)
		all = append(all, newOrientation(sloping))
	}
	// Folding pays only when the chain is long enough for several runs.
	pitch := thickness + 1.3
	runs := int(math.Round(math.Sqrt(length / pitch * frame.Width() / frame.Height())))
	for r := runs + 1; r >= max(runs-1, 3); r-- {
		if length > 2.2*pitch*float64(r) {
			all = append(all, newOrientation(fold(all[0], r, pitch)))
		}
	}
	return all
}

// fold winds a level shape down and up in runs that advance to the right.
func fold(level orientation, runs int, pitch float64) []marks.Vec {
	radius := pitch / 2
	turn := math.Pi * radius
	straight := (level.box.Width() - float64(runs-1)*turn - 2*radius) / float64(runs)
	points := make([]marks.Vec, len(level.points))
	for i, p := range level.points {
		along, aside := p.X-level.box.Left-radius, p.Y-level.box.Centre().Y
		run := min(max(int(along/(straight+turn)), 0), runs-1)
		along -= float64(run) * (straight + turn)
		if run%2 == 1 {
			aside = -aside
		}
		at := marks.V(aside, along)
		if along > straight && run < runs-1 {
			around := unitVector((along - straight) / radius)
			at = marks.V(radius-(radius-aside)*around.X, straight+(radius-aside)*around.Y)
		}
		if run%2 == 1 {
			at.Y = straight - at.Y
		}
		points[i] = marks.V(at.X+float64(run)*pitch, at.Y)
	}
	s := newSweep(points)
	for round := 0; round < 6 && s.separate(0.8); round++ {
	}
	return points
}
