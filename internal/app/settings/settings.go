// Package settings holds the settings that say how an instance is shown. They are
// plain text, so that links, lessons and embeds all set them the same way.
package settings

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/internal/draw/panel"
)

// A View maps keys to values. A key that is absent has its default, and keys
// unknown to this package are kept for the tools.
type View map[string]string

// choices lists the values of each key that takes one of a few, the default first.
var choices = map[string][]string{
	"layout":  {"apart", "plane"},
	"colour":  {"component", "cardinality"},
	"cloud":   {"on", "off"},
	"iso":     {"on", "off"},
	"hull":    {"on", "off"},
	"theme":   {"auto", "light", "dark"},
	"present": {"off", "on"},
}

// lists gives the words of each key that takes a comma-separated list.
var lists = map[string][]string{
	"panels": {"header", "items", "criteria", "graph", "result", "tools"},
	"lock":   {"profits", "weights", "capacity", "items", "model", "adjacency", "open", "all"},
}

// PageKeys are the settings that belong to the page, whatever it shows.
var PageKeys = []string{"panels", "lock", "theme", "present", "student"}

// PrivateKeys belong to the reader: the address keeps them, and a shared link does not.
var PrivateKeys = []string{"student", "lesson-done", "lesson-wrong", "lesson-answer", "lesson-again"}

// InstanceKeys are the settings that mean nothing for another instance.
var InstanceKeys = []string{"item", "pick", "zoom", "step", "table-page", "solutions-page"}

// PageKeys returns the keys that outlast an opening: the page's own, and an adjacency that the page locks.
func (v View) PageKeys() []string {
	if v.Only("lock").Locks("adjacency") {
		return append([]string{"adjacency"}, PageKeys...)
	}
	return PageKeys
}

// With returns a copy of v with the changes made. An empty value removes its key.
func (v View) With(changes map[string]string) (View, error) {
	next := make(View, len(v))
	maps.Copy(next, v)
	for _, key := range slices.Sorted(maps.Keys(changes)) {
		value := changes[key]
		if value == "" || choices[key] != nil && value == choices[key][0] {
			delete(next, key)
			continue
		}
		if err := check(key, value); err != nil {
			return v, err
		}
		next[key] = value
	}
	return next, nil
}

func check(key, value string) error {
	if key == "adjacency" {
		_, err := adjacency.Parse(value)
		return err
	}
	allowed, words := choices[key], []string{value}
	if lists[key] != nil {
		allowed, words = lists[key], split(value)
	}
	for _, word := range words {
		if allowed != nil && !slices.Contains(allowed, word) {
			return fmt.Errorf("the setting %s has no value %q: use %s", key, word, strings.Join(allowed, ", "))
		}
	}
	return nil
}

func split(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ' ' })
}

// Only returns a copy of v with just the given keys.
func (v View) Only(keys ...string) View {
	kept := View{}
	for _, key := range keys {
		if value, ok := v[key]; ok {
			kept[key] = value
		}
	}
	return kept
}

// Without returns a copy of v that lacks the given keys.
func (v View) Without(keys ...string) View { return v.WithKeysFrom(nil, keys...) }

// WithKeysFrom returns a copy of v in which the given keys are as in other.
func (v View) WithKeysFrom(other View, keys ...string) View {
	next := other.Only(keys...)
	for key, value := range v {
		if !slices.Contains(keys, key) {
			next[key] = value
		}
	}
	return next
}

// Int returns the whole number under key, or fallback if there is none.
func (v View) Int(key string, fallback int) int {
	if number, err := strconv.Atoi(v[key]); err == nil {
		return number
	}
	return fallback
}

// Rule returns the adjacency.
func (v View) Rule() adjacency.Rule {
	if rule, err := adjacency.Parse(v["adjacency"]); err == nil {
		return rule
	}
	return adjacency.Swap
}

// DrawingOptions returns the drawing options.
func (v View) DrawingOptions() panel.Options {
	return panel.Options{
		ByCardinality: v["colour"] == "cardinality", InPlane: v["layout"] == "plane",
		HideCloud: v["cloud"] == "off", HideIso: v["iso"] == "off", HideHull: v["hull"] == "off",
	}
}

// Shown returns the parts of the page that show. A lesson's step can hide more of them.
func (v View) Shown() []string {
	shown := slices.Clone(lists["panels"])
	if v["panels"] != "" {
		shown = split(v["panels"])
	}
	hidden := split(v["lesson-hide"])
	return slices.DeleteFunc(shown, func(part string) bool { return slices.Contains(hidden, part) })
}

// Locked returns what the reader may not change. A lesson's step can add to it.
func (v View) Locked() []string {
	locked := split(v["lock"] + "," + v["lesson-lock"])
	if slices.Contains(locked, "all") {
		return lists["lock"]
	}
	return locked
}

// Locks reports whether the reader may not change what.
func (v View) Locks(what string) bool { return slices.Contains(v.Locked(), what) }
