package itemmap

import (
	"math"
	"slices"

	"knapfront/internal/analysis/edits"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// Distances in pixels.
const (
	stripHalfWidth = 19
	stipplePitch   = 8
)

// undecided is the number of components of an outcome that does not give one.
const undecided = 0

// tint is blue for a connected graph, and an orange that deepens with the groups.
func tint(theme chart.Theme, groups int) marks.Color {
	switch groups {
	case undecided:
		return theme.Paper.Mixed(theme.Muted, 0.45)
	case 1:
		return theme.Paper.Mixed(theme.SeriesColor(0), 0.2)
	}
	return theme.Paper.Mixed(theme.SeriesColor(1), 0.19*float64(groups)-0.1)
}

func stipple(theme chart.Theme) marks.Glyph {
	return marks.Glyph{Radius: 0.95, Fill: theme.Ink.Faded(0.55)}
}

// keys are briefer in a narrow panel.
func keys(theme chart.Theme, r *edits.Map, narrow bool) []chart.LegendEntry {
	var keys []chart.LegendEntry
	add := func(groups int, text string) {
		keys = append(keys, chart.LegendEntry{Glyph: marks.Glyph{Shape: marks.Square, Radius: 6, Fill: tint(theme, groups)}, Text: text})
	}
	names := []string{"connected", "2 groups", "3", "4+"}
	if narrow {
		names[0], names[1] = "1 group", "2"
	}
	for i, text := range names {
		add(i+1, text)
	}
	if slices.ContainsFunc(r.Regions, func(p edits.Region) bool { return p.Components == undecided }) {
		add(undecided, "not decided")
	}
	if !narrow && slices.ContainsFunc(r.Regions, func(p edits.Region) bool { return p.OnlyCardinality }) {
		keys = append(keys, chart.LegendEntry{Stroke: marks.Stroke{Color: stipple(theme).Fill, Width: 2, Dash: 2.5}, Text: "by size"})
	}
	return keys
}

// A markCache holds the marks of a map. They last while the axes hold still, so a
// frame of a drag only copies them.
type markCache struct {
	key   markKey
	marks []marks.Mark
}

type markKey struct {
	shown, earlier *edits.Map
	frame          chart.Frame
	paper          marks.Color
}

func (m *itemMap) draw(s *panel.Drawing) {
	if key := (markKey{m.shown, m.earlier, s.Frame, s.Theme.Paper}); key != m.cache.key {
		pen := marks.Pen{Clip: s.Clip}
		for _, r := range []*edits.Map{m.shown, m.earlier} {
			switch alpha, _ := s.Instance.Alpha(); {
			case r == nil:
			case s.Model.HasConstantSum():
				paintStrip(&pen, s, r, float64(alpha))
			default:
				paintPlane(&pen, s, r)
			}
		}
		m.cache = markCache{key, pen.Marks}
	}
	s.Marks = append(s.Marks, m.cache.marks...)
}

func paintPlane(pen *marks.Pen, s *panel.Drawing, r *edits.Map) {
	var dots []marks.Vec
	for _, p := range r.Regions {
		low, high := s.Frame.At(float64(p.Low[0])-0.5, float64(p.Low[1])-0.5), s.Frame.At(float64(p.High[0])+0.5, float64(p.High[1])+0.5)
		// Whole pixels leave no seam between regions.
		box := marks.Rect{Left: math.Round(low.X), Top: math.Round(high.Y), Right: math.Round(high.X), Bottom: math.Round(low.Y)}
		pen.Box(tint(s.Theme, p.Components), box)
		for x := onLattice(box.Left); p.OnlyCardinality && x < box.Right; x += stipplePitch {
			for y := onLattice(box.Top); y < box.Bottom; y += stipplePitch {
				dots = append(dots, marks.V(x+0.5, y+0.5))
			}
		}
	}
	for _, at := range dots {
		pen.Dot(at, stipple(s.Theme))
	}
}

func onLattice(v float64) float64 { return math.Ceil(v/stipplePitch) * stipplePitch }

// paintStrip draws a band along c1 + c2 = alpha, which slopes at 45° on the screen.
func paintStrip(pen *marks.Pen, s *panel.Drawing, r *edits.Map, alpha float64) {
	start, way := s.Frame.At(0, alpha), marks.V(1, 1).Unit()
	along := func(c1 float64) float64 { return (s.Frame.At(c1, 0).X - start.X) * math.Sqrt2 }
	at := func(distance, aside float64) marks.Vec {
		return start.Add(way.Times(distance)).Add(way.Normal().Times(aside))
	}
	for _, p := range r.Regions {
		from, to := along(float64(p.Low[0])-0.5), along(float64(p.High[0])+0.5)
		corners := []marks.Vec{at(from, stripHalfWidth), at(to, stripHalfWidth), at(to, -stripHalfWidth), at(from, -stripHalfWidth)}
		pen.Polygon(tint(s.Theme, p.Components), corners...)
		pen.Outline(marks.Stroke{Color: tint(s.Theme, p.Components), Width: 1}, corners...)
		for distance := onLattice(from); p.OnlyCardinality && distance < to; distance += stipplePitch {
			for _, aside := range []float64{-14, -7, 7, 14} {
				pen.Dot(at(distance, aside), stipple(s.Theme))
			}
		}
	}
}

// label says whose map it is and whether it is rough, so that an exported figure
// says so too. The legend shares the row of the axis title, which spares the plane.
func (m *itemMap) label(s *panel.Drawing) {
	if m.top().Solves == 0 {
		return
	}
	box, axes, scratch := s.Frame.Box, panel.ProfitAxes(s.Instance, chart.Window{}, false), chart.NewPlot(s.Width, s.Height, s.Theme)
	title := scratch.WriteXTitle(marks.V(box.Right, box.Bottom), axes.XTitle, axes.Better[0])
	row := chart.NewPlot(title.Left-6, box.Bottom+43, s.Theme)
	row.Legend(1, keys(s.Theme, m.top(), row.Width < 320)...)
	s.Marks = append(s.Marks, row.Marks...)
	s.Explain(marks.Rect{Top: row.Free.Bottom, Right: row.Width, Bottom: row.Height - 6},
		"Each colour gives the number of groups if the item is dropped there. Dots mean that they differ only in their number of items.")

	font := s.Theme.NoteFont().Anchored(marks.End)
	name := numtext.Item(s.Instance, m.Item)
	var caveat string
	switch {
	case !m.done || m.failure != "":
		caveat = " (coarse)"
	case !m.shown.Exact:
		caveat = " (sampled)"
	}
	// The row is above the plane, and beside a long axis title has room only for the caveat.
	at, text := marks.V(box.Right, s.Free.Top+8), "if "+font.Shorten(name, 90)+" moves here"+caveat
	plane := s.Clip
	s.Clip = s.Bounds()
	if !s.TryWrite(at, font, text) && caveat != "" {
		s.Write(at, font, caveat)
	}
	s.Clip = plane
}
