//go:build js && wasm

// Command sheet holds what solver.wasm leaves out: the readers of workbooks and rarely
// used formats, and the writer of course packages. The page loads it on demand. It sets
//
//	globalThis.knapfrontRead = (file: Uint8Array, answers: string) => string
//	globalThis.knapfrontZipCourse = (manifestTemplate: string, page: Uint8Array, title: string) => Uint8Array
//
// The two strings of knapfrontRead are the JSON of [reading.Answers] and of a [reading.Reading].
package main

import (
	"encoding/json"
	"syscall/js"

	"knapfront/core/format"
	"knapfront/core/format/xlsx"
	"knapfront/internal/app/reading"
	"knapfront/internal/base/pagejson"
	"knapfront/internal/dist/bundle"
)

func main() {
	js.Global().Set("knapfrontRead", js.FuncOf(func(_ js.Value, args []js.Value) any {
		// One byte past the limit is enough for the reader to refuse it.
		data := make([]byte, min(args[0].Length(), format.MaxBytes+1))
		js.CopyBytesToGo(data, args[0])
		return pagejson.Text(read(data, args[1].String()))
	}))
	js.Global().Set("knapfrontZipCourse", js.FuncOf(zipCourse))
	select {}
}

func zipCourse(_ js.Value, args []js.Value) any {
	page := make([]byte, args[1].Length())
	js.CopyBytesToGo(page, args[1])
	archive, _ := bundle.ZipCourse(args[0].String(), page, args[2].String()) // writing to memory does not fail
	result := js.Global().Get("Uint8Array").New(len(archive))
	js.CopyBytesToJS(result, archive)
	return result
}

func read(data []byte, answersJSON string) reading.Reading {
	var answers reading.Answers
	if err := json.Unmarshal([]byte(answersJSON), &answers); err != nil {
		return reading.Reading{Cause: err.Error()}
	}
	result := reading.Read(answers, func(opts format.Options) (format.Result, error) { return xlsx.Read(data, answers.Sheet, opts) })
	result.Sheets, result.Sheet, _ = xlsx.Sheets(data) // other files have none
	return result
}
