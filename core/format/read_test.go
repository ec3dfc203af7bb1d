package format_test

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

// numbers writes an instance's numbers in the author's units.
func numbers(in knapsack.Instance) string {
	text := in.Units.Weight.Format(in.Capacity)
	for _, it := range in.Items {
		text += fmt.Sprintf(" | %s %s %s", in.Units.Format(0, it.C1), in.Units.Format(1, it.C2), in.Units.Weight.Format(it.W))
		if it.Fixed != knapsack.Free {
			text += " " + it.Fixed.String()
		}
	}
	for k, minimised := range in.Minimise {
		if minimised {
			text += fmt.Sprintf(" | min c%d", k+1)
		}
	}
	return text
}

func wide(text string, high int) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		var pair [2]byte
		pair[high], pair[1-high] = byte(unit>>8), byte(unit)
		out = append(out, pair[:]...)
	}
	return string(out)
}

const (
	clean        = "name,c1,c2,w\nA,7,4,6\nB,1,10,2\nC,9,2,7\n"
	cleanCSV     = clean + "capacity,,,8\n"
	cleanNumbers = "8 | 7 4 6 | 1 10 2 | 9 2 7"
)

// ordinaryFiles all hold cleanNumbers. The second text is part of the warning each must earn.
var ordinaryFiles = map[string][2]string{
	"clean":                 {cleanCSV},
	"mark":                  {"\ufeff" + cleanCSV},
	"utf-16le":              {wide("\ufeff"+strings.ReplaceAll(cleanCSV, ",", "\t"), 1)},
	"utf-16be, no mark":     {wide(cleanCSV, 0)},
	"windows-1252":          {strings.Replace(cleanCSV, "A", "Caf\xe9", 1), "Windows-1252"},
	"stray byte":            {strings.Replace(cleanCSV, "B", "Zoë Müller\xa0", 1), "line 3: a byte"},
	"full width":            {strings.Replace(cleanCSV, "10", "１０．０", 1)},
	"fenced":                {"```csv\n" + cleanCSV + "```\n"},
	"totalled capacity":     {"item,c1,c2,w,capacity\n,€,€,kg,kg\nA,7,4,6,8\nB,1,10,2,8\nC,9,2,7,8\nSum,17,16,15,24\n", "totals"},
	"item named mean":       {strings.Replace(cleanCSV, "C", "Mean", 1), "line 4: \"Mean\" was read as an item"},
	"voptlib, n twice":      {"# N3\n3\n2\n1\n7 1 9\n4 10 2\n6 2 7\n8\n"},
	"old mac line ends":     {strings.ReplaceAll(cleanCSV, "\n", "\r")},
	"sep line":              {"sep=;\r\n" + strings.ReplaceAll(cleanCSV, ",", ";")},
	"title and blanks":      {"Projects, 2026\n,,,\n\n" + cleanCSV + ",,,\n", "Projects"},
	"usual names":           {"Weight (kg);Item;PROFIT 2;value_1\n6;A;4;7\n2;B;10;1\n7;C;2;9\n8;Budget\n"},
	"subscripts":            {"W = 8\nj z₁ z₂ wⱼ\n1  7  4 6\n2  1 10 2\n3  9  2 7"},
	"capacity column":       {"c1,c2,w,W\n7,4,6,8\n1,10,2,8.0\n9,2,7,\n"},
	"capacity above":        {"Capacity\n8\n" + clean},
	"capacity beside":       {"name,c1,c2,w,,,\nA,7,4,6,,Capacity,8\nB,1,10,2,,,\nC,9,2,7,,,\n"},
	"declared count":        {"n,3\nCapacity:,8\n" + clean},
	"extra column":          {"c1,c2,note,w\n7,4,\"a,\nb\",6\n1,10,,2\n9,2,x,7\nW,8", `"note" was ignored`},
	"totals":                {clean + "Total,17,16,15\ncapacity,8", "line 5: the totals"},
	"footnote":              {cleanCSV + "Source: a book\n", `line 6: "Source`},
	"units row":             {strings.Replace(cleanCSV, "\n", "\n,€,€,kg\n", 1), "line 2"},
	"units in cells":        {"c1;c2;w\n7,00 €;4;6 kg\n1,00 €;10;2 kg\n9,00 €;2;7 kg\ncapacity;8 kg", `"€"`},
	"item named budget":     {strings.Replace(cleanCSV, "A", "Budget", 1)},
	"across":                {"Example 1\nItem,P1,P2,P3\nc1,7,1,9\nc2,4,10,2\nw,6,2,7\nW,8\n"},
	"across, limit":         {"\t1\t2\t3\tCapacity\nprofit 1\t7\t1\t9\nprofit 2\t4\t10\t2\nweight\t6\t2\t7\t8\n", "line 1"},
	"markdown":              {"Capacity: 8\n| c1 | c2 | w |\n|---|--:|---|\n| 7 | 4 | 6 |\n| 1 | 10 | 2 |\n| 9 | 2 | 7 |\n"},
	"float noise":           {strings.Replace(cleanCSV, "7,4", "6.9999999999999991,4e0", 1), "rounded"},
	"mobkp":                 {"3 2 1\n8\n7 4 6\n1 10 2\n9 2 7\n"},
	"mobkp-instances":       {"3 2\n8\n6 7 4\n2 1 10\n7 9 2\n2\n8 14\n9 2\n"},
	"voptlib in rows":       {"3\n2\n1\n7 1 9\n4 10 2\n6 2 7\n8\n"},
	"voptlib, n in comment": {"# N3\r\n2\n1\r\n7\n1\n9\n4\n10\n2\n6\n2\n7\n8", "line 13: the file stops"},
	"loose json": {
		`{"Items": [{"C1": "7", "c2": 4.0, "weight": 6, "x": 1}, {"c1": 1, "c2": 1e1, "w": 2}, {"c1": 9, "c2": 2, "w": 7}], "W": 8}`,
		`"x" was ignored`,
	},
}

