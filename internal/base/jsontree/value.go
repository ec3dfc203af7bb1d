// Package jsontree reads the JSON files that people write. It keeps what error
// messages and exact decimals need: each value's line, and numbers as text.
package jsontree

import "strconv"

// Kind is the type of a [Value].
type Kind uint8

// The kinds. Missing is what [Value.Get] finds under an absent key.
const (
	Missing Kind = iota
	Null
	Boolean
	Number
	String
	List
	Record
)

// A Value is one parsed JSON value. Its accessors give a zero for the wrong kind.
type Value struct {
	Kind Kind
	// Line counts from 1.
	Line int
	// Text is a string's content, or a number's or a boolean's literal.
	Text string
	// Source is a string as the file has it, between its quotes.
	Source string
	// Key is the name of this value in the record that holds it.
	Key string
	// Children are the members of a list or a record, in order.
	Children []Value
}

// Get returns the first member with the given key.
func (v Value) Get(key string) Value {
	if v.Kind == Record {
		for _, child := range v.Children {
			if child.Key == key {
				return child
			}
		}
	}
	return Value{}
}

// Present reports whether v is neither missing nor null.
func (v Value) Present() bool { return v.Kind > Null }

// Bool reports whether v is true.
func (v Value) Bool() bool { return v.Kind == Boolean && v.Text == "true" }

// Float returns v as a number.
func (v Value) Float() float64 {
	f, _ := strconv.ParseFloat(v.Text, 64) // a value that is no number counts as 0
	return f
}

// Int returns v as a number, cut towards zero.
func (v Value) Int() int { return int(v.Float()) }
