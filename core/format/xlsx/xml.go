package xlsx

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"
)

// A scanner steps through the tags of an XML part. It reads raw tokens, which
// need no stack, so deep nesting costs nothing.
type scanner struct {
	decoder *xml.Decoder
	// name has no namespace prefix, and starts with "/" in a closing tag.
	name       string
	attributes []xml.Attr
	// text is what stands between the last tag and this one.
	text []byte
	err  error
}

func newScanner(part []byte) *scanner {
	// The decoder holds all of a tag's attributes at once. A cell's text is shorter than this.
	const maxAttributes = 1 << 15
	s := &scanner{decoder: xml.NewDecoder(bytes.NewReader(part))}
	for tag := range bytes.SplitSeq(part, []byte("<")) {
		if len(tag) > maxAttributes && bytes.Count(tag, []byte("=")) > maxAttributes {
			s.err = errDamaged
		}
	}
	return s
}

// next reports false at the end of the part, or once err is set.
func (s *scanner) next() bool {
	s.text = s.text[:0]
	for s.err == nil {
		token, err := s.decoder.RawToken()
		switch token := token.(type) {
		case xml.StartElement:
			s.name, s.attributes = token.Name.Local, token.Attr
			return true
		case xml.EndElement:
			s.name, s.attributes = "/"+token.Name.Local, nil
			return true
		case xml.CharData:
			s.text = append(s.text, token...)
		}
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			s.err = errDamaged
		}
	}
	return false
}

// until steps to the next tag, unless that is the given one or the part has ended.
func (s *scanner) until(closing string) bool { return s.next() && s.name != closing }

func (s *scanner) attribute(name string) string {
	for _, attribute := range s.attributes {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

func (s *scanner) isSet(name string) bool {
	return s.attribute(name) == "1" || s.attribute(name) == "true"
}

// richText joins the runs of a string, without their phonetic guides.
func (s *scanner) richText(closing string) string {
	var text []byte
	for phonetic := false; s.until(closing); {
		switch {
		case s.name == "rPh" || s.name == "/rPh":
			phonetic = s.name == "rPh"
		case s.name == "/t" && !phonetic:
			text = append(text, s.text...)
		}
	}
	return unescape(string(text))
}

// unescape restores the characters that XML cannot hold, which Office writes as _x000D_.
func unescape(text string) string {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "_x")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		code, err := strconv.ParseUint(after[:min(4, len(after))], 16, 16)
		if err == nil && len(after) > 4 && after[4] == '_' {
			out.WriteRune(rune(code))
			text = after[5:]
		} else {
			out.WriteString("_x")
			text = after
		}
	}
}
