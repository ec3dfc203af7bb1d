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
		return studio.Encode(map[string]string{"error": err.Error()})
	}
	if data, ok := value.([]byte); ok {
		return bytesOut(data)
	}
	return `{"value":` + studio.Encode(value) + "}"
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

func queueOf(name js.Value) studio.Queue { return studio.Queue(name.String()) }

func (e *engine) wanted(args []js.Value) any { return e.Wanted(queueOf(args[0])) }

func (e *engine) start(args []js.Value) any {
	return bytesOut(e.Start(args[0].Float(), queueOf(args[1])))
}

func (e *engine) deliver(args []js.Value) any {
	return e.Deliver(args[0].Float(), queueOf(args[1]), args[2].Int(), bytesIn(args[3]))
}

func (e *engine) crashed(args []js.Value) any {
	e.Crashed(args[0].Float(), queueOf(args[1]), args[2].Int(), args[3].String())
	return nil
}

// recovering returns a panic as an Error. It would otherwise end the program, and
// with it the reader's instance and history.
func recovering(call func(args []js.Value) any) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) (result any) {
		defer func() {
			if cause := recover(); cause != nil {
				println(string(debug.Stack()))
				result = js.Global().Get("Error").New(fmt.Sprintf("internal error: %v", cause))
			}
		}()
		return call(args)
	})
}

// work does not recover: a worker that panics is replaced.
func work(_ js.Value, args []js.Value) any {
	studio.Work(bytesIn(args[0]), func(message []byte) { args[1].Invoke(bytesOut(message)) })
	return nil
}

func main() {
	// Near the solver's budget the collector must keep up, or the worker would run out of memory.
	debug.SetMemoryLimit(1500 << 20)

	e := &engine{Studio: studio.New()}
	js.Global().Set("knapfrontEngine", map[string]any{
		"dispatch": recovering(e.dispatch), "frame": recovering(e.frame),
		"wanted": recovering(e.wanted), "start": recovering(e.start), "deliver": recovering(e.deliver), "crashed": recovering(e.crashed),
		"work": js.FuncOf(work),
	})
	select {}
}
