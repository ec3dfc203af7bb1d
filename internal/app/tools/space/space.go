// Package space is the tool that shows a third dimension in place of the criteria
// space: the fictitious criterion of the paper's Section 5, or the decision cube.
//
// Its view keys are "space" ("lift" or "cube"), and "turn" and "tilt" in degrees.
package space

import (
	"cmp"
	"math"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/app/settings"
	"knapfront/internal/app/tool"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/camera3d"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// Tool remembers its last results, so that turning the view solves nothing. Its
// zero value is ready.
type Tool struct {
	lift *liftedSet
}

// A picture is what one of the two spaces shows.
type picture struct {
	controls
	title string
	// draw is nil if the instance does not suit the space, and Sentence says why.
	draw func(*panel.Drawing, camera3d.Angle)
}

type controls struct {
	Space    string `json:"space" ts:"'lift' | 'cube'"`
	Drawn    bool   `json:"drawn"`
	Sentence string `json:"sentence"`
	Rows     []row  `json:"rows"`
	// Examples are offered when there is nothing to draw.
	Examples []exampleLink `json:"examples"`
}

// A row lists the first of Count solutions or vertices.
type row struct {
	Label   string  `json:"label"`
	Count   int     `json:"count"`
	Entries []entry `json:"entries"`
}

type entry struct {
	Text string `json:"text"`
	Pick string `json:"pick,omitzero"`
	// Target has one key, "node" or "subset", as the actions "hover" and "select" take it.
	Target map[string]int `json:"target,omitzero" ts:"{ node: number } | { subset: number }"`
}

type exampleLink struct {
	ID    string `json:"id"`
	Label string `json:"label"`
}

func isCube(v settings.View) bool { return v["space"] == "cube" }

// Show implements [tool.Tool].
func (t *Tool) Show(c tool.Context) tool.Display {
	name, compose := "lift", t.liftPicture
	if isCube(c.View) {
		name, compose = "cube", cubePicture
	}
	p := compose(c)
	p.Space, p.Drawn = name, p.draw != nil
	display := tool.Display{Controls: p.controls}
	if p.draw == nil {
		return display
	}
	if !isCube(c.View) {
		display.Options = new(c.View.DrawingOptions())
		display.Options.ByCardinality = true // as the planes are
	}
	angle := angleOf(c.View)
	display.Layers = map[panel.ID]panel.Layer{
		panel.Criteria: {Title: p.title, Replace: func(s *panel.Drawing) { p.draw(s, angle) }},
	}
	display.Gestures = map[panel.ID]tool.Gesture{panel.Criteria: {Label: "Arrow keys turn the view.", Drag: turn}}
	// The studio lights a selected solution only if it is efficient.
	if picks := c.View.Picks(len(c.Instance.Items)); len(picks) == 1 && len(c.Picks) == 0 {
		display.Focus = &panel.Focus{Named: []panel.Ref{subset(picks[0])}}
		display.Focus.Pack(picks[0])
	}
	return display
}

// angleOf returns the view's angle. At the first angle the planes are seen
// apart, and the cube shows the face that the capacity cuts.
func angleOf(v settings.View) camera3d.Angle {
	first := camera3d.Angle{Turn: -120, Tilt: 40}
	if isCube(v) {
		first = camera3d.Angle{Turn: 66, Tilt: 16}
	}
	degrees := func(key string, fallback float64) float64 {
		if value, err := strconv.ParseFloat(v[key], 64); err == nil && math.Abs(value) < 1e6 {
			return value
		}
		return fallback
	}
	return camera3d.Angle{Turn: degrees("turn", first.Turn), Tilt: degrees("tilt", first.Tilt)}.Normal()
}

func turn(start settings.View, moved marks.Vec) map[string]string {
	a := angleOf(start).Dragged(moved)
	return map[string]string{"turn": strconv.FormatFloat(a.Turn, 'f', -1, 32), "tilt": strconv.FormatFloat(a.Tilt, 'f', -1, 32)}
}

// Slant returns the angle in degrees between the line of sight and the iso-item
// planes, which is 0 when they are seen edge-on.
func Slant(v settings.View) float64 {
	_, _, eye := angleOf(v).Axes()
	return math.Asin(min(math.Abs(eye.Dot(camera3d.Vec{1, 1, 1}))/math.Sqrt(3), 1)) * 180 / math.Pi
}

func subset(x knapsack.Solution) panel.Ref { return panel.Ref{Kind: panel.Subset, Index: int(x[0])} }

// refOf names x as a node where the other panels have it, so that they light up too.
func refOf(a *panel.Answer, in knapsack.Instance, x knapsack.Solution) panel.Ref {
	if a != nil && a.Instance.Equal(in) {
		if node := a.FindNode(x); node >= 0 {
			return panel.Ref{Kind: panel.Node, Index: node}
		}
	}
	return subset(x)
}

// nameOf writes a solution's items after its letter in the other panels, if it has one.
func nameOf(a *panel.Answer, ref panel.Ref, items string) string {
	if ref.Kind == panel.Node && a.Letter(ref.Index) != "" {
		return a.Letter(ref.Index) + " " + items
	}
	return items
}

// isLit reports whether the hovered or selected thing is x, or an item of x.
func isLit(f panel.Focus, ref panel.Ref, x knapsack.Solution) bool {
	if ref.Kind == panel.Node && ref.Index < len(f.Nodes) && f.Nodes[ref.Index] {
		return true
	}
	for _, named := range f.Named {
		if named == ref || (named.Kind == panel.ItemDot || named.Kind == panel.WeightBar) && x.Has(named.Index) {
			return true
		}
	}
	return false
}

// maxListed is the most solutions in a row of the controls.
const maxListed = 60

func rowOf(c tool.Context, label string, count int, solutions []knapsack.Solution) row {
	r := row{Label: label, Count: count}
	for _, x := range solutions[:min(len(solutions), maxListed)] {
		ref, kind := refOf(c.Answer, c.Instance, x), "subset"
		if ref.Kind == panel.Node {
			kind = "node"
		}
		r.Entries = append(r.Entries, entry{nameOf(c.Answer, ref, numtext.Set(c.Instance, x)), settings.FormatPicks(x), map[string]int{kind: ref.Index}})
	}
	return r
}

// unavailable says why there is no picture, and offers examples that have one.
func unavailable(why string, examples ...exampleLink) picture {
	return picture{controls: controls{Sentence: why, Examples: examples}}
}

// axisTitle puts a name, if there is one, before the symbol of an axis. A narrow panel has room for only one.
func axisTitle(s *panel.Drawing, name, symbol string) string {
	name = axisFont(s).Shorten(name, s.Width/3)
	if name == "" || s.Width < 300 {
		return cmp.Or(name, symbol)
	}
	return name + " (" + symbol + ")"
}

// cross draws a + if arm is upright, and a × if it slants.
func cross(s *panel.Drawing, at, arm marks.Vec, stroke marks.Stroke) {
	s.Line(stroke, at.Sub(arm), at.Add(arm))
	s.Line(stroke, at.Sub(arm.Normal()), at.Add(arm.Normal()))
}

// depthScale scales a mark by its depth, from about 0.75 at the back to 1.25 in front.
func depthScale(camera camera3d.Camera, v camera3d.Vec) float64 { return 1 + 0.3*camera.Depth(v) }

// labelSelected names the hovered or selected mark, along the top if it is too crowded there.
func labelSelected(s *panel.Drawing, at marks.Vec, text string) {
	if font := s.Theme.LabelFont(); !s.Label(at, 10, font, text) {
		s.Write(marks.V(s.Free.Left+4, s.Free.Top+6), font.Anchored(marks.Start), font.Shorten(text, s.Free.Width()))
	}
}