func TestOrdinaryFilesGiveTheCleanResult(t *testing.T) {
	for name, file := range ordinaryFiles {
		got, err := format.Read([]byte(file[0]), format.Options{})
		if err != nil || numbers(got.Instance) != cleanNumbers {
			t.Errorf("%s: got %s (%v)", name, numbers(got.Instance), err)
		}
		if warnings := strings.Join(got.Warnings, "\n"); !strings.Contains(warnings, file[1]) || file[1] == "" && warnings != "" {
			t.Errorf("%s: the warnings are %q, want %q", name, warnings, file[1])
		}
	}
}

var tooDeep = strings.Repeat("[", 99) + strings.Repeat("]", 99)

var wrongFiles = map[string]string{
	"":                                    "empty",
	"Dear reader":                         "line 1: no table",
	"\x89PNG\x00\x01\x02\x03\x04\x05\x06": "not a text file",
	"c1,c2,w\n":                           "line 1: the header has no items",
	"W,8\nc1,c2,w\n7,4,6\n1,,2\n":         "line 4: c2 of item 2 is missing",
	"W,8\nc1,c2,w\n7,4,6\n1,10":           "line 4: the weight of item 2 is missing",
	"W,8\nc1,c2,w\n7,4,-6\n":              `line 3: the weight of item 1 is "-6", which is negative`,
	"W,8\nc1,c2,w\n7,n/a,6\n":             `line 3: c2 of item 1 is "n/a", which is not a number`,
	"W,8\nc1,c2,w\n7,5,4,6\n":             "line 3: this row has 4 cells",
	"W,8\nc1,c2,w\n7,\"4,6\n":             "line 3: a quote is opened",
	"W,8\nc1,c2,c3,w\n7,4,5,6\n":          "line 2: the column \"c3\" looks like a third objective",
	"W,8\nc1,c2,w1,w2\n7,4,5,6\n":         "only one constraint",
	"c1,c2,w\n7,4,6\ncapacity,8,9\n":      "line 3: the capacity is \"9\" here",
	"c1,c2,w,W\n7,4,6,8\n1,1,1,9\n":       "line 3: the capacity is \"9\" here",
	"W;8\nc1;c2;w\n7,5;4;6\n1.5;1;1\n":    "line 3: \"7,5\" has a decimal comma",
	"W;8 g\nc1;c2;w\n7;4;6 kg\n":          `line 1: the weight is in "g" here`,
	"W,8\nc1,c2,w\n9e14,4,6\n-9e14,4,6\n": "line 4: c1 of item 2 takes its column's total past the limit",
	"W,8\nc1,c2,w\n1,1e999,6\n":           "line 3: c2 of item 1 takes",
	"W,8\nc1,c2,w\n1e-12,4,6\n":           "0 everywhere to 9 decimal places",
	"W,8\nc1,7,1\nc2,4\nw,6,2\n":          "line 3: c2 of item 2 is missing",
	"n,4\n" + cleanCSV:                    "line 1: the file declares \"4\" items but holds 3",
	cleanCSV + "Total,17,99,99\n":         "line 6: this looks like a row of totals",
	cleanCSV + "D\nE,1,1,1\n":             "line 6: c1 of item 4 is missing",
	"2 3\n8\n1 1 1 1\n":                   "only two objectives",
	"2 2 2\n8 9\n1 1 1 1\n":               "only one constraint",
	"2 2\n8\n1 1 1\n":                     "line 3: the file ends after 1 of its 2 items",
	"1 2\n8\n1 1 1\n2 2 2\n":              "line 4: the file goes on",
	"2\n2\n1\n1\n1\n1\n":                  "line 6: the file ends before c2 of item 2",
	"1\n2\n1\n1\n1\n1\n8\n9\n":            "line 8: \"9\" follows the capacity",
	"99999999999999999999\n2\n1\n":        "line 1: there are more items than the limit",
	"{\"items\": [\n{\"c1\": 1,":          "line 2: the JSON ends too early",
	`{"version": 3, "items": 7}`:          "version \"3\"",
	`{"items": [{"c1": 1, "c1": 2}]}`:     "a second time",
	`{"items": [{"c3": 1}]}`:              "third objective",
	`{"items": [{"w": [1, 2]}]}`:          "only one constraint",
	"// mine\n{}":                         "line 1: found '/' where a value should be",
	`{"items": [{"c1": "1,500"}]}`:        "not a number",
	`{"points": []}`:                      "not an instance",
	tooDeep:                               "nested",
}

