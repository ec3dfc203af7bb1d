package format

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
	"knapfront/internal/base/jsontree"
)

const (
	onlyTwoObjectives = "only two objectives are supported"
	onlyOneConstraint = "only one constraint is supported"
)

// looksLikeJSON does not take a table's title such as "[Draft] Projects" for a
// list. JSON under a comment is still JSON, and gets that reader's message.
func looksLikeJSON(start string) bool {
	inside := strings.TrimSpace(start[1:])
	commented := strings.ContainsAny(start[:1], "/#") && strings.Contains(start, "\n{")
	return start[0] == '{' || commented || start[0] == '[' && (inside == "" || strings.ContainsAny(inside[:1], `{[]"`))
}

func (d *rawInstance) readJSON(text string) error {
	d.format = JSON
	root, err := jsontree.Parse(text)
	if syntax, ok := errors.AsType[*jsontree.SyntaxError](err); ok {
		return (*LineError)(syntax)
	}
	if root.Kind == jsontree.List {
		return d.readJSONItems(root)
	}
	if root.Get("variables").Kind == jsontree.List && (root.Get("constraints").Present() || root.Get("objective").Present()) {
		return d.readRare(MathOptFormat, text)
	}
	// A later version may mean anything by its other members, so it is refused first.
	if version := root.Get("version"); version.Float() > 2 {
		return errorAt(version.Line, "the file has version %s, but this knapfront reads versions 1 and 2", quote(version.Text))
	}
	if !slices.ContainsFunc(root.Children, func(member jsontree.Value) bool { return normalise(member.Key) == "items" }) {
		return errorAt(root.Line, `the JSON has no "items", so it is not an instance in knapfront's format`)
	}
	if version := root.Get("version"); version.Present() && version.Float() != 1 && version.Float() != 2 {
		return errorAt(version.Line, `"version" must be 1 or 2`)
	}
	seen := map[string]bool{}
	for _, member := range root.Children {
		key := normalise(member.Key)
		if member.Key == "W" || roleOf(member.Key) == roleCapacity {
			key = "capacity"
		}
		if seen[key] {
			return errorAt(member.Line, "%s is given twice", quote(member.Key))
		}
		seen[key] = true
		if err := d.readJSONMember(key, member); err != nil {
			return err
		}
	}
	return nil
}

func (d *rawInstance) readJSONMember(key string, member jsontree.Value) (err error) {
	switch {
	case key == "version":
	case key == "items":
		err = d.readJSONItems(member)
	case key == "capacity" && member.Kind == jsontree.List && len(member.Children) > 1,
		roleOf(member.Key) == roleSecondConstraint:
		err = errorAt(member.Line, "%s gives a second capacity; %s", quote(member.Key), onlyOneConstraint)
	case key == "capacity":
		d.capacity, err = scalar(member)
	case directionNamed(key) != "" && len(key) == len("minimise"):
		err = d.readJSONDirections(member, directionNamed(key))
	case key == "title":
		var title cell
		title, err = scalar(member)
		d.title = title.text
	case key == "labels" && member.Kind == jsontree.Record:
		d.readJSONLabels(member)
	default:
		d.warn("line %d: %s was ignored", member.Line, quote(member.Key))
	}
	return err
}

func (d *rawInstance) readJSONDirections(member jsontree.Value, direction Direction) error {
	names := member.Children
	if member.Kind != jsontree.List && member.Present() {
		names = []jsontree.Value{member}
	}
	stated := Options{Directions: d.directions}
	for _, name := range names {
		if err := stated.SetDirection(name.Text, direction); err != nil {
			return errorAt(name.Line, `%s must be a list such as ["c2"]: %v`, quote(member.Key), err)
		}
	}
	d.directions = stated.Directions
	return nil
}

func (d *rawInstance) readJSONLabels(labels jsontree.Value) {
	for _, label := range labels.Children {
		if r := roleOf(label.Key); r <= roleWeight && label.Kind == jsontree.String {
			d.labels[r] = trimmed(label)
		} else {
			d.warn("line %d: the label %s was ignored", label.Line, quote(label.Key))
		}
	}
}

func (d *rawInstance) readJSONItems(list jsontree.Value) error {
	if list.Kind != jsontree.List {
		return errorAt(list.Line, `"items" must be a list`)
	}
	if len(list.Children) > knapsack.MaxItems {
		return tooManyItems(list.Children[knapsack.MaxItems].Line)
	}
	roles := map[string]role{}
	for j, record := range list.Children {
		if record.Kind != jsontree.Record {
			return errorAt(record.Line, `item %d must look like {"c1": 7, "c2": 4, "w": 6}`, j+1)
		}
		item, err := d.readJSONItem(record, roles)
		if err != nil {
			return err
		}
		d.items = append(d.items, item)
	}
	return nil
}

