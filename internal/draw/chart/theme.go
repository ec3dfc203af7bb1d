// Package chart draws axes, legends and labels that keep clear of one another.
package chart

import "knapfront/internal/draw/marks"

// A Theme is a set of colours. The page's stylesheet uses the same paper and ink.
type Theme struct {
	Paper, Ink, Muted, Rule, Grid marks.Color
	// Highlight marks whatever is hovered or selected, in every panel.
	Highlight marks.Color
	// Good and Bad mark verdicts, such as a feasible or a dominated solution.
	Good, Bad marks.Color
	// palette follows Okabe and Ito's, which is colour-blind-safe.
	palette [6]marks.Color
}

// Light returns the theme for a white page.
func Light() Theme {
	return Theme{
		Paper: 0xffffffff, Ink: 0x1c2433ff, Muted: 0x5b6577ff, Rule: 0xaab2c0ff, Grid: 0xebeef3ff,
		Highlight: 0xffc928a0, Good: 0x00805dff, Bad: 0xc2361bff,
		palette: [...]marks.Color{0x0072b2ff, 0xd55e00ff, 0x009e73ff, 0xbd5f9aff, 0xb98400ff, 0x3d9fd6ff},
	}
}

// Dark returns the theme for a dark page.
func Dark() Theme {
	return Theme{
		Paper: 0x181d27ff, Ink: 0xe8ecf3ff, Muted: 0xa2acbdff, Rule: 0x59647aff, Grid: 0x252c3aff,
		Highlight: 0xffd24a78, Good: 0x3fd0a3ff, Bad: 0xff8268ff,
		palette: [...]marks.Color{0x56b4e9ff, 0xff8a3dff, 0x2fc99bff, 0xe595c4ff, 0xe9d54aff, 0x8f9dffff},
	}
}

// SeriesColor returns the colour of series k. It is backed by the shape in [Theme.Glyph].
func (t Theme) SeriesColor(k int) marks.Color { return t.palette[k%len(t.palette)] }

// Glyph returns the dot of series k, or a neutral one if k is negative. Colours
// and shapes cycle out of step, which tells 36 series apart.
func (t Theme) Glyph(k int, radius float64, filled bool) marks.Glyph {
	color, shape := t.Muted, marks.Circle
	if k >= 0 {
		color, shape = t.SeriesColor(k), marks.Shape((k+k/len(t.palette))%int(marks.Hexagon+1))
	}
	// Small dots show no shape, and are crowded: each other's paper would wash them out.
	paper := t.Paper
	if radius < 3 {
		paper, shape = 0, marks.Circle
	}
	if filled {
		return marks.Glyph{Shape: shape, Radius: radius, Fill: color, Stroke: paper, Width: min(1, radius/7)}
	}
	width := min(2, radius*0.38)
	return marks.Glyph{Shape: shape, Radius: radius - width*0.7, Fill: paper, Stroke: color, Width: width}
}

// NoteFont returns the font of ticks, legends and remarks.
func (t Theme) NoteFont() marks.Font { return marks.Font{Size: 11, Color: t.Muted} }

// SmallLabelFont returns the font of names that are written beside many marks at once.
func (t Theme) SmallLabelFont(color marks.Color) marks.Font {
	return marks.Font{Size: 10.5, Color: color, Halo: t.Paper}
}

// LabelFont returns the font of a name written among the marks.
func (t Theme) LabelFont() marks.Font {
	return marks.Font{Size: 11.5, Color: t.Ink, Halo: t.Paper, Bold: true}
}
