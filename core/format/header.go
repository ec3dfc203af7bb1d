package format

import (
	"slices"
	"strings"
	"unicode"

	"knapfront/internal/base/csvtext"
)

// valueKeys are our own names for an item's three values.
var valueKeys = [3]string{"c1", "c2", "w"}

// The usual headers, normalised, with a space on both sides of each.
const (
	profitWords = " c p z f v profit profits value values val obj objective objectives criterion criteria crit" +
		" benefit gain utility score return objectif objetivo valor valeur wert nutzen gewinn lucro "
	weightWords   = " w wt wgt weight weights cost costs size mass volume poids peso gewicht kosten constraint "
	capacityWords = " capacity cap knapsackcapacity totalcapacity maxcapacity budget totalbudget limit weightlimit" +
		" maxweight maximumweight wmax capacité capacite capacidad capacidade capacità kapazität "
	// Where several columns could name the items, the earliest word here wins.
	nameWords = " name itemname projectname names nom nome nombre label item items project object objet article" +
		" product id itemid itemno no nr number index j i "
	identifierWords = " id ids code key ref reference no nr num number index row rank serial sku "
	totalWords      = " total totals sum grandtotal subtotal summe gesamt somme soma "
	statisticWords  = " average avg mean median minimum maximum count mittelwert moyenne "
	countWords      = " n items numberofitems "
)

func inList(words, word string) bool { return word != "" && strings.Contains(words, " "+word+" ") }

// normalise reduces a header to its letters and digits in lower case, without a
// unit in brackets: "Profit_1 (€)" becomes "profit1", and so does "Profit (1)".
func normalise(header string) string {
	const longest = 400
	if len(header) > longest {
		return ""
	}
	if at := strings.IndexAny(header, "([（"); at > 0 && !isDigits(strings.Trim(header[at:], "()[]（） ")) {
		header = header[:at]
	}
	return strings.Map(func(r rune) rune {
		switch {
		case '₀' <= r && r <= '₉':
			return r - '₀' + '0'
		case r == '¹':
			return '1'
		case r == '²' || r == '³':
			return r - '²' + '2'
		case r == 'ⱼ' || !unicode.IsLetter(r) && !unicode.IsDigit(r):
			return -1
		}
		return unicode.ToLower(r)
	}, header)
}

// roleOf tells what a header or a JSON key means.
func roleOf(header string) role {
	if r, _, ok := cutLabel(header); ok {
		return r
	}
	header, _ = cutDirection(header)
	word := normalise(header)
	switch {
	case inList(fixInWords, word), inList(fixOutWords, word):
		return roleFixed
	case inList(capacityWords, strings.TrimSuffix(word, "w")), inList(capacityWords, word):
		return roleCapacity
	case inList(nameWords, word), word == "itemj", header == "#":
		return roleName
	}
	stem, index := splitIndex(word)
	switch {
	case inList(profitWords, stem) && index == 1:
		return roleC1
	case inList(profitWords, stem) && index == 2:
		return roleC2
	case inList(profitWords, stem) && index > 2:
		return roleThirdObjective
	case inList(weightWords, stem) && index <= 1:
		return roleWeight
	case inList(weightWords, stem), inList(capacityWords, stem) && index > 1:
		return roleSecondConstraint
	case inList(capacityWords, stem):
		return roleCapacity
	}
	return roleNone
}

// namesIdentifier knows "project_id", "Site no." and "ProjectID", but not "Paid" or "No. of jobs".
func namesIdentifier(header string) bool {
	words := strings.FieldsFunc(strings.ToLower(header), func(r rune) bool { return !unicode.IsLetter(r) })
	if roleOf(header) == roleName || len(words) > 0 && (words[0] == "id" || inList(identifierWords, words[len(words)-1])) {
		return true
	}
	return strings.HasSuffix(header, "Id") || strings.HasSuffix(header, "ID") && header != strings.ToUpper(header)
}

// splitIndex parts "profit2", "profitb", "secondprofit" or a textbook's "c2j"
// into a stem and an index. The index is 0 if there is none.
func splitIndex(word string) (stem string, index int) {
	word = strings.TrimPrefix(word, "item")
	for i, ordinal := range []string{"first", "second", "third"} {
		if stem, ok := strings.CutPrefix(word, ordinal); ok {
			return stem, i + 1
		}
	}
	if len(word) <= 3 {
		word = strings.ReplaceAll(strings.ReplaceAll(word, "j", ""), "i", "")
	}
	if len(word) < 2 {
		return word, 0
	}
	stem, last := word[:len(word)-1], word[len(word)-1]
	switch {
	case '1' <= last && last <= '9':
		return stem, int(last - '0')
	case 'a' <= last && last <= 'c' && len(stem) > 2 && inList(profitWords, stem):
		return stem, int(last-'a') + 1
	}
	return word, 0
}

// cutLabel reads a header such as "c1: Revenue", which gives both role and label.
func cutLabel(header string) (r role, label string, ok bool) {
	key, label, _ := strings.Cut(header, ":")
	r = role(slices.Index(valueKeys[:], strings.ToLower(key)))
	// "W: 8" is a capacity.
	if r < 0 || label == "" || key == "W" && isNumeric(csvtext.Trim(label)) {
		return roleNone, "", false
	}
	return r, strings.TrimPrefix(label, " "), true
}
