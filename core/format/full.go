//go:build !lean

package format

import (
	"fmt"

	"golang.org/x/text/encoding/htmlindex"
)

// decoderFor returns nil for the empty label.
func decoderFor(label string) (func([]byte) string, error) {
	if label == "" {
		return nil, nil
	}
	encoding, err := htmlindex.Get(label)
	if err != nil {
		return nil, fmt.Errorf("unknown encoding %s: use a label such as windows-1251, macintosh, gbk or shift_jis", quote(label))
	}
	return func(data []byte) string {
		text, _ := encoding.NewDecoder().Bytes(data) // a faulty byte becomes U+FFFD
		return string(text)
	}, nil
}

func (d *rawInstance) readRare(f Format, text string) error {
	d.format = f
	if read := map[Format]func(string){LP: d.readLP, MPS: d.readMPS, MathOptFormat: d.readMathOpt}[f]; read != nil {
		return catchRefusal(func() { read(text) })
	}
	return map[Format]func(string) error{Pabulib: d.readPabulib, Brackets: d.readBrackets, Tagged: d.readTagged}[f](text)
}
