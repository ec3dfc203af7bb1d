package theory

import (
	"encoding/json"

	"knapfront/core/knapsack"
)

type verdictJSON struct {
	ID         string       `json:"id"`
	Title      string       `json:"title"`
	Status     Status       `json:"status"`
	Statement  string       `json:"statement"`
	Reason     string       `json:"reason"`
	Witness    *witnessJSON `json:"witness"`
	Correction *string      `json:"correction"`
	TooLarge   bool         `json:"tooLarge"`
	NoExample  bool         `json:"noExample"`
}

type witnessJSON struct {
	Items     []int            `json:"items"`
	Solutions [][]int          `json:"solutions"`
	Points    [][2]json.Number `json:"points"`
	Fraction  string           `json:"fraction,omitzero"`
}

// JSON writes verdicts as {"claims": [...]}. Items are numbered from 1, and points
// are scaled by decimals, which is the instance's Units.Profit.
func JSON(verdicts []Verdict, decimals knapsack.Decimals) []byte {
	claims := make([]verdictJSON, len(verdicts))
	for i, v := range verdicts {
		claims[i] = verdictJSON{v.ID, v.Title, v.Status, v.Statement, v.Reason, v.Witness.json(decimals), nil, v.TooLarge, v.NoExample}
		if v.Correction != "" {
			claims[i].Correction = &v.Correction
		}
	}
	data, _ := json.Marshal(map[string]any{"claims": claims}) // these types cannot fail
	return data
}

func (w *Witness) json(decimals knapsack.Decimals) *witnessJSON {
	if w == nil {
		return nil
	}
	out := &witnessJSON{Items: []int{}, Solutions: [][]int{}, Points: [][2]json.Number{}}
	for _, j := range w.Items {
		out.Items = append(out.Items, j+1)
	}
	for _, x := range w.Solutions {
		out.Solutions = append(out.Solutions, x.Numbers())
	}
	for _, z := range w.Points {
		out.Points = append(out.Points, [2]json.Number{json.Number(decimals.Format(z[0])), json.Number(decimals.Format(z[1]))})
	}
	if w.Fraction != nil {
		out.Fraction = w.Fraction.RatString()
	}
	return out
}
