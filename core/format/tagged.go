//go:build !lean

package format

import (
	"strconv"

	"knapfront/core/knapsack"
)

// readTagged reads lines that start with their kind: "c" a comment, "n N", "i w c1 c2" and "W capacity".
func (d *rawInstance) readTagged(text string) error {
	var count cell
	s := &wordReader{rest: text}
	for words := s.row(); words != nil; words = s.row() {
		at := func(i int) cell { return cell{words[i], s.line} }
		switch tag := words[0]; {
		case tag == "c":
		case tag == "n" && len(words) == 2 && count.text == "":
			count = at(1)
		case tag == "W" && (len(words) > 2 || d.capacity.text != ""):
			return errorAt(s.line, "the file gives a second capacity; %s", onlyOneConstraint)
		case tag == "W" && len(words) == 2:
			d.capacity = at(1)
		case tag != "i":
			return errorAt(s.line, `expected "c" and a comment, "i w c1 c2", or one each of "n N" and "W capacity"`)
		case len(words) != 4:
			return errorAt(s.line, "item %d has %d numbers, not a weight and two profits; %s", len(d.items)+1, len(words)-1, onlyTwoObjectives)
		case len(d.items) == knapsack.MaxItems:
			return tooManyItems(s.line)
		default:
			d.items = append(d.items, rawItem{values: [3]cell{at(2), at(3), at(1)}})
		}
	}
	if count.text != strconv.Itoa(len(d.items)) {
		return errorAt(count.line, "the file declares %s items but holds %d", quote(count.text), len(d.items))
	}
	return nil
}
