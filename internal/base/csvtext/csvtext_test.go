package csvtext

import "testing"

func TestNamesStayText(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1\n", "@sum": "'@sum\n", "'=1": "''=1\n", "'tis": "'tis\n", "50%_a": "50%_a\n",
		"\t=1": "\"'\t=1\"\n", `a;"b"`: `"a;""b"""` + "\n", "a\u200b": "\"'a\u200b\"\n",
	} {
		if got := string(AppendRow(nil, ',', Guard(name))); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}
