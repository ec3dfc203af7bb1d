package server

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"knapfront/core/format"
	"knapfront/core/knapsack"
	"knapfront/core/report"
	"knapfront/core/scene"
	"knapfront/internal/gallery"
	"knapfront/internal/view"
)

// figure draws one panel of what the page would show for the same link.
func (h *handler) figure(w http.ResponseWriter, r *http.Request) error {
	if _, err := parseQuery(r); err != nil {
		return err
	}
	in, settings, err := linked(r.URL.RawQuery)
	if err != nil {
		return err
	}
	options, err := figureOptions(settings)
	if err != nil {
		return err
	}
	var answer *report.Report
	if options.Panel != scene.Items {
		answer, err = h.build(r, in, report.Options{
			Adjacency: settings.Rule(), MaxSolutions: report.DefaultMaxSolutions, MaxLinks: scene.MaxLinks, SkipRadius: true,
		})
		if err != nil {
			return err
		}
	}
	figure, err := scene.Draw(in, answer, options)
	if err != nil {
		return err
	}
	w.Header().Set("Cache-Control", "public, max-age=86400")
	// Opened by itself an SVG is a document of this origin.
	w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'")
	newAsset("image/svg+xml", []byte(figure.SVG())).ServeHTTP(w, r)
	return nil
}

// linked returns a link's own instance, or else its example with that example's view.
func linked(query string) (in knapsack.Instance, settings view.View, err error) {
	link, err := format.DecodeLink(query)
	if err != nil {
		return in, nil, err
	}
	id := link.View["example"]
	switch example, found := gallery.Find(id); {
	case link.Instance != nil:
		in = *link.Instance
	case found:
		in, settings = example.Instance, example.View
	case id != "":
		return in, nil, refuse(http.StatusNotFound, "there is no example %q", id)
	default:
		return in, nil, errors.New("give an instance: the part of a link after its #, or example=ID")
	}
	settings, err = settings.With(link.View)
	return in, settings, err
}

func figureOptions(settings view.View) (scene.Options, error) {
	look := settings.Look()
	options := scene.Options{
		Panel: scene.Panel(settings["panel"]), Dark: settings["theme"] == "dark",
		ByCardinality: look.ByCardinality, InPlane: look.InPlane,
		HideCloud: look.HideCloud, HideIso: look.HideIso, HideHull: look.HideHull,
	}
	if size := settings["size"]; size != "" {
		width, height, _ := strings.Cut(size, "x")
		var widthErr, heightErr error
		options.Width, widthErr = strconv.Atoi(width)
		options.Height, heightErr = strconv.Atoi(height)
		if cmp.Or(widthErr, heightErr) != nil || options.Width == 0 || options.Height == 0 {
			return options, fmt.Errorf("size must be like 640x480, each side from %d to %d", scene.MinSize, scene.MaxSize)
		}
	}
	return options, nil
}
