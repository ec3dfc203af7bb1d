package studio

import (
	"errors"
	"fmt"
	"slices"

	"knapfront/internal/draw/chart"
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// minFigureSide is the least width and height, in CSS pixels, at which the panels are legible.
const minFigureSide = 200

// A figureAction asks for a panel as it is on the screen, but at rest, on white
// paper and with nothing hovered.
type figureAction struct {
	Panel panel.ID `json:"panel"`
	// Without a width and a height the panel keeps its size too.
	Width  float64 `json:"width,omitzero"`
	Height float64 `json:"height,omitzero"`
	TikZ   bool    `json:"tikz,omitzero"`
}

// A figure is a panel as SVG or TikZ.
type figure struct {
	Text   string  `json:"text"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	// Partial says that the frontier is not complete.
	Partial bool `json:"partial"`
}

func (s *Studio) figure(a figureAction) (figure, error) {
	id := a.Panel
	if !slices.Contains(panel.IDs(), id) {
		return figure{}, fmt.Errorf("unknown panel %q", id)
	}
	layer := s.toolDisplay().Layers[id]
	layered := layer.Under != nil || layer.Over != nil || layer.Replace != nil
	needsAnswer := id != panel.Items || layered
	if err := s.unanswered(); err != nil && needsAnswer {
		return figure{}, err
	}
	if layered && s.task.wantedID(false) != 0 {
		return figure{}, errors.New("the open tool is still working")
	}
	width, height := a.Width, a.Height
	if box, shown := s.screen.Panels[id]; width == 0 && shown {
		width, height = box.Width/s.screen.Scale, box.Height/s.screen.Scale
	}
	picture := s.stillPicture(id, max(width, minFigureSide), max(height, minFigureSide))
	write := picture.SVG
	if a.TikZ {
		write = picture.TikZ
	}
	return figure{write(), picture.Width, picture.Height, needsAnswer && !s.solve.answer.Report.Complete}, nil
}

func (s *Studio) stillPicture(id panel.ID, width, height float64) marks.Picture {
	hover := s.hover
	s.hover = panel.Ref{}
	scene := s.scene()
	s.hover = hover
	scene.Windows, scene.Animation = s.wantedWindows(scene), s.animation.Still()
	theme := chart.Light()
	picture := scene.Draw(id, width, height, theme, s.toolDisplay().Layers[id]).Picture
	picture.Background = theme.Paper
	return picture
}
