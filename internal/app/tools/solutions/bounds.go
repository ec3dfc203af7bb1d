package solutions

import (
	"errors"
	"math/big"
	"strings"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/internal/app/bag"
	"knapfront/internal/app/settings"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A span is the part of a frontier within the bounds. As one criterion gains where
// the other loses, its points are consecutive, and so are its nodes.
type span struct {
	answer *panel.Answer
	// worst holds the bound on each criterion that is bounded.
	worst   [2]int64
	bounded [2]bool
	// excluded counts the points that each bound rules out.
	excluded           [2]int
	points             []report.Point
	firstNode, endNode int
	// atLeast is the number of efficient solutions in the span, and all of them if exact is set.
	atLeast *big.Int
	exact   bool
}

func narrow(a *panel.Answer, v settings.View) span {
	s := span{answer: a, atLeast: new(big.Int), exact: a.Report.Complete}
	for k := range s.worst {
		s.worst[k], s.bounded[k] = v.Bound(a.Instance, k)
	}
	for i, p := range a.Report.Points {
		for k := range s.excluded {
			if !s.meets(k, p.Z) {
				s.excluded[k]++
			}
		}
		if !s.holds(p.Z) {
			continue
		}
		if s.points == nil {
			s.firstNode = a.FirstNode[i]
		}
		s.points, s.endNode = append(s.points, p), a.FirstNode[i]+len(p.Solutions)
		count := p.Count
		if count == nil {
			count, s.exact = big.NewInt(int64(len(p.Solutions))), false
		}
		s.atLeast.Add(s.atLeast, count)
	}
	// A theorem may give the whole count where the points have none.
	if r := a.Report; r.Complete && r.EfficientCount != nil && len(s.points) == len(r.Points) {
		s.atLeast, s.exact = r.EfficientCount, true
	}
	return s
}

func (s span) meets(k int, z knapsack.Point) bool {
	return !s.bounded[k] || s.answer.Instance.Sign(k)*(z[k]-s.worst[k]) >= 0
}

func (s span) holds(z knapsack.Point) bool { return s.meets(0, z) && s.meets(1, z) }

func (s span) isBounded() bool { return s.bounded != [2]bool{} }

func (s span) listed() int { return s.endNode - s.firstNode }

func (s span) allListed() bool { return s.exact && s.atLeast.Cmp(big.NewInt(int64(s.listed()))) == 0 }

func (s span) countSentence(words bag.Words) string {
	r, noun := s.answer.Report, "efficient "+words.Noun()
	if s.exact && s.listed() == 0 {
		return "No " + words.Noun() + " is within the bounds."
	}
	text := numtext.BigCount(s.atLeast, noun)
	switch {
	case !s.exact:
		text = "at least " + text
	case s.isBounded() && r.EfficientCount != nil:
		text = numtext.Big(s.atLeast) + " of " + numtext.BigCount(r.EfficientCount, noun)
	}
	if s.isBounded() {
		text += " within the bounds"
	}
	switch {
	case !r.Complete:
		text += ": the frontier is not complete"
	case !s.allListed():
		text += "; " + numtext.Int(s.listed()) + " listed"
	}
	return numtext.Sentence(text)
}

// A bound is the field and the slider of one criterion.
type bound struct {
	// Label is as in "Fun at least", and Text is empty if there is no bound.
	Label    string `json:"label"`
	Text     string `json:"text"`
	Minimise bool   `json:"minimise"`
	// Excluded counts the points that this bound rules out, of all Points.
	Excluded int `json:"excluded"`
	Points   int `json:"points"`
}

func (s span) controls(words bag.Words, v settings.View) (bounds [2]bound) {
	for k, minimise := range s.answer.Instance.Minimise {
		label := words.Criterion(k) + " at least"
		if minimise {
			label = words.Criterion(k) + " at most"
		}
		bounds[k] = bound{label, v[settings.BoundKeys[k]], minimise, s.excluded[k], len(s.answer.Report.Points)}
	}
	return bounds
}

// A boundAction sets the bound on a criterion (0 or 1), from a typed text or so that it excludes a number of points.
type boundAction struct {
	Criterion int    `json:"criterion"`
	Text      string `json:"text,omitzero"`
	Exclude   int    `json:"exclude,omitzero"`
}

// value returns the value of the view key, which is empty for no bound.
func (b boundAction) value(a *panel.Answer) (string, error) {
	k, text := b.Criterion, strings.TrimSpace(b.Text)
	switch {
	case k != 0 && k != 1:
		return "", errors.New("there is no such criterion")
	case text != "":
		return readBound(text)
	case b.Exclude <= 0 || a == nil || len(a.Report.Points) == 0:
		return "", nil
	}
	points, last := a.Report.Points, len(a.Report.Points)-1
	i := min(b.Exclude, last)
	if a.Instance.Sign(k)*(points[last].Z[k]-points[0].Z[k]) < 0 {
		i = last - i
	}
	return a.Instance.Units.Format(k, points[i].Z[k]), nil
}

// readBound also takes "12,500", which a file could not settle, as the table beside it writes numbers so.
func readBound(text string) (string, error) {
	value, places, err := format.ParseProfit(strings.ReplaceAll(text, ",", ""))
	if err != nil || numtext.Decimal(places, value) != strings.Replace(text, "-", "−", 1) {
		value, places, err = format.ParseProfit(text)
	}
	return places.Format(value), err
}

// draw veils what lies outside the bounds, and writes each bound by its line.
func (s span) draw(d *panel.Drawing) {
	in, plot := s.answer.Instance, d.Frame.Box
	corner, open := plot.Nearest(d.Frame.Point(s.worst)), plot
	// edges holds the worse and the better edge of each criterion, when it is maximised.
	edges := [2][2]*float64{{&open.Left, &open.Right}, {&open.Bottom, &open.Top}}
	for k, at := range [2]float64{corner.X, corner.Y} {
		if s.bounded[k] {
			*edges[k][(1-in.Sign(k))/2] = at
		}
	}
	veil := d.Theme.Paper.Mixed(d.Theme.Muted, 0.14).Faded(0.68)
	for _, box := range []marks.Rect{
		{Left: plot.Left, Top: plot.Top, Right: open.Left, Bottom: plot.Bottom},
		{Left: open.Right, Top: plot.Top, Right: plot.Right, Bottom: plot.Bottom},
		{Left: open.Left, Top: plot.Top, Right: open.Right, Bottom: open.Top},
		{Left: open.Left, Top: open.Bottom, Right: open.Right, Bottom: plot.Bottom},
	} {
		if box.Width() > 0 && box.Height() > 0 {
			d.Box(veil, box)
			d.Explain(box, "The shaded part is outside the bounds set under Choose.")
		}
	}
	lines := [2][]marks.Vec{
		{marks.V(corner.X, plot.Bottom), marks.V(corner.X, plot.Top)},
		{marks.V(plot.Left, corner.Y), marks.V(plot.Right, corner.Y)},
	}
	for k, line := range lines {
		if s.bounded[k] {
			d.Line(marks.Stroke{Color: d.Theme.Ink, Width: 1.25, Dash: 4}, line...)
			s.labelBound(d, k, line)
		}
	}
}

// labelBound writes a bound beside its line. On the line, a dash would read as a minus sign.
func (s span) labelBound(d *panel.Drawing, k int, line []marks.Vec) {
	in, font := s.answer.Instance, d.Theme.LabelFont()
	text := "≥ " + numtext.Decimal(in.Units.Scale(k), s.worst[k])
	if in.Minimise[k] {
		text = strings.Replace(text, "≥", "≤", 1)
	}
	aside := [2]marks.Vec{{X: font.Width(text)/2 + 4}, {Y: -font.Size/2 - 3}}[k]
	for _, shift := range []marks.Vec{aside, aside.Times(-1)} {
		if d.LabelLine([]marks.Vec{line[0].Add(shift), line[1].Add(shift)}, font, text) {
			return
		}
	}
}
