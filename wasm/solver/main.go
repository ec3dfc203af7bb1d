//go:build js && wasm

// Command solver gives JavaScript the global knapfrontEngine, typed as Core in
// web/app/types.d.ts. The page's thread uses it to hold the state and draw
// frames. Each Web Worker runs another copy, and calls only its work function.
package main

import (
	"runtime/debug"
	"syscall/js"

	"knapfront/internal/jsontree"
	"knapfront/internal/studio"
)

var uint8Array = js.Global().Get("Uint8Array")

func bytesIn(array js.Value) []byte {
	if !array.Truthy() {
		return nil
	}
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

func bytesOut(data []byte) js.Value {
	array := uint8Array.New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

type engine struct {
	*studio.Studio
	marks []byte
}

func (e *engine) dispatch(args []js.Value) any {
	value, err := e.Dispatch(args[0].Float(), args[1].String(), bytesIn(args[2]))
	if err != nil {
		return jsontree.Text(jsontree.Object{"error", err.Error()})
	}
	if data, ok := value.([]byte); ok {
		return bytesOut(data)
	}
	return jsontree.Text(jsontree.Object{"value", value})
}

func (e *engine) frame(args []js.Value) any {
	frame := e.Frame(args[0].Float(), e.marks)
	e.marks = frame.Marks
	svg := map[string]any{}
	for id, text := range frame.SVG {
		svg[string(id)] = text
	}
	return map[string]any{
		"state": frame.State, "controls": frame.Controls, "svg": svg, "marks": bytesOut(frame.Marks), "moving": frame.Moving,
	}
}

func main() {
	// A frame leaves little live data, so the default pace would collect in most of them.
	debug.SetGCPercent(300)
	debug.SetMemoryLimit(1500 << 20)

	e := &engine{Studio: studio.New()}
	lane := func(v js.Value) studio.Lane { return studio.Lane(v.String()) }
	exports := map[string]any{}
	for name, call := range map[string]func(args []js.Value) any{
		"dispatch": e.dispatch,
		"frame":    e.frame,
		"wanted":   func(args []js.Value) any { return e.Wanted(lane(args[0])) },
		"start":    func(args []js.Value) any { return bytesOut(e.Start(args[0].Float(), lane(args[1]))) },
		"deliver": func(args []js.Value) any {
			return e.Deliver(args[0].Float(), lane(args[1]), args[2].Int(), bytesIn(args[3]))
		},
		"crashed": func(args []js.Value) any {
			e.Crashed(args[0].Float(), lane(args[1]), args[2].Int(), args[3].String())
			return nil
		},
		"work": func(args []js.Value) any {
			studio.Work(bytesIn(args[0]), func(message []byte) { args[1].Invoke(bytesOut(message)) })
			return nil
		},
	} {
		exports[name] = js.FuncOf(func(_ js.Value, args []js.Value) any { return call(args) })
	}
	js.Global().Set("knapfrontEngine", exports)
	select {}
}
