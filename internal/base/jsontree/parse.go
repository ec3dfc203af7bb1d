package jsontree

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
)

// Limits that keep a hostile text from exhausting the stack or the memory.
const (
	MaxDepth  = 32
	MaxValues = 200_000
)

// A SyntaxError gives the line and the cause.
type SyntaxError struct {
	Line  int
	Cause string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// Parse reads one JSON value. Any error is a [*SyntaxError].
func Parse(text string) (Value, error) {
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal([]byte(text), new(json.RawMessage))); ok {
		if strings.HasPrefix(syntax.Error(), "unexpected end") {
			return Value{}, &SyntaxError{1 + lineEnds(text), "the JSON ends too early"}
		}
		return Value{}, &SyntaxError{1 + lineEnds(text[:syntax.Offset-1]), plainWords.Replace(syntax.Error())}
	}
	w := walker{rest: text, line: 1}
	return w.value(0)
}

var plainWords = strings.NewReplacer(
	"invalid character", "found",
	"looking for beginning of value", "where a value should be",
	"looking for beginning of object key string", "where a name in double quotes should be",
	"after object key:value pair", "where ',' or '}' should be",
	"after object key", "where ':' should be",
	"after array element", "where ',' or ']' should be",
	"after top-level value", "after the end of the JSON",
	"in string literal", "before the closing quote",
)

func lineEnds(text string) int {
	return strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n")
}

// A walker builds the tree of a text that is known to be valid.
type walker struct {
	rest         string
	line, values int
}

// peek skips white space and separators, and returns the next byte.
func (w *walker) peek() byte {
	skipped := w.take(len(w.rest) - len(strings.TrimLeft(w.rest, " \t\r\n,:")))
	w.line += lineEnds(skipped)
	return w.rest[0]
}

func (w *walker) take(size int) (taken string) {
	taken, w.rest = w.rest[:size], w.rest[size:]
	return taken
}

func (w *walker) value(depth int) (v Value, err error) {
	first := w.peek()
	v.Line = w.line
	w.values++
	switch {
	case depth > MaxDepth:
		err = &SyntaxError{w.line, fmt.Sprintf("the JSON is nested more than %d deep", MaxDepth)}
	case w.values > MaxValues:
		err = &SyntaxError{w.line, fmt.Sprintf("the JSON holds more than %d values", MaxValues)}
	case first == '{':
		v.Kind = Record
		v.Children, err = w.members('}', depth)
	case first == '[':
		v.Kind = List
		v.Children, err = w.members(']', depth)
	case first == '"':
		v.Kind = String
		v.Text, v.Source = w.quoted()
	case first == 'n':
		v.Kind = Null
		w.take(len("null"))
	case first == 't' || first == 'f':
		v.Kind, v.Text = Boolean, w.literal()
	default:
		v.Kind, v.Text = Number, w.literal()
	}
	return v, err
}

func (w *walker) literal() string {
	return w.take(len(w.rest) - len(strings.TrimLeft(w.rest, "0123456789+-.Etruefals")))
}

func (w *walker) members(closer byte, depth int) (members []Value, err error) {
	for w.take(1); w.peek() != closer; {
		key := ""
		if closer == '}' {
			key, _ = w.quoted()
		}
		member, err := w.value(depth + 1)
		if err != nil {
			return nil, err
		}
		member.Key = key
		members = append(members, member)
	}
	w.take(1)
	return members, nil
}

func (w *walker) quoted() (text, source string) {
	end := 1
	for ; w.rest[end] != '"'; end++ {
		if w.rest[end] == '\\' {
			end++
		}
	}
	literal := w.take(end + 1)
	text = literal[1:end]
	if strings.Contains(literal, `\`) {
		_ = json.Unmarshal([]byte(literal), &text) // it is valid
	}
	return text, literal[1:end]
}
