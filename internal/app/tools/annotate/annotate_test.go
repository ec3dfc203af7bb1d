package annotate

import (
	"testing"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tools/tooltest"
	"knapfront/internal/draw/panel"
	"knapfront/internal/testkit/bruteforce"
)

func TestAWindowHoldsTheWholeFrontier(t *testing.T) {
	for seed := range tooltest.Seeds(60) {
		in := bruteforce.Mixed(7, seed)
		w := WindowAround(tooltest.Context(t, in, settings.View{}, nil).Answer, nil, false)
		for _, p := range bruteforce.Solve(in) {
			if x, y := float64(p.Z[0]), float64(p.Z[1]); x < w.X.Min || x > w.X.Max || y < w.Y.Min || y > w.Y.Max {
				t.Errorf("seed %d: %v is outside %+v", seed, p.Z, *w)
			}
		}
	}
}

func TestAnArcBendsTowardsTheBetterSide(t *testing.T) {
	for _, minimise := range [][2]bool{{false, false}, {true, false}, {false, true}, {true, true}} {
		in := knapsack.Instance{Capacity: 1, Minimise: minimise}
		ends := []knapsack.Point{in.Oriented(knapsack.Point{9, 2}), in.Oriented(knapsack.Point{2, 9})}
		for _, z := range ends {
			in.Items = append(in.Items, knapsack.Item{C1: z[0], C2: z[1], W: 1})
		}
		c := tooltest.Context(t, in, settings.View{}, nil)
		scene := &panel.Scene{Instance: in, Answer: c.Answer}
		scene.Windows = scene.Fit()
		s := scene.Draw(panel.Criteria, 400, 400, c.Theme, panel.Layer{})
		for from := range ends {
			arc := PointArc(s, ends[from], ends[1-from])
			if x, y := s.Frame.Values(arc[len(arc)/2]); x*float64(in.Sign(0))+y*float64(in.Sign(1)) <= 11 {
				t.Errorf("minimise %v, from %v: the arc passes through (%g, %g)", minimise, ends[from], x, y)
			}
		}
	}
}
