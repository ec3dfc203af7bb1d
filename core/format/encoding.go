package format

import (
	"bytes"
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const byteOrderMark = "\ufeff"

// decode returns the file as UTF-8, with "\n" for every line end.
func (d *rawInstance) decode(data []byte) (string, error) {
	fromNamed, err := decoderFor(d.opts.Encoding)
	if err != nil {
		return "", err
	}
	var text string
	switch order := utf16Order(data); {
	// Zeros and escapes are valid UTF-8, but belong to UTF-16 and ISO-2022-JP.
	case fromNamed != nil && order == nil && (!utf8.Valid(data) || bytes.ContainsAny(data, "\x00\x1b")):
		text = fromNamed(bytes.TrimPrefix(data, []byte(byteOrderMark)))
		if before, _, found := strings.Cut(text, "\ufffd"); found {
			d.warn("line %d: some bytes are not %s; the file may have another encoding", 1+strings.Count(before, "\n"), d.opts.Encoding)
		}
	case order != nil && len(data)%2 == 1:
		return "", errors.New("the file is cut short in the middle of a UTF-16 character")
	case order != nil:
		text = fromUTF16(data, order)
	case utf8.Valid(data):
		text = string(data)
	default:
		text = d.fromWindows1252(bytes.TrimPrefix(data, []byte(byteOrderMark)))
	}
	// DOS programs end a file with Ctrl-Z, and some others pad it with zeros.
	text = strings.TrimRight(strings.TrimLeft(text, byteOrderMark), "\x1a\x00")
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, lineEnd, "\n")
	}
	if before, _, found := strings.Cut(text, "\x00"); found {
		return "", errorAt(1+strings.Count(before, "\n"), "there is a zero byte, so this is not a text file in UTF-8, UTF-16 or a code page")
	}
	return withoutFence(text), nil
}

// withoutFence takes off the ``` lines around a text copied from Markdown. The
// other lines keep their numbers.
func withoutFence(text string) string {
	inside, closed := strings.CutSuffix(strings.TrimRight(text, " \n"), "\n```")
	if _, body, found := strings.Cut(inside, "\n"); closed && found && strings.HasPrefix(inside, "```") {
		return "\n" + body
	}
	return text
}

// utf16Order returns nil unless data is UTF-16. Without a mark it goes by the
// zeros, since digits fill most of a file.
func utf16Order(data []byte) binary.ByteOrder {
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(sample)/8+4*zeros[1]:
		return binary.BigEndian
	case zeros[1] > len(sample)/8+4*zeros[0]:
		return binary.LittleEndian
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// windows1252 holds the bytes 0x80 to 0x9f; the others are their own code points.
// Excel saves CSV in this encoding, so even the lean build must read it.
var windows1252 = []rune("€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ")

// fromWindows1252 reads only the stray bytes that way if the rest is mostly UTF-8.
func (d *rawInstance) fromWindows1252(data []byte) string {
	balance, firstStray := 0, len(data)
	for at, r := range string(data) {
		if r == utf8.RuneError {
			balance, firstStray = balance-1, min(firstStray, at)
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	mixed, line := balance > 0, 1+bytes.Count(data[:firstStray], []byte("\n"))
	if mixed {
		d.warn("line %d: a byte that is not UTF-8 was read as Windows-1252", line)
	} else {
		d.warn("line %d: the file is not UTF-8, so it was read as Windows-1252; if names look wrong, choose its encoding", line)
	}
	text := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError || !mixed {
			r, size = rune(data[0]), 1
		}
		if size == 1 && 0x80 <= r && r <= 0x9f {
			r = windows1252[r-0x80]
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return string(text)
}
