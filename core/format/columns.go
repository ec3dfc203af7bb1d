package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// byRole lists the user's choices in the order of the roles.
func (c Columns) byRole() [4]string { return [4]string{c.C1, c.C2, c.W, c.Name} }

// roleOf lets the headers that the user named overrule the usual ones.
func (c Columns) roleOf(header string) role {
	for r, name := range c.byRole() {
		if name != "" && !isDigits(name) && strings.EqualFold(name, header) {
			return role(r)
		}
	}
	return roleOf(header)
}

// countRoles counts how many of c1, c2 and the weight the cells name.
func (c Columns) countRoles(cells []cell) int {
	var found [len(valueKeys)]int
	for _, header := range cells {
		if header.text == "" || isNumeric(header.text) {
			continue
		}
		if r := c.roleOf(header.text); r <= roleWeight {
			found[r] = 1
		}
	}
	return found[roleC1] + found[roleC2] + found[roleWeight]
}

// bestHeader returns the first row that names the most roles. It stops at the
// items, where a later header would leave the rows above it out.
func (c Columns) bestHeader(rows []row) (index, found int) {
	for i, r := range rows {
		if count := c.countRoles(r.cells); count > found {
			index, found = i, count
		}
		if found == len(valueKeys) || found > 1 && countNumbers(r.cells) >= len(valueKeys) {
			break
		}
	}
	return index, found
}

func (t *table) width() int {
	width := len(t.header.cells)
	for _, r := range t.body {
		width = max(width, len(r.cells))
	}
	return width
}

// column returns the cells of a column that are not empty.
func (t *table) column(index int) []cell {
	var cells []cell
	for _, r := range t.body {
		if c := r.at(index); c.text != "" {
			cells = append(cells, c)
		}
	}
	return cells
}

// describe names a column as the user sees it in the file.
func (t *table) describe(index int) string {
	header := t.header.at(index)
	switch {
	case t.transposed && header.text != "":
		return "the row " + quote(header.text)
	case t.transposed:
		return "the row without a header"
	case header.text != "":
		return "the column " + quote(header.text)
	}
	return "column " + strconv.Itoa(index+1)
}

// headerRoles reads the header. Beside a weight column, "W" is the capacity.
func (t *table) headerRoles() []role {
	roles := make([]role, t.width())
	for i := range roles {
		roles[i] = roleOf(t.header.at(i).text)
	}
	for i := range roles {
		if t.header.at(i).text == "W" {
			roles[i] = roleCapacity
			if !slices.Contains(roles, roleWeight) {
				roles[i] = roleWeight
			}
		}
	}
	return roles
}

func (d *rawInstance) assignColumns(t *table) error {
	roles := t.headerRoles()
	t.columns = [4]int{-1, -1, -1, -1}
	if err := t.assignChosen(d.opts.Columns, roles); err != nil {
		return err
	}
	if err := t.assignByHeader(roles); err != nil {
		return err
	}
	if t.columns[roleName] < 0 {
		t.columns[roleName] = t.nameColumn(roles)
	}
	for r := range d.labels {
		d.labels[r] = labelOf(t.header.at(t.columns[r]).text, role(r))
	}
	for i, r := range roles {
		cells := t.column(i)
		switch {
		case slices.Contains(t.columns[:], i) || cells == nil:
		case r == roleCapacity || capacityIndex(t.header.at(i).text) > 0:
			d.takeCapacityColumn(t, i)
		case t.transposed:
			d.warn("line %d: %s was ignored", cells[0].line, t.describe(i))
		default:
			d.warn("%s was ignored", t.describe(i))
		}
	}
	return nil
}

// assignChosen applies the user's assignment, and clears the roles that it overrules.
func (t *table) assignChosen(chosen Columns, roles []role) error {
	for r, name := range chosen.byRole() {
		if name == "" {
			continue
		}
		index := slices.IndexFunc(t.header.cells, func(c cell) bool { return c.text == name })
		if index < 0 {
			index = slices.IndexFunc(t.header.cells, func(c cell) bool { return strings.EqualFold(c.text, name) })
		}
		if number, err := strconv.Atoi(name); err == nil && number >= 1 && number <= len(roles) {
			index = number - 1
		}
		if index < 0 {
			return t.columnsError(roles, t.header.line, "there is no column %s", quote(name))
		}
		if other := slices.Index(t.columns[:], index); other >= 0 {
			return t.columnsError(roles, t.header.line, "%s cannot be both %s and %s", t.describe(index), roleNames[other], roleNames[r])
		}
		t.columns[r] = index
	}
	for i, r := range roles {
		if slices.Contains(t.columns[:], i) || r <= roleName && t.columns[r] >= 0 ||
			r == roleThirdObjective && (chosen.C1 != "" || chosen.C2 != "") || r == roleSecondConstraint && chosen.W != "" {
			roles[i] = roleNone
		}
	}
	return nil
}

