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
	// A later version may mean anything by its other members, so it is refused first.
	if version := root.Get("version"); version.Float() > 1 {
		return errorAt(version.Line, "the file has version %s, but this knapfront reads version 1", quote(version.Text))
	}
	if !slices.ContainsFunc(root.Children, func(member jsontree.Value) bool { return normalise(member.Key) == "items" }) {
		return errorAt(root.Line, `the JSON has no "items", so it is not an instance in knapfront's format`)
	}
	if version := root.Get("version"); version.Present() && version.Float() != 1 {
		return errorAt(version.Line, `"version" must be 1`)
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
	cells := [4]cell{missing, missing, missing, missing}
	var given [4]bool
	hasName := record.Get("name").Present()
	for _, member := range record.Children {
		r, known := roles[member.Key]
		if !known {
			r = roleOf(member.Key)
			if r == roleCapacity || r == roleName && normalise(member.Key) != "name" && hasName {
				r = roleNone
			}
			roles[member.Key] = r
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
		case given[r]:
			return rawItem{}, errorAt(member.Line, "%s gives %s of item %d a second time", quote(member.Key), roleNames[r], len(d.items)+1)
		}
		var err error
		cells[r], err = scalar(member)
		if err != nil {
			return rawItem{}, err
		}
		given[r] = true
	}
	return rawItem{name: cells[roleName], values: [3]cell(cells[:3])}, nil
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
	out = fmt.Appendf(out, `"capacity": %s, "items": [`, in.Units.Weight.Format(in.Capacity))
	for j, item := range in.Items {
		out = append(out, "\n  {"...)
		if item.Name != "" {
			out = fmt.Appendf(out, `"name": %s, `, jsonString(item.Name))
		}
		values := itemTexts(in, j)
		out = fmt.Appendf(out, `"c1": %s, "c2": %s, "w": %s},`, values[roleC1], values[roleC2], values[roleWeight])
	}
	return slices.Concat(out[:len(out)-1], []byte("\n]}\n"))
}
