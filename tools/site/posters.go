package main

import (
	"html"

	"knapfront/internal/app/studio"
)

// The size of a panel on the first screen of a 1280 × 800 window. The browser scales it for others.
const posterWidth, posterHeight = 408, 478

// posters draws the first screen for the slots of index.html, so that there is a
// picture before any script or WebAssembly has arrived.
func posters() (map[string]string, error) {
	slots := map[string]string{}
	for _, theme := range []string{"light", "dark"} {
		state, panels, err := studio.FirstScreen(posterWidth, posterHeight, theme == "dark")
		if err != nil {
			return nil, err
		}
		slots["<!--poster:story-->"] = html.EscapeString(state.Story)
		slots["<!--poster:sentence-->"] = html.EscapeString(state.Sentence)
		for id, svg := range panels {
			slots["<!--poster:"+string(id)+"-->"] += `<div class="poster ` + theme + `">` + svg + "</div>"
			slots["<!--poster:"+string(id)+"-title-->"] = html.EscapeString(state.Headings[id])
		}
	}
	return slots, nil
}
