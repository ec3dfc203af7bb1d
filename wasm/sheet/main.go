//go:build js && wasm

// Command sheet holds the readers that solver.wasm leaves out: workbooks and the
// rarely used formats. The page loads it when it first meets such a file. It sets
//
//	globalThis.knapfrontRead = (file: Uint8Array, answers: string) => string
//
// The two strings are the JSON of [reading.Answers] and of a [reading.Reading].
package main

import (
	"encoding/json"
	"syscall/js"

	"knapfront/core/format"
	"knapfront/core/format/xlsx"
	"knapfront/internal/app/reading"
	"knapfront/internal/base/pagejson"
)

func main() {
	js.Global().Set("knapfrontRead", js.FuncOf(func(_ js.Value, args []js.Value) any {
		// One byte past the limit is enough for the reader to refuse it.
		data := make([]byte, min(args[0].Length(), format.MaxBytes+1))
		js.CopyBytesToGo(data, args[0])
		return pagejson.Text(read(data, args[1].String()))
	}))
	select {}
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
