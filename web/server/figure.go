package server

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"strings"

	"knapfront/core/format"
	"knapfront/core/report"
	"knapfront/core/scene"
	"knapfront/internal/app/link"
)

// figure draws one panel of what the page would show for the same link.
func (h *handler) figure(w http.ResponseWriter, r *http.Request) error {
	if _, err := parseQuery(r); err != nil {
		return err
	}
	content, err := linkedContent(r.URL.RawQuery)
	if err != nil {
		return err
	}
	options, err := figureOptions(content)
	if err != nil {
		return err
	}
	var answer *report.Report
	if options.Panel != scene.Items {
		answer, err = h.inTurn(r, func() (*report.Report, error) {
			return solveWithinLimits(r, content.Instance, report.Options{
				Adjacency: content.View.Rule(), MaxSolutions: report.DefaultMaxSolutions, MaxLinks: scene.MaxLinks, SkipRadius: true,
			})
		})
		if err != nil {
			return err
		}
	}
	figure, err := scene.Draw(content.Instance, answer, options)
	if err != nil {
		return err
	}
	w.Header().Set("Cache-Control", "public, max-age=86400")
	// Opened by itself an SVG is a document of this origin.
	w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'")
	newAsset("image/svg+xml", []byte(figure.SVG())).ServeHTTP(w, r)
	return nil
}

// linkedContent returns what a query shows. Unlike the page, a figure has no default instance.
func linkedContent(query string) (link.Content, error) {
	l, err := format.DecodeLink(query)
	if err != nil {
		return link.Content{}, err
	}
	if l.Instance == nil && l.View["example"] == "" && l.View[link.TooLargeKey] == "" {
		return link.Content{}, errors.New("give an instance: the part of a link after its #, or example=ID")
	}
	content, err := link.Resolve(l)
	if _, unknown := errors.AsType[link.UnknownExampleError](err); unknown {
		return content, refuse(http.StatusNotFound, "%v", err)
	}
	return content, err
}

func figureOptions(content link.Content) (scene.Options, error) {
	settings, look, n := content.View, content.View.DrawingOptions(), len(content.Instance.Items)
	options := scene.Options{
		Panel: scene.Panel(settings["panel"]), Dark: settings["theme"] == "dark",
		ByCardinality: look.ByCardinality, InPlane: look.InPlane,
		HideCloud: look.HideCloud, HideIso: look.HideIso, HideHull: look.HideHull,
		GraphView: scene.GraphView(look.GraphView), Group: look.Group,
		Model: content.Model, Selection: &scene.Selection{Item: settings.Item(n) + 1, Solutions: settings.Picks(n)},
	}
	if w, zoomed := settings.Zoom(); zoomed {
		options.Zoom = [4]float64{w.X.Min, w.X.Max, w.Y.Min, w.Y.Max}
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
