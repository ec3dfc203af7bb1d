package studio

import (
	"errors"
	"fmt"
	"math"

	"knapfront/core/knapsack"
	"knapfront/internal/draw/panel"
)

// A locateAction names one mark. Items count from 1, and a point is in the author's units.
type locateAction struct {
	Item     *int      `json:"item,omitzero"`
	Weight   *int      `json:"weight,omitzero"`
	Capacity any       `json:"capacity,omitzero"`
	Point    []float64 `json:"point,omitzero"`
	Solution []int     `json:"solution,omitzero"`
}

// locate returns where a mark is drawn, or nil if no panel shows it.
func (s *Studio) locate(a locateAction) (*position, error) {
	id, ref, err := s.markToLocate(a)
	if err != nil || s.drawings[id] == nil {
		return nil, err
	}
	target, found := s.drawings[id].Find(ref)
	if !found {
		return nil, nil
	}
	at := target.At.Times(s.screen.Scale)
	return &position{id, at.X, at.Y}, nil
}

func (s *Studio) markToLocate(a locateAction) (panel.ID, panel.Ref, error) {
	switch answer := s.solve.answer; {
	case a.Item != nil:
		return panel.Items, panel.Ref{Kind: panel.ItemDot, Index: *a.Item - 1}, nil
	case a.Weight != nil:
		return panel.Items, panel.Ref{Kind: panel.WeightBar, Index: *a.Weight - 1}, nil
	case a.Capacity != nil:
		return panel.Items, panel.Ref{Kind: panel.CapacityHandle}, nil
	case len(a.Point) != 2 && a.Solution == nil:
		return "", panel.Ref{}, errors.New("locate takes {item: j}, {weight: j}, {capacity: true}, {point: [z1, z2]} or {solution: [j, …]}")
	case answer == nil:
		return "", panel.Ref{}, nil
	case len(a.Point) == 2:
		scaled := func(v float64) int64 { return int64(math.Round(v * math.Pow10(int(answer.Report.Decimals)))) }
		return panel.Criteria, panel.Ref{Kind: panel.Point, Index: answer.FindPoint(knapsack.Point{scaled(a.Point[0]), scaled(a.Point[1])})}, nil
	default:
		n := len(answer.Instance.Items)
		var held []int
		for _, number := range a.Solution {
			if number < 1 || number > n {
				return "", panel.Ref{}, fmt.Errorf("there is no item %d", number)
			}
			held = append(held, number-1)
		}
		return panel.Graph, panel.Ref{Kind: panel.Node, Index: answer.FindNode(knapsack.NewSolution(n, held...))}, nil
	}
}
