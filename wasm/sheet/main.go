//go:build js && wasm

// Command sheet is the workbook reader that the page loads when it first meets
// an .xlsx file. It sets
//
//	globalThis.knapfrontSheet = (workbook: Uint8Array, sheet?: string) => {text: Uint8Array} | {error: string}
//
// The text is for format.Read.
package main

import (
	"syscall/js"

	"knapfront/core/format/xlsx"
)

func main() {
	js.Global().Set("knapfrontSheet", js.FuncOf(convert))
	select {}
}

func convert(_ js.Value, args []js.Value) any {
	byteArray := js.Global().Get("Uint8Array")
	if len(args) == 0 || !args[0].InstanceOf(byteArray) {
		return map[string]any{"error": "the workbook must be given as a Uint8Array"}
	}
	sheet := ""
	if len(args) > 1 && args[1].Type() == js.TypeString {
		sheet = args[1].String()
	}
	// One byte past the limit is enough for the reader to refuse it.
	data := make([]byte, min(args[0].Length(), xlsx.MaxBytes+1))
	js.CopyBytesToGo(data, args[0])
	text, err := xlsx.Text(data, sheet)
	if err != nil {
		return map[string]any{"error": err.Error()}
	}
	result := byteArray.New(len(text))
	js.CopyBytesToJS(result, text)
	return map[string]any{"text": result}
}
