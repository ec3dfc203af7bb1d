//go:build !lean

package format

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
)

// readPabulib reads the projects of a participatory budget as a table. It stops at the ballots.
func (d *rawInstance) readPabulib(text string) error {
	meta, t, err := splitPabulib(text)
	if err != nil {
		return err
	}
	var declared cell
	for _, r := range meta {
		switch key, value := r.at(0).text, r.at(1); {
		case key == "budget":
			d.capacities = append(d.capacities, labelledCapacity{value, -1, 0})
		case key == "description":
			d.title = d.shortened(value)
		case key == "num_projects":
			declared = value
		case strings.HasPrefix(key, "budget_per"):
			d.warn("line %d: %s was ignored; %s", r.line, quote(key), onlyOneConstraint)
		}
	}
	column := func(header string) int {
		return slices.IndexFunc(t.header.cells, func(c cell) bool { return c.text == header })
	}
	number := func(header string) string { return columnNumber(column(header)) }
	d.opts.Columns.Name = cmp.Or(d.opts.Columns.Name, number("name"), number("project_id"))
	for _, r := range t.body {
		if name := column("name"); name >= 0 && name < len(r.cells) {
			r.cells[name].text = d.shortened(r.cells[name])
		}
	}
	err = d.readColumns(t, ';')
	if id := column("project_id"); err == nil && id >= 0 && slices.Contains(t.columns[:len(valueKeys)], id) {
		t.columns = noColumns
		err = t.columnsError(t.headerRoles(), t.header.line, `"project_id" only tells the projects apart`)
	}
	if asked, ok := errors.AsType[*ColumnsError](err); ok && number("cost") != "" && number("votes")+number("score") != "" {
		asked.Suggested = Columns{Name: cmp.Or(number("name"), number("project_id")), C1: number("votes"), C2: number("score"), W: number("cost")}
		if s := &asked.Suggested; s.C1 == "" || s.C2 == "" {
			s.C1, s.C2 = cmp.Or(s.C1, s.C2), s.W
		}
	}
	if err == nil && declared.text != "" && declared.text != strconv.Itoa(len(d.items)) {
		d.warn("line %d: the file declares %s projects but holds %d", declared.line, quote(declared.text), len(d.items))
	}
	return err
}

func splitPabulib(text string) (meta []row, t *table, err error) {
	var projects []row
	section := &meta
	for s := (splitter{rest: text, line: 1, delimiter: ';'}); s.rest != ""; {
		r, err := s.row()
		heading := ""
		if len(r.cells) == 1 {
			heading = strings.ToUpper(r.cells[0].text)
		}
		switch {
		case err != nil:
			return nil, nil, err
		case heading == "PROJECTS":
			section = &projects
		case heading == "VOTES":
			s.rest = ""
		case len(*section) > maxRowsOrColumns:
			return nil, nil, tooManyItems(r.line)
		case r.cells != nil:
			*section = append(*section, r)
		}
	}
	if len(projects) < 2 {
		return nil, nil, errors.New("the PROJECTS section holds no projects")
	}
	return meta, &table{header: projects[0], body: projects[1:]}, nil
}

// shortened cuts a name to the limit, since real projects are often named by a paragraph.
func (d *rawInstance) shortened(c cell) string {
	if !tooLong(c.text) {
		return c.text
	}
	d.warn("line %d: a name was cut to %d characters", c.line, knapsack.MaxNameLength)
	return string([]rune(c.text)[:knapsack.MaxNameLength-1]) + "…"
}
