package space

import (
	"cmp"
	"math"
	"strconv"

	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/camera3d"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// maxDropLines is the most marks that each get a line to the floor.
const maxDropLines = 40

var planeNormal = camera3d.Vec{1, 1, 1}

// A liftDrawing is one frame of the lifted problem.
type liftDrawing struct {
	axisBox
	*liftedSet
	radius float64
	// refs name the marks, and lit says which are hovered or selected.
	refs []panel.Ref
	lit  []bool
}

func (l *liftedSet) draw(s *panel.Drawing, angle camera3d.Angle, stale bool) {
	annotate.Legend(s, 215,
		chart.LegendEntry{Glyph: s.Theme.Glyph(-1, 5, true), Text: "kept", Help: "Efficient with two criteria, and with three."},
		chart.LegendEntry{Text: "+ gained", Help: "Efficient only with the third criterion."},
		chart.LegendEntry{Text: "× lost", Help: "Efficient only without the third criterion."},
		chart.LegendEntry{Glyph: projectionGlyph(s), Text: "before", Help: "Where each solution lies with only the first two criteria."})
	box := marks.Rect{Left: s.Free.Left + 34, Top: s.Free.Top + 2, Right: s.Free.Right - 24, Bottom: s.Free.Bottom - 20}
	camera := camera3d.NewCamera(angle, camera3d.Vec{}.Plus(1/l.bounds.longest(), l.bounds.sides), box, 0)
	d := liftDrawing{axisBox: axisBox{s, l.bounds, camera, l.in.Units.Profit}, liftedSet: l}
	d.radius = min(max(d.camera.Scale*0.3/math.Sqrt(float64(len(l.marks))), 2), 6)
	for _, m := range l.marks {
		ref := refOf(s.Answer, l.in, m.x)
		d.refs, d.lit = append(d.refs, ref), append(d.lit, !stale && isLit(s.Focus, ref, m.x))
	}
	d.drawWalls()
	d.drawProjections()
	d.drawPlanes()
	if stale {
		s.Box(s.Theme.Paper.Faded(0.68), s.Free)
		s.Message("Out of date")
		return
	}
	d.drawScales()
	d.labelSample()
	d.label()
}

func projectionGlyph(s *panel.Drawing) marks.Glyph {
	return marks.Glyph{Radius: 1.8, Fill: s.Theme.Rule}
}

func (d liftDrawing) position(m mark) camera3d.Vec { return d.place(m.z) }

// drawProjections drops each mark on the floor, which is the criteria space as it was.
func (d liftDrawing) drawProjections() {
	for i, m := range d.marks {
		v := d.position(m)
		dropLine := d.camera.Path(v.With(2, 0), v)
		switch {
		case d.lit[i] && len(d.marks) <= 10*maxDropLines:
			d.Line(marks.Stroke{Color: d.Theme.Highlight | 0xff, Width: 1.25}, dropLine...)
		case len(d.marks) <= maxDropLines:
			d.Line(marks.Stroke{Color: d.Theme.Rule.Faded(0.6), Width: 1}, dropLine...)
		}
		if len(d.marks) <= 10*maxDropLines {
			d.Dot(dropLine[0], projectionGlyph(d.Drawing))
		}
	}
}

// plane returns the outline of ISO(order) within the box.
func (d liftDrawing) plane(order int) []marks.Vec {
	level := float64(d.alpha)*float64(order) - d.low.Dot(planeNormal)
	return d.camera.Path(camera3d.Slice(d.sides, level)...)
}

// drawPlanes paints from the back, each plane and then the marks on it.
func (d liftDrawing) drawPlanes() {
	depth := func(i int) float64 { return d.camera.Depth(d.position(d.marks[i])) }
	byDepth := indices.Sorted(len(d.marks), func(i, j int) int { return cmp.Compare(depth(i), depth(j)) })
	for k, order := range d.orders {
		if !d.camera.Sees(camera3d.Middle, planeNormal) {
			order = d.orders[len(d.orders)-1-k]
		}
		tone, outline := d.Theme.SeriesColor(d.CardinalitySeries(order)), d.plane(order)
		d.Polygon(tone.Faded(0.13), outline...)
		d.Outline(marks.Stroke{Color: tone.Faded(0.75), Width: 1.1}, outline...)
		// What the reader already knows from the other panels goes on top.
		for _, change := range [changeKinds]int{gained, kept, lost} {
			for _, i := range byDepth {
				if m := d.marks[i]; m.change == change && m.x.Len() == order {
					d.drawMark(i)
				}
			}
		}
	}
}

func (d liftDrawing) drawMark(i int) {
	m := d.marks[i]
	at, radius := d.camera.At(d.position(m)), d.radius*depthScale(d.camera, d.position(m))
	if d.lit[i] {
		d.DrawHighlight(at, radius, 1)
	}
	switch m.change {
	case kept:
		d.Dot(at, d.Theme.Glyph(d.CardinalitySeries(m.x.Len()), max(radius, 2.8), true))
	case gained:
		// In a crowd they pale, so that the kept ones still show.
		color := d.Theme.SeriesColor(d.CardinalitySeries(m.x.Len())).Mixed(d.Theme.Paper, min(float64(len(d.marks))/400, 0.45))
		cross(d.Drawing, at, marks.V(radius*0.8, 0), marks.Stroke{Color: color, Width: max(radius*0.32, 1)})
	case lost:
		cross(d.Drawing, at, marks.V(1, 1).Times(max(radius*0.8, 3)), marks.Stroke{Color: d.Theme.Bad, Width: 2.2})
	}
	// The studio reads a subset against the instance that it holds now.
	if d.in.Equal(d.Instance) {
		d.AddDot(d.refs[i], at, radius)
	}
}

func (d liftDrawing) labelSample() {
	if total := d.Counts[kept] + d.Counts[gained] + d.Counts[lost]; total > len(d.marks) {
		font := marks.Font{Size: 11, Color: d.Theme.Bad, Halo: d.Theme.Paper, Anchor: marks.End}
		d.Write(marks.V(d.Free.Right, d.Free.Top+6), font, "a sample: "+numtext.Int(len(d.marks))+" of "+numtext.Count(total, "solution"))
	}
}

func (d liftDrawing) label() {
	named := -1
	for i, m := range d.marks {
		if len(d.Focus.Named) == 1 && d.Focus.Named[0] == d.refs[i] {
			named = i
			text := nameOf(d.Answer, d.refs[i], numtext.Set(d.in, m.x)) + " ("
			for axis, value := range m.z {
				text += numtext.Profit(d.in, int64(value)) + [3]string{", ", ", ", ")"}[axis]
			}
			labelSelected(d.Drawing, d.camera.At(d.position(m)), text)
		}
	}
	for _, order := range d.orders {
		d.labelPlane(order)
	}
	font := marks.Font{Size: 10.5, Color: d.Theme.Ink, Halo: d.Theme.Paper}
	for i, m := range d.marks {
		if ref := d.refs[i]; i != named && ref.Kind == panel.Node && d.Answer.Letter(ref.Index) != "" {
			d.Label(d.camera.At(d.position(m)), d.radius+0.5, font, d.Answer.Letter(ref.Index))
		}
	}
}

// labelPlane names a plane at a corner with room, from the right, as the scales are on the left.
func (d liftDrawing) labelPlane(order int) {
	font := marks.Font{Size: 10.5, Color: d.Theme.SeriesColor(d.CardinalitySeries(order)).Mixed(d.Theme.Ink, 0.25), Halo: d.Theme.Paper, Bold: true}
	corners := d.plane(order)
	indices.Sort(corners, func(a, b marks.Vec) int { return cmp.Compare(math.Round(b.X), math.Round(a.X)) })
	for _, corner := range corners {
		if d.Label(corner, 1, font, "ISO("+strconv.Itoa(order)+")") {
			d.ExplainLabel("Every solution with " + numtext.Count(order, "item") + " lies on this plane.")
			return
		}
	}
}
