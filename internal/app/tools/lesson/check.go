package lesson

import (
	"math"
	"strconv"

	"knapfront/internal/app/settings"
	"knapfront/internal/base/jsontree"
)

// A truth is in this order so that "all" is the least, and "any" the greatest.
// What is not known never completes a task, even under "not".
type truth int8

const (
	no truth = iota - 1
	unknown
	yes
)

func truthOf(holds bool) truth {
	if holds {
		return yes
	}
	return no
}

// A check judges the page. It runs only on a final answer with a whole frontier.
type check func(*facts) truth

func all(checks ...check) check {
	return func(f *facts) truth {
		least := yes
		for _, c := range checks {
			least = min(least, c(f))
			if least == no {
				break
			}
		}
		return least
	}
}

func not(c check) check { return func(f *facts) truth { return -c(f) } }

const (
	testKeys = "all any not model view item solution selected bag claim"
	maxTests = 100
)

// readCheck reads an object of tests, all of which must hold.
func (r *reader) readCheck(v jsontree.Value) check {
	r.object(v, "a check", "", testKeys+" "+measureKeys)
	r.requireMembers(v)
	var checks []check
	for _, test := range v.Children {
		r.tests++
		if r.tests > maxTests {
			r.fail(test, "a step can have at most %d tests", maxTests)
			break
		}
		checks = append(checks, r.readTest(test))
	}
	return all(checks...)
}

func (r *reader) requireMembers(v jsontree.Value) {
	if len(v.Children) == 0 {
		r.fail(v, "the check needs a condition")
	}
}

func (r *reader) readTest(v jsontree.Value) check {
	switch v.Key {
	case "all", "any":
		var checks, opposites []check
		for _, part := range r.list(v, 1, maxTests) {
			c := r.readCheck(part)
			checks, opposites = append(checks, c), append(opposites, not(c))
		}
		if v.Key == "any" {
			return not(all(opposites...))
		}
		return all(checks...)
	case "not":
		return not(r.readCheck(v))
	case "model":
		model := r.readModel(v)
		return func(f *facts) truth { return truthOf(f.Model == model) }
	case "view":
		return r.readViewTest(v)
	case "item":
		return r.readItemTest(v)
	case "solution":
		r.object(v, `"solution"`, "items is", "")
		items, kind := r.readItems(v.Get("items")), r.oneOf(v.Get("is"), solutionKinds)
		return func(f *facts) truth { return f.isOfKind(f.solution(items), kind) }
	case "selected":
		return r.readSelectionTest(v)
	case "bag":
		return r.readBagTest(v)
	case "claim":
		r.object(v, `"claim"`, "id status", "")
		r.requireFewItems(v)
		id, status := r.oneOf(v.Get("id"), claimIDs()), r.oneOf(v.Get("status"), "holds fails not-applicable")
		return func(f *facts) truth { return f.claimIs(id, status) }
	case "gained", "lost":
		r.requireFewItems(v)
	case "slant":
		r.watched = append(r.watched, "turn", "tilt")
	}
	wanted := r.readRange(v)
	return func(f *facts) truth { return wanted.holds(f.measure(v.Key)) }
}

func (r *reader) requireFewItems(v jsontree.Value) {
	if r.isRandom {
		r.fail(v, `%q is too slow to check on each instance that "random" tries`, v.Key)
	}
	if r.items > maxEnumeratedItems {
		r.fail(v, "%q can be checked for up to %d items, and this step has %d", v.Key, maxEnumeratedItems, r.items)
	}
}

// An interval is closed. A value that is not a number is not known.
type interval struct{ least, most float64 }

func (i interval) holds(value float64) truth {
	if math.IsNaN(value) {
		return unknown
	}
	return truthOf(i.least <= value && value <= i.most)
}

// readRange reads a number, or {"min": a, "max": b}. One that is missing holds every value.
func (r *reader) readRange(v jsontree.Value) interval {
	if v.Kind == jsontree.Number {
		return interval{v.Float(), v.Float()}
	}
	i := interval{math.Inf(-1), math.Inf(1)}
	valid := v.Kind == jsontree.Missing || len(v.Children) > 0
	for _, bound := range v.Children {
		valid = valid && bound.Kind == jsontree.Number && (bound.Key == "min" || bound.Key == "max")
		if bound.Key == "min" {
			i.least = bound.Float()
		} else {
			i.most = bound.Float()
		}
	}
	if !valid {
		r.fail(v, `%q must be a number, or a range such as {"min": 2, "max": 5}`, v.Key)
	} else if i.least > i.most {
		r.fail(v, "%q has its least value above its greatest", v.Key)
	}
	return i
}

// readItem reads an item's number, and returns its index.
func (r *reader) readItem(v jsontree.Value) int {
	number, err := strconv.Atoi(v.Text)
	if err != nil || number < 1 || number > r.items {
		r.fail(v, "there is no item %q: this step has items 1 to %d", v.Text, r.items)
	}
	return number - 1
}

func (r *reader) readItems(v jsontree.Value) (items []int) {
	for _, number := range r.list(v, 0, r.items) {
		items = append(items, r.readItem(number))
	}
	return items
}

func (r *reader) readViewTest(v jsontree.Value) check {
	r.requireMembers(v)
	var checks []check
	for _, setting := range r.members(v) {
		key := setting.Key
		r.watched = append(r.watched, key)
		if setting.Kind == jsontree.Record || setting.Kind == jsontree.Number {
			wanted := r.readRange(setting)
			checks = append(checks, func(f *facts) truth { return wanted.holds(parseNumber(f.View[key])) })
			continue
		}
		r.checkSetting(setting, key, setting.Text)
		wanted, _ := settings.View{}.With(map[string]string{key: setting.Text}) // a default becomes no value
		checks = append(checks, func(f *facts) truth {
			return truthOf(f.View[key] == wanted[key] || key == "adjacency" && f.View.Rule() == wanted.Rule())
		})
	}
	return all(checks...)
}

func (r *reader) readItemTest(v jsontree.Value) check {
	r.object(v, `"item"`, "number", "c1 c2 w used")
	j, used := r.readItem(v.Get("number")), r.oneOf(v.Get("used"), "always sometimes never")
	c1, c2, w := r.readRange(v.Get("c1")), r.readRange(v.Get("c2")), r.readRange(v.Get("w"))
	return func(f *facts) truth {
		if j >= len(f.Instance.Items) {
			return unknown
		}
		item, units := f.Instance.Items[j], f.Instance.Units
		return min(c1.holds(inUserUnits(item.C1, units.Scale(0))), c2.holds(inUserUnits(item.C2, units.Scale(1))),
			w.holds(inUserUnits(item.W, units.Weight)), f.isUsed(j, used))
	}
}
