package format

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"knapfront/core/knapsack"
)

// MaxLinkLength bounds what [EncodeLink] returns. It leaves room for the rest
// of the address within the 16 KB that hosts allow.
const MaxLinkLength = 15_000

// A Link is what the fragment of a page's address holds.
type Link struct {
	// Instance is nil in a link that only names a view, such as "lesson=dominance".
	Instance *knapsack.Instance
	// View is the page's own business. The keys "v" and "i" are taken.
	View map[string]string
}

// A LinkTooLongError says that the instance must be shared as a file.
type LinkTooLongError struct{ Length int }

func (e *LinkTooLongError) Error() string {
	return fmt.Sprintf("this is too big for a link (%d characters; the limit is %d)", e.Length, MaxLinkLength)
}

// EncodeLink returns "v=1&i=…&key=value…", with the view's keys sorted, or
// "v=2…" if version 1 cannot hold the instance. It
// serves as a fragment or a query, and needs no quoting in Markdown or in an
// HTML attribute.
func EncodeLink(link Link) (string, error) {
	out := []byte("v=1")
	if link.Instance != nil {
		if err := link.Instance.Validate(); err != nil {
			return "", err
		}
		if needsVersion2(*link.Instance) {
			out = []byte("v=2")
		}
		out = append(append(out, "&i="...), pack(*link.Instance)...)
	}
	for _, key := range slices.Sorted(maps.Keys(link.View)) {
		if key == "" || key == "v" || key == "i" || !utf8.ValidString(key+" "+link.View[key]) {
			return "", fmt.Errorf("a link cannot hold the view setting %s", quote(key))
		}
		out = appendEscaped(append(out, '&'), key)
		out = appendEscaped(append(out, '='), link.View[key])
	}
	if len(out) > MaxLinkLength {
		return "", &LinkTooLongError{Length: len(out)}
	}
	return string(out), nil
}

// appendEscaped also escapes punctuation at the end, which mail and chat
// programs take for part of the sentence around a link.
func appendEscaped(out []byte, text string) []byte {
	for i, c := range []byte(text) {
		plain := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9'
		if plain || i < len(text)-1 && strings.IndexByte("-._:,/", c) >= 0 {
			out = append(out, c)
		} else {
			out = fmt.Appendf(out, "%%%02X", c)
		}
	}
	return out
}

var errDamagedLink = errors.New("the link is damaged or cut short; copy the whole of it and try again")

// DecodeLink reads a fragment or a query, with or without its "#" or "?". The
// View that it returns is never nil.
func DecodeLink(fragment string) (Link, error) {
	if len(fragment) > 2*MaxLinkLength {
		return Link{}, &LinkTooLongError{Length: len(fragment)}
	}
	fields, err := splitLink(fragment)
	if err != nil {
		return Link{}, err
	}
	if version, ok := fields["v"]; ok && version != "1" && version != "2" {
		if !isDigits(version) {
			return Link{}, errDamagedLink
		}
		return Link{}, fmt.Errorf("the link has version %s, but this knapfront reads versions 1 and 2", quote(version))
	}
	link := Link{View: fields}
	if packed, ok := fields["i"]; ok {
		in, ok := unpack(packed)
		if !ok {
			return Link{}, errDamagedLink
		}
		link.Instance = &in
	}
	delete(fields, "v")
	delete(fields, "i")
	return link, nil
}

func splitLink(fragment string) (map[string]string, error) {
	fields := map[string]string{}
	// A link copied out of HTML source still has its ampersands escaped.
	fragment = strings.ReplaceAll(strings.TrimLeft(strings.TrimSpace(fragment), "#?"), "&amp;", "&")
	for field := range strings.SplitSeq(fragment, "&") {
		if field == "" {
			continue
		}
		key, value, _ := strings.Cut(field, "=")
		key, keyOK := unescape(key)
		value, valueOK := unescape(value)
		old, repeated := fields[key]
		// Damage to "&i=" must not turn the instance into a view setting.
		misplaced := key != "i" && (isPacked(value) || isPacked(key) || len(key) > 1 && isPacked(key[1:]) || len(key) > 2 && isPacked(key[2:]))
		if !keyOK || !valueOK || key == "" || misplaced || repeated && old != value {
			return nil, errDamagedLink
		}
		fields[key] = value
	}
	return fields, nil
}

func unescape(text string) (string, bool) {
	pieces := strings.Split(strings.ReplaceAll(text, "+", " "), "%")
	out := []byte(pieces[0])
	for _, piece := range pieces[1:] {
		if len(piece) < 2 {
			return "", false
		}
		code, err := strconv.ParseUint(piece[:2], 16, 8)
		if err != nil {
			return "", false
		}
		out = append(append(out, byte(code)), piece[2:]...)
	}
	return string(out), utf8.Valid(out)
}
