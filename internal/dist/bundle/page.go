package bundle

import (
	"errors"
	"fmt"
	"strings"
)

// inline replaces each tag of page that would fetch a site file. It reads the
// site's own markup, which has lower-case tags and double-quoted attributes.
func inline(page string, files map[string][]byte, importMap string) (string, error) {
	var out strings.Builder
	hasEntry := false
	for _, piece := range strings.SplitAfter(page, ">") {
		open := max(strings.LastIndexByte(piece, '<'), 0)
		tag := piece[open:]
		switch rel := attribute(tag, "link", "rel"); {
		case rel == "preload" || rel == "modulepreload":
			tag = ""
		case rel == "stylesheet":
			name := attribute(tag, "link", "href")
			if files[name] == nil {
				return "", fmt.Errorf("the site has no stylesheet %q", name)
			}
			tag = "<style>\n" + rawText(files[name]) + "</style>"
		case attribute(tag, "script", "type") == "module" && files[attribute(tag, "script", "src")] != nil:
			tag = fmt.Sprintf("<script type=\"importmap\">%s</script>\n<script type=\"module\">import %q;",
				importMap, attribute(tag, "script", "src"))
			hasEntry = true
		}
		out.WriteString(piece[:open])
		out.WriteString(tag)
	}
	if !hasEntry {
		return "", errors.New("the site's index.html loads none of its modules")
	}
	return out.String(), nil
}

// attribute returns the value of key, or "" unless tag opens such an element.
func attribute(tag, element, key string) string {
	if !strings.HasPrefix(tag, "<"+element) {
		return ""
	}
	_, rest, _ := strings.Cut(tag, " "+key+`="`)
	value, _, _ := strings.Cut(rest, `"`)
	return value
}

// rawText keeps data from closing the style or script element that holds it.
func rawText(data []byte) string {
	return strings.NewReplacer("</", `<\/`, "<!--", `<\!--`).Replace(string(data))
}
