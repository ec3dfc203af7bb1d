package tool

import (
	"encoding/json"
	"errors"
	"fmt"
)

// An Action is a request from a tool's controls, as JSON.
type Action []byte

// ErrLocked refuses an action that a lock of the view forbids.
var ErrLocked = errors.New("this is locked on this page")

// Decode reads an action into the tool's own struct.
func Decode[T any](action Action) (decoded T, err error) {
	if err := json.Unmarshal(action, &decoded); err != nil {
		return decoded, fmt.Errorf("the action cannot be read: %w", err)
	}
	return decoded, nil
}

// Act passes an action to a tool.
func Act(t Tool, c Context, action Action) (Change, error) {
	handler, ok := t.(ActionHandler)
	if !ok {
		return Change{}, errors.New("there is no such tool that takes actions")
	}
	return handler.Act(c, action)
}

// Encode returns the exported fields of a value as a task's arguments, or as a
// worker's message.
func Encode(value any) string {
	data, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return string(data)
}

// DecodeMessage undoes [Encode]. Both ends are the same program, so a message
// that does not match is a bug, and it panics.
func DecodeMessage[T any](message string) (value T) {
	if err := json.Unmarshal([]byte(message), &value); err != nil {
		panic(err)
	}
	return value
}
