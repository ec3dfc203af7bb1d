package lesson

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"knapfront/internal/base/jsontree"
)

// A reader keeps the first fault that it finds, so that its callers can read on.
type reader struct {
	// source holds parts of each step as they are written.
	source struct {
		Steps []struct {
			Instance json.RawMessage
			Random   struct{ Where any }
			Check    any
			Choices  []struct{ Correct any }
		}
	}
	// randomSteps counts the steps so far that ask for each kind of random instance.
	randomSteps map[string]int
	// step counts from 1, and is 0 outside the steps.
	step int
	// items is the size of the step's instance.
	items int
	// tests counts the tests in the step's check.
	tests int
	// isRandom says that the step has "random".
	isRandom bool
	// watched lists the view keys that the step's tests read.
	watched []string
	err     error
}

func (r *reader) fail(at jsontree.Value, cause string, args ...any) {
	if r.err != nil {
		return
	}
	place := "line " + strconv.Itoa(at.Line)
	if r.step > 0 {
		place = "step " + strconv.Itoa(r.step) + ", " + place
	}
	r.err = errors.New(place + ": " + fmt.Sprintf(cause, args...))
}

// object requires an object with each of the required keys, and no key twice or unknown.
func (r *reader) object(v jsontree.Value, what, required, optional string) {
	if v.Kind != jsontree.Record {
		r.fail(v, "%s must be an object, in braces", what)
	}
	known := strings.Fields(required + " " + optional)
	for i, member := range v.Children {
		if !slices.Contains(known, member.Key) {
			r.fail(member, "%s has no key %q: use %s", what, member.Key, strings.Join(known, ", "))
			return
		}
		if slices.ContainsFunc(v.Children[:i], func(earlier jsontree.Value) bool { return earlier.Key == member.Key }) {
			r.fail(member, "%q is given twice", member.Key)
			return
		}
	}
	for key := range strings.FieldsSeq(required) {
		if v.Get(key).Kind == jsontree.Missing {
			r.fail(v, "%s needs %q", what, key)
		}
	}
}

// text reads a string, which may be missing.
func (r *reader) text(v jsontree.Value) string {
	switch {
	case v.Kind == jsontree.Missing:
	case v.Kind != jsontree.String:
		r.fail(v, "%q must be some text, in quotes", v.Key)
	case strings.TrimSpace(v.Text) == "":
		r.fail(v, "%q is empty", v.Key)
	case utf8.RuneCountInString(v.Text) > maxTextLength:
		r.fail(v, "%q is longer than %d characters", v.Key, maxTextLength)
	}
	return v.Text
}

// wholeNumber reads a bounded whole number, which is 0 if it is missing.
func (r *reader) wholeNumber(v jsontree.Value, least, most int) int {
	number, err := strconv.Atoi(v.Text)
	if v.Kind != jsontree.Missing && (v.Kind != jsontree.Number || err != nil || number < least || number > most) {
		r.fail(v, "%q must be a whole number from %d to %d", v.Key, least, most)
		return 0
	}
	return number
}

// oneOf reads one of the words in a list, which may be missing.
func (r *reader) oneOf(v jsontree.Value, words string) string {
	if known := strings.Fields(words); v.Kind != jsontree.Missing && !slices.Contains(known, v.Text) {
		r.fail(v, "%q cannot be %q: use %s", v.Key, v.Text, strings.Join(known, ", "))
	}
	return v.Text
}

// list reads a list with a bounded length, which may be missing.
func (r *reader) list(v jsontree.Value, least, most int) []jsontree.Value {
	if v.Kind != jsontree.Missing && (v.Kind != jsontree.List || len(v.Children) < least || len(v.Children) > most) {
		r.fail(v, "%q must be a list of %d to %d entries, in square brackets", v.Key, least, most)
		return nil
	}
	return v.Children
}