func TestWrongFilesGetLineAndCause(t *testing.T) {
	for file, want := range wrongFiles {
		if _, err := format.Read([]byte(file), format.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", file, err, want)
		}
	}
}

func TestLimits(t *testing.T) {
	rows := func(n int) []byte { return []byte("W,8\nc1,c2,w\n" + strings.Repeat("1,2,3\n", n)) }
	if got, err := format.Read(rows(knapsack.MaxItems), format.Options{}); len(got.Instance.Items) != knapsack.MaxItems {
		t.Errorf("the largest instance: %v", err)
	}
	for _, data := range [][]byte{rows(knapsack.MaxItems + 1), rows(100_000), make([]byte, format.MaxBytes+1)} {
		if _, err := format.Read(data, format.Options{}); err == nil || !strings.Contains(err.Error(), "limit") {
			t.Errorf("%d bytes: got %v", len(data), err)
		}
	}
}

func TestMissingCapacityIsAskedFor(t *testing.T) {
	_, err := format.Read([]byte(clean), format.Options{})
	if asked, ok := errors.AsType[*format.CapacityError](err); !ok || *asked != (format.CapacityError{Items: 3, TotalWeight: "15"}) {
		t.Errorf("got %v", err)
	}
	got, err := format.Read([]byte(cleanCSV), format.Options{Capacity: "7,5"})
	if err != nil || got.Instance.Capacity != 75 || got.Instance.Items[0].W != 60 || len(got.Warnings) != 1 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestUnknownHeadersArePreviewed(t *testing.T) {
	for _, file := range []string{
		"Site,Jobs,Trees,Land\nP1,7,4,6\nP2,1,10,2\nP3,9,2,7\nP4,0,0,0\nP5,0,0,0\n",
		"Site,P1,P2,P3,P4,P5\nJobs,7,1,9,0,0\nTrees,4,10,2,0,0\nLand,6,2,7,0,0\n",
	} {
		_, err := format.Read([]byte(file), format.Options{})
		asked, ok := errors.AsType[*format.ColumnsError](err)
		if !ok || !reflect.DeepEqual(asked.Header, []string{"Site", "Jobs", "Trees", "Land"}) ||
			!reflect.DeepEqual(asked.Rows[1], []string{"P2", "1", "10", "2"}) {
			t.Fatalf("got %#v", err)
		}
		for _, columns := range []format.Columns{asked.Suggested, {C1: "jobs", C2: "Trees", W: "Land"}} {
			got, err := format.Read([]byte(file), format.Options{Columns: columns, Capacity: "8"})
			in := got.Instance
			if err != nil || numbers(in) != cleanNumbers+" | 0 0 0 | 0 0 0" || in.Units.C2Label != "Trees" || in.Items[2].Name != "P3" {
				t.Errorf("%+v: got %+v, %v", columns, got, err)
			}
		}
	}
}

func TestTableWithoutHeadersLosesNoRow(t *testing.T) {
	for _, file := range []string{"7,4,6\n1,10,2\n9,2,7\n", "7\t4\t6\n1\t10\t2\n9\t2\t7\n"} {
		_, err := format.Read([]byte(file), format.Options{})
		asked, ok := errors.AsType[*format.ColumnsError](err)
		if !ok {
			t.Fatalf("got %v", err)
		}
		if got, err := format.Read([]byte(file), format.Options{Columns: asked.Suggested, Capacity: "8"}); numbers(got.Instance) != cleanNumbers {
			t.Errorf("got %+v, %v", got, err)
		}
	}
}

func TestDecimalMarks(t *testing.T) {
	const open = "W;8\nc1;c2;w\n1.234;4;6\n"
	_, err := format.Read([]byte(open), format.Options{})
	if asked, ok := errors.AsType[*format.AmbiguityError](err); !ok || asked.Line != 3 || len(asked.Choices) != 2 {
		t.Errorf("got %v", err)
	}
	for _, c := range []struct {
		file string
		mark format.DecimalMark
		want string
	}{
		{open, format.DecimalPoint, "8 | 1.234 4 6"},
		{open, format.DecimalComma, "8 | 1234 4 6"},
		{open + "0,5;1 000;1'000\n", "", "8 | 1234 4 6 | 0.5 1000 1000"},
		{"W,8\nc1,c2,w\n1.234,\"1,234\",\"12,34,567\"\n", "", "8 | 1.234 1234 1234567"},
		{"Capacity: 1,200\nc1,c2,w\n1,1,1\n", "", "1200 | 1 1 1"},
	} {
		if got, err := format.Read([]byte(c.file), format.Options{Decimal: c.mark}); numbers(got.Instance) != c.want {
			t.Errorf("%q: got %s (%v)", c.file, numbers(got.Instance), err)
		}
	}
}

func TestCodePages(t *testing.T) {
	for encoding, want := range map[string]string{"": "€È", "windows-1250": "€Č", "windows-1251": "ЂИ", "macintosh": "Ä»"} {
		got, err := format.Read([]byte(strings.Replace(cleanCSV, "A", "\x80\xc8", 1)), format.Options{Encoding: encoding})
		if err != nil || got.Instance.Items[0].Name != want {
			t.Errorf("%q: got %+v, %v", encoding, got, err)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]string{
		"12.50": "125 1", " 12,5 ": "125 1", "1.234": "1234 3", "1,234.5": "12345 1", "1.234,5": "12345 1", "0,125": "125 3",
		"1e9": "1000000000 0", "25E-3": "25 3", ".5": "5 1", "-0": "0 0", "+7": "7 0", "1 200": "1200 0",
		"1,234": "may mean 1234 or 1.234", "−1": "negative", "": "not a number", ".": "not a number", "1 2": "not a number",
		"1.2.3": "not a number", "NaN": "not a number", "0x10": "not a number", "1e999": "too large", "1e-10": "decimal places",
	} {
		scaled, decimals, err := format.ParseNumber(text)
		if err == nil && fmt.Sprint(scaled, decimals) != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %d, %d, %v; want %s", text, scaled, decimals, err, want)
		}
	}
}
