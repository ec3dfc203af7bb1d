package tool

import (
	"encoding/json"
	"time"

	"knapfront/core/knapsack"
)

// A Worker is a tool with background tasks. Work runs in a Web Worker on a fresh
// tool, and is ended without notice when its task is no longer wanted. Each result
// that it sends takes the place of the one before, and [Latest] reads it.
type Worker interface {
	Work(task Task, send func(result any)) error
}

// Throttle returns a test of whether it is time to send a result so far. Each one
// costs the page a frame.
func Throttle() (due func() bool) {
	const first, pause = 50 * time.Millisecond, 250 * time.Millisecond
	next := time.Now().Add(first)
	return func() bool {
		if time.Now().Before(next) {
			return false
		}
		next = time.Now().Add(pause)
		return true
	}
}

// A Task is work for a [Worker]. Equal tasks share their results.
type Task struct {
	// Instance may be left empty.
	Instance knapsack.Instance
	Args     string
}

// Equal reports whether two tasks are the same work.
func (t Task) Equal(u Task) bool { return t.Args == u.Args && t.Instance.Equal(u.Instance) }

// Results say how far a task has got.
type Results struct {
	// Message is nil until the task has sent a result.
	Message *Message
	Done    bool
	// Failure says why a task that is done did not finish.
	Failure string
}

// Status says why there is no result to show.
func (r Results) Status() string {
	if r.Failure != "" {
		return "The work stopped: " + r.Failure + "."
	}
	return "Working it out…"
}

// A Message is a result as [Encode] wrote it.
type Message struct {
	Text    string
	decoded any
}

// Latest returns the last result that a task has sent, or nil. It is decoded only
// once, so a tool may ask on every frame, and must not change it.
func Latest[T any](r Results) *T {
	if r.Message == nil {
		return nil
	}
	if r.Message.decoded == nil {
		r.Message.decoded = new(DecodeMessage[T](r.Message.Text))
	}
	result, _ := r.Message.decoded.(*T) // a task has one type of result
	return result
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
