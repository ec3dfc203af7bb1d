package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"knapfront/internal/base/csvtext"
)

// A Direction says whether more or less of a criterion is better.
type Direction string

// The directions. The zero value leaves the choice to the file.
const (
	Maximise Direction = "max"
	Minimise Direction = "min"
)

func (d Direction) participle() string { return string(d) + "imised" }

func directionOf(minimised bool) Direction {
	if minimised {
		return Minimise
	}
	return Maximise
}

// SetDirection applies a direction to the criteria in a list such as "c1,c2".
func (o *Options) SetDirection(list string, direction Direction) error {
	for name := range strings.SplitSeq(list, ",") {
		k := slices.Index([]string{"c1", "c2", "z1", "z2"}, normalise(name)) % 2
		if k < 0 {
			return fmt.Errorf("%s is not a criterion: give c1, c2 or c1,c2", quote(name))
		}
		if o.Directions[k] != "" && o.Directions[k] != direction {
			return fmt.Errorf("%s cannot be both minimised and maximised", valueKeys[k])
		}
		o.Directions[k] = direction
	}
	return nil
}

func directionNamed(word string) Direction {
	switch word = normalise(word); {
	case inList(" min minimise minimize minimised minimized lowerisbetter lessisbetter ", word):
		return Minimise
	case inList(" max maximise maximize maximised maximized higherisbetter moreisbetter ", word):
		return Maximise
	}
	return ""
}

// cutDirection reads "Risk (min)", "Risk [min] (%)", "Risk (%, min)" and
// "Minimise risk". It leaves "Max speed" alone, which names a quantity.
func cutDirection(header string) (rest string, direction Direction) {
	const groupsTried = 2
	before := header
	for range groupsTried {
		open, end := strings.LastIndexAny(before, "([（"), strings.LastIndexAny(before, ")]）")
		if open < 0 || end < open {
			break
		}
		last := open + max(0, strings.LastIndexAny(header[open:end], ",;"))
		switch direction := directionNamed(header[last:end]); {
		case direction == "":
			before = header[:open]
		case last > open:
			return header[:last] + header[end:], direction
		default:
			_, size := utf8.DecodeRuneInString(header[end:])
			return csvtext.Trim(csvtext.Trim(header[:open]) + header[end+size:]), direction
		}
	}
	if verb, rest, found := strings.Cut(header, " "); found && len(verb) >= len("minimise") && directionNamed(verb) != "" {
		return csvtext.Trim(rest), directionNamed(verb)
	}
	return header, ""
}

// takeDirectionRow reads a row that has "max" or "min" under each criterion.
func (d *rawInstance) takeDirectionRow(item rawItem) bool {
	directions := [2]Direction{directionNamed(item.values[roleC1].text), directionNamed(item.values[roleC2].text)}
	if directions[0] == "" || directions[1] == "" || d.directions != [2]Direction{} {
		return false
	}
	d.directions = directions
	return true
}

// Words in a label, in lower case and without a plural s.
const (
	timeWords = " time duration delay wait "
	badWords  = " risk cost price expense expenditure spend spending capex opex loss losse penalty penaltie damage harm" +
		" emission co carbon pollution waste noise error defect failure variance volatility debt distance effort weight min" +
		" risiko risque riesgo risco rischio kosten coût cout coste costo custo prix prei precio" + timeWords
	reversingWords = " saved saving avoided reduction reduced cut prevented mitigated mitigation removed abated captured" +
		" adjusted free benefit effectiveness efficiency "
)

func mentions(label, list string) bool {
	words := strings.FieldsFunc(strings.ToLower(label), func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.ContainsFunc(words, func(word string) bool { return inList(list, strings.TrimSuffix(word, "s")) })
}

// soundsBad holds for "Risk" and "Total costs", but not for "Cost savings".
func soundsBad(label string) bool {
	return mentions(label, badWords) && !mentions(label, reversingWords)
}

// minimised prefers the options to the file, and warns where the default looks wrong.
func (d *rawInstance) minimised() (minimise [2]bool) {
	for k, chosen := range d.opts.Directions {
		switch own := d.directions[k]; {
		case chosen != "" && own != "" && chosen != own:
			d.warn("%s is %s as asked, though the file has it %s", valueKeys[k], chosen.participle(), own.participle())
		case chosen != "":
		case own != "":
			chosen = own
		case soundsBad(d.labels[k]) || d.isWeight[k]:
			name := valueKeys[k]
			if d.labels[k] != "" {
				name += ", " + quote(d.labels[k]) + ","
			}
			d.warn("%s is maximised; if less is better, minimise %s", name, valueKeys[k])
		}
		minimise[k] = chosen == Minimise
	}
	return minimise
}
