package server

import (
	"encoding/xml"
	"slices"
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
	for _, setting := range []string{"", "panel=items", "panel=graph", "panel=graph&adjacency=hamming:6", "theme=dark", "hull=off", "zoom=0,90,0,90", "item=2"} {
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

func TestAFigureHoldsTheLinksModel(t *testing.T) {
	const query, rail = "example=constant-sum&panel=items", "c₁ + c₂ = 30"
	if d := drawn(t, query); !slices.Contains(d.Texts, rail) {
		t.Errorf("the example's own model is not drawn: %q", d.Texts)
	}
	if d := drawn(t, query+"&model=general"); slices.Contains(d.Texts, rail) {
		t.Error("model=general still draws the line of the constant sum")
	}
	for _, bad := range []string{"example=start&model=constant-sum", "example=start&model=nine", "too-large=ab12"} {
		if w := ask(New(Options{}), "GET", "/figure.svg?"+bad, ""); w.Code != 400 {
			t.Errorf("%s: status %d", bad, w.Code)
		}
	}
}
