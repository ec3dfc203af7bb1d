package bundle

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"hash/crc32"
	"io/fs"
	"strings"
	"time"
	"unicode"
)

// ManifestTemplate is the name in the site of a course package's manifest, with
// the slots "title" and "checksum". Its first href says where the page goes.
const ManifestTemplate = "manifest-template.txt"

// maxTitleLength is the limit of the manifest's schema.
const maxTitleLength = 200

// CoursePackage returns a SCORM 1.2 zip: a manifest, and an offline page that
// reports to the course system around it.
func CoursePackage(site fs.FS, start Start, title string) ([]byte, error) {
	template, err := fs.ReadFile(site, ManifestTemplate)
	if err != nil {
		return nil, fmt.Errorf("reading the site: %w", err)
	}
	start.course = true
	page, err := Page(site, start)
	if err != nil {
		return nil, err
	}
	return ZipCourse(string(template), page, title)
}

// ZipCourse packs a course's page with the manifest from [ManifestTemplate]. The browser calls it too, through wasm/sheet.
func ZipCourse(template string, page []byte, title string) ([]byte, error) {
	_, afterHref, _ := strings.Cut(template, `href="`)
	pageName, _, _ := strings.Cut(afterHref, `"`)
	manifest := strings.NewReplacer(
		Include("title"), manifestTitle(title),
		Include("checksum"), fmt.Sprintf("%08x", crc32.ChecksumIEEE(page)),
	).Replace(template)

	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	if err := addFile(archive, "imsmanifest.xml", []byte(manifest)); err != nil {
		return nil, err
	}
	if err := addFile(archive, pageName, page); err != nil {
		return nil, err
	}
	err := archive.Close()
	return out.Bytes(), err
}

func addFile(archive *zip.Writer, name string, data []byte) error {
	// A fixed date gives the same bytes for the same content.
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
	w, err := archive.CreateHeader(header)
	if err == nil {
		_, err = w.Write(data)
	}
	return err
}

// manifestTitle returns a user's text as one line of XML.
func manifestTitle(title string) string {
	words := strings.FieldsFunc(title, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == '\ufffe' || r == '\uffff'
	})
	line := []rune(cmp.Or(strings.Join(words, " "), "The bi-criteria knapsack"))
	if len(line) > maxTitleLength {
		line = append(line[:maxTitleLength-1], '…')
	}
	var text strings.Builder
	_ = xml.EscapeText(&text, []byte(string(line))) // A builder takes any bytes.
	return text.String()
}
