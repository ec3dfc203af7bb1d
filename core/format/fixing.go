package format

import (
	"strings"

	"knapfront/core/knapsack"
)

// Headers of a column that fixes items, and what its cells may say, normalised.
const (
	fixInWords = " fixed fix fixedin mandatory required must musthave mustdo mustinclude compulsory obligatory forced force" +
		" forcein locked committed obligatoire obligatorio obrigatório pflicht "
	fixOutWords = " fixedout forceout excluded exclude forbidden banned "
	yesWords    = " yes y true x 1 ja oui si sí sim wahr vrai "
	noWords     = " no n false 0 free optional none nein non não falsch faux "
)

// parseFixing reads a cell. A plain yes means what its header says.
func parseFixing(text, header string) (fixing knapsack.Fixing, ok bool) {
	word := strings.TrimSuffix(strings.ToLower(strings.TrimSpace(text)), ".0")
	compact := strings.ReplaceAll(word, " ", "")
	yes := inList(yesWords, word) || inList(" ✓ ✔ ☑ × ", word)
	switch {
	case word == "out" || inList(fixOutWords, compact), yes && inList(fixOutWords, normalise(header)):
		return knapsack.FixedOut, true
	case word == "in" || inList(fixInWords, compact), yes:
		return knapsack.FixedIn, true
	}
	return knapsack.Free, strings.Trim(word, "-–☐") == "" || inList(noWords, word)
}

// fix applies one cell to the item that is being read.
func (d *rawInstance) fix(item *rawItem, c cell, header string) error {
	fixing, ok := parseFixing(c.text, header)
	switch {
	case !ok:
		return errorAt(c.line, "item %d is fixed as %s; write in, out, yes or no, or leave it empty", len(d.items)+1, quote(c.text))
	case fixing == knapsack.Free:
	case item.fixed != knapsack.Free && item.fixed != fixing:
		return errorAt(c.line, "item %d is fixed both in and out", len(d.items)+1)
	default:
		item.fixed = fixing
	}
	return nil
}

// holdsFixings tells a column "Fixed" of ticks from one of fixed costs or of free text.
func (t *table) holdsFixings(column int) bool {
	cells, known, numbers := t.column(column), 0, 0
	for _, c := range cells {
		if _, ok := parseFixing(c.text, ""); ok {
			known++
		} else if isNumeric(c.text) {
			numbers++
		}
	}
	return cells == nil || known > 2*numbers
}

// warnOfZeros speaks up where 0 stands beside empty cells, and so may mean x = 0.
func (d *rawInstance) warnOfZeros(t *table, column int) {
	cells := t.column(column)
	if len(cells) >= len(d.items) || !strings.HasPrefix(normalise(t.header.at(column).text), "fix") {
		return
	}
	for _, c := range cells {
		if c.text == "0" {
			d.warn(`line %d: 0 in %s leaves the item free; write "out" to keep it out`, c.line, t.describe(column))
			return
		}
	}
}
