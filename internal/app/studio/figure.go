package studio

import (
	"errors"
	"fmt"
	"slices"

	"knapfront/internal/base/jsontree"
	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// minFigureSide is the least width and height, in CSS pixels, at which the panels are legible.
const minFigureSide = 200

// figure draws a "panel" as it is on the screen, at rest, on white paper and with
// nothing hovered. Without a "width" and a "height" it keeps its size too. The
// text is SVG, unless "tikz" is set.
func (s *Studio) figure(a Action) (any, error) {
	id := panel.ID(a.Get("panel").Text)
	if !slices.Contains(panel.IDs(), id) {
		return nil, fmt.Errorf("unknown panel %q", id)
	}
	layer := s.tool().Layers[id]
	layered := layer.Under != nil || layer.Over != nil || layer.Replace != nil
	needsAnswer := id != panel.Items || layered
	if err := s.unanswered(); err != nil && needsAnswer {
		return nil, err
	}
	if layered && s.task.wantedID(false) != 0 {
		return nil, errors.New("the open tool is still working")
	}
	width, height := a.Get("width").Float(), a.Get("height").Float()
	if box, shown := s.screen.boxes[id]; width == 0 && shown {
		width, height = box.Width()/s.screen.zoom, box.Height()/s.screen.zoom
	}
	picture := s.stillPicture(id, max(width, minFigureSide), max(height, minFigureSide))
	write := picture.SVG
	if a.Get("tikz").Bool() {
		write = picture.TikZ
	}
	return jsontree.Object{
		"text", write(), "width", picture.Width, "height", picture.Height,
		"partial", needsAnswer && !s.solve.answer.Report.Complete,
	}, nil
}

func (s *Studio) stillPicture(id panel.ID, width, height float64) marks.Picture {
	hover := s.hover
	s.hover = panel.Ref{}
	scene := s.scene()
	s.hover = hover
	scene.Windows, scene.Animation = s.wantedWindows(scene), s.motion.Still()
	theme := chart.Light()
	picture := scene.Draw(id, width, height, theme, s.tool().Layers[id]).Picture
	picture.Background = theme.Paper
	return picture
}
