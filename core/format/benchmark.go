package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"knapfront/core/knapsack"
)

// A wordReader yields the words of a benchmark file, without its comments.
type wordReader struct {
	rest    string
	line    int
	pending []string
	// countInComment is the n of a "# N50" comment: published vOptLib files lost that line end.
	countInComment cell
}

// row returns the words of the next line that has any, or nil at the end.
func (s *wordReader) row() []string {
	for s.rest != "" {
		var line string
		line, s.rest, _ = strings.Cut(s.rest, "\n")
		s.line++
		line, comment, _ := strings.Cut(line, "#")
		if n, ok := strings.CutPrefix(strings.TrimSpace(comment), "N"); ok && isDigits(n) {
			s.countInComment = cell{n, s.line}
		}
		var words []string
		for word := range strings.FieldsSeq(line) {
			// No file within the limits has more words than this.
			words = append(words, word)
			if len(words) > 3*knapsack.MaxItems+4 {
				break
			}
		}
		if words != nil {
			return words
		}
	}
	return nil
}

// word returns the next word, which is empty at the end.
func (s *wordReader) word() cell {
	if len(s.pending) == 0 {
		s.pending = s.row()
		if s.pending == nil {
			return cell{line: s.line}
		}
	}
	word := s.pending[0]
	s.pending = s.pending[1:]
	return cell{word, s.line}
}

// looksLikeBenchmark looks for sizes on the first line and numbers on the next.
// Two lines of three numbers are a table without headers.
func looksLikeBenchmark(text string) bool {
	s := wordReader{rest: text}
	first, second := s.row(), s.row()
	if first == nil || len(first) > 3 || len(first) == 3 && len(second) == 3 {
		return false
	}
	return isDigits(strings.Join(first, "")) && (second == nil || scanNumeral(second[0], DecimalPoint) != nil && !strings.Contains(second[0], ","))
}

func (d *rawInstance) readBenchmark(text string) error {
	s := &wordReader{rest: text}
	s.pending = s.row()
	ahead := *s
	second, third := ahead.row(), ahead.row()
	switch {
	case len(s.pending) == 2 && s.countInComment.text == "":
		d.format = MobkpInstances
	case len(s.pending) == 3 && len(second) == 1 && len(third) > 1:
		d.format = Mobkp
	default:
		d.format = VOptLib
	}
	n, err := d.readSizes(s)
	if err != nil {
		return err
	}
	if isDigits(text[len(text)-1:]) {
		d.warn("line %d: the file stops without a line end; check that its last number is not cut short", 1+strings.Count(text, "\n"))
	}
	if d.format == VOptLib {
		return d.readVOptLib(s, n)
	}
	return d.readMobkp(s, n)
}

func (d *rawInstance) readSizes(s *wordReader) (int, error) {
	// A comment that only repeats n, as "# N50" above "50", has lost nothing.
	count, ahead := s.countInComment, *s
	if first, second := ahead.word(), ahead.word(); count.text == "" || first.text == count.text && second.text == "2" {
		count = s.word()
	}
	objectives, constraints := s.word(), cell{text: "1"}
	if d.format != MobkpInstances {
		constraints = s.word()
	}
	n, err := strconv.Atoi(count.text)
	switch {
	case objectives.text == "2" && constraints.text == "1":
		if err != nil || n > knapsack.MaxItems {
			return 0, tooManyItems(count.line)
		}
		return n, nil
	case !s.fits(n, objectives.text, constraints.text):
		return 0, errorAt(count.line, "this list of numbers is not in a format that knapfront reads")
	case objectives.text != "2":
		return 0, errorAt(objectives.line, "the file has %s; %s", countOf(objectives.text, "objective"), onlyTwoObjectives)
	}
	return 0, errorAt(constraints.line, "the file has %s; %s", countOf(constraints.text, "constraint"), onlyOneConstraint)
}

func countOf(count, noun string) string {
	if count != "1" {
		noun += "s"
	}
	return count + " " + noun
}

// fits reports whether the rest of a file has the shape that these sizes give
// it. If not, they are not sizes, and a message must not quote them as such.
func (s wordReader) fits(n int, objectives, constraints string) bool {
	p, pErr := strconv.ParseUint(objectives, 10, 8)
	k, kErr := strconv.ParseUint(constraints, 10, 8)
	if pErr != nil || kErr != nil {
		return false
	}
	byItem := s
	capacities, firstItem := byItem.row(), byItem.row()
	if len(capacities) == int(k) && len(firstItem) == int(p+k) && p+k > 1 {
		return true
	}
	words := 0
	for s.word().text != "" {
		words++
	}
	return words == n*int(p+k)+int(k)
}