func (t *table) assignByHeader(roles []role) error {
	for i, r := range roles {
		line := t.header.at(i).line
		switch {
		case r == roleThirdObjective:
			return t.columnsError(roles, line, "%s looks like a third objective; %s", t.describe(i), onlyTwoObjectives)
		case r == roleSecondConstraint:
			return t.columnsError(roles, line, "%s looks like a second constraint; %s", t.describe(i), onlyOneConstraint)
		case r > roleWeight:
		case t.columns[r] < 0:
			t.columns[r] = i
		case r == roleWeight:
			return t.columnsError(roles, line, "%s and %s both look like weights; %s", t.describe(t.columns[r]), t.describe(i), onlyOneConstraint)
		default:
			return t.columnsError(roles, line, "%s and %s both look like %s", t.describe(t.columns[r]), t.describe(i), roleNames[r])
		}
	}
	var missing []string
	for r := range valueKeys {
		if t.columns[r] < 0 {
			missing = append(missing, roleNames[r])
		}
	}
	if missing == nil {
		return nil
	}
	if t.header.cells == nil {
		return t.columnsError(roles, t.header.line, "the table has no headers to say which column is which")
	}
	return t.columnsError(roles, t.header.line, "no header names %s", strings.Join(missing, " or "))
}

// nameColumn takes the best of the usual headers, or else a column of text to
// the left of the numbers.
func (t *table) nameColumn(roles []role) int {
	best, bestRank := -1, len(nameWords)+1
	for i, r := range roles {
		if r != roleName {
			continue
		}
		rank := strings.Index(nameWords, " "+normalise(t.header.at(i).text)+" ")
		if rank < 0 {
			rank = len(nameWords)
		}
		if rank < bestRank {
			best, bestRank = i, rank
		}
	}
	for i := 0; best < 0 && i < len(roles) && !slices.Contains(t.columns[:], i); i++ {
		if cells := t.column(i); 2*countNumbers(cells) < len(cells) {
			best = i
		}
	}
	return best
}

// labelOf gives no label for a header that only repeats our own name for the column.
func labelOf(header string, r role) string {
	if _, label, ok := cutLabel(header); ok {
		header = label
	} else if strings.TrimSuffix(normalise(header), "j") == valueKeys[r] && !strings.ContainsAny(header, "([") {
		return ""
	}
	return header
}

func (t *table) columnsError(roles []role, line int, cause string, args ...any) error {
	const previewRows = 8
	e := &ColumnsError{LineError: LineError{Line: line, Cause: fmt.Sprintf(cause, args...)}}
	padded := func(r row) []string {
		texts := make([]string, len(roles))
		for i := range texts {
			texts[i] = r.at(i).text
		}
		return texts
	}
	e.Header = padded(t.header)
	for _, r := range t.body[:min(previewRows, len(t.body))] {
		e.Rows = append(e.Rows, padded(r))
	}
	t.suggest(roles)
	for r, field := range []*string{&e.Suggested.C1, &e.Suggested.C2, &e.Suggested.W, &e.Suggested.Name} {
		if t.columns[r] >= 0 {
			*field = strconv.Itoa(t.columns[r] + 1)
		}
	}
	return e
}

// identifies reports whether a column only tells the items apart, by its header or by counting 1, 2, 3.
func (t *table) identifies(column int) bool {
	if namesIdentifier(t.header.at(column).text) {
		return true
	}
	cells := t.column(column)
	for i, c := range cells {
		if c.text != strconv.Itoa(i+1) && c.text != strconv.Itoa(i) {
			return false
		}
	}
	return len(cells) > 2 && column == 0
}

// suggest fills the open roles: by header, and then with columns of numbers from the left.
func (t *table) suggest(roles []role) {
	for r := range valueKeys {
		if usual := slices.Index(roles, role(r)); t.columns[r] < 0 && !slices.Contains(t.columns[:], usual) {
			t.columns[r] = usual
		}
	}
	for i := range roles {
		open := slices.Index(t.columns[:len(valueKeys)], -1)
		if open < 0 || roles[i] == roleCapacity || t.identifies(i) || slices.Contains(t.columns[:], i) {
			continue
		}
		if 2*countNumbers(t.column(i)) > len(t.body) {
			t.columns[open] = i
		}
	}
	if t.columns[roleName] < 0 {
		t.columns[roleName] = t.nameColumn(roles)
	}
}
