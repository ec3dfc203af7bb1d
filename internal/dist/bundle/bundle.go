// Package bundle makes the offline page: the site as one HTML file that opens
// from file:// with no network. The site builder does most of that, and leaves
// a template with slots for the start and the gzipped programs. A course
// package is that page in a zip, with a manifest.
package bundle

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"io/fs"
)

// Template is the template's name in the site.
const Template = "offline-template.txt"

// StartSlot names the slot of the [Start]. Any other slot names a file of the site.
const StartSlot = "start"

const slotOpen, slotClose = "<!--include ", "-->"

// Include returns the text that marks a slot.
func Include(slot string) string { return slotOpen + slot + slotClose }

// A Start is the state in which the page opens.
type Start struct {
	// Link is a link's fragment, without the "#".
	Link string
	// Instance and Lesson are JSON texts, or empty.
	Instance, Lesson string
	// course has the page look for a course system.
	course bool
}

// Page returns the offline page of a built site.
func Page(site fs.FS, start Start) ([]byte, error) {
	template, err := fs.ReadFile(site, Template)
	if err != nil {
		return nil, fmt.Errorf("reading the site: %w", err)
	}
	pieces := bytes.Split(template, []byte(slotOpen))
	page := bytes.Clone(pieces[0])
	for _, piece := range pieces[1:] {
		slot, rest, _ := bytes.Cut(piece, []byte(slotClose))
		if string(slot) == StartSlot {
			page = append(page, start.scriptText()...)
		} else {
			file, err := fs.ReadFile(site, string(slot))
			if err != nil {
				return nil, fmt.Errorf("reading the site: %w", err)
			}
			page = base64.StdEncoding.AppendEncode(page, file)
		}
		page = append(page, rest...)
	}
	return page, nil
}

// scriptText is JSON that cannot close the script element around it.
func (s Start) scriptText() []byte {
	orNull := func(text string) *string {
		if text == "" {
			return nil
		}
		return &text
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(struct { // Strings always encode.
		Link     string  `json:"link"`
		Instance *string `json:"instance"`
		Lesson   *string `json:"lesson"`
		Course   bool    `json:"course,omitzero"`
	}{s.Link, orNull(s.Instance), orNull(s.Lesson), s.course})
	return bytes.ReplaceAll(out.Bytes(), []byte("<"), []byte(`\u003c`))
}
