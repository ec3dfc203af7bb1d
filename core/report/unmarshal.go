package report

import (
	"encoding/binary"
	"errors"
	"math/big"

	"knapfront/core/knapsack"
)

var errDamaged = errors.New("the binary report is damaged, or comes from another release")

// UnmarshalBinary reads what [Report.MarshalBinary] wrote. It keeps no reference
// to data, and on an error leaves r as it was.
func (r *Report) UnmarshalBinary(data []byte) error {
	d := decoder{rest: data}
	if string(d.bytes(len(binaryMagic))) != binaryMagic {
		return errDamaged
	}
	read := Report{Model: knapsack.Model(d.text()), Limit: d.text(), Decimals: knapsack.Decimals(d.number())}
	var hasGraph bool
	d.flags(&read.Complete, &read.AllListed, &hasGraph)
	read.EfficientCount = d.count(new(big.Int))
	read.Points = d.points()
	if hasGraph {
		read.Graph = d.graph()
	}
	if d.damaged || len(d.rest) > 0 {
		return errDamaged
	}
	*r = read
	return nil
}

// A decoder reads zeros once it has met damage.
type decoder struct {
	rest    []byte
	damaged bool
	digits  []big.Word // shared by the counts
}

func (d *decoder) points() []Point {
	points := make([]Point, d.length(5))
	solutions := make([]knapsack.Solution, d.length(8))
	words := d.length(8 * len(solutions))
	counts := make([]big.Int, len(points))
	d.digits = make([]big.Word, 0, len(points)+1)
	unclaimed := solutions
	for i := range points {
		p := &points[i]
		p.Z = knapsack.Point{int64(d.number()), int64(d.number())}
		d.flags(&p.Supported, &p.Extreme)
		p.Count = d.count(&counts[i])
		listed := d.number()
		if listed < 0 || listed > len(unclaimed) {
			d.fail()
			return nil
		}
		p.Solutions, unclaimed = unclaimed[:listed:listed], unclaimed[listed:]
	}
	data := d.bytes(8 * words * len(solutions))
	if d.damaged {
		return nil
	}
	backing := make([]uint64, len(data)/8)
	for i := range backing {
		backing[i] = binary.LittleEndian.Uint64(data[8*i:])
	}
	for i := range solutions {
		solutions[i] = backing[i*words : (i+1)*words : (i+1)*words]
	}
	return points
}

func (d *decoder) graph() *Graph {
	g := &Graph{Adjacency: d.text(), Reason: d.text(), Edges: d.count(new(big.Int))}
	var decided, connected bool
	if d.flags(&g.ByTheorem, &g.AllLinks, &decided, &connected); decided {
		g.Connected = &connected
	}
	g.Components, g.Radius = d.optional(), d.optional()
	for range d.length(1) {
		g.ComponentsByK = append(g.ComponentsByK, d.number())
	}
	if data := d.bytes(4 * d.length(4)); len(data) > 0 {
		g.ComponentOf = make([]int32, len(data)/4)
		for v := range g.ComponentOf {
			g.ComponentOf[v] = int32(binary.LittleEndian.Uint32(data[4*v:]))
		}
	}
	g.Links, g.Undecided = d.pairs(), d.pairs()
	return g
}

func (d *decoder) pairs() [][2]int32 {
	data := d.bytes(8 * d.length(8))
	if len(data) == 0 {
		return nil
	}
	pairs := make([][2]int32, len(data)/8)
	for i := range pairs {
		both := binary.LittleEndian.Uint64(data[8*i:])
		pairs[i] = [2]int32{int32(both >> 32), int32(both)}
	}
	return pairs
}

func (d *decoder) fail() { d.rest, d.damaged = nil, true }

func (d *decoder) number() int {
	n, size := binary.Uvarint(d.rest)
	if size <= 0 {
		d.fail()
		return 0
	}
	d.rest = d.rest[size:]
	return int(n)
}

// length reads a number of elements, which must fit in the rest at size bytes each.
func (d *decoder) length(size int) int {
	n := d.number()
	if n < 0 || n > len(d.rest)/max(size, 1) {
		d.fail()
		return 0
	}
	return n
}

func (d *decoder) bytes(n int) (data []byte) {
	if n > len(d.rest) {
		d.fail()
		return nil
	}
	data, d.rest = d.rest[:n], d.rest[n:]
	return data
}

func (d *decoder) text() string { return string(d.bytes(d.length(1))) }

func (d *decoder) flags(flags ...*bool) {
	packed := d.number()
	for i, flag := range flags {
		*flag = packed>>i&1 != 0
	}
}

func (d *decoder) optional() *int {
	if d.number() == 0 {
		return nil
	}
	return new(d.number())
}

func (d *decoder) count(into *big.Int) *big.Int {
	words := d.length(1) - 1
	if words < 0 {
		return nil
	}
	start := len(d.digits)
	for range words {
		d.digits = append(d.digits, big.Word(d.number()))
	}
	return into.SetBits(d.digits[start:len(d.digits):len(d.digits)])
}
