package camera3d

import (
	"math"
	"testing"

	"knapfront/internal/draw/marks"
)

var box = marks.Rect{Right: 300, Bottom: 200}

func TestFromAboveTheFloorIsThePlane(t *testing.T) {
	c := NewCamera(Angle{Turn: -90, Tilt: 90}, Vec{1, 1, 1}, box, 0)
	for axis, want := range []marks.Vec{{X: 1}, {Y: -1}, {}} {
		if got := c.At(Vec{}.With(axis, 1)).Sub(c.At(Vec{})).Times(1 / c.Scale); got.Sub(want).Len() > 1e-9 {
			t.Errorf("axis %d runs along %v, want %v", axis, got, want)
		}
	}
}

func TestTheCubeFitsAndItsNearCornerFollowsTheHand(t *testing.T) {
	size := Vec{1, 0.8, 0.6}
	for turn := -175.0; turn < 180; turn += 25 {
		for tilt := -80.0; tilt <= 80; tilt += 20 {
			a := Angle{turn, tilt}
			c := NewCamera(a, size, box, 0)
			for corner := range 8 {
				v := Vec{float64(corner & 1), float64(corner >> 1 & 1), float64(corner >> 2)}
				if !box.Inset(-1e-6).Contains(c.At(v)) || c.Depth(v) > c.Depth(c.Near())+1e-9 {
					t.Fatalf("at %v, corner %v is out of the box or nearer than %v", a, v, c.Near())
				}
			}
			_, _, eye := a.Axes()
			front := Middle.Plus(0.5, Vec{eye[0] / size[0], eye[1] / size[1], eye[2] / size[2]})
			if moved := NewCamera(a.Dragged(marks.V(4, 4)), size, box, 0).At(front).Sub(c.At(front)); moved.X <= 0 || moved.Y <= 0 {
				t.Fatalf("at %v, a drag down and right moves the front by %v", a, moved)
			}
		}
	}
}

func TestSlice(t *testing.T) {
	normal := Vec{1, 1, 1}
	for level, want := range map[float64]int{-1: 0, 0.5: 3, 1.5: 6, 2.5: 3, 3.5: 0} {
		corners := Slice(normal, level)
		if len(corners) != want {
			t.Errorf("level %v: %d corners, want %d", level, len(corners), want)
		}
		for _, v := range corners {
			if math.Abs(v.Dot(normal)-level) > 1e-9 || min(v[0], v[1], v[2]) < -1e-9 || max(v[0], v[1], v[2]) > 1+1e-9 {
				t.Errorf("level %v: %v is off the plane or outside the cube", level, v)
			}
		}
	}
}
