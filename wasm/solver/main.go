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

// jsError is how Go throws: the page throws any Error that a call returns.
func jsError(cause string) js.Value { return js.Global().Get("Error").New(cause) }

// recovering returns a panic as an Error. It would otherwise end the program, and
// with it the reader's instance and history.
func recovering(call func(args []js.Value) any) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) (result any) {
		defer func() {
			if cause := recover(); cause != nil {
				println(string(debug.Stack()))
				result = jsError(fmt.Sprint("internal error: ", cause))
			}
		}()
		return call(args)
	})
}

func main() {
	// Near the solver's budget the collector must keep up, or the worker would run out of memory.
	debug.SetMemoryLimit(1500 << 20)

	s := studio.New()
	var frame studio.Frame // kept, so that the next one reuses its marks
	queue := func(name js.Value) studio.Queue { return studio.Queue(name.String()) }
	js.Global().Set("knapfrontEngine", map[string]any{
		"dispatch": recovering(func(args []js.Value) any {
			reply, err := s.Dispatch(args[0].Float(), args[1].String(), bytesIn(args[2]))
			if err != nil {
				return jsError(err.Error())
			}
			if data, ok := reply.([]byte); ok {
				return bytesOut(data)
			}
			return studio.Encode(reply)
		}),
		"frame": recovering(func(args []js.Value) any {
			frame = s.Frame(args[0].Float(), frame.Marks)
			svg := map[string]any{}
			for id, text := range frame.SVG {
				svg[string(id)] = text
			}
			return map[string]any{"state": frame.State, "controls": frame.Controls, "svg": svg, "marks": bytesOut(frame.Marks), "moving": frame.Moving}
		}),
		"wanted": recovering(func(args []js.Value) any { return s.Wanted(queue(args[0])) }),
		"start":  recovering(func(args []js.Value) any { return bytesOut(s.Start(args[0].Float(), queue(args[1]))) }),
		"deliver": recovering(func(args []js.Value) any {
			return s.Deliver(args[0].Float(), queue(args[1]), args[2].Int(), bytesIn(args[3]))
		}),
		"crashed": recovering(func(args []js.Value) any {
			s.Crashed(args[0].Float(), queue(args[1]), args[2].Int(), args[3].String())
			return nil
		}),
		// A worker that panics is replaced, so this one does not recover.
		"work": js.FuncOf(func(_ js.Value, args []js.Value) any {
			studio.Work(bytesIn(args[0]), func(message []byte) { args[1].Invoke(bytesOut(message)) })
			return nil
		}),
	})
	select {}
}
