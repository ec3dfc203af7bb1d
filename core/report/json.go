package report

import (
	"encoding/json"
	"io"
	"math/big"
	"math/bits"
	"strconv"

	"knapfront/core/knapsack"
)

// flushSize is how much JSON gathers before it is written.
const flushSize = 4 << 10

// maxSpeltGroups is how many groups may spell out a solution, as there can be more groups than listed solutions.
const maxSpeltGroups = 10_000

// MarshalJSON returns the report as compact JSON. Coordinates are in the author's
// units, items are 1-based, counts of solutions are decimal strings, and a figure
// that is not known is null.
func (r *Report) MarshalJSON() ([]byte, error) {
	return r.appendJSON(func(text []byte) []byte { return text }), nil
}

// WriteJSON writes what [Report.MarshalJSON] returns and a newline, without
// holding all of it in memory.
func (r *Report) WriteJSON(w io.Writer) (err error) {
	flush := func(text []byte) []byte {
		if err == nil {
			_, err = w.Write(text)
		}
		return text[:0]
	}
	flush(append(r.appendJSON(flush), '\n'))
	return err
}

type headJSON struct {
	Version        int            `json:"version"`
	Model          knapsack.Model `json:"model"`
	Minimise       []string       `json:"minimise,omitempty"`
	Complete       bool           `json:"complete"`
	Limit          string         `json:"limit,omitempty"`
	EfficientCount *decimalString `json:"efficientCount"`
	AllListed      bool           `json:"allListed"`
}

type graphJSON struct {
	Adjacency         string   `json:"adjacency"`
	Edges             *big.Int `json:"edges"`
	Components        *int     `json:"components"`
	ComponentsAtLeast int      `json:"componentsAtLeast,omitempty"`
	Connected         *bool    `json:"connected"`
	Radius            *int     `json:"radius"`
	ByTheorem         bool     `json:"byTheorem,omitempty"`
	Reason            string   `json:"reason,omitempty"`
	// These are left out where the report lists every solution and those were searched.
	Proof  Proof       `json:"proof,omitempty"`
	Groups []groupJSON `json:"groups,omitempty"`
}

type groupJSON struct {
	Items      [2]int         `json:"items"`
	Z1         [2]json.Number `json:"z1"`
	RangeOpen  bool           `json:"rangeOpen,omitempty"`
	Size       *decimalString `json:"size"`
	Unresolved bool           `json:"unresolved,omitempty"`
	// Node numbers its first listed solution from 1. Solution stands in if it has none.
	Node     int   `json:"node,omitempty"`
	Solution []int `json:"solution,omitzero"`
}

// A decimalString is a count in quotes, as a JSON number would lose digits in JavaScript.
type decimalString big.Int

func (d *decimalString) MarshalJSON() ([]byte, error) { return appendCount(nil, (*big.Int)(d)), nil }

// appendJSON writes the points itself: they are nearly all of the text, and
// encoding/json would be several times slower and hold them all in memory.
func (r *Report) appendJSON(flush func([]byte) []byte) []byte {
	var minimise []string
	for k, name := range []string{"c1", "c2"} {
		if r.Minimise[k] {
			minimise = append(minimise, name)
		}
	}
	// Neither struct has a value that can fail.
	out, _ := json.Marshal(headJSON{1, r.Model, minimise, r.Complete, r.Limit, (*decimalString)(r.EfficientCount), r.AllListed})
	graph, _ := json.Marshal(r.graphJSON())
	out = append(out[:len(out)-1], `,"points":[`...)
	for i, p := range r.Points {
		out = append(comma(out, i), `{"z":[`...)
		out = append(append(out, r.Decimals.Format(p.Z[0])...), ',')
		out = append(out, r.Scale(1).Format(p.Z[1])...)
		out = strconv.AppendBool(append(out, `],"supported":`...), p.Supported)
		out = strconv.AppendBool(append(out, `,"extreme":`...), p.Extreme)
		out = appendCount(append(out, `,"count":`...), p.Count)
		out = append(out, `,"solutions":[`...)
		for s, x := range p.Solutions {
			out = appendItems(comma(out, s), x)
			if len(out) >= flushSize {
				out = flush(out)
			}
		}
		out = append(out, "]}"...)
	}
	return append(append(append(out, `],"graph":`...), graph...), '}')
}

func (r *Report) graphJSON() *graphJSON {
	g := r.Graph
	if g == nil {
		return nil
	}
	out := &graphJSON{g.Adjacency, g.Edges, g.Components, g.ComponentsAtLeast, g.Connected, g.Radius, g.ByTheorem, g.Reason, "", nil}
	if r.AllListed && g.Proof == BySearch {
		return out
	}
	out.Proof = g.Proof
	z1 := func(point int) json.Number { return json.Number(r.Decimals.Format(r.Points[point].Z[0])) }
	for _, group := range g.Groups {
		if min(group.FirstPoint, group.LastPoint) < 0 || max(group.FirstPoint, group.LastPoint) >= len(r.Points) {
			continue
		}
		entry := groupJSON{
			Items: [2]int{group.FewestItems, group.MostItems}, Z1: [2]json.Number{z1(group.FirstPoint), z1(group.LastPoint)},
			RangeOpen: group.RangeOpen, Size: (*decimalString)(group.Size), Unresolved: group.Unresolved, Node: group.FirstNode + 1,
		}
		if group.FirstNode < 0 && len(out.Groups) < maxSpeltGroups {
			entry.Solution = group.Representative.Numbers()
		}
		out.Groups = append(out.Groups, entry)
	}
	return out
}

func appendCount(out []byte, count *big.Int) []byte {
	switch {
	case count == nil:
		return append(out, "null"...)
	case count.IsInt64():
		return append(strconv.AppendInt(append(out, '"'), count.Int64(), 10), '"')
	}
	return append(count.Append(append(out, '"'), 10), '"')
}

func comma(out []byte, index int) []byte {
	if index > 0 {
		return append(out, ',')
	}
	return out
}

func appendItems(out []byte, x knapsack.Solution) []byte {
	out = append(out, '[')
	start := len(out)
	for i, word := range x {
		for ; word != 0; word &= word - 1 {
			out = comma(out, len(out)-start)
			if number := i<<6 + bits.TrailingZeros64(word) + 1; number < 10 {
				out = append(out, byte('0'+number))
			} else {
				out = strconv.AppendInt(out, int64(number), 10)
			}
		}
	}
	return append(out, ']')
}
