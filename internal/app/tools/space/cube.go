package space

import (
	"cmp"
	"slices"

	"knapfront/core/knapsack"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/indices"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/camera3d"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
	"knapfront/internal/maths/decisioncube"
)

func cubePicture(c tool.Context) picture {
	space, err := decisioncube.New(c.Instance)
	if err != nil {
		why := numtext.Sentence(err.Error())
		if n := len(c.Instance.Items); n != 3 {
			why = "The decision cube has an axis for each of three items. This instance has " + numtext.Count(n, "item") + "."
		}
		return unavailable(why,
			exampleLink{"figure-5", "Figure 5: whole vertices"}, exampleLink{"figure-6", "Figure 6: an unsupported corner"},
			exampleLink{"figure-9", "Figure 9: fractional vertices"})
	}
	var efficient, dominated, infeasible []knapsack.Solution
	for _, corner := range space.Corners {
		switch {
		case corner.Efficient:
			efficient = append(efficient, corner.X)
		case corner.Feasible:
			dominated = append(dominated, corner.X)
		default:
			infeasible = append(infeasible, corner.X)
		}
	}
	var fractional []entry
	for _, v := range space.Relaxation.Vertices {
		if v.Corner < 0 {
			fractional = append(fractional, entry{Text: v.String()})
		}
	}
	sentence := "The relaxation, which may take part of an item, is exactly the hull of the feasible corners."
	if len(fractional) > 0 {
		sentence = "The relaxation, which may take part of an item, reaches beyond the hull of the feasible corners."
	}
	// In this order the letters run as they do along the frontier.
	indices.Sort(efficient, func(x, y knapsack.Solution) int {
		return cmp.Compare(space.Corners[x[0]].Z[0], space.Corners[y[0]].Z[0])
	})
	return picture{
		title: "Decision cube",
		draw:  func(s *panel.Drawing, angle camera3d.Angle) { drawCube(s, angle, space) },
		controls: controls{Sentence: "On each axis x, 1 means that the item is in. " + sentence, Rows: []row{
			rowOf(c, "Efficient", len(efficient), efficient), rowOf(c, "Dominated", len(dominated), dominated),
			rowOf(c, "Too heavy", len(infeasible), infeasible),
			{"Fractional", len(fractional), fractional},
		}},
	}
}

// A cubeDrawing is one frame of the decision cube.
type cubeDrawing struct {
	*panel.Drawing
	*decisioncube.Cube
	camera camera3d.Camera
}

// The colours of the two solids. Lessons call them blue and gold.
const (
	relaxationTone = 4
	hullTone       = 0
)

func drawCube(s *panel.Drawing, angle camera3d.Angle, space *decisioncube.Cube) {
	// A little perspective tells the near face of a wire cube from the far one.
	const perspective = 0.16
	hull, relaxation := s.Theme.SeriesColor(hullTone), s.Theme.SeriesColor(relaxationTone)
	annotate.Legend(s, 385,
		chart.LegendEntry{Glyph: s.Theme.Glyph(-1, 5, true), Text: "efficient", Help: "No solution that fits beats these."},
		chart.LegendEntry{Glyph: dominatedCorner(s), Text: "dominated", Help: "These fit, but another solution beats them."},
		chart.LegendEntry{Text: "× too heavy", Help: "These weigh more than the capacity."},
		chart.LegendEntry{Stroke: marks.Stroke{Color: hull, Width: 2}, Text: "hull", Help: "The smallest solid that holds every corner that fits."},
		chart.LegendEntry{Stroke: marks.Stroke{Color: relaxation, Width: 1.25}, Glyph: fractionalVertex(s), Text: "relaxation", Help: "All that would fit, if part of an item could be taken."})
	box := marks.Rect{Left: s.Free.Left + 40, Top: s.Free.Top + 18, Right: s.Free.Right - 40, Bottom: s.Free.Bottom - 16}
	d := cubeDrawing{s, space, camera3d.NewCamera(angle, camera3d.Vec{1, 1, 1}, box, perspective)}

	d.drawWires()
	reaches := len(d.Relaxation.Vertices) > len(d.Hull.Vertices)
	d.drawEdges(d.Hull, false, marks.Stroke{Color: hull.Faded(0.8), Width: 1.1, Dash: 3})
	d.drawFaces(d.Hull, hull, 0.4, false)
	if reaches {
		d.drawFaces(d.Relaxation, relaxation, 0.22, true)
		d.drawEdges(d.Relaxation, false, marks.Stroke{Color: relaxation.Faded(0.7), Width: 1, Dash: 3})
		d.drawEdges(d.Relaxation, true, marks.Stroke{Color: relaxation, Width: 1.25})
	}
	d.drawEdges(d.Hull, true, marks.Stroke{Color: hull, Width: 2})
	d.drawAxes()
	d.drawVertices()
	d.label()
}

