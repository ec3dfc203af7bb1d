package xlsx

import (
	"bytes"
	"compress/flate"
	"math/rand/v2"
	"testing"
)

// FuzzInflate holds inflate to compress/flate, and feeds it raw bytes too.
func FuzzInflate(f *testing.F) {
	rng := rand.New(rand.NewPCG(1, 2))
	var text []byte
	for len(text) < 70_000 {
		text = append(text, byte(rng.IntN(256)), 'a', byte(rng.IntN(4)))
		from := rng.IntN(len(text))
		text = append(text, text[from:min(len(text), from+rng.IntN(300))]...)
	}
	for _, level := range []int{flate.HuffmanOnly, flate.NoCompression, flate.BestSpeed, flate.BestCompression} {
		for _, size := range []int{0, 30, len(text)} {
			f.Add(text[:size], level)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, level int) {
		if got, _ := inflate(data, 1000); len(got) > 1001 {
			t.Fatalf("%d bytes are past the limit", len(got))
		}
		var packed bytes.Buffer
		w, err := flate.NewWriter(&packed, level)
		if err != nil {
			return
		}
		if _, err := w.Write(data); err != nil || w.Close() != nil {
			t.Fatal("cannot pack")
		}
		if got, err := inflate(packed.Bytes(), len(data)); err != nil || !bytes.Equal(got, data) {
			t.Fatalf("level %d: got %d of %d bytes, %v", level, len(got), len(data), err)
		}
	})
}
