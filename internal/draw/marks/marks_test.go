package marks

import (
	"encoding/xml"
	"reflect"
	"strings"
	"testing"
)

func TestSVGKeepsTextAsText(t *testing.T) {
	const hostile = `</text><script>&"'` + "\x00"
	pen := NewPen(100, 100)
	pen.Title = hostile
	pen.Text(V(5, 5), Font{Size: 10}, hostile)
	var document struct {
		Title string   `xml:"title"`
		Texts []string `xml:"text"`
	}
	err := xml.Unmarshal([]byte(pen.SVG()), &document)
	if want := `</text><script>&"' `; err != nil || document.Title != want || !reflect.DeepEqual(document.Texts, []string{want}) {
		t.Errorf("got %+v (%v)", document, err)
	}
}

func TestAHaloInAFileLiesBeneathItsText(t *testing.T) {
	pen := NewPen(100, 100)
	pen.Text(V(5, 5), Font{Size: 10, Color: 0x111111ff, Halo: 0xffffffff}, "ideal")
	type text struct {
		Fill   string `xml:"fill,attr"`
		Stroke string `xml:"stroke,attr"`
	}
	var document struct {
		Halos []text `xml:"g>text"`
		Texts []text `xml:"text"`
	}
	svg := pen.SVG()
	if err := xml.Unmarshal([]byte(svg), &document); err != nil {
		t.Fatal(err)
	}
	if !reflect.DeepEqual(document.Halos, []text{{Stroke: "#ffffff"}}) || !reflect.DeepEqual(document.Texts, []text{{Fill: "#111111"}}) ||
		strings.Index(svg, "#ffffff") > strings.Index(svg, "#111111") {
		t.Errorf("got %s", svg)
	}
}

func TestPenClips(t *testing.T) {
	pen := NewPen(10, 10)
	pen.Dot(V(12, 5), Glyph{Radius: 1})
	pen.Line(Stroke{}, V(5, 5), V(15, 5), V(15, 8), V(5, 8))
	pen.Box(1, Rect{5, 5, 15, 15})
	var got [][]Vec
	for _, m := range pen.Marks {
		got = append(got, m.Points)
	}
	want := [][]Vec{{{5, 5}, {10, 5}}, {{10, 8}, {5, 8}}, {{5, 5}, {10, 5}, {10, 10}, {5, 10}}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestPackScalesShapesAndLeavesOutText(t *testing.T) {
	pen := NewPen(10, 10)
	pen.Text(V(1, 1), Font{}, "left to the browser")
	pen.Dot(V(1, 2), Glyph{Shape: DownTriangle, Radius: 3, Fill: 4, Stroke: 5, Width: 1})
	want := Mark{Shape: DownTriangle, At: V(102, 4), Points: []Vec{{102, 4}}, Size: 6, Fill: 4, Stroke: 5, Width: 2}
	count := 0
	for got := range Unpack(pen.Pack(nil, V(100, 0), 2)) {
		count++
		if !reflect.DeepEqual(*got, want) {
			t.Errorf("got %+v, want %+v", *got, want)
		}
	}
	if count != 1 {
		t.Errorf("%d marks came back", count)
	}
}
