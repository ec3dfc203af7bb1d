package studio

import (
	"knapfront/internal/draw/marks"
	"knapfront/internal/draw/panel"
)

// A Frame is everything the page shows at one moment.
type Frame struct {
	// State and Controls are JSON, for the page's own controls and the open tool's.
	State, Controls string
	// SVG holds each visible panel: its text if the canvas is up, or else all of it.
	SVG map[panel.ID]string
	// Marks are the shapes for the canvas, packed, in device pixels.
	Marks []byte
	// Moving says that another frame is due even if nothing happens.
	Moving bool
}

// Frame draws the state as it is at the given time. It reuses buffer for the marks.
func (s *Studio) Frame(now float64, buffer []byte) Frame {
	// After a rest, the first frame of an easing counts as one frame long.
	step := 1.0
	if !s.screen.Still {
		step = min(max(now-s.lastFrame, 0), 100) / easeMillis
		if s.lastFrame == 0 {
			step = 16.0 / easeMillis
		}
	}
	s.now = now
	s.showDuePartial()

	scene := s.scene()
	moving := s.camera.moveTowards(s.wantedWindows(scene), step)
	scene.Windows, scene.Animation, scene.Previous = s.camera.at, &s.animation, s.drawings
	scene.Dropped = s.doc.dragged
	s.animation.Advance(step)
	s.animation.SetDragging(s.dragHasEdited())

	frame := Frame{SVG: map[panel.ID]string{}, Marks: buffer[:0]}
	for _, id := range panel.IDs() {
		box, visible := s.screen.Panels[id]
		if !visible {
			delete(s.drawings, id)
			continue
		}
		scale, ratio := s.screen.Scale, s.screen.Ratio
		drawing := scene.Draw(id, box.Width/scale, box.Height/scale, s.screen.theme(), s.toolDisplay().Layers[id])
		if old := s.drawings[id]; old != nil && old.Answer != scene.Answer {
			s.hint = ""
		}
		s.drawings[id] = drawing
		frame.SVG[id] = drawing.PageSVG(!s.screen.Canvas)
		if s.screen.Canvas {
			frame.Marks = drawing.Pack(frame.Marks, marks.V(box.X, box.Y).Times(ratio), scale*ratio)
		}
	}

	frame.Moving = moving || s.animation.Moving() || s.solveTimerRuns()
	s.lastFrame = 0
	if frame.Moving {
		s.lastFrame = now
	}
	frame.State, frame.Controls = Encode(s.state(scene)), Encode(s.toolDisplay().Controls)
	return frame
}

// scene gathers what the panels show, except the axes and the animation.
func (s *Studio) scene() *panel.Scene {
	scene := &panel.Scene{Instance: s.doc.instance, Model: s.doc.model, Answer: s.solve.answer, Options: s.view.DrawingOptions()}
	scene.Bag = s.sceneBag()
	display := s.toolDisplay()
	if display.Options != nil {
		scene.Options = *display.Options
	}
	if s.dragHasEdited() {
		scene.Dragged = s.gesture.target.Ref
	}
	pointing := s.hover.Kind != panel.Nothing || s.gesture.edits()
	if display.Focus != nil && !pointing {
		scene.Focus = *display.Focus
		return scene
	}
	scene.Focus = scene.FocusOn(s.activeMark())
	if len(scene.Focus.Named) > 0 && scene.Focus.Named[0].StandsForSolutions() && scene.Answer != nil {
		for _, node := range s.selectedNodes() {
			scene.Focus.LightNode(scene.Answer, node)
		}
	}
	return scene
}
