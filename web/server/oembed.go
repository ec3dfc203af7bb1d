package server

import (
	"bytes"
	"errors"
	"fmt"
	"html"
	"net/http"
	"net/url"
	"strings"
)

const (
	pageName                = "index.html"
	frameWidth, frameHeight = 1000, 560
	frameTitle              = "knapfront: a bi-criteria knapsack problem"
)

// oEmbed answers as https://oembed.com describes.
func (h *handler) oEmbed(w http.ResponseWriter, r *http.Request) error {
	query, err := parseQuery(r)
	if err != nil {
		return err
	}
	if format := query.Get("format"); format != "" && format != "json" {
		return refuse(http.StatusNotImplemented, "format must be json")
	}
	page, err := url.Parse(query.Get("url"))
	if err != nil || !page.IsAbs() {
		return errors.New("url must be the full address of a page")
	}
	site := h.siteURL(r)
	if page.Scheme != site.Scheme || !strings.EqualFold(page.Host, site.Host) || page.User != nil ||
		"/"+strings.TrimPrefix(strings.TrimSuffix(page.Path, pageName), "/") != site.Path {
		return refuse(http.StatusNotFound, "url must be a link to %s", site)
	}
	width, widthErr := number(query, "maxwidth", frameWidth, 1, 1<<20)
	height, heightErr := number(query, "maxheight", frameHeight, 1, 1<<20)
	if err := errors.Join(widthErr, heightErr); err != nil {
		return err
	}
	width, height = min(width, frameWidth), min(height, frameHeight)
	writeJSON(w, http.StatusOK, map[string]any{
		"version": "1.0", "type": "rich", "title": frameTitle,
		"provider_name": "knapfront", "provider_url": site.String(),
		"width": width, "height": height,
		"html": fmt.Sprintf(`<iframe src="%s" width="%d" height="%d" title="%s" loading="lazy" style="border:0"></iframe>`,
			html.EscapeString(page.String()), width, height, frameTitle),
	})
	return nil
}

// siteURL returns the address of the directory that r asks in, ending in a slash.
func (h *handler) siteURL(r *http.Request) *url.URL {
	if h.publicURL != nil {
		site := *h.publicURL
		site.Path = strings.TrimSuffix(site.Path, "/") + "/"
		return &site
	}
	// RequestURI keeps a prefix that http.StripPrefix has taken from r.URL.
	asked, err := url.ParseRequestURI(r.RequestURI)
	if err != nil {
		asked = r.URL
	}
	site := &url.URL{Scheme: "http", Host: r.Host, Path: asked.Path[:strings.LastIndexByte(asked.Path, '/')+1]}
	if r.TLS != nil || r.URL.Scheme == "https" || r.Header.Get("X-Forwarded-Proto") == "https" {
		site.Scheme = "https"
	}
	return site
}

// withDiscovery adds the link by which a consumer finds the oEmbed route.
func withDiscovery(page []byte, site *url.URL) []byte {
	endpoint := site.JoinPath("oembed")
	endpoint.RawQuery = url.Values{"url": {site.String()}}.Encode()
	link := `<link rel="alternate" type="application/json+oembed" href="` + html.EscapeString(endpoint.String()) + `">`
	return bytes.Replace(page, []byte("</head>"), []byte(link+"</head>"), 1)
}
