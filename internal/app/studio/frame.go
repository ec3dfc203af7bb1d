package studio

import (
	"knapfront/internal/base/jsontree"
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

// Frame draws the state as it is at the given time. It reuses marks, if that has room.
func (s *Studio) Frame(now float64, drawn []byte) Frame {
	// After a rest, the first frame of an easing counts as one frame long.
	step := 1.0
	if !s.screen.still {
		step = min(max(now-s.lastFrame, 0), 100) / easeMillis
		if s.lastFrame == 0 {
			step = 16.0 / easeMillis
		}
	}
	s.now = now
	s.showDuePartial()

	scene := s.scene()
	moving := s.camera.moveTowards(s.wantedWindows(scene), step)
	scene.Windows, scene.Animation, scene.Previous = s.camera.at, &s.motion, s.sheets
	s.motion.Advance(step)
	s.motion.SetDragging(s.dragIsEditing())

	frame := Frame{SVG: map[panel.ID]string{}, Marks: drawn[:0]}
	for _, id := range panel.IDs() {
		box, visible := s.screen.boxes[id]
		if !visible {
			delete(s.sheets, id)
			continue
		}
		zoom, ratio := s.screen.zoom, s.screen.ratio
		drawing := scene.Draw(id, box.Width()/zoom, box.Height()/zoom, s.screen.theme(), s.tool().Layers[id])
		s.sheets[id] = drawing
		picture := drawing.Picture
		picture.Title = "" // a title would pop up as a tooltip
		frame.SVG[id] = picture.PageSVG(!s.screen.canvas)
		if s.screen.canvas {
			frame.Marks = picture.Pack(frame.Marks, marks.V(box.Left, box.Top).Times(ratio), zoom*ratio)
		}
	}

	l := &s.solve
	waiting := l.running.partial != nil || s.fullSolveDeferred() || l.answer != nil && l.answered != l.revision && !s.stale()
	frame.Moving = moving || s.motion.Moving() || waiting
	s.lastFrame = 0
	if frame.Moving {
		s.lastFrame = now
	}
	frame.State, frame.Controls = jsontree.Text(s.state(scene)), "null"
	if controls := s.tool().Controls; controls != nil {
		frame.Controls = jsontree.Text(controls)
	}
	return frame
}

// scene gathers what the panels show, except the axes and the motion.
func (s *Studio) scene() *panel.Scene {
	scene := &panel.Scene{Instance: s.doc.instance, Model: s.doc.model, Answer: s.solve.answer, Options: s.view.Look()}
	display := s.tool()
	if display.Look != nil {
		scene.Options = *display.Look
	}
	pointing := s.hover.Kind != panel.Nothing || s.gesture != nil && s.gesture.edits()
	if display.Focus != nil && !pointing {
		scene.Focus = *display.Focus
		return scene
	}
	scene.Focus = scene.FocusOn(s.subject())
	if len(scene.Focus.Named) > 0 && scene.Focus.Named[0].Kind >= panel.Point {
		for _, node := range s.picks() {
			scene.Focus.LightNode(scene.Answer, node)
		}
	}
	return scene
}