func dominatedCorner(s *panel.Drawing) marks.Glyph {
	return marks.Glyph{Radius: 2.8, Fill: s.Theme.Muted}
}

func fractionalVertex(s *panel.Drawing) marks.Glyph {
	return marks.Glyph{Shape: marks.Diamond, Radius: 3.8, Fill: s.Theme.SeriesColor(relaxationTone), Stroke: s.Theme.Paper, Width: 0.8}
}

func (d cubeDrawing) drawWires() {
	for i, corner := range d.Corners {
		for axis := range 3 {
			if !corner.X.Has(axis) {
				from, to := camera3d.Vec(corner.At), camera3d.Vec(d.Corners[i|1<<axis].At)
				strength := 0.7 + 0.45*d.camera.Depth(from.With(axis, 0.5))
				d.Line(marks.Stroke{Color: d.Theme.Rule.Faded(strength), Width: 1}, d.camera.Path(from, to)...)
			}
		}
	}
}

// axisArrow returns the ends of the arrow that carries an axis on beyond the cube.
func (d cubeDrawing) axisArrow(axis int) (corner, tip marks.Vec) {
	corner = d.camera.At(camera3d.Vec{}.With(axis, 1))
	return corner, corner.Add(corner.Sub(d.camera.At(camera3d.Vec{})).Unit().Times(21))
}

func (d cubeDrawing) drawAxes() {
	for axis := range 3 {
		corner, tip := d.axisArrow(axis)
		d.Arrow(marks.Stroke{Color: d.Theme.Muted, Width: 1}, corner, tip)
	}
}

// facesEye reports whether a face is towards the eye. A flat polytope has no far side.
func (d cubeDrawing) facesEye(p decisioncube.Polytope, f decisioncube.Face) bool {
	return p.Dimension < 3 || d.camera.Sees(p.Vertices[f.Vertices[0]].At, f.Normal)
}

func (d cubeDrawing) drawFaces(p decisioncube.Polytope, color marks.Color, opacity float64, onlyCuts bool) {
	for _, f := range p.Faces {
		if !d.facesEye(p, f) || onlyCuts && !f.Cut {
			continue
		}
		var corners []marks.Vec
		for _, v := range f.Vertices {
			corners = append(corners, d.camera.At(p.Vertices[v].At))
		}
		d.Polygon(color.Faded(opacity*(1-0.6*d.camera.Light(f.Normal))), corners...)
	}
}

// drawEdges draws the edges that the eye sees, or else those behind the polytope.
func (d cubeDrawing) drawEdges(p decisioncube.Polytope, visible bool, stroke marks.Stroke) {
	for _, edge := range p.Edges {
		seen := p.Dimension < 3
		for _, f := range p.Faces {
			seen = seen || d.facesEye(p, f) && slices.Contains(f.Vertices, edge[0]) && slices.Contains(f.Vertices, edge[1])
		}
		if seen == visible {
			d.Line(stroke, d.camera.Path(p.Vertices[edge[0]].At, p.Vertices[edge[1]].At)...)
		}
	}
}

func (d cubeDrawing) drawVertices() {
	for _, v := range d.Relaxation.Vertices {
		if at := d.camera.At(v.At); v.Corner < 0 {
			d.Dot(at, fractionalVertex(d.Drawing))
			d.Reserve(marks.Around(at, 4, 4))
		}
	}
	for _, corner := range d.Corners {
		ref, at, size := refOf(d.Answer, d.Instance, corner.X), d.camera.At(corner.At), depthScale(d.camera, corner.At)
		if isLit(d.Focus, ref, corner.X) {
			d.DrawHighlight(at, 6*size, 1)
		}
		switch {
		case ref.Kind == panel.Node:
			supported := d.Answer.Report.Points[d.Answer.PointOf[ref.Index]].Supported
			d.Dot(at, d.Theme.Glyph(d.SeriesOf(ref.Index), 6.5*size, supported))
		case corner.Efficient:
			d.Dot(at, d.Theme.Glyph(-1, 6.5*size, true))
		case corner.Feasible:
			d.Dot(at, dominatedCorner(d.Drawing))
		default:
			cross(d.Drawing, at, marks.V(3.6, 3.6).Times(size), marks.Stroke{Color: d.Theme.Bad, Width: 1.8})
		}
		d.AddDot(ref, at, 6*size)
	}
}
