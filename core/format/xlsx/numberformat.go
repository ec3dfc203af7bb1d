package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A numberFormat is what a cell's style makes of the number stored in it.
type numberFormat int

const (
	plainFormat numberFormat = iota
	percentFormat
	dateFormat
	timeFormat
)

// builtInFormat knows the ids that a workbook need not define, with the East Asian and Thai ones.
func builtInFormat(id int) numberFormat {
	in := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case in(9, 10), in(67, 68):
		return percentFormat
	case in(18, 21), in(32, 35), in(45, 47), in(75, 76), in(78, 80):
		return timeFormat
	case in(14, 22), in(27, 36), in(50, 58), in(71, 81):
		return dateFormat
	}
	return plainFormat
}

// customFormat reads a code such as `[$-409]h:mm AM/PM` or `0.0"%"`.
func customFormat(code string) numberFormat {
	symbols := strings.ReplaceAll(formatSymbols(strings.ToLower(code)), "general", "0")
	switch {
	case strings.ContainsAny(symbols, "dy"):
		return dateFormat
	case strings.ContainsAny(symbols, "hs"):
		return timeFormat
	case strings.Contains(symbols, "%"):
		return percentFormat
	case strings.Contains(symbols, "m") && !strings.ContainsAny(symbols, "0#?"):
		return dateFormat
	}
	return plainFormat
}

// formatSymbols returns the first section of a code without its literal text,
// colours, conditions and locale. An elapsed time, such as [mm], becomes "h".
func formatSymbols(code string) string {
	var symbols []byte
	for code != "" && code[0] != ';' {
		first := code[0]
		code = code[1:]
		switch first {
		case '"':
			_, code, _ = strings.Cut(code, `"`)
		case '\\', '_', '*':
			code = code[min(1, len(code)):]
		case '[':
			var inside string
			inside, code, _ = strings.Cut(code, "]")
			if inside != "" && strings.Trim(inside, "hms") == "" {
				symbols = append(symbols, 'h')
			}
		default:
			symbols = append(symbols, first)
		}
	}
	return string(symbols)
}

// show writes a stored number as the table reader should see it. A spreadsheet
// may turn a typed 1.5 into the first of May, which must not pass for 46143.
func (f numberFormat) show(value float64) string {
	switch {
	case f == percentFormat:
		return showDigits(100*value) + "%"
	case f == timeFormat && value >= 0 && value < 1e6:
		ms := int64(math.Round(value * 24 * 3600 * 1000))
		return strings.TrimSuffix(fmt.Sprintf("%d:%02d:%02d.%03d", ms/3600_000, ms/60_000%60, ms/1000%60, ms%1000), ".000")
	case f != plainFormat:
		return "a date, day " + showDigits(value)
	}
	return showDigits(value)
}

// showDigits keeps the 15 digits that a spreadsheet shows, and so drops the
// noise in 0.30000000000000004. It writes 1.234 as 1.2340, which no one takes for 1234.
func showDigits(value float64) string {
	text := strconv.FormatFloat(value, 'g', 15, 64)
	if _, fraction, _ := strings.Cut(text, "."); len(fraction) == 3 {
		text += "0"
	}
	return text
}
