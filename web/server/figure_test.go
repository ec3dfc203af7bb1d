package server

import (
	"encoding/xml"
	"strings"
	"testing"

	"knapfront/core/format"
	"knapfront/core/knapsack"
)

type drawing struct {
	Width  int      `xml:"width,attr"`
	Height int      `xml:"height,attr"`
	Texts  []string `xml:"text"`
	Source string   `xml:",innerxml"`
}

func drawn(t *testing.T, query string) (d drawing) {
	t.Helper()
	w := ask(New(Options{}), "GET", "/course/figure.svg?"+query, "")
	if w.Code != 200 || w.Header().Get("Content-Type") != "image/svg+xml" {
		t.Fatalf("%s: status %d, %s", query, w.Code, w.Body)
	}
	if err := xml.Unmarshal(w.Body.Bytes(), &d); err != nil {
		t.Fatalf("%s: %v", query, err)
	}
	return d
}

func TestEachSettingChangesTheFigure(t *testing.T) {
	seen := map[string]string{}
	for _, setting := range []string{"", "panel=items", "panel=graph", "panel=graph&adjacency=hamming:6", "theme=dark", "hull=off"} {
		source := drawn(t, "example=start&"+setting).Source
		if other, repeated := seen[source]; repeated {
			t.Errorf("%q draws the same as %q", setting, other)
		}
		seen[source] = setting
	}
	if d := drawn(t, "example=start&size=640x300"); d.Width != 640 || d.Height != 300 {
		t.Errorf("the size is %d × %d", d.Width, d.Height)
	}
}

func TestALinksTextStaysTextInAFigure(t *testing.T) {
	in := knapsack.Instance{Capacity: 2, Items: []knapsack.Item{{C1: 1, C2: 2, W: 1}}, Units: knapsack.Units{C1Label: "<script>&"}}
	link, err := format.EncodeLink(format.Link{Instance: &in})
	if err != nil {
		t.Fatal(err)
	}
	if d := drawn(t, link); !strings.Contains(strings.Join(d.Texts, " "), "<script>&") {
		t.Errorf("the label is not among %q", d.Texts)
	}
}
