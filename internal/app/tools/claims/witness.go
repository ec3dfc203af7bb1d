package claims

import (
	"slices"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/core/theory"
	"knapfront/internal/analysis/explain"
	"knapfront/internal/app/tool"
	"knapfront/internal/app/tools/annotate"
	"knapfront/internal/base/numtext"
	"knapfront/internal/draw/panel"
)

// mostListed is the most items that are written out.
const mostListed = 9

type witness theory.Witness

// name writes the solution at the witness's point i, or "" if it has none.
func (w witness) name(in knapsack.Instance, i int) string {
	switch {
	case i >= len(w.Solutions):
		return ""
	case w.Solutions[i].Len() > mostListed:
		return numtext.Count(w.Solutions[i].Len(), "item")
	}
	return numtext.Set(in, w.Solutions[i])
}

func (w witness) text(in knapsack.Instance) string {
	var parts []string
	if len(w.Items) > 0 {
		parts = append(parts, itemList(in, w.Items))
	}
	for i, z := range w.Points {
		parts = append(parts, strings.TrimPrefix(w.name(in, i)+" at "+numtext.Point(in, z), " at "))
	}
	return strings.Join(parts, "; ")
}

// abridge cuts each long set of items in a text down to its first few and its size.
func abridge(text string) string {
	parts := strings.Split(text, "{")
	for i, part := range parts {
		set, rest, closed := strings.Cut(part, "}")
		if numbers := strings.Split(set, ", "); closed && len(numbers) > mostListed {
			parts[i] = strings.Join(numbers[:3], ", ") + ", …} (" + numtext.Count(len(numbers), "item") + ")" + rest
		}
	}
	return strings.Join(parts, "{")
}

// itemList writes "item 3", "Tent and Stove", or just how many there are.
func itemList(in knapsack.Instance, items []int) string {
	switch {
	case len(items) == 0:
		return "no item"
	case len(items) > mostListed:
		return numtext.Count(len(items), "item")
	}
	return explain.Items(in, knapsack.NewSolution(len(in.Items), items...))
}

// illustrate highlights a claim's witness, or else what the claim is about.
func (d *drawing) illustrate(c tool.Context, t topic, status theory.Status, w witness) {
	applies := status == theory.Holds || status == theory.Fails
	if applies && t.byCardinality {
		d.look.ByCardinality = true
	}
	var f panel.Focus
	switch {
	case len(w.Items)+len(w.Points) > 0:
		f = d.drawWitness(c, w, t.roles, status == theory.Fails)
	case applies && t.highlights != nothing && c.Current && len(c.Answer.Nodes) > 0:
		f = t.highlights.focus(c)
	default:
		return
	}
	// What the reader selects comes before the claim's own highlights.
	if c.Item < 0 && len(c.Picks) == 0 {
		d.focus = &f
	}
}

func (s highlight) focus(c tool.Context) panel.Focus {
	a := c.Answer
	if s == oneVertex {
		return (&panel.Scene{Instance: c.Instance, Answer: a}).FocusOn(panel.Ref{Kind: panel.Node, Index: len(a.Nodes) / 2})
	}
	f, top := panel.Focus{FadeNodes: true}, a.Instance.MaxCardinality()
	for node, x := range a.Nodes {
		if s == everySolution || s == topLine && x.Len() == top || s == supportedSolutions && a.Report.Points[a.PointOf[node]].Supported {
			f.LightNode(a, node)
		}
	}
	return f
}

// drawWitness rings the witness in every panel, and returns what to light with it.
func (d *drawing) drawWitness(c tool.Context, w witness, roles []string, fails bool) (f panel.Focus) {
	color := c.Theme.Ink
	if fails {
		color = c.Theme.Bad
	}
	if len(w.Solutions) > 0 {
		f.Pack(w.Solutions[0])
	}
	// The items of the other solutions stay in view.
	for _, x := range w.Solutions {
		for j := range x.All() {
			f.LightItem(j, 0.3)
		}
	}
	for _, j := range w.Items {
		if len(w.Solutions) > 0 {
			f.LightItem(j, 0.3)
		} else if d.items.Over == nil {
			f.LightItem(j, 1)
		}
	}
	// An overlay on the items has marked them in its own way.
	if d.items.Over == nil {
		d.items.Over = func(s *panel.Drawing) {
			for i, j := range w.Items {
				role := ""
				if fails && i < len(roles) {
					role = roles[i]
				}
				annotate.Mark(s, s.ItemAt(j), color, role)
			}
		}
	}
	if !c.Current || len(w.Points) == 0 {
		return f
	}

	a := c.Answer
	var nodes []int
	for _, x := range w.Solutions {
		if node := a.FindNode(x); node >= 0 {
			nodes, f.FadeNodes = append(nodes, node), d.criteria.Legend == nil // an overlay needs every point
			f.LightNode(a, node)
		}
	}
	d.graph.Over = chain(d.graph.Over, func(s *panel.Drawing) {
		for _, node := range nodes {
			annotate.Mark(s, s.NodeAt(node), color, w.name(c.Instance, slices.IndexFunc(w.Solutions, a.Nodes[node].Equal)))
		}
	})
	if slices.ContainsFunc(w.Points, func(z knapsack.Point) bool { return a.FindPoint(z) < 0 }) {
		d.widen(a, w.Points...)
	}
	d.criteria.Over = chain(d.criteria.Over, func(s *panel.Drawing) {
		for i, z := range w.Points {
			at, name := s.Frame.Point(z), w.name(c.Instance, i)
			if a.FindPoint(z) < 0 {
				s.DrawHighlight(at, s.Radius, 1)
				s.Dot(at, s.Theme.Glyph(-1, s.Radius*0.6, true))
				if a.Report.Complete {
					name += " dominated"
				}
			}
			annotate.Mark(s, at, color, strings.TrimSpace(name))
		}
	})
	return f
}

// widen makes the criteria space show more points.
func (d *drawing) widen(a *panel.Answer, points ...knapsack.Point) {
	d.more = append(d.more, points...)
	d.criteria.Window = annotate.Window(a, d.more)
}

// chain joins two parts of a layer, of which the first may be nil.
func chain(first, second func(*panel.Drawing)) func(*panel.Drawing) {
	return func(s *panel.Drawing) {
		if first != nil {
			first(s)
		}
		second(s)
	}
}
