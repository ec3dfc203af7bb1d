package format

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

const byteOrderMark = "\ufeff"

// decode returns the file as UTF-8, with "\n" for every line end.
func (d *draft) decode(data []byte) (string, error) {
	upperHalf := codePage(cmp.Or(strings.ToLower(d.opts.Encoding), "windows-1252"))
	if upperHalf == nil {
		return "", fmt.Errorf("unknown encoding %s: use windows-1252, windows-1250, windows-1251 or macintosh", quote(d.opts.Encoding))
	}
	var text string
	switch low, wide := utf16Order(data); {
	case wide && len(data)%2 == 1:
		return "", errors.New("the file is cut short in the middle of a UTF-16 character")
	case wide:
		text = fromUTF16(data, low)
	case utf8.Valid(data):
		text = string(data)
	default:
		text = d.fromCodePage(bytes.TrimPrefix(data, []byte(byteOrderMark)), upperHalf)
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

// utf16Order reports whether data is UTF-16, and which byte of each pair is the
// low one. Without a mark it goes by the zeros, since digits fill most of a file.
func utf16Order(data []byte) (low int, ok bool) {
	if bytes.HasPrefix(data, []byte("\xff\xfe")) {
		return 0, true
	}
	if bytes.HasPrefix(data, []byte("\xfe\xff")) {
		return 1, true
	}
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	if zeros[0] > zeros[1] {
		low = 1
	}
	return low, zeros[1-low] > len(sample)/8+4*zeros[low]
}

func fromUTF16(data []byte, low int) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = uint16(data[2*i+low]) | uint16(data[2*i+1-low])<<8
	}
	return string(utf16.Decode(units))
}

// fromCodePage reads only the stray bytes that way if the rest is mostly UTF-8.
func (d *draft) fromCodePage(data []byte, upperHalf []rune) string {
	balance, firstStray := 0, len(data)
	for at, r := range string(data) {
		if r == utf8.RuneError {
			balance, firstStray = balance-1, min(firstStray, at)
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	mixed := balance > 0 && d.opts.Encoding == ""
	switch line := 1 + bytes.Count(data[:firstStray], []byte("\n")); {
	case mixed:
		d.warn("line %d: a byte that is not UTF-8 was read as Windows-1252", line)
	case d.opts.Encoding == "":
		d.warn("line %d: the file is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8", line)
	}
	text := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError || r >= utf8.RuneSelf && !mixed {
			r, size = upperHalf[data[0]-utf8.RuneSelf], 1
		}
		text, data = utf8.AppendRune(text, r), data[size:]
	}
	return string(text)
}

// codePage returns the characters of the bytes 128 to 255, or nil for an unknown name.
func codePage(name string) []rune {
	switch name {
	case "windows-1252":
		return []rune("€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ\u00a0¡¢£¤¥¦§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼½¾¿" +
			"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ")
	case "windows-1250":
		return []rune("€\ufffd‚\ufffd„…†‡\ufffd‰Š‹ŚŤŽŹ\ufffd‘’“”•–—\ufffd™š›śťžź\u00a0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00ad®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż" +
			"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙")
	case "windows-1251":
		return []rune("ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\ufffd™љ›њќћџ\u00a0ЎўЈ¤Ґ¦§Ё©Є«¬\u00ad®Ї°±Ііґµ¶·ё№є»јЅѕї" +
			"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя")
	case "macintosh":
		return []rune("ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø" +
			"¿¡¬√ƒ≈∆«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ")
	}
	return nil
}
