// Package settings holds the settings that say how an instance is shown. They are
// plain text, so that links, lessons and embeds all set them the same way.
package settings

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/adjacency"
	"knapfront/core/format"
	"knapfront/core/knapsack"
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
	"ideal":   {"on", "off"},
	"support": {"on", "off"},
	"story":   {"off", "on"},
	"focus":   {"off", "items", "criteria", "graph"},
	"graph":   {"auto", "nodes", "outlines", "rows"},
	"theme":   {"auto", "light", "dark"},
	"present": {"off", "on"},
}

// offInStory are the keys whose default is "off" in the story.
var offInStory = []string{"iso", "hull", "ideal"}

var parts = []string{"header", "items", "criteria", "graph", "bag", "result", "tools"}

// lists gives the words of each key that takes a comma-separated list.
var lists = map[string][]string{
	"panels":      parts,
	"lesson-hide": append(slices.Clip(parts), "hints"),
	"lock":        {"profits", "weights", "capacity", "items", "model", "adjacency", "open", "all"},
}

// PageKeys are the settings that belong to the page, whatever it shows.
var PageKeys = []string{"panels", "lock", "theme", "present", "student"}

// PrivateKeys belong to the reader: the address keeps them, and a shared link does not.
var PrivateKeys = []string{"student", "lesson-done", "lesson-wrong", "lesson-answer", "lesson-again"}

// InstanceKeys are the settings that mean nothing for another instance.
var InstanceKeys = []string{
	"item", "pick", "pack", "story", "step", "zoom", "zoom-items", "zoom-graph", "group",
	"table-page", "solutions-page", "z1-bound", "z2-bound",
}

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
	// With no page named, the Solutions table turns to the new selection.
	for _, key := range []string{"pick", "pack", BoundKeys[0], BoundKeys[1]} {
		if value, changed := changes[key]; changed && value != v[key] {
			delete(next, "solutions-page")
		}
	}
	for _, key := range slices.Sorted(maps.Keys(changes)) {
		if err := check(key, changes[key]); err != nil {
			return v, err
		}
		next[key] = changes[key]
	}
	maps.DeleteFunc(next, func(key, value string) bool { return value == "" || value == next.defaultOf(key) })
	return next, nil
}

func (v View) defaultOf(key string) string {
	switch {
	case choices[key] == nil:
		return ""
	case v.Story() && slices.Contains(offInStory, key):
		return "off"
	}
	return choices[key][0]
}

func (v View) isOff(key string) bool { return cmp.Or(v[key], v.defaultOf(key)) == "off" }

func check(key, value string) error {
	switch {
	case value == "":
		return nil
	case key == "adjacency":
		_, err := adjacency.Parse(value)
		return err
	case slices.Contains(BoundKeys[:], key):
		if _, _, err := format.ParseProfit(value); err != nil {
			return fmt.Errorf("the setting %s: %w", key, err)
		}
	case key == "pack" && strings.Trim(value, "0123456789.") != "":
		return fmt.Errorf("the setting pack has no value %q: use item numbers, as in 1.4.5", value)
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
		HideCloud: v.isOff("cloud"), HideIso: v.isOff("iso"), HideHull: v.isOff("hull"), HideIdeal: v.isOff("ideal"), Story: v.Story(),
		HideSupport: v.isOff("support"), HideHints: v.HidesHints(), GraphView: panel.GraphView(v["graph"]), Group: v.Int("group", 0),
	}
}

// Shown returns the parts of the page that show. A lesson's step can hide more of them.
func (v View) Shown() []string {
	shown := slices.Clone(parts)
	if v["panels"] != "" {
		shown = split(v["panels"])
	}
	hidden := split(v["lesson-hide"])
	// The bag's row comes with a packed bag. Without one, a lesson has no use for it.
	if v["pack"] != "" && slices.Contains(shown, "result") && !slices.Contains(shown, "bag") {
		shown = append(shown, "bag")
	} else if v["pack"] == "" && v["lesson"] != "" {
		hidden = append(hidden, "bag")
	}
	return slices.DeleteFunc(shown, func(part string) bool { return slices.Contains(hidden, part) })
}

// HidesHints reports whether a lesson's step has the reader pack the bag unaided: no
// better bag is named, and a click packs only a neighbour of an efficient bag.
func (v View) HidesHints() bool { return slices.Contains(split(v["lesson-hide"]), "hints") }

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

// Story reports whether the page speaks of bags, in the first screen's plain look.
func (v View) Story() bool { return v["story"] == "on" }

// Bag returns the bag that is packed by hand, with the instance's fixed items in or
// out of it. Where there is none, it returns false and just the items fixed in.
func (v View) Bag(in knapsack.Instance) (x knapsack.Solution, packed bool) {
	x = in.FixedItems(knapsack.FixedIn)
	for word := range strings.SplitSeq(v["pack"], ".") {
		// An item that the instance lacks is left out, as an edit may have removed it.
		if number, _ := strconv.Atoi(word); 1 <= number && number <= len(in.Items) && in.Items[number-1].Fixed == knapsack.Free && !x.Has(number-1) {
			x.Flip(number - 1)
		}
	}
	return x, v["pack"] != ""
}
