package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
)

// A table has one item in each row, whichever way the file has them.
type table struct {
	// above holds titles and notes.
	above  []row
	header row
	body   []row
	// transposed says that the items ran across the file's columns.
	transposed bool
	// columns gives the column of c1, c2, the weight, the name and the fixed items; -1 is none.
	columns [5]int
	// fixing lists every column that fixes items, such as both "Required" and "Excluded".
	fixing []int
}

func (d *rawInstance) readTable(text string) error {
	if at := strings.Index(text, "\n\n"+csvtext.Warning); at >= 0 && strings.Count(text[at+2:], "\n") == 0 {
		d.warn("%s", text[at+2+len(csvtext.Warning):])
		text = text[:at]
	}
	s := newSplitter(text)
	d.format = CSV
	if s.delimiter == '\t' {
		d.format = TSV
	}
	rows, err := s.rows(maxRowsOrColumns + 1)
	if err != nil {
		return err
	}
	if len(rows) > maxRowsOrColumns {
		return tooManyItems(rows[knapsack.MaxItems].line)
	}
	t, err := d.findTable(d.takeCapacity(rows))
	if err != nil {
		return err
	}
	return d.readColumns(t, s.delimiter)
}

func (d *rawInstance) readColumns(t *table, delimiter byte) error {
	d.table = t
	if err := d.assignColumns(t); err != nil {
		return err
	}
	if err := d.chooseCapacity(t); err != nil {
		return err
	}
	totals, err := d.readBody(t)
	if err != nil {
		return err
	}
	if err := d.normaliseNumbers(delimiter); err != nil {
		return err
	}
	if err := d.checkTotals(t, totals); err != nil {
		return err
	}
	return d.readAbove(t.above)
}

// findTable finds the header, and transposes a table whose items run across.
func (d *rawInstance) findTable(rows []row) (*table, error) {
	header, found := d.opts.Columns.bestHeader(rows)
	if d.isTransposed(rows, found) {
		return d.transpose(rows)
	}
	if found >= 2 {
		return &table{above: rows[:header], header: rows[header], body: rows[header+1:]}, nil
	}
	first := slices.IndexFunc(rows, func(r row) bool { return countNumbers(r.cells) >= len(valueKeys) })
	for i := 1; first < 0 && i < len(rows); i++ {
		// Under a header, two columns will do: the weight may be the second criterion.
		if header := rows[i-1]; countNumbers(rows[i].cells) == 2 && countNumbers(header.cells) == 0 && len(header.texts()) >= 2 {
			return &table{above: rows[:i-1], header: header, body: rows[i:]}, nil
		}
	}
	if first < 0 {
		return nil, errorAt(firstLine(rows), "no table with three columns of numbers (c1, c2 and w) was found, "+
			"and the text is in no other format that knapfront reads")
	}
	// Rows just above may be items with a cell missing.
	for first > 0 && countNumbers(rows[first-1].cells) > 0 && rows[first-1].width >= rows[first].width {
		first--
	}
	if first > 0 && len(rows[first-1].texts()) >= len(valueKeys) {
		return &table{above: rows[:first-1], header: rows[first-1], body: rows[first:]}, nil
	}
	return &table{above: rows[:first], header: row{line: rows[first].line, width: rows[first].width}, body: rows[first:]}, nil
}

func firstLine(rows []row) int {
	if len(rows) == 0 {
		return 1
	}
	return rows[0].line
}

func leadingCells(rows []row) []cell {
	var cells []cell
	for _, r := range rows {
		cells = append(cells, r.cells[slices.IndexFunc(r.cells, func(c cell) bool { return c.text != "" })])
	}
	return cells
}

// isTransposed goes by the headers where they are all known, and else by the
// shape. Two known headers are not enough: items are often called P1 and P2.
func (d *rawInstance) isTransposed(rows []row, foundAlongRow int) bool {
	if foundAlongRow == len(valueKeys) {
		return false
	}
	if d.opts.Columns.countRoles(leadingCells(rows)) == len(valueKeys) {
		return true
	}
	numeric, widest := 0, 0
	for _, r := range rows {
		if count := countNumbers(r.cells); count >= len(valueKeys) {
			numeric, widest = numeric+1, max(widest, count)
		}
	}
	return numeric >= len(valueKeys) && numeric <= len(valueKeys)+1 && widest > len(valueKeys)+1
}

