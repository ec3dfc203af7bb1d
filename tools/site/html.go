package main

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"knapfront/internal/dist/bundle"
)

// The tags of index.html that stand for the built style and script.
const (
	styleTag  = `<link rel="stylesheet" href="app/knapfront.css">`
	scriptTag = `<script type="module" src="app/main.js"></script>`
)

// addPages adds index.html with its scripts and style, and the template of the offline page.
func (files fileSet) addPages(programs map[string]string) error {
	source, sourceErr := os.ReadFile("index.html")
	slots, postersErr := posters()
	styleName, style, styleErr := stylesheet()
	scripts, startup, scriptsErr := splitScripts()
	check, checkErr := browserCheck()
	programList, listErr := json.Marshal(programs)
	if err := errors.Join(sourceErr, postersErr, styleErr, scriptsErr, checkErr, listErr); err != nil {
		return err
	}
	slots["</title>"] = "</title><script>" + check + "</script>"
	page, err := fillSlots(source, slots)
	if err != nil {
		return err
	}
	files[bundle.Template], err = files.offlineTemplate(page, style, programs)
	if err != nil {
		return err
	}
	files[styleName] = style
	maps.Copy(files, scripts)
	tags := fmt.Sprintf(`<script type="application/json" id="knapfront-programs">%s</script>`, programList)
	tags += fmt.Sprintf(`<script type="module" src=%q></script>`, startup[0])
	for _, name := range startup[1:] {
		tags += fmt.Sprintf(`<link rel="modulepreload" href=%q>`, name)
	}
	files["index.html"], err = fillSlots(page, map[string]string{
		styleTag:  fmt.Sprintf(`<link rel="stylesheet" href=%q>`, styleName),
		scriptTag: tags,
	})
	return err
}

// offlineTemplate returns the page with everything inside it but its start and
// its programs, which a browser that saves it has fetched already.
func (files fileSet) offlineTemplate(page, style []byte, programs map[string]string) ([]byte, error) {
	script, err := singleFile(pageScripts())
	if err != nil {
		return nil, err
	}
	// The data goes last, so that the page shows while it is read. The module runs only after that.
	data := `<script type="application/json" id="knapfront-start">` + bundle.Include(bundle.StartSlot) + "</script>\n"
	const asset = "<script type=\"application/octet-stream\" data-asset=%q>%s</script>\n"
	for _, name := range slices.Sorted(maps.Keys(files)) {
		switch {
		case name == licenceFile || name == noticesFile:
			text := strings.NewReplacer("</", `<\/`, "<!--", `<\!--`).Replace(string(files[name]))
			data += fmt.Sprintf("<script type=\"text/plain\" data-notice=%q>\n%s</script>\n", name, text)
		case strings.HasPrefix(name, "lessons/") || name == bundle.ManifestTemplate:
			data += fmt.Sprintf(asset, name, base64.StdEncoding.EncodeToString(gzipped(files[name])))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(programs)) {
		data += fmt.Sprintf(asset, name, bundle.Include(programs[name]+".gz"))
	}
	// esbuild escapes the closing tags, but not the comment opener, which changes how a script element ends.
	return fillSlots(page, map[string]string{
		styleTag:  "<style>" + string(style) + "</style>",
		scriptTag: `<script type="module">` + strings.ReplaceAll(string(script), "<!--", `\x3C!--`) + "</script>",
		"</body>": data + "</body>",
	})
}

// fillSlots replaces each key of slots, which page must have, by its value.
func fillSlots(page []byte, slots map[string]string) ([]byte, error) {
	var pairs []string
	for slot, content := range slots {
		if !strings.Contains(string(page), slot) {
			return nil, fmt.Errorf("index.html lacks %s", slot)
		}
		pairs = append(pairs, slot, content)
	}
	return []byte(strings.NewReplacer(pairs...).Replace(string(page))), nil
}
