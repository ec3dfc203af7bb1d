package marks

import "strings"

// asciiWidths holds the ems of each ASCII character.
var asciiWidths = func() (ems [128]float64) {
	for c := range ems {
		ems[c] = 0.63
	}
	for width, characters := range map[float64]string{
		0.31: " ,.'IJijl", 0.39: `-/:;\|!()[]frt`, 0.53: `"*_?csz`, 0.73: "ABCDGHNRUVXZ", 0.83: "#&+<=>MOQ^w~", 0.98: "%@Wm",
	} {
		for _, c := range characters {
			ems[c] = width
		}
	}
	return ems
}()

// Width estimates the width of a text. The reader's font is unknown, so the
// figures suit DejaVu Sans, the widest of the usual faces.
func (f Font) Width(text string) float64 {
	ems := 0.0
	for _, r := range text {
		switch {
		case r < 128:
			ems += asciiWidths[r]
		case r >= 0x2e80 || r == '…':
			ems += 1.02
		case r == '·' || r == 'ℓ' || '₀' <= r && r <= '₉':
			ems += 0.4
		case r == '×' || r >= '←':
			ems += 0.84
		default:
			ems += 0.68
		}
	}
	if f.Bold {
		ems *= 1.12
	}
	return ems * f.Size
}

// Bounds returns the box that a text covers when written at a point.
func (f Font) Bounds(at Vec, text string) Rect {
	half := f.Width(text) / 2
	shift := [...]float64{Middle: 0, Start: half, End: -half}[f.Anchor]
	return Around(Vec{at.X + shift, at.Y}, half, f.Size*0.6)
}

// Shorten cuts a text to a width, and ends it with an ellipsis if it did.
func (f Font) Shorten(text string, width float64) string {
	if f.Width(text) <= width {
		return text
	}
	room := width - f.Width("…")
	for i, r := range text {
		room -= f.Width(string(r))
		if room < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// FirstFitting returns the first text that fits a width, or else the last one, shortened.
func (f Font) FirstFitting(width float64, texts ...string) string {
	for _, text := range texts {
		if f.Width(text) <= width {
			return text
		}
	}
	return f.Shorten(texts[len(texts)-1], width)
}

// Wrap breaks a text into lines of at most a width, at spaces.
func (f Font) Wrap(text string, width float64) []string {
	var lines []string
	for word := range strings.FieldsSeq(text) {
		if last := len(lines) - 1; last >= 0 && f.Width(lines[last]+" "+word) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, f.Shorten(word, width))
		}
	}
	return lines
}
