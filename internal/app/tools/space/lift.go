package space

import (
	"context"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/core/lift"
	"knapfront/internal/app/tool"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/camera3d"
	"knapfront/internal/draw/panel"
)

const (
	// liveItems is the most items that are lifted within a frame, and so follow a drag.
	liveItems = 12
	// maxDrawn is the most solutions of one kind that are drawn.
	maxDrawn = 1500
)

// What becomes of a solution when the third criterion is added.
const (
	kept = iota
	gained
	lost
	changeKinds
)

// A comparison holds the solutions of each kind of change: all of them, or an even sample.
type comparison struct {
	Counts    [changeKinds]int
	Solutions [changeKinds][]knapsack.Solution
}

func compare(in knapsack.Instance) (o comparison, err error) {
	c, err := lift.Compare(context.Background(), lift.FromInstance(in))
	if err != nil {
		return o, err
	}
	for change, images := range [changeKinds][]lift.Image{c.Kept, c.Gained, c.Lost} {
		drawn := min(len(images), maxDrawn)
		o.Counts[change] = len(images)
		for i := range drawn {
			o.Solutions[change] = append(o.Solutions[change], images[i*len(images)/drawn].X)
		}
	}
	return o, nil
}

// Work implements [tool.Worker]. It sends the comparison.
func (*Tool) Work(task tool.Task, send func(any)) error {
	o, err := compare(task.Instance)
	if err == nil {
		send(o)
	}
	return err
}

// liftedSet is a comparison with its instance, placed in space.
type liftedSet struct {
	comparison
	in    knapsack.Instance
	alpha int64
	marks []mark
	// orders are the cardinalities of the marks, increasing.
	orders []int
	bounds bounds
}

type mark struct {
	x      knapsack.Solution
	z      camera3d.Vec
	change int
}

// place keeps the bounds of previous, which may be nil, while they suit an edit of its instance.
func place(in knapsack.Instance, o comparison, previous *liftedSet) *liftedSet {
	l := &liftedSet{comparison: o, in: in}
	problem, alpha := lift.FromInstance(in).Lift()
	for change, solutions := range o.Solutions {
		for _, x := range solutions {
			z := problem.Evaluate(x)
			l.marks = append(l.marks, mark{x, camera3d.Vec{float64(z[0]), float64(z[1]), float64(z[2])}, change})
			l.orders = append(l.orders, x.Len())
		}
	}
	slices.Sort(l.orders)
	l.alpha, l.orders, l.bounds = alpha, slices.Compact(l.orders), fit(l.marks)
	if previous != nil && isEditOf(in, previous.in) && previous.bounds.fits(l.marks, l.bounds) {
		l.bounds = previous.bounds
	}
	return l
}

func isEditOf(in, before knapsack.Instance) bool {
	if len(in.Items) != len(before.Items) {
		return false
	}
	moved := 0
	for j, item := range in.Items {
		if item.C1 != before.Items[j].C1 || item.C2 != before.Items[j].C2 {
			moved++
		}
	}
	return moved <= 1
}

// update brings the lift up to date if it can, and otherwise says why not.
func (t *Tool) update(c tool.Context) (failure string) {
	in := c.Instance
	switch {
	case t.lift != nil && t.lift.in.Equal(in):
	case len(in.Items) <= liveItems:
		o, err := compare(in)
		if err != nil {
			return err.Error()
		}
		t.lift = place(in, o, t.lift)
	default:
		results := c.Background(tool.Task{Instance: in})
		if o := tool.Latest[comparison](results); o != nil {
			t.lift = place(in, *o, t.lift)
		}
		return results.Failure
	}
	return ""
}

func (t *Tool) liftPicture(c tool.Context) picture {
	in := c.Instance
	examples := []exampleLink{{"figure-12", "Figure 12 of the paper"}, {"lift-loses-a-solution", "An example that loses a solution"}}
	if err := in.CheckPlain(); err != nil {
		return unavailable("There is no third criterion: "+err.Error()+".", examples...)
	}
	if len(in.Items) > lift.MaxItems {
		return unavailable("Three criteria are solved by enumeration, for up to "+
			numtext.Count(lift.MaxItems, "item")+". This instance has "+numtext.Count(len(in.Items), "item")+".", examples...)
	}
	if failure := t.update(c); failure != "" {
		return unavailable("The third criterion was not added ("+failure+").", examples...)
	}
	p, l := picture{title: "Three criteria"}, t.lift
	if l == nil || !l.in.Equal(in) {
		p.Sentence = "Solving with three criteria… The picture follows a drag for up to " + numtext.Count(liveItems, "item") + "."
		p.draw = func(s *panel.Drawing, _ camera3d.Angle) { s.Message("Solving…") }
		if l != nil && isEditOf(in, l.in) {
			p.draw = func(s *panel.Drawing, a camera3d.Angle) { l.draw(s, a, true) }
		}
		return p
	}
	p.draw = func(s *panel.Drawing, a camera3d.Angle) { l.draw(s, a, false) }
	p.Sentence = l.sentence()
	for change, label := range [changeKinds]string{"Kept", "Gained", "Lost"} {
		p.Rows = append(p.Rows, rowOf(c, label, l.Counts[change], l.Solutions[change]))
	}
	return p
}

func (l *liftedSet) sentence() string {
	alpha := numtext.Profit(l.in, l.alpha)
	before, after := l.Counts[kept]+l.Counts[lost], l.Counts[kept]+l.Counts[gained]
	c := numtext.Criteria(l.in, "c")
	text := "Each item gets a third profit, c₃ = " + alpha + " − " + c[0] + " − " + c[1] + ", whose total is z₃. Solutions with equally many items then lie on one plane. "
	switch _, constant := l.in.Alpha(); {
	case constant:
		return "Every item has " + c[0] + " + " + c[1] + " = " + alpha + " already, so its third profit is c₃ = 0: nothing leaves the floor, and the efficient set stays as it is."
	case l.Counts[gained]+l.Counts[lost] == 0:
		return text + "Here the efficient set stays as it is."
	}
	return text + "The efficient set goes from " + numtext.Count(before, "solution") + " to " + numtext.Int(after) + "."
}