func (d *rawInstance) readVOptLib(s *wordReader, n int) error {
	for r := range valueKeys {
		for j := range n {
			value := s.word()
			if value.text == "" {
				return errorAt(value.line, "the file ends before %s of item %d of %d", roleNames[r], j+1, n)
			}
			if j == len(d.items) {
				d.items = append(d.items, rawItem{})
			}
			d.items[j].values[r] = value
		}
	}
	// With one number lost anywhere, the capacity would pass for the last weight,
	// so an option cannot stand in for it.
	d.capacity = s.word()
	if d.capacity.text == "" {
		return errorAt(s.line, "the file ends before the capacity: %d items need %d numbers, and one is missing", n, 3*n+1)
	}
	if extra := s.word(); extra.text != "" {
		return errorAt(extra.line, "%s follows the capacity: there are more numbers than %d items need", quote(extra.text), n)
	}
	return nil
}

// mobkpOrder gives the roles along a row.
func mobkpOrder(f Format) [3]role {
	if f == MobkpInstances {
		return [3]role{roleWeight, roleC1, roleC2}
	}
	return [3]role{roleC1, roleC2, roleWeight}
}

func (d *rawInstance) readMobkp(s *wordReader, n int) error {
	row := s.row()
	if len(row) != 1 {
		return errorAt(s.line, "the capacity must follow the sizes, alone on its line")
	}
	d.capacity = cell{row[0], s.line}
	for j := range n {
		row = s.row()
		if row == nil {
			return errorAt(s.line, "the file ends after %d of its %d items", j, n)
		}
		if len(row) != 3 {
			return errorAt(s.line, "item %d of %d needs 3 numbers, but its line has %d", j+1, n, len(row))
		}
		var item rawItem
		for i, r := range mobkpOrder(d.format) {
			item.values[r] = cell{row[i], s.line}
		}
		d.items = append(d.items, item)
	}
	row = s.row()
	if row == nil {
		return nil
	}
	if d.format == Mobkp || len(row) != 1 || !isDigits(row[0]) {
		return errorAt(s.line, "the file goes on after the %d items it declares", n)
	}
	d.skipAnswers(s, row[0])
	return nil
}

// skipAnswers passes the published frontier that ends a mobkp-instances file.
func (d *rawInstance) skipAnswers(s *wordReader, declared string) {
	start, points := s.line, 0
	for row := s.row(); len(row) == 2; row = s.row() {
		points++
	}
	if strconv.Itoa(points) != declared || s.row() != nil {
		d.warn("line %d: the rest of the file was ignored; it is not the list of points that it declares", start)
	}
}

// checkNumbersOnly refuses to write a file that would stand for another problem.
func checkNumbersOnly(in knapsack.Instance, f Format) error {
	const others = "use JSON, CSV or LP"
	if k := slices.Index(in.Minimise[:], true); k >= 0 {
		return fmt.Errorf("the format %s cannot say that %s is minimised; %s", f, valueKeys[k], others)
	}
	if j := slices.IndexFunc(in.Items, func(item knapsack.Item) bool { return item.Fixed != knapsack.Free }); j >= 0 {
		return fmt.Errorf("the format %s cannot say that item %d is fixed; %s", f, j+1, others)
	}
	return nil
}

func writeVOptLib(in knapsack.Instance) []byte {
	n := len(in.Items)
	out := fmt.Appendf(nil, "# Problem : N=%d/P=2/K=1\n\n# N\n%d\n\n# P\n2\n\n# K\n1\n", n, n)
	for r, heading := range []string{"Objectif 1", "Objectif 2", "Contrainte 1"} {
		out = fmt.Appendf(out, "\n# %s\n", heading)
		for j := range in.Items {
			out = fmt.Appendln(out, itemTexts(in, j)[r])
		}
	}
	return fmt.Appendf(out, "\n%s\n", in.Units.Weight.Format(in.Capacity))
}

func writeMobkp(in knapsack.Instance, f Format) []byte {
	out := fmt.Appendf(nil, "%d 2", len(in.Items))
	if f == Mobkp {
		out = append(out, " 1"...)
	}
	out = fmt.Appendf(out, "\n%s\n", in.Units.Weight.Format(in.Capacity))
	order := mobkpOrder(f)
	for j := range in.Items {
		values := itemTexts(in, j)
		out = fmt.Appendln(out, values[order[0]], values[order[1]], values[order[2]])
	}
	return out
}
