package format

import (
	"strings"

	"knapfront/core/knapsack"
	"knapfront/internal/base/csvtext"
)

// A table may have this much beside its items: titles, notes and extra columns.
const (
	maxRowsOrColumns = knapsack.MaxItems + 200
	maxCells         = 500_000
)

// A row is a line of a table that is not blank.
type row struct {
	line int
	// cells ends with the last one that is not empty; width counts them all.
	cells []cell
	width int
}

func (r row) at(column int) cell {
	if column < 0 || column >= len(r.cells) {
		return cell{line: r.line}
	}
	return r.cells[column]
}

// texts returns the cells that are not empty.
func (r row) texts() []string {
	var texts []string
	for _, c := range r.cells {
		if c.text != "" {
			texts = append(texts, c.text)
		}
	}
	return texts
}

func (r row) String() string { return strings.Join(r.texts(), ", ") }

func countNumbers(cells []cell) int {
	count := 0
	for _, c := range cells {
		if isNumeric(c.text) {
			count++
		}
	}
	return count
}

// A splitter cuts text into cells. A space as the delimiter stands for any run of spaces.
type splitter struct {
	rest      string
	line      int
	delimiter byte
	cells     int
}

// rows reads on until it has the given number of rows, or the text ends.
func (s splitter) rows(most int) ([]row, error) {
	var rows []row
	for s.rest != "" && len(rows) < most {
		r, err := s.row()
		if err != nil {
			return rows, err
		}
		if r.cells != nil {
			rows = append(rows, r)
		}
	}
	return rows, nil
}

func (s *splitter) row() (row, error) {
	r := row{line: s.line}
	for more := true; more; {
		c := cell{line: s.line}
		var err error
		c.text, more, err = s.cell()
		if err != nil {
			return r, err
		}
		r.width++
		if c.text == "" {
			continue
		}
		if r.width > maxRowsOrColumns {
			return r, errorAt(c.line, "there are more columns than the limit of %d items allows", knapsack.MaxItems)
		}
		s.cells += r.width - len(r.cells)
		if s.cells > maxCells {
			return r, errorAt(c.line, "the table has more than %d cells", maxCells)
		}
		for len(r.cells) < r.width-1 {
			r.cells = append(r.cells, cell{line: c.line})
		}
		r.cells = append(r.cells, c)
	}
	s.line++
	return r, nil
}

// cell reads one cell and the delimiter after it. A cell that only starts with
// a quote, such as `"Big" box`, is plain text.
func (s *splitter) cell() (text string, more bool, err error) {
	s.rest = strings.TrimLeft(s.rest, " ")
	if strings.HasPrefix(s.rest, `"`) {
		end := closingQuote(s.rest)
		if end < 0 {
			return "", false, errorAt(s.line, "a quote is opened and never closed; the file may be cut short")
		}
		quoted, after := s.rest[1:end], *s
		after.rest = s.rest[end+1:]
		if tail, more := after.plain(); csvtext.Trim(tail) == "" {
			s.rest, s.line = after.rest, s.line+strings.Count(quoted, "\n")
			text = strings.ReplaceAll(quoted, `""`, `"`)
			if !strings.HasPrefix(text, csvtext.Mark) {
				text = csvtext.Trim(text)
			}
			return text, more, nil
		}
	}
	text, more = s.plain()
	return csvtext.Trim(text), more, nil
}

func (s *splitter) plain() (text string, more bool) {
	text = s.rest
	for i := range len(text) {
		if text[i] == s.delimiter || text[i] == '\n' {
			s.rest = text[i+1:]
			return text[:i], text[i] == s.delimiter
		}
	}
	s.rest = ""
	return text, false
}

func closingQuote(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if !strings.HasPrefix(text[i+1:], `"`) {
			return i
		}
		i++
	}
	return -1
}

// newSplitter obeys a "sep=" line, or else takes the delimiter under which the
// first rows look most like an instance.
func newSplitter(text string) splitter {
	first, rest, _ := strings.Cut(text, "\n")
	first = strings.TrimLeft(first, `"`)
	if len(first) > 4 && strings.EqualFold(first[:4], "sep=") {
		return splitter{rest: rest, line: 2, delimiter: first[4]}
	}
	// A row of three numbers outweighs all rows of two, and a known header all rows of three.
	const sampleRows, fullRow, knownHeader = 100, 100, 100 * 100
	best, bestScore := splitter{rest: text, line: 1, delimiter: ','}, 0
	for _, delimiter := range []byte("\t;,| ") {
		if delimiter == ' ' && bestScore >= fullRow {
			break // names and titles hold spaces, so they are the last resort
		}
		s := splitter{rest: text, line: 1, delimiter: delimiter}
		sample, _ := s.rows(sampleRows) // an error shows again when the whole text is split
		score := 0
		for _, r := range sample {
			if numbers := countNumbers(r.cells); numbers >= len(valueKeys) {
				score += fullRow
			} else if numbers == 2 {
				score++
			}
		}
		if _, found := (Columns{}).bestHeader(sample); max(found, (Columns{}).countRoles(leadingCells(sample))) == len(valueKeys) {
			score += knownHeader
		}
		if score > bestScore {
			best, bestScore = s, score
		}
	}
	return best
}
