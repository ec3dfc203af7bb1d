// Package csvtext writes delimited text in which a name stays a name: a
// spreadsheet does not run it as a formula, and our reader gets it back whole.
package csvtext

import "strings"

// Mark is the apostrophe that tells a spreadsheet to take a cell as text.
const Mark = "'"

// Warning starts a last line, after a blank one. The workbook reader passes its
// warnings to the table reader in this way.
const Warning = "#warning: "

// Uncalculated stands for a workbook's formula that has no true saved value.
const Uncalculated = "#not calculated"

// Guard puts [Mark] before a text that would be run as a formula or trimmed.
func Guard(text string) string {
	if NeedsGuard(text) {
		return Mark + text
	}
	return text
}

// NeedsGuard reports whether [Guard] changes text. It looks past marks, so that
// a text which only seems guarded gets a mark of its own.
func NeedsGuard(text string) bool {
	text = strings.TrimLeft(text, Mark)
	return text != "" && (strings.ContainsAny(text[:1], "=+-@") || Trim(text) != text)
}

// Trim removes white space from both ends, and the invisible characters that
// pasted text carries.
func Trim(text string) string {
	for {
		trimmed := strings.Trim(strings.TrimSpace(text), "\ufeff\u200b\u200e\u200f")
		if trimmed == text {
			return text
		}
		text = trimmed
	}
}

// AppendRow writes one line. It quotes a cell that holds any usual delimiter, so
// that a program which expects another one does not split it.
func AppendRow(out []byte, delimiter byte, cells ...string) []byte {
	for i, cell := range cells {
		if i > 0 {
			out = append(out, delimiter)
		}
		if strings.ContainsAny(cell, ",;|\t\"\r\n") || Trim(cell) != cell {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		out = append(out, cell...)
	}
	return append(out, '\n')
}
