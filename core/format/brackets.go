//go:build !lean

package format

import (
	"strconv"
	"strings"

	"knapfront/core/knapsack"
)

// readBrackets reads p, n and W, then [[c1…], [c2…]] and [w…].
func (d *rawInstance) readBrackets(text string) error {
	s := &wordReader{rest: strings.NewReplacer("[", " [ ", "]", " ] ", ",", " ").Replace(text)}
	objectives, count := s.word(), s.word()
	d.capacity = s.word()
	n, err := strconv.Atoi(count.text)
	if err != nil || n > knapsack.MaxItems {
		return tooManyItems(count.line)
	}
	lists, err := readLists(s)
	if err != nil {
		return err
	}
	p, _ := strconv.Atoi(objectives.text) // too large a number matches no file
	switch {
	case len(lists) <= p:
		return errorAt(s.line, "%s and the weights need %d lists, but the file has %d", countOf(objectives.text, "objective"), p+1, len(lists))
	case p != 2:
		return errorAt(objectives.line, "the file has %s; %s", countOf(objectives.text, "objective"), onlyTwoObjectives)
	case len(lists) > p+1:
		return errorAt(lists[p+1][0].line, "the file has %d lists of weights; %s", len(lists)-p, onlyOneConstraint)
	}
	for r, list := range lists {
		if len(list) != n {
			return errorAt(list[0].line, "the list for %s has %d numbers, but the file declares %d items", roleNames[r], len(list), n)
		}
	}
	for j := range n {
		d.items = append(d.items, rawItem{values: [3]cell{lists[0][j], lists[1][j], lists[2][j]}})
	}
	return nil
}

// readLists returns the innermost lists that are not empty.
func readLists(s *wordReader) (lists [][]cell, err error) {
	var list []cell
	depth, count := 0, 0
	for word := s.word(); word.text != ""; word = s.word() {
		count++
		switch {
		case count > maxCells:
			return nil, errorAt(word.line, "the file has more numbers than the limit of %d", maxCells)
		case word.text == "[":
			depth++
		case depth == 0:
			return nil, errorAt(word.line, "%s stands outside the lists", quote(word.text))
		case word.text != "]":
			list = append(list, word)
		case list == nil:
			depth--
		default:
			lists, list, depth = append(lists, list), nil, depth-1
		}
	}
	if depth > 0 {
		return nil, errorAt(s.line, "a list is opened and never closed; the file may be cut short")
	}
	return lists, nil
}
