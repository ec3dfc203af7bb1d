package jsontree

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Limits that keep a hostile text from exhausting the stack or the memory.
const (
	MaxDepth  = 32
	MaxValues = 200_000
)

// A SyntaxError gives the line and the cause.
type SyntaxError struct {
	Line  int
	Cause string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// Parse reads one JSON value. Any error is a [*SyntaxError].
func Parse(text string) (Value, error) {
	p := parser{text: text, line: 1}
	value := p.value(0)
	p.peek()
	if p.at < len(text) {
		p.expected("the end of the JSON")
	}
	if p.err != nil {
		return Value{}, p.err
	}
	return value, nil
}

type parser struct {
	text             string
	at, line, values int
	err              *SyntaxError
}

// fail keeps the first error and jumps to the end, which stops every loop.
func (p *parser) fail(cause string) {
	if p.err == nil {
		p.err = &SyntaxError{Line: p.line, Cause: cause}
	}
	p.at = len(p.text)
}

func (p *parser) expected(what string) {
	if p.at >= len(p.text) {
		p.fail("the JSON ends too early: expected " + what)
		return
	}
	found, _ := utf8.DecodeRuneInString(p.text[p.at:])
	p.fail("expected " + what + " but found " + strconv.QuoteRune(found))
}

// peek skips white space and returns the next byte, or 0 at the end.
func (p *parser) peek() byte {
	for ; p.at < len(p.text); p.at++ {
		switch c := p.text[p.at]; c {
		case '\n':
			p.line++
		case '\r':
			if !strings.HasPrefix(p.text[p.at:], "\r\n") {
				p.line++
			}
		case ' ', '\t':
		default:
			return c
		}
	}
	return 0
}

func (p *parser) accept(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

func (p *parser) value(depth int) Value {
	if depth > MaxDepth {
		p.fail(fmt.Sprintf("the JSON is nested more than %d deep", MaxDepth))
	}
	p.values++
	if p.values > MaxValues {
		p.fail(fmt.Sprintf("the JSON holds more than %d values", MaxValues))
	}
	first := p.peek()
	v := Value{Line: p.line}
	switch {
	case first == '{':
		v.Kind, v.Children = Record, p.members('}', depth)
	case first == '[':
		v.Kind, v.Children = List, p.members(']', depth)
	case first == '"':
		start := p.at + 1
		v.Kind, v.Text = String, p.quoted()
		v.Source = p.text[start:max(start, p.at-1)]
	case first == '-' || '0' <= first && first <= '9':
		v.Kind, v.Text = Number, p.number()
	case p.word("true"):
		v.Kind, v.Text = Boolean, "true"
	case p.word("false"):
		v.Kind, v.Text = Boolean, "false"
	case p.word("null"):
		v.Kind = Null
	default:
		p.expected("a value")
	}
	return v
}

func (p *parser) word(word string) bool {
	if !strings.HasPrefix(p.text[p.at:], word) {
		return false
	}
	p.at += len(word)
	return true
}

func (p *parser) members(closer byte, depth int) []Value {
	p.at++
	if p.accept(closer) {
		return nil
	}
	var members []Value
	for p.err == nil {
		key := ""
		if closer == '}' {
			if p.peek() != '"' {
				p.expected("a name in double quotes")
			}
			key = p.quoted()
			if !p.accept(':') {
				p.expected("':'")
			}
		}
		member := p.value(depth + 1)
		member.Key = key
		members = append(members, member)
		if p.accept(closer) {
			break
		}
		if !p.accept(',') {
			p.expected("',' or '" + string(closer) + "'")
		}
	}
	return members
}

func (p *parser) digits() {
	start := p.at
	for p.at < len(p.text) && '0' <= p.text[p.at] && p.text[p.at] <= '9' {
		p.at++
	}
	if p.at == start {
		p.expected("a digit")
	}
}

func (p *parser) number() string {
	start := p.at
	p.word("-")
	if !p.word("0") {
		p.digits()
	}
	if p.word(".") {
		p.digits()
	}
	if p.word("e") || p.word("E") {
		if !p.word("+") {
			p.word("-")
		}
		p.digits()
	}
	return p.text[start:p.at]
}

func (p *parser) quoted() string {
	var out []byte
	for p.word(`"`); !p.word(`"`); {
		switch {
		case p.at >= len(p.text) || p.text[p.at] < ' ':
			p.expected("a closing quote")
			return ""
		case p.word(`\`):
			out = utf8.AppendRune(out, p.escape())
		default:
			out = append(out, p.text[p.at])
			p.at++
		}
	}
	return string(out)
}

func (p *parser) escape() rune {
	if p.word("u") {
		r := p.hex()
		if resume := p.at; utf16.IsSurrogate(r) && p.word(`\u`) {
			if pair := utf16.DecodeRune(r, p.hex()); pair != utf8.RuneError || p.err != nil {
				return pair
			}
			p.at = resume
		}
		return r
	}
	const letters, meanings = `"\/bfnrt`, "\"\\/\b\f\n\r\t"
	for i := range letters {
		if p.word(letters[i : i+1]) {
			return rune(meanings[i])
		}
	}
	p.expected(`an escape such as \n or \\`)
	return 0
}

func (p *parser) hex() rune {
	if p.at+4 <= len(p.text) {
		if code, err := strconv.ParseUint(p.text[p.at:p.at+4], 16, 16); err == nil {
			p.at += 4
			return rune(code)
		}
	}
	p.expected(`four hexadecimal digits after \u`)
	return 0
}
