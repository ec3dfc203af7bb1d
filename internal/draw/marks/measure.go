package marks

import "strings"

// Width estimates the width of a text. The reader's font is unknown, so the
// figures suit the wider of the usual sans-serif faces.
func (f Font) Width(text string) float64 {
	ems := 0.0
	for _, r := range text {
		switch {
		case r >= 0x2e80:
			ems += 1.05
		case strings.ContainsRune(" ,.:;'|!ijl", r):
			ems += 0.29
		case strings.ContainsRune("()[]{}/-·frtIℓ", r) || '₀' <= r && r <= '₉':
			ems += 0.39
		case strings.ContainsRune("mwMW%…→←∞", r):
			ems += 0.93
		case 'a' <= r && r <= 'z':
			ems += 0.59
		case '0' <= r && r <= '9':
			ems += 0.63
		default:
			ems += 0.71
		}
	}
	if f.Bold {
		ems *= 1.06
	}
	return ems * f.Size
}

// Bounds returns the box that a text covers when written at a point.
func (f Font) Bounds(at Vec, text string) Rect {
	half := f.Width(text) / 2
	shift := [...]float64{Middle: 0, Start: half, End: -half}[f.Anchor]
	if f.Upward {
		return Around(Vec{at.X, at.Y - shift}, f.Size*0.6, half)
	}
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
