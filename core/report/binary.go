package report

import (
	"encoding/binary"
	"errors"
	"math/big"
)

const binaryMagic = "KFR1"

// MarshalBinary returns the whole report, links included, in a form that is quick
// to write and read. It is for passing a report between threads of one program:
// the form is not stable between releases.
func (r *Report) MarshalBinary() ([]byte, error) {
	listed, words := r.Listed(), 0
	if len(r.Points) > 0 && len(r.Points[0].Solutions) > 0 {
		words = len(r.Points[0].Solutions[0])
	}
	size := 256 + 24*len(r.Points) + (8*words+4)*listed
	if r.Graph != nil {
		size += 8 * len(r.Graph.Links)
	}
	e := encoder{append(make([]byte, 0, size), binaryMagic...)}
	e.text(string(r.Model))
	e.text(r.Limit)
	e.number(int(r.Decimals))
	e.flags(r.Complete, r.AllListed, r.Graph != nil)
	e.count(r.EfficientCount)
	e.number(len(r.Points))
	e.number(listed)
	e.number(words)
	for _, p := range r.Points {
		e.number(int(p.Z[0]))
		e.number(int(p.Z[1]))
		e.flags(p.Supported, p.Extreme)
		e.count(p.Count)
		e.number(len(p.Solutions))
	}
	for _, p := range r.Points {
		for _, x := range p.Solutions {
			if len(x) != words {
				return nil, errors.New("the report's solutions are not all of one instance")
			}
			for _, word := range x {
				e.out = binary.LittleEndian.AppendUint64(e.out, word)
			}
		}
	}
	if r.Graph != nil {
		e.graph(r.Graph)
	}
	return e.out, nil
}

type encoder struct{ out []byte }

func (e *encoder) graph(g *Graph) {
	e.text(g.Adjacency)
	e.text(g.Reason)
	e.count(g.Edges)
	e.flags(g.ByTheorem, g.AllLinks, g.Connected != nil, g.Connected != nil && *g.Connected)
	e.optional(g.Components)
	e.optional(g.Radius)
	e.number(len(g.ComponentsByK))
	for _, components := range g.ComponentsByK {
		e.number(components)
	}
	e.number(len(g.ComponentOf))
	for _, component := range g.ComponentOf {
		e.out = binary.LittleEndian.AppendUint32(e.out, uint32(component))
	}
	for _, pairs := range [][][2]int32{g.Links, g.Undecided} {
		e.number(len(pairs))
		for _, pair := range pairs {
			e.out = binary.LittleEndian.AppendUint64(e.out, uint64(pair[0])<<32|uint64(pair[1]))
		}
	}
}

func (e *encoder) number(n int) { e.out = binary.AppendUvarint(e.out, uint64(n)) }

func (e *encoder) text(s string) {
	e.number(len(s))
	e.out = append(e.out, s...)
}

func (e *encoder) flags(flags ...bool) {
	packed := 0
	for i, flag := range flags {
		if flag {
			packed |= 1 << i
		}
	}
	e.number(packed)
}

func (e *encoder) optional(n *int) {
	if e.flags(n != nil); n != nil {
		e.number(*n)
	}
}

// count writes 0 for nil, and otherwise the number of words plus one, and the words.
func (e *encoder) count(n *big.Int) {
	if n == nil {
		e.number(0)
		return
	}
	e.number(len(n.Bits()) + 1)
	for _, word := range n.Bits() {
		e.number(int(word))
	}
}
