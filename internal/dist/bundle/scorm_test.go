package bundle

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func TestCoursePackageLaunchesItsPageUnderAnyTitle(t *testing.T) {
	template, err := os.ReadFile("../../../web/static/" + ManifestTemplate)
	if err != nil {
		t.Fatal(err)
	}
	site := smallSite()
	site[ManifestTemplate] = &fstest.MapFile{Data: template}
	markup := `</title> & "]]>" ` + Include("checksum")
	for title, want := range map[string]string{
		markup:                      markup,
		"\x01 a\x00\r\nb\uffff\xff": "a b \ufffd",
		"":                          "The bi-criteria knapsack",
		strings.Repeat("𝜆", 201):    strings.Repeat("𝜆", 199) + "…",
	} {
		data, err := CoursePackage(site, Start{Link: "v=1"}, title)
		if err != nil {
			t.Fatal(err)
		}
		files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		if err != nil {
			t.Fatal(err)
		}
		var manifest struct {
			Title    string `xml:"organizations>organization>item>title"`
			Resource struct {
				Href string `xml:"href,attr"`
			} `xml:"resources>resource"`
		}
		text, _ := fs.ReadFile(files, "imsmanifest.xml")
		if err := xml.Unmarshal(text, &manifest); err != nil || manifest.Title != want {
			t.Errorf("the title %q became %q (%v)", title, manifest.Title, err)
		}
		if page, err := fs.ReadFile(files, manifest.Resource.Href); !bytes.Contains(page, []byte(`"course":true`)) {
			t.Errorf("the page is %q (%v)", page, err)
		}
	}
}
