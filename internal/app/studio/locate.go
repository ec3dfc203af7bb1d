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
	Bag      any       `json:"bag,omitzero"`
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
	case a.Bag != nil:
		return panel.Criteria, panel.Ref{Kind: panel.BagPoint}, nil
	case len(a.Point) != 2 && a.Solution == nil:
		return "", panel.Ref{}, errors.New("locate takes {item: j}, {weight: j}, {capacity: true}, {point: [z1, z2]}, {solution: [j, …]}, {pack: j} or {bag: true}")
	case answer == nil:
		return "", panel.Ref{}, nil
	case len(a.Point) == 2:
		var z knapsack.Point
		for k := range z {
			z[k] = int64(math.Round(a.Point[k] * math.Pow10(int(answer.Instance.Units.Scale(k)))))
		}
		if point := answer.FindPoint(z); point >= 0 {
			return panel.Criteria, panel.Ref{Kind: panel.Point, Index: point}, nil
		}
		return panel.Criteria, panel.Ref{Kind: panel.Dominated, Index: answer.FindCloudDot(z)}, nil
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
