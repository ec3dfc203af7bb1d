package format

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// ParseColumns reads a list such as "c1=Jobs,c2=Trees,w=4". It also takes the columns without
// keys, in the order c1, c2, w, name, fixed.
func ParseColumns(text string) (Columns, error) {
	var c Columns
	order := []string{"c1", "c2", "w", "name", "fixed"}
	fields := map[string]*string{"c1": &c.C1, "c2": &c.C2, "w": &c.W, "name": &c.Name, "fixed": &c.Fixed}
	for i, part := range strings.Split(text, ",") {
		key, column, keyed := strings.Cut(part, "=")
		if !keyed && i < len(order) {
			key, column = order[i], part
		}
		field := fields[strings.ToLower(strings.TrimSpace(key))]
		column = strings.TrimSpace(column)
		if field == nil || *field != "" || column == "" {
			return c, errors.New("give c1, c2, w, name and fixed once each at most, as in c1=Jobs,c2=Trees,w=4")
		}
		*field = column
	}
	return c, nil
}

// byRole lists the user's choices in the order of the roles.
func (c Columns) byRole() [5]string { return [5]string{c.C1, c.C2, c.W, c.Name, c.Fixed} }

// roleOf lets the headers that the user named overrule the usual ones.
func (c Columns) roleOf(header string) role {
	for r, name := range c.byRole() {
		if name != "" && !isDigits(name) && isHeaded(header, name) {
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
		if roles[i] == roleFixed && !t.holdsFixings(i) {
			roles[i] = roleNone
		}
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

var noColumns = [...]int{roleC1: -1, roleC2: -1, roleWeight: -1, roleName: -1, roleFixed: -1}

func (d *rawInstance) assignColumns(t *table) error {
	roles := t.headerRoles()
	t.columns = noColumns
	if err := t.assignChosen(t.withDirected(d.opts.Columns, roles), roles); err != nil {
		return err
	}
	if err := t.assignByHeader(roles); err != nil {
		return err
	}
	if t.columns[roleName] < 0 && d.opts.Columns.Name != NoColumn {
		t.columns[roleName] = t.nameColumn(roles)
	}
	d.readLabels(t)
	if t.columns[roleFixed] >= 0 {
		t.fixing = []int{t.columns[roleFixed]}
	}
	for i, r := range roles {
		cells := t.column(i)
		switch {
		case slices.Contains(t.columns[:], i) || cells == nil:
		case r == roleFixed:
			t.fixing = append(t.fixing, i)
			t.columns[roleFixed] = t.fixing[0]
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

func (d *rawInstance) readLabels(t *table) {
	weights := t.header.at(t.columns[roleWeight]).text
	for k := range d.directions {
		header := t.header.at(t.columns[k])
		label, direction := cutDirection(header.text)
		d.labels[k], d.directions[k] = labelOf(label, role(k)), direction
		d.isWeight[k] = t.columns[k] == t.columns[roleWeight]
		if d.isWeight[k] {
			weights = label
		}
		if _, _, ours := cutLabel(label); !ours && d.opts.Directions[k] == "" && strings.HasSuffix(header.text, "(min)") && mentions(label, timeWords) {
			d.warn("line %d: %s is minimised; if (min) means minutes and more is better, maximise %s", header.line, quote(header.text), valueKeys[k])
		}
	}
	d.labels[roleWeight] = labelOf(weights, roleWeight)
}

// withDirected takes "NPV (max)" and "Risk (min)" for the criteria, if nothing else names them.
func (t *table) withDirected(chosen Columns, roles []role) Columns {
	var directed []int
	for i, header := range t.header.cells {
		if _, direction := cutDirection(header.text); direction != "" && roles[i] != roleCapacity {
			directed = append(directed, i)
		}
	}
	if len(directed) == 2 && chosen.C1+chosen.C2 == "" && !slices.Contains(roles, roleC1) && !slices.Contains(roles, roleC2) {
		chosen.C1, chosen.C2 = columnNumber(directed[0]), columnNumber(directed[1])
	}
	return chosen
}

// find returns the column with a number or a header, or -1.
func (t *table) find(name string) int {
	if number, err := strconv.Atoi(name); err == nil && number >= 1 && number <= t.width() {
		return number - 1
	}
	if index := slices.IndexFunc(t.header.cells, func(c cell) bool { return c.text == name }); index >= 0 {
		return index
	}
	return slices.IndexFunc(t.header.cells, func(c cell) bool { return isHeaded(c.text, name) })
}

// isHeaded lets "risk" name the column "c2: Risk (min)".
func isHeaded(header, name string) bool {
	bare, _ := cutDirection(header)
	r, label, ok := cutLabel(bare)
	return strings.EqualFold(header, name) || strings.EqualFold(bare, name) || ok && (strings.EqualFold(label, name) || name == valueKeys[r])
}

// assignChosen applies the user's assignment, and clears the roles that it overrules.
func (t *table) assignChosen(chosen Columns, roles []role) error {
	for r, name := range chosen.byRole() {
		if name == "" || name == NoColumn && role(r) >= roleName {
			continue
		}
		index := t.find(name)
		if index < 0 {
			return t.columnsError(roles, t.header.line, "there is no column %s", quote(name))
		}
		if other := slices.Index(t.columns[:], index); other >= 0 && role(r) != roleWeight {
			return t.columnsError(roles, t.header.line, "%s cannot be both %s and %s", t.describe(index), roleNames[other], roleNames[r])
		}
		t.columns[r] = index
	}
	weights := slices.Index(roles, roleWeight)
	for i, r := range roles {
		if slices.Contains(t.columns[:], i) || r <= roleFixed && chosen.byRole()[r] != "" ||
			r == roleThirdObjective && (chosen.C1 != "" || chosen.C2 != "") || r == roleSecondConstraint && chosen.W != "" {
			roles[i] = roleNone
		}
	}
	// A cost that was chosen as a criterion is still the weight, if no other column is.
	if t.columns[roleWeight] < 0 && !slices.Contains(roles, roleWeight) && slices.Contains(t.columns[:roleWeight], weights) {
		t.columns[roleWeight] = weights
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
		if cells := t.column(i); 2*countNumbers(cells) < len(cells) && roles[i] != roleFixed {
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
