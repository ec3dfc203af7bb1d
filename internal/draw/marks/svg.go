package marks

import (
	"math"
	"strconv"
	"strings"
)

const fontFamily = `Inter,system-ui,'Segoe UI',Roboto,Helvetica,Arial,sans-serif`

// SVG returns the picture as a document for any program. LibreOffice and CairoSVG
// ignore paint-order, so each halo is a copy of its text, drawn beneath it.
func (p Picture) SVG() string {
	w := startSVG(p, true).raw(`<g aria-hidden="true" stroke-width="3">`)
	for m := range p.Texts() {
		if m.Stroke != 0 {
			w.openText(m).paint("stroke", m.Stroke).closeText(m)
		}
	}
	w.raw("</g>")
	for m := range p.Texts() {
		w.openText(m).paint("fill", m.Fill).closeText(m)
	}
	return string(w.raw("</svg>\n").out)
}

// PageSVG returns the picture for a browser, which needs each text only once.
// Without its shapes it is laid over the canvas.
func (p Picture) PageSVG(withShapes bool) string {
	p.Title = "" // it would pop up as a tooltip
	w := startSVG(p, withShapes)
	for m := range p.Texts() {
		w.openText(m).paint("fill", m.Fill)
		if m.Stroke != 0 {
			w.paint("stroke", m.Stroke).raw(` stroke-width="3" paint-order="stroke"`)
		}
		w.closeText(m)
	}
	return string(w.raw("</svg>\n").out)
}

type svgWriter struct{ out []byte }

func startSVG(p Picture, withShapes bool) *svgWriter {
	w := new(svgWriter)
	w.raw(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 `).number(p.Width).raw(" ").number(p.Height).raw(`"`)
	w.attribute("width", p.Width).attribute("height", p.Height)
	w.raw(` fill="none" stroke-linejoin="round" font-family="` + fontFamily + `">`)
	if p.Title != "" {
		w.raw("<title>").text(p.Title).raw("</title>")
	}
	if !withShapes {
		return w
	}
	if p.Background != 0 {
		w.raw(`<rect width="100%" height="100%"`).paint("fill", p.Background).raw("/>")
	}
	for i := range p.Marks {
		w.shape(&p.Marks[i])
	}
	return w
}

func (w *svgWriter) shape(m *Mark) {
	switch {
	case m.Kind == KindText:
		return
	case m.Kind == KindBar:
		w.raw(`<polyline stroke-linecap="round"`).points(m.Points)
	case m.Kind == KindLine:
		w.raw("<polyline").points(m.Points)
	case m.Kind == KindDot && m.Shape == Circle:
		w.raw("<circle").attribute("cx", m.At.X).attribute("cy", m.At.Y).attribute("r", m.Size)
	default:
		w.raw("<polygon").points(m.Corners())
	}
	w.paint("fill", m.Fill).paint("stroke", m.Stroke)
	if m.Stroke != 0 {
		w.attribute("stroke-width", m.Width)
	}
	if m.Dash > 0 {
		w.attribute("stroke-dasharray", m.Dash)
	}
	w.raw("/>")
}

func (w *svgWriter) openText(m *Mark) *svgWriter {
	// An explicit baseline, as converters to PDF ignore dominant-baseline.
	w.raw("<text").attribute("x", m.At.X).attribute("y", m.At.Y+0.36*m.Size).attribute("font-size", m.Size)
	w.raw([...]string{Middle: ` text-anchor="middle"`, Start: "", End: ` text-anchor="end"`}[m.Anchor])
	if m.Bold {
		w.raw(` font-weight="600"`)
	}
	return w
}

func (w *svgWriter) closeText(m *Mark) { w.raw(">").text(m.Text).raw("</text>") }

func (w *svgWriter) raw(s string) *svgWriter {
	w.out = append(w.out, s...)
	return w
}

// number writes at most two decimals, through integers: floats are slow to print.
func (w *svgWriter) number(v float64) *svgWriter {
	hundredths := int64(math.Round(v * 100))
	if hundredths < 0 {
		w.raw("-")
		hundredths = -hundredths
	}
	w.out = strconv.AppendInt(w.out, hundredths/100, 10)
	if rest := byte(hundredths % 100); rest%10 != 0 {
		w.out = append(w.out, '.', '0'+rest/10, '0'+rest%10)
	} else if rest != 0 {
		w.out = append(w.out, '.', '0'+rest/10)
	}
	return w
}

func (w *svgWriter) attribute(name string, v float64) *svgWriter {
	return w.raw(" ").raw(name).raw(`="`).number(v).raw(`"`)
}

func (w *svgWriter) points(points []Vec) {
	separator := ` points="`
	for _, v := range points {
		w.raw(separator).number(v.X).raw(",").number(v.Y)
		separator = " "
	}
	w.raw(`"`)
}

func (w *svgWriter) paint(name string, c Color) *svgWriter {
	if c == 0 {
		return w
	}
	w.raw(" ").raw(name).raw(`="#`)
	for shift := 28; shift >= 8; shift -= 4 {
		w.out = append(w.out, "0123456789abcdef"[c>>shift&0xf])
	}
	w.raw(`"`)
	if c.Opacity() < 1 {
		w.attribute(name+"-opacity", c.Opacity())
	}
	return w
}

var xmlEscapes = strings.NewReplacer("<", "&lt;", ">", "&gt;", "&", "&amp;")

func (w *svgWriter) text(s string) *svgWriter {
	return w.raw(xmlEscapes.Replace(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff { // XML has no way to write these
			return ' '
		}
		return r
	}, s)))
}
