package solutions

import (
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/bag"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/app/tools/graphquery"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A pick is a selected solution. It need not be efficient, or listed, and its node is then -1.
type pick struct {
	x    knapsack.Solution
	node int
	name string
}

// picksOf returns the chosen solution, and then any that it is compared with. With
// nothing selected the chosen one is the bag packed by hand.
func picksOf(c tool.Context) (picks []pick) {
	a := c.Answer
	solutions := c.View.Picks(len(a.Instance.Items))
	packed, isPacked := c.View.Bag(a.Instance)
	if len(solutions) == 0 && isPacked && packed.Len() > 0 {
		solutions = append(solutions, packed)
	}
	for _, x := range solutions {
		if len(picks) == 2 || len(picks) == 1 && x.Equal(picks[0].x) {
			continue
		}
		p := pick{x, a.FindNode(x), "Selection " + strconv.Itoa(len(picks)+1)}
		if p.node >= 0 {
			p.name = a.Name(p.node)
		} else if isPacked && x.Equal(packed) {
			p.name = "Your bag"
		}
		picks = append(picks, p)
	}
	return picks
}

// pairWith returns the value of "pick" that compares the chosen solution with x. Asked again, it drops x.
func pairWith(picks []pick, x knapsack.Solution) string {
	switch {
	case len(picks) == 0:
		return settings.FormatPicks(x)
	case x.Equal(picks[0].x) || x.Equal(picks[len(picks)-1].x):
		return settings.FormatPicks(picks[0].x)
	}
	return settings.FormatPicks(picks[0].x, x)
}

// A choice is the chosen solution, alone or beside another.
type choice struct {
	Chosen column      `json:"chosen"`
	Other  *comparison `json:"other,omitzero"`
	// Items are those of the chosen solution, and of the other too if there is one.
	Items    []item `json:"items"`
	Capacity string `json:"capacity"`
	// Remarks say of a solution that it is not efficient, not listed or outside the bounds.
	Remarks []string        `json:"remarks"`
	Menu    graphquery.Menu `json:"menu"`
}

type column struct {
	Name string `json:"name"`
	// Node is -1 for a solution that is not listed. Pick is its value in the view key.
	Node   int       `json:"node"`
	Pick   string    `json:"pick"`
	Totals [3]string `json:"totals"`
}

// A comparison is the way from the chosen solution to another.
type comparison struct {
	column
	Changes [3]string `json:"changes"`
	// Gains is 1 where the other solution is better in a criterion, and -1 where it is worse.
	Gains [2]int `json:"gains"`
	Out   []item `json:"out"`
	In    []item `json:"in"`
}

func describeChoice(picks []pick, within span, words bag.Words) *choice {
	if len(picks) == 0 {
		return nil
	}
	in, x := words.Instance, picks[0].x
	c := &choice{
		Chosen: picks[0].column(in), Items: itemsOf(in, x), Capacity: numtext.Decimal(in.Units.Weight, in.Capacity),
		Menu: *graphquery.SolutionMenu(within.answer),
	}
	for _, p := range picks {
		if remark := p.standing(within, words); remark != "" {
			c.Remarks = append(c.Remarks, p.name+" "+remark+".")
		}
	}
	if len(picks) == 2 {
		c.Other, c.Items = compare(in, x, picks[1]), itemsOf(in, x.Minus(x.Minus(picks[1].x)))
	}
	return c
}

func (p pick) column(in knapsack.Instance) column {
	return column{p.name, p.node, settings.FormatPicks(p.x), formatTotals(in.Units, totalsOf(in, p.x))}
}

func compare(in knapsack.Instance, x knapsack.Solution, other pick) *comparison {
	changes := totalsOf(in, other.x)
	for k, before := range totalsOf(in, x) {
		changes[k] -= before
	}
	c := &comparison{column: other.column(in), Changes: formatTotals(in.Units, changes), Out: itemsOf(in, x.Minus(other.x)), In: itemsOf(in, other.x.Minus(x))}
	for k, change := range changes {
		if change > 0 {
			c.Changes[k] = "+" + c.Changes[k]
		}
	}
	for k := range c.Gains {
		c.Gains[k] = int(min(max(in.Sign(k)*changes[k], -1), 1))
	}
	return c
}

func itemsOf(in knapsack.Instance, x knapsack.Solution) (items []item) {
	for j := range x.All() {
		items = append(items, item{Index: j, Name: in.ItemName(j)})
	}
	return items
}

// standing completes a sentence about a pick that the table does not hold, or is empty.
func (p pick) standing(within span, words bag.Words) string {
	a := within.answer
	z, weight := a.Instance.Evaluate(p.x)
	switch {
	case weight > a.Instance.Capacity:
		return "is too heavy by " + words.Amount(weight-a.Instance.Capacity)
	case !a.Instance.Allows(p.x):
		return "does not keep to the fixed items"
	case a.FindPoint(z) < 0:
		if v := bag.Judge(a, p.x); v.Kind == bag.Beaten {
			return "is beaten by " + a.Name(v.Node)
		}
		return "fits, but may be beaten: the frontier is not complete"
	case !within.holds(z):
		return "is outside the bounds"
	case p.node < 0:
		return "is efficient, but not listed"
	}
	return ""
}

// drawPair rings the two solutions in the criteria space, and points from the chosen one to the other.
func drawPair(s *panel.Drawing, picks []pick) {
	var points [2]knapsack.Point
	for i, p := range picks {
		points[i], _ = s.Answer.Instance.Evaluate(p.x)
		annotate.Mark(s, s.Frame.Point(points[i]), s.Theme.Ink, "")
	}
	annotate.Arrow(s, marks.Stroke{Color: s.Theme.Ink, Width: 1.75}, annotate.PointArc(s, points[0], points[1])...)
	for i, p := range picks {
		// The panel writes the letters itself.
		if p.node < 0 || s.Answer.Letter(p.node) == "" {
			s.LabelAfar(s.Frame.Point(points[i]), annotate.RingRadius(s)+1, s.Theme.LabelFont(), p.name)
		}
	}
}

// focusOnPair lights the two solutions, and fades the items that they agree on.
func focusOnPair(a *panel.Answer, picks []pick) *panel.Focus {
	// An item that is lit at all does not fade, and one that is barely lit has no halo.
	const barely = 0.01
	f := &panel.Focus{Packed: picks[1].x}
	for i, p := range picks {
		if p.node >= 0 {
			f.LightNode(a, p.node)
		}
		for j := range p.x.Minus(picks[1-i].x).All() {
			f.LightItem(j, barely)
		}
	}
	return f
}
