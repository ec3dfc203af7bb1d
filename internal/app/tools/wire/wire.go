// Package wire packs the messages that a tool's worker sends to the page. One
// function lists a value's fields, and serves both to write and to read them.
// Both ends are the same program, so a message is trusted.
package wire

import (
	"encoding/binary"

	"knapfront/core/knapsack"
)

// A Codec writes the fields that it is given, or fills them in.
type Codec struct {
	data    []byte
	reading bool
}

// Encode returns the fields as a message.
func Encode(fields func(*Codec)) string {
	var c Codec
	fields(&c)
	return string(c.data)
}

// Decode fills in the fields from a message.
func Decode(message string, fields func(*Codec)) {
	fields(&Codec{data: []byte(message), reading: true})
}

func (c *Codec) number(value int64) int64 {
	if !c.reading {
		c.data = binary.AppendVarint(c.data, value)
		return value
	}
	value, size := binary.Varint(c.data)
	c.data = c.data[size:]
	return value
}

// Int64 takes wide integers.
func (c *Codec) Int64(fields ...*int64) {
	for _, field := range fields {
		*field = c.number(*field)
	}
}

// Int takes integers.
func (c *Codec) Int(fields ...*int) {
	for _, field := range fields {
		*field = int(c.number(int64(*field)))
	}
}

// Bool takes flags.
func (c *Codec) Bool(fields ...*bool) {
	for _, field := range fields {
		var bit int64
		if *field {
			bit = 1
		}
		*field = c.number(bit) == 1
	}
}

// Text takes strings.
func (c *Codec) Text(fields ...*string) {
	for _, field := range fields {
		if size := c.number(int64(len(*field))); c.reading {
			*field, c.data = string(c.data[:size]), c.data[size:]
		} else {
			c.data = append(c.data, *field...)
		}
	}
}

// Solution takes sets of items.
func (c *Codec) Solution(fields ...*knapsack.Solution) {
	for _, field := range fields {
		for i := range Len(c, (*[]uint64)(field)) {
			(*field)[i] = uint64(c.number(int64((*field)[i])))
		}
	}
}

// Len takes the length of a list and returns it. The caller then gives each element.
func Len[T any](c *Codec, list *[]T) int {
	size := int(c.number(int64(len(*list))))
	if c.reading {
		*list = make([]T, size)
	}
	return size
}
