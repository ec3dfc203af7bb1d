package main

import (
	"bytes"
	"testing"
)

func TestJoinSegmentsKeepsTheMemoryImage(t *testing.T) {
	const header, other = "\x00asm\x01\x00\x00\x00", "\x05\x03\x01\x00\x01"
	split := header + other + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x02cd" + "\x00\x41\x01\x0b\x01a"
	want := header + other + "\x0b\x0d\x01" + "\x00\x41\x00\x0b\x07" + "\x00a\x00\x00\x00cd"
	if got, err := joinSegments([]byte(split)); err != nil || !bytes.Equal(got, []byte(want)) {
		t.Errorf("got %q (%v), want %q", got, err, want)
	}
	if _, err := joinSegments([]byte(split[:len(split)-1])); err == nil {
		t.Error("a truncated module was accepted")
	}
}
