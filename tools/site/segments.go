package main

import (
	"bytes"
	"encoding/binary"
	"errors"
)

// The parts of the WebAssembly binary format that joinSegments meets.
const (
	wasmHeaderSize = 8
	dataSection    = 11
	opI32Const     = 0x41
	opEnd          = 0x0b
)

var errUnexpectedWasm = errors.New("the linker's WebAssembly is not laid out as expected")

// joinSegments rewrites a module's data as one segment. The linker cuts it into
// up to 100,000 to skip runs of zeros, and their addresses, unlike the zeros, do
// not compress: they make up about a fifth of the gzipped data.
func joinSegments(module []byte) ([]byte, error) {
	if len(module) < wasmHeaderSize {
		return nil, errUnexpectedWasm
	}
	out, sections := bytes.Clone(module[:wasmHeaderSize]), bytes.NewBuffer(module[wasmHeaderSize:])
	for sections.Len() > 0 {
		id := sections.Next(1)[0]
		body, err := readSized(sections)
		if err == nil && id == dataSection {
			body, err = mergeDataSection(bytes.NewBuffer(body))
		}
		if err != nil {
			return nil, err
		}
		out = append(binary.AppendUvarint(append(out, id), uint64(len(body))), body...)
	}
	return out, nil
}

func mergeDataSection(section *bytes.Buffer) ([]byte, error) {
	count, err := binary.ReadUvarint(section)
	var memory []byte
	for ; err == nil && count > 0; count-- {
		head := section.Next(2)
		// Addresses are positive, so their signed encoding reads as an unsigned one.
		address, addressErr := binary.ReadUvarint(section)
		if addressErr != nil || !bytes.Equal(head, []byte{0, opI32Const}) || !bytes.Equal(section.Next(1), []byte{opEnd}) {
			return nil, errUnexpectedWasm
		}
		var data []byte
		data, err = readSized(section)
		memory = append(memory, make([]byte, max(0, int(address)+len(data)-len(memory)))...)
		copy(memory[address:], data)
	}
	return append(binary.AppendUvarint([]byte{1, 0, opI32Const, 0, opEnd}, uint64(len(memory))), memory...), err
}

// readSized reads a length and that many bytes.
func readSized(from *bytes.Buffer) ([]byte, error) {
	size, err := binary.ReadUvarint(from)
	if err != nil || size > uint64(from.Len()) {
		return nil, errUnexpectedWasm
	}
	return from.Next(int(size)), nil
}
