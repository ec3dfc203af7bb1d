//go:build js && wasm

// Command viewer paints marks on an Ebitengine canvas. The page hands it packed
// marks through the global function knapfrontPaint, and decides when a frame runs.
package main

import (
	_ "embed"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"

	"knapfront/internal/draw/marks"
)

//go:embed smooth.kage
var shaderSource []byte

type canvas struct {
	shader *ebiten.Shader
	packed []byte
	mesh   mesh
}

func (c *canvas) setMarks(_ js.Value, args []js.Value) any {
	c.packed = append(c.packed[:0], make([]byte, args[0].Length())...)
	js.CopyBytesToGo(c.packed, args[0])
	c.mesh.reset()
	for mark := range marks.Unpack(c.packed) {
		c.mesh.add(mark)
	}
	return nil
}

func (*canvas) Update() error { return nil }

// Layout keeps the offscreen image at one pixel. Marks go straight to the final
// screen, which saves a copy of the whole canvas in every frame.
func (*canvas) Layout(_, _ int) (width, height int) { return 1, 1 }

// Draw touches the offscreen image, or Ebitengine would skip the frame.
func (*canvas) Draw(offscreen *ebiten.Image) { offscreen.Clear() }

func (c *canvas) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	screen.DrawTrianglesShader32(c.mesh.vertices, c.mesh.indices, c.shader, nil)
}

func main() {
	shader, err := ebiten.NewShader(shaderSource)
	if err != nil {
		panic(err)
	}
	c := &canvas{shader: shader}
	js.Global().Set("knapfrontPaint", js.FuncOf(c.setMarks))
	ebiten.SetTPS(ebiten.SyncWithFPS)
	options := &ebiten.RunGameOptions{ScreenTransparent: true, InitUnfocused: true, DisableHiDPI: true}
	if err := ebiten.RunGameWithOptions(c, options); err != nil {
		panic(err)
	}
}
