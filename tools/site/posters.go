package main

import (
	"context"
	"html"

	"knapfront/core/report"
	"knapfront/core/scene"
	"knapfront/internal/analysis/examples"
	"knapfront/internal/analysis/explain"
)

// The size of a panel in a 1280 × 800 window. The browser scales it for others.
const posterWidth, posterHeight = 408, 428

// posters draws the first example for the slots of index.html, so that there is a
// picture before any script or WebAssembly has arrived.
func posters() (map[string]string, error) {
	start, _ := examples.Find(examples.StartID)
	r, err := report.Build(context.Background(), start.Instance, report.Options{MaxLinks: scene.MaxLinks})
	if err != nil {
		return nil, err
	}
	slots := map[string]string{"<!--poster:sentence-->": html.EscapeString(explain.Result(start.Instance, r))}
	for _, panel := range []scene.Panel{scene.Items, scene.Criteria, scene.Graph} {
		for _, theme := range []string{"light", "dark"} {
			options := scene.Options{Panel: panel, Width: posterWidth, Height: posterHeight, Dark: theme == "dark"}
			figure, err := scene.Draw(start.Instance, r, options)
			if err != nil {
				return nil, err
			}
			slots["<!--poster:"+string(panel)+"-->"] += `<div class="poster ` + theme + `">` + figure.SVG() + "</div>"
		}
	}
	return slots, nil
}
