package marks

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestTeXTextKeepsTextAsText(t *testing.T) {
	for text, want := range map[string]string{
		"50%_a": `50\%\_a`, "=1+1 <b>": "=1+1 <b>", `\input{x}`: `\textbackslash{}input\{x\}`, "a--b\n": "a-{}-b ",
		"z₁ ≤ α²": `z\textsubscript{1} $\leq$ $\alpha$\textsuperscript{2}`, "é漢": "é{[U+6F22]}", "^^M": `\textasciicircum{}\textasciicircum{}M`,
	} {
		if got := texText(text); got != want {
			t.Errorf("%q: got %s", text, got)
		}
	}
}

func TestPdflatexAcceptsEveryMarkAndCharacter(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil || testing.Short() {
		t.Skip("needs pdflatex with TikZ, and is not short")
	}
	if exec.Command("kpsewhich", "standalone.cls", "tikz.sty").Run() != nil {
		t.Skip("pdflatex lacks TikZ or the standalone class")
	}
	p := Picture{Width: 640, Height: 400, Background: 0xffffffff, Title: "a\n\\b", Marks: []Mark{
		{Kind: KindLine, Points: Arc(V(10, 10), V(300, 10), -40), Stroke: 0x33333380, Width: 1.5, Dash: 4},
		{Kind: KindBar, Points: []Vec{{10, 60}, {90, 60}}, Stroke: 0xd55e00ff, Width: 8},
		{Kind: KindPolygon, Points: Around(V(400, 20), 30, 10).Corners(), Fill: 0x0072b240},
		{Kind: KindText, At: V(620, 200), Text: "haloed", Size: 13, Fill: 0xff, Stroke: 0xffffffff, Bold: true},
		{Kind: KindText, At: V(320, 380), Text: "small and bold: z₁ −3 × €", Size: 9, Fill: 0xff, Bold: true},
	}}
	for shape := Circle; shape <= Hexagon; shape++ {
		p.Marks = append(p.Marks, Mark{Shape: shape, At: V(460+20*float64(shape), 20), Size: 6, Fill: 0xe69f00ff, Stroke: 0xff, Width: 1})
	}
	// Every character that is not shown by its code, and one that is.
	characters := []rune("漢")
	for r := range rune(0x3000) {
		if !strings.Contains(texCharacter(r), "U+") {
			characters = append(characters, r)
		}
	}
	for i := 0; i < len(characters); i += 50 {
		line := string(characters[i:min(i+50, len(characters))])
		p.Marks = append(p.Marks, Mark{Kind: KindText, Anchor: Start, At: V(10, 80+float64(i)/2), Text: line, Size: 14, Fill: 0xff})
	}
	cmd := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure.tex")
	cmd.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(cmd.Dir, "figure.tex"), []byte(p.TikZ()), 0o600); err != nil {
		t.Fatal(err)
	}
	if log, err := cmd.CombinedOutput(); err != nil || !strings.Contains(string(log), "(1 page") {
		t.Fatalf("%v\n%s", err, log[max(0, len(log)-1500):])
	}
}
