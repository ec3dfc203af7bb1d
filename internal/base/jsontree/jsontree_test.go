package jsontree_test

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"knapfront/internal/base/jsontree"
)

func FuzzParseAgreesWithTheStandardLibrary(f *testing.F) {
	for _, seed := range []string{
		`{"a": [1, -2.5e+3, true, null], "b": {}}`, `"\ud83d\ude00\n\u00e9"`, `"\ud83d\u0041"`,
		`[1,]`, `{"a" 1}`, `01`, `1.`, `"\x"`, `"open`, ``, `[] x`, "1\x00", `{,}`, `tru`, `-`, `"\u12`, `[false,1E2]`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Count(text, "[")+strings.Count(text, "{") > jsontree.MaxDepth {
			t.Skip()
		}
		value, err := jsontree.Parse(text)
		if (err == nil) != json.Valid([]byte(text)) {
			t.Fatalf("%q: got error %v", text, err)
		}
		if value.Kind != jsontree.String || !utf8.ValidString(text) {
			return
		}
		var want string
		if err := json.Unmarshal([]byte(text), &want); err != nil || want != value.Text {
			t.Fatalf("%s: got %q, want %q (%v)", text, value.Text, want, err)
		}
	})
}

func TestErrorsGiveLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"{\r\n\"a\": 1\r\n\"b\": 2}": `line 3: found '"' where ',' or '}' should be`,
		"[\n1,":                      "line 2: the JSON ends too early",
		strings.Repeat("[", 99) + strings.Repeat("]", 99): "line 1: the JSON is nested more than 32 deep",
	} {
		if _, err := jsontree.Parse(text); err == nil || err.Error() != want {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