func (d *rawInstance) transpose(rows []row) (*table, error) {
	t := &table{transposed: true}
	width := 0
	for _, r := range rows {
		width = max(width, len(r.cells))
	}
	var block []row
	for _, r := range rows {
		if texts := r.texts(); d.opts.Columns.roleOf(texts[0]) != roleNone && len(texts) > 1 || len(texts) > max(2, width/2) {
			block = append(block, r)
		} else {
			t.above = append(t.above, r)
		}
	}
	if width*len(block) > maxCells {
		return nil, errorAt(block[0].line, "the table has more than %d cells", maxCells)
	}
	for column := range width {
		transposed := row{line: firstLine(block), width: len(block)}
		for _, r := range block {
			transposed.cells = append(transposed.cells, r.at(column))
		}
		if transposed.texts() != nil {
			t.body = append(t.body, transposed)
		}
	}
	if len(t.body) == 0 {
		return nil, errorAt(firstLine(rows), "the headers have no numbers beside them")
	}
	t.header = row{line: t.body[0].line, width: len(block)}
	if countNumbers(t.body[0].cells) < len(valueKeys) {
		t.header, t.body = t.body[0], t.body[1:]
	}
	for i := range d.capacities {
		d.capacities[i].column = -1 // they stood in the columns of the file, which are now rows
	}
	t.body = d.takeCapacity(t.body)
	return t, nil
}

func (t *table) item(r row) rawItem {
	item := rawItem{name: r.at(t.columns[roleName])}
	for i := range item.values {
		item.values[i] = r.at(t.columns[i])
	}
	return item
}

// readBody takes the items. It returns the rows that are labelled as totals,
// to be checked once the numbers are known.
func (d *rawInstance) readBody(t *table) (totals []rawItem, err error) {
	last := -1
	for i, r := range t.body {
		if item := t.item(r); countNumbers(item.values[:]) > 0 && !t.isTotal(r) {
			last = i
		}
	}
	for i, r := range t.body {
		item := t.item(r)
		numbers := countNumbers(item.values[:])
		switch {
		case numbers == 0 && d.takeDirectionRow(item):
		case t.isTotal(r) && numbers == len(valueKeys):
			totals = append(totals, item)
		case strings.Trim(r.String(), "-=:+, ") == "":
			// A rule under the header, as Markdown has.
		case t.isTotal(r), numbers < len(valueKeys) && strings.HasPrefix(r.String(), "# "),
			numbers == 0 && (i > last || r.String() == t.header.String() || i == 0 && item.name.text == ""):
			d.ignore(r)
		case len(d.items) == knapsack.MaxItems:
			return nil, tooManyItems(r.line)
		default:
			if err := d.checkWidth(t, r); err != nil {
				return nil, err
			}
			for _, column := range t.fixing {
				if err := d.fix(&item, r.at(column), t.header.at(column).text); err != nil {
					return nil, err
				}
			}
			item.name.text = unescapeName(item.name.text)
			d.items = append(d.items, item)
		}
	}
	if len(d.items) == 0 && len(t.body) > 0 {
		return nil, errorAt(t.body[0].line, "no item has a number for c1, c2 or the weight")
	}
	if len(d.items) == 0 {
		return nil, errorAt(t.header.line, "the header has no items under it")
	}
	for _, column := range t.fixing {
		d.warnOfZeros(t, column)
	}
	return totals, nil
}

func (d *rawInstance) ignore(r row) { d.warn("line %d: %s was ignored", r.line, quote(r.String())) }

func (t *table) isTotal(r row) bool {
	return inList(totalWords, normalise(cmp.Or(r.at(t.columns[roleName]).text, r.texts()[0]))) &&
		!strings.HasPrefix(r.at(t.columns[roleName]).text, csvtext.Mark)
}

// checkWidth catches cells that have slid sideways, as when 12,5 is not quoted.
func (d *rawInstance) checkWidth(t *table, r row) error {
	if beyond := r.cells[min(t.header.width, len(r.cells)):]; countNumbers(beyond) > 0 {
		return errorAt(r.line, "this row has %d cells but the header has %d; a cell that holds the delimiter must be in quotes",
			len(r.cells), t.header.width)
	}
	if r.width < len(t.header.cells) && r.width < t.body[0].width && isNumeric(t.body[0].at(r.width).text) {
		d.warn("line %d: this row has %d cells but the header has %d; check that none is missing", r.line, r.width, len(t.header.cells))
	}
	return nil
}

// readAbove takes the title, and holds the file to a number of items it declares.
func (d *rawInstance) readAbove(rows []row) error {
	for _, r := range rows {
		texts := r.texts()
		key, title := normalise(texts[0]), strings.TrimLeft(r.String(), "# ")
		if len(texts) == 2 && key == "title" {
			title = unescapeName(texts[1])
		}
		switch {
		case len(texts) == 2 && inList(countWords, key) && isDigits(texts[1]):
			if texts[1] != strconv.Itoa(len(d.items)) {
				return errorAt(r.line, "the file declares %s items but holds %d", quote(texts[1]), len(d.items))
			}
		case d.title == "" && !tooLong(title) && (key == "title" || countNumbers(r.cells) == 0):
			d.title = title
		default:
			d.ignore(r)
		}
	}
	return nil
}
