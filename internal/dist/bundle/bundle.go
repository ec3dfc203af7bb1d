// Package bundle folds the site into one HTML file that opens from file://
// with no network. The command line and the page both use it.
package bundle

import (
	"encoding/base64"
	"errors"
	"fmt"
	"path"
	"strings"

	"knapfront/internal/base/jsontree"
)

// Manifest is the site's JSON list of the files that [Build] reads.
const Manifest = "files.json"

// A Start is the state in which a bundle opens.
type Start struct {
	// Link is a link's fragment, without the "#".
	Link string
	// Instance and Lesson are JSON texts, or empty.
	Instance, Lesson string
}

// Build returns the bundle. read gives a site file by name, and gzipped gives the
// gzip form of an asset: any file but the pages, scripts, stylesheets and notices.
// A browser has its own compressor, and so need not download Go's.
func Build(read func(name string) ([]byte, error), gzipped func([]byte) []byte, start Start) ([]byte, error) {
	files, names, err := load(read)
	if err != nil {
		return nil, err
	}
	page, err := inline(string(files["index.html"]), files, importMap(files, names))
	if err != nil {
		return nil, err
	}
	end := strings.LastIndex(page, "</body>")
	if end < 0 {
		return nil, errors.New("the site's index.html has no </body>")
	}
	// The data goes last, so that the page shows while it is read. Modules run only after that.
	out := fmt.Appendf([]byte(page[:end]), "<script type=\"application/json\" id=\"knapfront-start\">%s</script>\n",
		jsontree.Text(jsontree.Object{"link", start.Link, "instance", orNull(start.Instance), "lesson", orNull(start.Lesson)}))
	for _, name := range names {
		switch data := files[name]; path.Ext(name) {
		case ".html", ".js", ".css":
		case ".txt":
			out = fmt.Appendf(out, "<script type=\"text/plain\" data-notice=%q>\n%s</script>\n", name, rawText(data))
		default:
			out = fmt.Appendf(out, `<script type="application/octet-stream" data-asset=%q>`, name)
			out = base64.StdEncoding.AppendEncode(out, gzipped(data))
			out = append(out, "</script>\n"...)
		}
	}
	return append(out, page[end:]...), nil
}

func load(read func(name string) ([]byte, error)) (files map[string][]byte, names []string, err error) {
	manifest, err := read(Manifest)
	if err != nil {
		return nil, nil, fmt.Errorf("reading the site: %w", err)
	}
	list, err := jsontree.Parse(string(manifest))
	if err != nil {
		return nil, nil, fmt.Errorf("the site's %s: %w", Manifest, err)
	}
	files = map[string][]byte{}
	for _, entry := range list.Children {
		if files[entry.Text], err = read(entry.Text); err != nil {
			return nil, nil, fmt.Errorf("reading the site: %w", err)
		}
		names = append(names, entry.Text)
	}
	return files, names, nil
}

func orNull(text string) any {
	if text == "" {
		return nil
	}
	return text
}
