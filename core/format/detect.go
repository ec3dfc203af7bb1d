package format

import (
	"errors"
	"strings"
)

func (d *rawInstance) read(text string) error {
	start := strings.TrimSpace(text)
	if start == "" {
		return errors.New("the file is empty")
	}
	if looksLikeJSON(start) {
		return d.readJSON(text)
	}
	if f := rareFormat(text); f != "" {
		return d.readRare(f, text)
	}
	if line := strings.ToLower(start[:min(len(start), 80)]); strings.HasPrefix(line, "knapsack problem specification") {
		return errors.New("this is Zitzler and Thiele's multiple knapsack problem, in which each objective " +
			"has a constraint of its own; " + onlyOneConstraint)
	}
	if looksLikeBenchmark(text) {
		return d.readBenchmark(text)
	}
	return d.readTable(text)
}

// rareFormat recognises the formats whose readers the lean build leaves out.
func rareFormat(text string) Format {
	first := firstLines(text, 1, `\`, "*")
	switch {
	case first == nil:
	case strings.EqualFold(strings.TrimRight(first[0][0], ";"), "META") && hasLine(text, "PROJECTS"):
		return Pabulib
	case lpObjective(first[0][0]) != "" && hasLine(text, "subject to", "such that", "st", "s.t.", "st.", "end"):
		return LP
	case inList(" NAME ROWS OBJSENSE ", first[0][0]) && hasLine(text, "ROWS") && hasLine(text, "COLUMNS"):
		return MPS
	}
	if lines := firstLines(text, 4, "#"); len(lines) == 4 && isDigits(lines[0][0]+lines[1][0]) && lines[3][0][0] == '[' {
		return Brackets
	}
	tags := ""
	for _, words := range firstLines(text, 3, "c ", "c\t") {
		if len(words) > 1 && isNumeric(words[1]) {
			tags += words[0]
		}
	}
	if tags == "nii" || tags == "niW" || tags == "nWi" {
		return Tagged
	}
	return ""
}

// firstLines returns the first two words of the first lines that are neither blank nor comments.
func firstLines(text string, count int, comments ...string) (lines [][]string) {
lines:
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		for _, comment := range comments {
			if strings.HasPrefix(line+" ", comment) {
				continue lines
			}
		}
		if words := strings.Fields(line[:min(len(line), 100)]); len(words) > 0 {
			lines = append(lines, words[:min(2, len(words))])
		}
		if len(lines) == count {
			break
		}
	}
	return lines
}

func hasLine(text string, keywords ...string) bool {
	for line := range strings.Lines(text) {
		line = strings.Trim(line, " \t\n;:")
		for _, keyword := range keywords {
			if strings.EqualFold(line, keyword) {
				return true
			}
		}
	}
	return false
}

// lpObjective returns the direction that a keyword of the LP format stands for, if any.
func lpObjective(word string) Direction {
	switch word = strings.ToLower(word); {
	case inList(" max maximize maximise maximum ", word):
		return Maximise
	case inList(" min minimize minimise minimum ", word):
		return Minimise
	}
	return ""
}
