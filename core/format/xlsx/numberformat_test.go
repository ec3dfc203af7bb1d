package xlsx

import "testing"

func TestCustomFormats(t *testing.T) {
	for want, codes := range map[numberFormat][]string{
		plainFormat:   {"General", `General" days"`, `0.0"%"`, `0\%`, `#,##0.00\ [$USD];[Red]-0`, `0.00E+00`, `_("$"* #,##0_)`, `0 "hrs"`, "@", ""},
		percentFormat: {"0%", "[Blue]0.0%;[Red]-0.0%"},
		timeFormat:    {"[h]:mm", "[mm]", "mm:ss.0", "[$-409]h:mm AM/PM", `[$-F400]h:mm:ss\ AM/PM`},
		dateFormat:    {"d-mmm", "mmm", "[$-409][Red]yyyy-mm-dd hh:mm:ss.000", `[$-411]m"月"d"日"`},
	} {
		for _, code := range codes {
			if got := customFormat(code); got != want {
				t.Errorf("%s: got %d, want %d", code, got, want)
			}
		}
	}
}

func TestBuiltInFormats(t *testing.T) {
	for id, want := range map[int]string{
		0: "0.07", 9: "7%", 20: "1:40:48", 45: "1:40:48", 47: "1:40:48", 49: "0.07", 14: "a date, day 0.07", 58: "a date, day 0.07",
	} {
		if got := builtInFormat(id).show(0.07); got != want {
			t.Errorf("%d: got %s", id, got)
		}
	}
}
