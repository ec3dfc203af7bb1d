package report

import (
	"encoding/binary"
	"math/big"
	"slices"

	"knapfront/core/knapsack"
)

// A codec writes the fields that it is given, or fills them in, so one list of
// fields serves both ways. Writing changes no field. After a failure it reads zeros.
type codec struct {
	data            []byte
	reading, failed bool
	// Counts are cut from these, to spare two allocations for each point.
	counts []big.Int
	digits []big.Word
}

func (c *codec) fail() { c.data, c.failed = nil, true }

// varint writes n, or ignores it and returns the number read.
func (c *codec) varint(n int64) int64 {
	if !c.reading {
		c.data = binary.AppendVarint(c.data, n)
		return n
	}
	n, size := binary.Varint(c.data)
	if size <= 0 {
		c.fail()
		return 0
	}
	c.data = c.data[size:]
	return n
}

// size is varint for a number of elements, which must fit in the data at width bytes each.
func (c *codec) size(n, width int) int {
	n = int(c.varint(int64(n)))
	if c.reading && (n < 0 || n > len(c.data)/width) {
		c.fail()
		return 0
	}
	return n
}

// block returns the next size bytes, to read or to fill.
func (c *codec) block(size int) (block []byte) {
	if c.reading {
		block, c.data = c.data[:size], c.data[size:]
		return block
	}
	c.data = slices.Grow(c.data, size)[:len(c.data)+size]
	return c.data[len(c.data)-size:]
}

func integers[T ~uint8 | ~int8 | ~int | ~int32 | ~int64 | ~uint64](c *codec, fields ...*T) {
	for _, field := range fields {
		if n := c.varint(int64(*field)); c.reading {
			*field = T(n)
		}
	}
}

// length takes the length of a list and returns it. The caller then gives each element.
func length[S ~[]T, T any](c *codec, list *S) int {
	if n := c.size(len(*list), 1); c.reading && n > 0 {
		*list = make(S, n)
	}
	return len(*list)
}

// present takes whether a pointer is set. If so, the caller then gives its value.
func present[T any](c *codec, pointer **T) bool {
	set := *pointer != nil
	c.flags(&set)
	if set && c.reading {
		*pointer = new(T)
	}
	return set
}

func (c *codec) flags(fields ...*bool) {
	var packed int64
	for i, field := range fields {
		if *field {
			packed |= 1 << i
		}
	}
	packed = c.varint(packed)
	for i := 0; c.reading && i < len(fields); i++ {
		*fields[i] = packed>>i&1 != 0
	}
}

func (c *codec) text(fields ...*string) {
	for _, field := range fields {
		if block := c.block(c.size(len(*field), 1)); c.reading {
			*field = string(block)
		} else {
			copy(block, *field)
		}
	}
}

func (c *codec) int32s(list *[]int32) {
	n := c.size(len(*list), 4)
	if c.reading && n > 0 {
		*list = make([]int32, n)
	}
	block := c.block(4 * n)
	for i, value := range *list {
		if c.reading {
			(*list)[i] = int32(binary.LittleEndian.Uint32(block[4*i:]))
		} else {
			binary.LittleEndian.PutUint32(block[4*i:], uint32(value))
		}
	}
}

// count takes 0 for nil, and otherwise the number of digits plus one, and the digits.
func (c *codec) count(field **big.Int) {
	if !c.reading {
		if *field == nil {
			c.varint(0)
			return
		}
		c.varint(int64(len((*field).Bits()) + 1))
		for _, digit := range (*field).Bits() {
			c.varint(int64(digit))
		}
		return
	}
	digits, start := c.size(0, 1)-1, len(c.digits)
	if digits <= 0 {
		if digits == 0 {
			*field = new(big.Int)
		}
		return
	}
	for range digits {
		c.digits = append(c.digits, big.Word(c.varint(0)))
	}
	if len(c.counts) == 0 {
		c.counts = make([]big.Int, 64)
	}
	*field, c.counts = c.counts[0].SetBits(slices.Clip(c.digits[start:])), c.counts[1:]
}

// solutions takes the solutions of all points as one block: sizes[i] of point i.
func (c *codec) solutions(points []Point, sizes []int) {
	listed, words := 0, 0
	for i, size := range sizes {
		if size < 1 || size > 1<<31 {
			c.fail()
			return
		}
		listed += size
		if !c.reading {
			words = len(points[i].Solutions[0])
		}
	}
	words = c.size(words, 8*max(listed, 1))
	if words == 0 && listed > 0 {
		c.fail()
		return
	}
	block := c.block(8 * words * listed)
	if c.reading {
		readSolutions(block, points, sizes, words)
		return
	}
	for _, p := range points {
		for _, x := range p.Solutions {
			if len(x) != words {
				c.fail()
				return
			}
			for i, word := range x {
				binary.LittleEndian.PutUint64(block[8*i:], word)
			}
			block = block[8*words:]
		}
	}
}

func readSolutions(block []byte, points []Point, sizes []int, words int) {
	backing := make([]uint64, len(block)/8)
	for i := range backing {
		backing[i] = binary.LittleEndian.Uint64(block[8*i:])
	}
	solutions := make([]knapsack.Solution, len(backing)/max(words, 1))
	for i := range solutions {
		solutions[i] = backing[i*words : (i+1)*words : (i+1)*words]
	}
	for i, size := range sizes {
		points[i].Solutions, solutions = solutions[:size:size], solutions[size:]
	}
}
