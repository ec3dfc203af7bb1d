//go:build js && wasm

// Command solver gives JavaScript the global knapfrontEngine, typed as Core in
// web/app/types.d.ts. The page's thread uses it to hold the state and draw
// frames. Each Web Worker runs another copy, and calls only its work function.
package main

import (
	"fmt"
	"runtime/debug"
	"syscall/js"

	"knapfront/internal/app/studio"
	"knapfront/internal/base/jsontree"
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

func laneOf(name js.Value) studio.Queue { return studio.Queue(name.String()) }

func (e *engine) wanted(args []js.Value) any { return e.Wanted(laneOf(args[0])) }

func (e *engine) start(args []js.Value) any {
	return bytesOut(e.Start(args[0].Float(), laneOf(args[1])))
}

func (e *engine) deliver(args []js.Value) any {
	return e.Deliver(args[0].Float(), laneOf(args[1]), args[2].Int(), bytesIn(args[3]))
}

func (e *engine) crashed(args []js.Value) any {
	e.Crashed(args[0].Float(), laneOf(args[1]), args[2].Int(), args[3].String())
	return nil
}

// guarded returns a panic as an Error. It would otherwise end the program, and
// with it the reader's instance and history.
func guarded(call func(args []js.Value) any) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) (result any) {
		defer func() {
			if cause := recover(); cause != nil {
				result = js.Global().Get("Error").New(fmt.Sprintf("internal error: %v", cause))
			}
		}()
		return call(args)
	})
}

// work is not guarded: a worker that panics is replaced.
func work(_ js.Value, args []js.Value) any {
	studio.Work(bytesIn(args[0]), func(message []byte) { args[1].Invoke(bytesOut(message)) })
	return nil
}

func main() {
	// Near the solver's budget the collector must keep up, or the worker would run out of memory.
	debug.SetMemoryLimit(1500 << 20)

	e := &engine{Studio: studio.New()}
	js.Global().Set("knapfrontEngine", map[string]any{
		"dispatch": guarded(e.dispatch), "frame": guarded(e.frame),
		"wanted": guarded(e.wanted), "start": guarded(e.start), "deliver": guarded(e.deliver), "crashed": guarded(e.crashed),
		"work": js.FuncOf(work),
	})
	select {}
}
