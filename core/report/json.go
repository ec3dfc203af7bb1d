package report

import (
	"io"
	"math/big"
	"math/bits"
	"strconv"

	"knapfront/core/knapsack"
	"knapfront/internal/base/jsontree"
)

// flushSize is how much JSON gathers before it is written.
const flushSize = 64 << 10

// MarshalJSON returns the report as compact JSON. Coordinates are in the author's
// units, items are 1-based, counts of solutions are decimal strings, and a figure
// that is not known is null.
func (r *Report) MarshalJSON() ([]byte, error) {
	return r.appendJSON(nil, func(text []byte) []byte { return text }), nil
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
	flush(append(r.appendJSON(nil, flush), '\n'))
	return err
}

func (r *Report) appendJSON(out []byte, flush func([]byte) []byte) []byte {
	head := jsontree.Object{"version", 1, "model", string(r.Model), "complete", r.Complete}
	if r.Limit != "" {
		head = append(head, "limit", r.Limit)
	}
	out = jsontree.Append(out, append(head, "efficientCount", quoted(r.EfficientCount), "allListed", r.AllListed))
	out = append(out[:len(out)-1], `,"points":[`...)
	for i, p := range r.Points {
		out = append(comma(out, i), `{"z":[`...)
		out = append(append(out, r.Decimals.Format(p.Z[0])...), ',')
		out = append(out, r.Decimals.Format(p.Z[1])...)
		out = strconv.AppendBool(append(out, `],"supported":`...), p.Supported)
		out = strconv.AppendBool(append(out, `,"extreme":`...), p.Extreme)
		out = jsontree.Append(append(out, `,"count":`...), quoted(p.Count))
		out = append(out, `,"solutions":[`...)
		for s, x := range p.Solutions {
			if out = appendItems(comma(out, s), x); len(out) >= flushSize {
				out = flush(out)
			}
		}
		out = append(out, "]}"...)
	}
	return append(jsontree.Append(append(out, `],"graph":`...), r.Graph.tree()), '}')
}

func (g *Graph) tree() any {
	if g == nil {
		return nil
	}
	var edges any
	if g.Edges != nil {
		edges = jsontree.Raw(g.Edges.String())
	}
	object := jsontree.Object{
		"adjacency", g.Adjacency, "edges", edges, "components", g.Components,
		"connected", g.Connected, "radius", g.Radius,
	}
	if g.ByTheorem {
		object = append(object, "byTheorem", true)
	}
	if g.Reason != "" {
		object = append(object, "reason", g.Reason)
	}
	return object
}

func quoted(count *big.Int) any {
	switch {
	case count == nil:
		return nil
	case count.IsInt64():
		return strconv.FormatInt(count.Int64(), 10)
	}
	return count.String()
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
