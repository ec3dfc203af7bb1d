package server

import (
	"html"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"
)

type embedding struct {
	Type, HTML    string
	Width, Height int
}

func TestDiscoveryLeadsToAFrame(t *testing.T) {
	public, _ := url.Parse("https://example.com/or")
	for _, c := range []struct {
		handler      http.Handler
		path, framed string
	}{
		{New(Options{Site: smallSite()}), "/", "http://example.com/"},
		{http.StripPrefix("/a/b", New(Options{Site: smallSite()})), "/a/b/", "http://example.com/a/b/"},
		{New(Options{Site: smallSite(), PublicURL: public}), "/", "https://example.com/or/"},
	} {
		page := ask(c.handler, "GET", c.path, "").Body.String()
		link := regexp.MustCompile(`json\+oembed" href="(.*?)"`).FindStringSubmatch(page)
		if link == nil || !strings.HasPrefix(link[1], c.framed+"oembed?") {
			t.Fatalf("no link to %soembed in %s", c.framed, page)
		}
		got := decode[embedding](t, ask(c.handler, "GET", html.UnescapeString(link[1])+"&maxwidth=600&maxheight=9000", ""), 200)
		if got.Type != "rich" || got.Width != 600 || got.Height != frameHeight || !strings.Contains(got.HTML, `src="`+c.framed+`"`) {
			t.Errorf("%+v", got)
		}
	}
}

func TestOnlyThisSitesPageIsFramed(t *testing.T) {
	for page, want := range map[string]int{
		"http://example.com/or/#v=1&example=start": 200,
		"http://example.com/or/index.html":         200,
		"http://example.org/or/":                   404,
		"http://example.com:81/or/":                404,
		"http://me@example.com/or/":                404,
		"http://example.com/other/":                404,
		"javascript://example.com/or/":             404,
	} {
		if w := ask(New(Options{}), "GET", "/or/oembed?url="+url.QueryEscape(page), ""); w.Code != want {
			t.Errorf("%s: status %d, want %d", page, w.Code, want)
		}
	}
}

func TestALinkStaysInsideItsAttribute(t *testing.T) {
	page := `http://example.com/?"><script>#v=1&t="><script>`
	got := decode[embedding](t, ask(New(Options{}), "GET", "/oembed?url="+url.QueryEscape(page), ""), 200)
	if strings.Contains(got.HTML, "<script") || !strings.Contains(got.HTML, "#v=1&amp;t=") {
		t.Error(got.HTML)
	}
}
