package studio

import (
	"errors"
	"fmt"
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A screen is what the page says of itself.
type screen struct {
	// boxes place the visible panels on the canvas, in CSS pixels.
	boxes map[panel.ID]marks.Rect
	// zoom is CSS pixels to a picture's pixel, and ratio device pixels to a CSS pixel.
	zoom, ratio float64
	// canvas says that the canvas paints the shapes, so the SVG needs only the text.
	canvas, dark, still bool
}

func (s *Studio) setScreen(a Action) (any, error) {
	next := screen{
		boxes: map[panel.ID]marks.Rect{}, zoom: max(a.Get("zoom").Float(), 0.25), ratio: a.Get("ratio").Float(),
		canvas: a.Get("canvas").Bool(), dark: a.Get("dark").Bool(), still: a.Get("still").Bool(),
	}
	for _, box := range a.Get("panels").Children {
		left, top := box.Get("x").Float(), box.Get("y").Float()
		next.boxes[panel.ID(box.Key)] = marks.Rect{
			Left: left, Top: top, Right: left + box.Get("width").Float(), Bottom: top + box.Get("height").Float(),
		}
	}
	s.screen, s.display = next, nil
	return nil, nil
}

func (sc screen) theme() chart.Theme {
	if sc.dark {
		return chart.Dark()
	}
	return chart.Light()
}

// position reads a pointer's place within its panel, in the picture's pixels.
func (sc screen) position(a Action) marks.Vec {
	return marks.V(a.Get("x").Float(), a.Get("y").Float()).Times(1 / sc.zoom)
}

// locate finds a mark by 1-based "item", "weight" or "solution", by "point" or as
// the "capacity". It returns its panel and place there, or nil if none shows it.
func (s *Studio) locate(a Action) (any, error) {
	id, ref, err := s.markToLocate(a)
	if err != nil || s.sheets[id] == nil {
		return nil, err
	}
	target, found := s.sheets[id].Find(ref)
	if !found {
		return nil, nil
	}
	at := target.At.Times(s.screen.zoom)
	return jsontree.Object{"panel", string(id), "x", at.X, "y", at.Y}, nil
}

func (s *Studio) markToLocate(a Action) (panel.ID, panel.Ref, error) {
	answer := s.solve.answer
	switch z, items := a.Get("point").Children, a.Get("solution"); {
	case a.Get("item").Present():
		return panel.Items, panel.Ref{Kind: panel.ItemDot, Index: a.Get("item").Int() - 1}, nil
	case a.Get("weight").Present():
		return panel.Items, panel.Ref{Kind: panel.WeightBar, Index: a.Get("weight").Int() - 1}, nil
	case a.Get("capacity").Present():
		return panel.Items, panel.Ref{Kind: panel.CapacityHandle}, nil
	case len(z) != 2 && items.Kind != jsontree.List:
		return "", panel.Ref{}, errors.New("locate takes {item: j}, {weight: j}, {capacity: true}, {point: [z1, z2]} or {solution: [j, …]}")
	case answer == nil:
		return "", panel.Ref{}, nil
	case len(z) == 2:
		scaled := func(v jsontree.Value) int64 {
			return int64(math.Round(v.Float() * math.Pow10(int(answer.Report.Decimals))))
		}
		return panel.Criteria, panel.Ref{Kind: panel.Point, Index: answer.FindPoint(knapsack.Point{scaled(z[0]), scaled(z[1])})}, nil
	default:
		n := len(answer.Instance.Items)
		var held []int
		for _, number := range items.Children {
			if number.Int() < 1 || number.Int() > n {
				return "", panel.Ref{}, fmt.Errorf("there is no item %s", number.Text)
			}
			held = append(held, number.Int()-1)
		}
		return panel.Graph, panel.Ref{Kind: panel.Node, Index: answer.FindNode(knapsack.NewSolution(n, held...))}, nil
	}
}
