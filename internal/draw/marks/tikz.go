package marks

import (
	"fmt"
	"strings"
)

// Without Latin Modern, TeX makes bitmap fonts. It would round each size, and
// at its usual resolution it fails to make small bold ones.
const tikzPreamble = `\documentclass[tikz]{standalone}
\usepackage[T1]{fontenc}
\usepackage{amssymb}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{%
  \ifdefined\pdfpkresolution\pdfpkresolution=1200\fi
  \DeclareFontFamily{T1}{cmss}{}%
  \DeclareFontShape{T1}{cmss}{m}{n}{<->ecss1000}{}%
  \DeclareFontShape{T1}{cmss}{bx}{n}{<->ecsx1000}{}}
\begin{document}
`

// bigPoints is the size of a CSS pixel in TeX's unit bp.
const bigPoints = 0.75

// TikZ returns the picture as a document for pdflatex. Its tikzpicture can be
// copied into a paper, as it defines its own colours.
func (p Picture) TikZ() string {
	w := tikzWriter{colours: map[Color]bool{}}
	frame := "(0,0) rectangle " + tikzPoint(Vec{p.Width, p.Height})
	w.printf("\\useasboundingbox %s;\n", frame)
	if p.Background != 0 {
		w.printf("\\path[%s] %s;\n", w.paint("fill", p.Background), frame)
	}
	for i := range p.Marks {
		if m := &p.Marks[i]; m.Kind != KindText {
			w.shape(m)
		}
	}
	for m := range p.Texts() {
		w.label(m)
	}
	return tikzPreamble + "% " + texText(p.Title) + "\n" +
		`\begin{tikzpicture}[x=0.75bp, y=-0.75bp, line join=round, inner sep=0pt, outer sep=0pt]` + "\n" +
		string(w.definitions) + string(w.body) + "\\end{tikzpicture}\n\\end{document}\n"
}

type tikzWriter struct {
	definitions, body []byte
	colours           map[Color]bool
}

func (w *tikzWriter) printf(format string, args ...any) {
	w.body = fmt.Appendf(w.body, format, args...)
}

func tikzNumber(v float64) string { return string(new(svgWriter).number(v).out) }

func tikzLength(pixels float64) string { return tikzNumber(pixels*bigPoints) + "bp" }

func tikzPoint(v Vec) string { return "(" + tikzNumber(v.X) + "," + tikzNumber(v.Y) + ")" }

// paint returns the options that set "fill", "draw" or "text" to c.
func (w *tikzWriter) paint(what string, c Color) string {
	rgb := c >> 8
	if !w.colours[rgb] {
		w.colours[rgb] = true
		w.definitions = fmt.Appendf(w.definitions, "\\definecolor{k%06X}{HTML}{%06[1]X}\n", uint32(rgb))
	}
	options := fmt.Sprintf("%s=k%06X", what, uint32(rgb))
	if c.Opacity() < 1 {
		options += ", " + what + " opacity=" + tikzNumber(c.Opacity())
	}
	return options
}

func (w *tikzWriter) shape(m *Mark) {
	var options []string
	if m.Fill != 0 {
		options = append(options, w.paint("fill", m.Fill))
	}
	if m.Stroke != 0 && m.Width > 0 {
		options = append(options, w.paint("draw", m.Stroke), "line width="+tikzLength(m.Width))
	}
	if m.Dash > 0 {
		options = append(options, "dash pattern=on "+tikzLength(m.Dash)+" off "+tikzLength(m.Dash))
	}
	path := tikzLine(m.Corners())
	switch {
	case m.Kind == KindDot && m.Shape == Circle:
		path = tikzPoint(m.At) + " circle[radius=" + tikzLength(m.Size) + "]"
	case m.Kind == KindBar:
		options = append(options, "line cap=round")
	case m.Kind != KindLine:
		path += " -- cycle"
	}
	w.printf("\\path[%s] %s;\n", strings.Join(options, ", "), path)
}

// tikzLine breaks its lines, since TeX limits their length.
func tikzLine(points []Vec) string {
	const perLine = 8
	var path strings.Builder
	for i, v := range points {
		if i > 0 && i%perLine == 0 {
			path.WriteString("\n ")
		}
		if i > 0 {
			path.WriteString(" -- ")
		}
		path.WriteString(tikzPoint(v))
	}
	return path.String()
}

