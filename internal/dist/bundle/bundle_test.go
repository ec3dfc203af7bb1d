package bundle

import (
	"encoding/json"
	"strings"
	"testing"
	"testing/fstest"
)

func smallSite() fstest.MapFS {
	return fstest.MapFS{
		Template:         {Data: []byte("<p>" + Include("solver.wasm.gz") + "<!-- kept -->" + Include(StartSlot) + "</p>")},
		"solver.wasm.gz": {Data: []byte("abc")},
	}
}

func TestSlotsAreFilledAndTheStartStaysText(t *testing.T) {
	start := Start{Link: "v=1", Instance: `{"title": "</script>` + Include("solver.wasm.gz") + `"}`}
	page, err := Page(smallSite(), start)
	text, ok := strings.CutPrefix(strings.TrimSuffix(string(page), "</p>"), "<p>YWJj<!-- kept -->")
	if err != nil || !ok || strings.Contains(text, "<") {
		t.Fatalf("got %s (%v)", page, err)
	}
	var got Start
	if err := json.Unmarshal([]byte(text), &got); err != nil || got != start {
		t.Errorf("the start is %+v (%v)", got, err)
	}
}

func TestMissingFileIsNamed(t *testing.T) {
	for name := range smallSite() {
		site := smallSite()
		delete(site, name)
		if _, err := Page(site, Start{}); err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("without %s: %v", name, err)
		}
	}
}
