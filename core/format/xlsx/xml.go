package xlsx

import (
	"strconv"
	"strings"
)

// A scanner steps through the tags of an XML part. It keeps no stack and
// expands no declared entity, so nesting and entity bombs cost nothing.
type scanner struct {
	rest string
	// name has no namespace prefix, and starts with "/" in a closing tag.
	name, attributes string
	// empty says that the tag closes itself.
	empty bool
	// before is the text between the last tag and this one.
	before string
}

func (s *scanner) next() bool {
	var before strings.Builder
	for {
		text, rest, found := strings.Cut(s.rest, "<")
		if !found {
			return false
		}
		before.WriteString(unescape(text))
		switch {
		case strings.HasPrefix(rest, "![CDATA["):
			text, s.rest, _ = strings.Cut(rest[len("![CDATA["):], "]]>")
			before.WriteString(text)
		case strings.HasPrefix(rest, "!--"):
			_, s.rest, _ = strings.Cut(rest, "-->")
		default:
			s.before = before.String()
			return s.readTag(rest)
		}
	}
}

func (s *scanner) readTag(text string) bool {
	var quote byte
	nameEnd := -1
	for i := range len(text) {
		switch c := text[i]; {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			if nameEnd < 0 {
				nameEnd = i
			}
			s.name, s.attributes, s.rest = localName(text[:nameEnd]), text[nameEnd:i], text[i+1:]
			s.empty = strings.HasSuffix(s.attributes, "/")
			if text[0] == '/' && !strings.HasPrefix(s.name, "/") {
				s.name = "/" + s.name
			}
			return true
		case nameEnd < 0 && i > 0 && (c <= ' ' || c == '/'):
			nameEnd = i
		}
	}
	return false
}

func localName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// until steps to the next tag, unless that is the given one or the text has ended.
func (s *scanner) until(closing string) bool { return s.next() && s.name != closing }

func (s *scanner) attribute(name string) string {
	for rest := s.attributes; ; {
		key, after, _ := strings.Cut(rest, "=")
		if after = strings.TrimSpace(after); after == "" {
			return ""
		}
		var value string
		if value, rest, _ = strings.Cut(after[1:], after[:1]); localName(strings.TrimSpace(key)) == name {
			return unescape(value)
		}
	}
}

// richText joins the runs of a string, without their phonetic guides.
func (s *scanner) richText(closing string) string {
	var text strings.Builder
	for phonetic, open := false, !s.empty; open && s.until(closing); {
		switch {
		case s.name == "rPh" || s.name == "/rPh":
			phonetic = s.name == "rPh" && !s.empty
		case s.name == "/t" && !phonetic:
			text.WriteString(s.before)
		}
	}
	// Office writes the characters that XML cannot hold as _x000D_.
	return replaceCodes(text.String(), "_x", "_", func(code string) rune {
		if len(code) != 4 {
			return 0
		}
		return character(code, 16)
	})
}

func unescape(text string) string {
	return replaceCodes(text, "&", ";", func(code string) rune {
		for i, name := range [...]string{"lt", "gt", "amp", "quot", "apos"} {
			if code == name {
				return rune(`<>&"'`[i])
			}
		}
		if hex, ok := strings.CutPrefix(code, "#x"); ok {
			return character(hex, 16)
		}
		return character(strings.TrimPrefix(code, "#"), 10)
	})
}

func character(digits string, base int) rune {
	code, err := strconv.ParseUint(digits, base, 21)
	if err != nil {
		return 0
	}
	return rune(code)
}

// replaceCodes replaces each short code between open and end. One that decodes to 0 stays.
func replaceCodes(text, open, end string, decode func(string) rune) string {
	const longest = 10
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, open)
		if out.WriteString(before); !found {
			return out.String()
		}
		code, _, closed := strings.Cut(after[:min(len(after), longest)], end)
		if r := decode(code); closed && r != 0 {
			out.WriteRune(r)
			text = after[len(code)+len(end):]
		} else {
			out.WriteString(open)
			text = after
		}
	}
}
