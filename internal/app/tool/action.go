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