// readJSONItem remembers each key's role, and so warns once about an unknown key.
func (d *rawInstance) readJSONItem(record jsontree.Value, roles map[string]role) (rawItem, error) {
	missing := cell{line: record.Line}
	cells := [...]cell{missing, missing, missing, missing, missing}
	var given [len(cells)]bool
	var item rawItem
	hasName := record.Get("name").Present()
	for _, member := range record.Children {
		r, known := roles[member.Key]
		if !known {
			r = roleOf(member.Key)
			if r == roleCapacity || r == roleName && normalise(member.Key) != "name" && hasName {
				r = roleNone
			}
			roles[member.Key] = r
			if _, direction := cutDirection(member.Key); r <= roleC2 && direction != "" {
				d.directions[r] = direction
			}
			if r == roleNone {
				d.warn("line %d: the items' %s was ignored", member.Line, quote(member.Key))
			}
		}
		switch {
		case r == roleNone:
			continue
		case r == roleThirdObjective:
			return rawItem{}, errorAt(member.Line, "%s is a third objective; %s", quote(member.Key), onlyTwoObjectives)
		case r == roleSecondConstraint, r == roleWeight && len(member.Children) > 1:
			return rawItem{}, errorAt(member.Line, "%s gives a second weight; %s", quote(member.Key), onlyOneConstraint)
		case given[r] && r != roleFixed:
			return rawItem{}, errorAt(member.Line, "%s gives %s of item %d a second time", quote(member.Key), roleNames[r], len(d.items)+1)
		}
		var err error
		cells[r], err = scalar(member)
		if err != nil {
			return rawItem{}, err
		}
		given[r] = true
		if r == roleFixed {
			if _, ok := parseFixing(cells[r].text, ""); !ok && (member.Key != "fixed" || member.Kind == jsontree.Number) {
				d.warn("line %d: %s was ignored, as it says neither in nor out", member.Line, quote(member.Key))
			} else if err := d.fix(&item, cells[r], member.Key); err != nil {
				return rawItem{}, err
			}
		}
	}
	item.name, item.values = cells[roleName], [3]cell(cells[:3])
	return item, nil
}

// scalar takes numbers and strings alike, as exporters differ in which they write.
func scalar(v jsontree.Value) (cell, error) {
	if v.Kind == jsontree.List || v.Kind == jsontree.Record {
		return cell{}, errorAt(v.Line, "%s must be a single value", quote(v.Key))
	}
	return cell{text: trimmed(v), line: v.Line}, nil
}

// trimmed drops the spaces around a string. One written as an escape is meant, and stays.
func trimmed(v jsontree.Value) string {
	if v.Kind != jsontree.String {
		return v.Text
	}
	bare := csvtext.Trim(v.Source)
	before := strings.Index(v.Source, bare)
	return v.Text[before : len(v.Text)-(len(v.Source)-len(bare)-before)]
}

// jsonString escapes "<", for a script element, and the spaces around a text, which [trimmed] would drop.
func jsonString(text string) string {
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always can be
	runes := []rune(quoted.String()[1 : quoted.Len()-len("\"\n")])
	var out []byte
	for i, r := range runes {
		if r == '<' || (i == 0 || i == len(runes)-1) && csvtext.Trim(string(r)) == "" {
			out = fmt.Appendf(out, `\u%04x`, r)
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	return `"` + string(out) + `"`
}

func writeJSON(in knapsack.Instance) []byte {
	out := []byte(`{"version": 1, `)
	if needsVersion2(in) {
		out = []byte(`{"version": 2, `)
	}
	if in.Title != "" {
		out = fmt.Appendf(out, `"title": %s, `, jsonString(in.Title))
	}
	var labels []string
	for r, label := range labelsOf(in) {
		if label != "" {
			labels = append(labels, `"`+valueKeys[r]+`": `+jsonString(label))
		}
	}
	if labels != nil {
		out = fmt.Appendf(out, `"labels": {%s}, `, strings.Join(labels, ", "))
	}
	var minimised []string
	for k, key := range valueKeys[:roleWeight] {
		if in.Minimise[k] {
			minimised = append(minimised, `"`+key+`"`)
		}
	}
	if minimised != nil {
		out = fmt.Appendf(out, `"minimise": [%s], `, strings.Join(minimised, ", "))
	}
	out = fmt.Appendf(out, `"capacity": %s, "items": [`, in.Units.Weight.Format(in.Capacity))
	for j, item := range in.Items {
		out = append(out, "\n  {"...)
		if item.Name != "" {
			out = fmt.Appendf(out, `"name": %s, `, jsonString(item.Name))
		}
		values := itemTexts(in, j)
		out = fmt.Appendf(out, `"c1": %s, "c2": %s, "w": %s`, values[roleC1], values[roleC2], values[roleWeight])
		if item.Fixed != knapsack.Free {
			out = fmt.Appendf(out, `, "fixed": "%s"`, item.Fixed)
		}
		out = append(out, "},"...)
	}
	return slices.Concat(out[:len(out)-1], []byte("\n]}\n"))
}