// label draws a halo as a patch behind the text, which needs no package.
func (w *tikzWriter) label(m *Mark) {
	options := [...]string{Middle: "anchor=base", Start: "anchor=base west", End: "anchor=base east"}[m.Anchor]
	baseline := Vec{0, 0.36 * m.Size}
	if m.Stroke != 0 {
		options += ", " + w.paint("fill", m.Stroke) + ", text opacity=1, inner sep=0.4bp"
	}
	series := ""
	if m.Bold {
		series = `\bfseries`
	}
	w.printf("\\node[%s, %s, font=\\fontsize{%s}{%[3]s}\\sffamily%s] at %s {%s};\n",
		options, w.paint("text", m.Fill), tikzLength(m.Size), series, tikzPoint(m.At.Add(baseline)), texText(m.Text))
}

// texSymbols gives each character and then its command, with a space on both sides.
const texSymbols = ` \ \textbackslash{} ~ \textasciitilde{} ^ \textasciicircum{} " \textquotedbl{} ' \textquotesingle{}` +
	" ` \\textasciigrave{}" + ` − \textminus{} α $\alpha$ β $\beta$ γ $\gamma$ δ $\delta$ ε $\varepsilon$ ζ $\zeta$ η $\eta$` +
	` θ $\theta$ ι $\iota$ κ $\kappa$ λ $\lambda$ μ $\mu$ ν $\nu$ ξ $\xi$ ο $o$ π $\pi$ ρ $\rho$ ς $\varsigma$ σ $\sigma$` +
	` τ $\tau$ υ $\upsilon$ φ $\varphi$ χ $\chi$ ψ $\psi$ ω $\omega$ Γ $\Gamma$ Δ $\Delta$ Θ $\Theta$ Λ $\Lambda$ Ξ $\Xi$` +
	` Π $\Pi$ Σ $\Sigma$ Φ $\Phi$ Ψ $\Psi$ Ω $\Omega$ ℓ $\ell$ ≤ $\leq$ ≥ $\geq$ ≠ $\neq$ ≈ $\approx$ ∞ $\infty$ ∈ $\in$` +
	` ∉ $\notin$ ∅ $\emptyset$ ⌈ $\lceil$ ⌉ $\rceil$ ⌊ $\lfloor$ ⌋ $\rfloor$ → $\rightarrow$ ← $\leftarrow$ ↑ $\uparrow$` +
	` ↓ $\downarrow$ ↔ $\leftrightarrow$ ⇒ $\Rightarrow$ ′ $'$ ✓ $\checkmark$ ● $\bullet$ ○ $\circ$ `

// texText keeps any text as text. A character that pdflatex has no glyph for is
// shown by its code, as in [U+6F22].
func texText(text string) string {
	var out strings.Builder
	for i, r := range text {
		// Fonts would join pairs such as -- and << into other signs.
		if i > 0 && rune(text[i-1]) == r && strings.ContainsRune("-<>,", r) {
			out.WriteString("{}")
		}
		out.WriteString(texCharacter(r))
	}
	return out.String()
}

func texCharacter(r rune) string {
	if r <= ' ' || 0x2000 <= r && r <= 0x200a || r == 0x202f {
		return " "
	}
	if _, after, ok := strings.Cut(texSymbols, " "+string(r)+" "); ok {
		command, _, _ := strings.Cut(after, " ")
		return command
	}
	const plain = "0123456789+-ijkn"
	for _, script := range [][2]string{{"₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₙ", `\textsubscript{`}, {"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏⁿ", `\textsuperscript{`}} {
		if before, _, ok := strings.Cut(script[0], string(r)); ok {
			return script[1] + string(plain[len([]rune(before))]) + "}"
		}
	}
	switch {
	case strings.ContainsRune("#$%&_{}", r):
		return `\` + string(r)
	case r < 0x7f, 0xa0 <= r && r < 0x17f && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r), strings.ContainsRune("–—‘’‚“”„†‡•…‰€™ȘșȚț", r):
		return string(r)
	}
	return fmt.Sprintf("{[U+%04X]}", r)
}
