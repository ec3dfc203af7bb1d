package main

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"
)

const awkwardNames = "name,c1: Jobs & pay,c2,w\n=1+1,7,4,6\n<b>,1,10,2\n50%_a,9,2,7\ncapacity,8\n"

func TestPlotKeepsNamesAsText(t *testing.T) {
	var svg struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(succeed(t, awkwardNames, "plot - --panel items")), &svg); err != nil || !slices.Contains(svg.Texts, "<b>") {
		t.Errorf("got %q, %v", svg.Texts, err)
	}
	path := tempFile(t, "items.tex", "")
	succeed(t, awkwardNames, "plot - --panel items -o", path)
	if tex := content(t, path); !strings.HasPrefix(tex, `\documentclass`) || !strings.Contains(tex, `{50\%\_a}`) {
		t.Errorf("got %s", tex)
	}
}

func TestEachPlotFlagChangesTheFigure(t *testing.T) {
	seen := map[string]string{}
	for _, flags := range []string{
		"", "--panel items", "--panel graph", "--panel graph --adjacency hamming:3", "--panel graph --in-plane",
		"--dark", "--width 300", "--height 300", "--hide cloud", "--hide iso", "--hide cloud,hull", "--by-cardinality",
	} {
		figure := succeed(t, awkwardNames, "plot - "+flags)
		if other, ok := seen[figure]; ok {
			t.Errorf("%q draws the same as %q", flags, other)
		}
		seen[figure] = flags
	}
	for _, flags := range []string{"--panel cube", "--width 5", "--hide axes", "-o a.png"} {
		if got := invoke(t.Context(), awkwardNames, strings.Fields("plot - "+flags)...); got.code != exitBadUsage {
			t.Errorf("%s: got %+v", flags, got)
		}
	}
}

func TestAStoppedPlotIsStillDrawn(t *testing.T) {
	got := invoke(t.Context(), succeed(t, "", "generate --n 400 --max-profit 1000"), "plot", "-", "--timeout", "1ns")
	if got.code != exitLimit || !strings.HasPrefix(got.out, "<svg") {
		t.Errorf("got %+v", got)
	}
}
