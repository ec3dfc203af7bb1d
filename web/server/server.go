// Package server serves knapfront over HTTP: the site's files, and the routes
//
//	POST api/solve    an instance in any readable format, answered by its report
//	GET  figure.svg   one panel as an image
//	GET  oembed       a frame for a link to this site
//
// The handler keeps no user data and fetches nothing. It bounds work by count
// and never by time, so a request has the same answer on every host.
package server

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"net/url"
	"runtime"
	"slices"
	"strings"
)

// Options configure the handler. The zero value serves the routes alone.
type Options struct {
	// Site holds the built site.
	Site fs.FS
	// PublicURL is the site's address, if a proxy hides it from the request.
	PublicURL *url.URL
}

// New returns the handler. The routes answer under any path. To serve the
// site's files under one, wrap the handler in [http.StripPrefix].
func New(opts Options) http.Handler {
	return &handler{
		files:     staticFiles{site: opts.Site, cache: map[string]cachedFile{}},
		publicURL: opts.PublicURL,
		solving:   make(chan struct{}, runtime.GOMAXPROCS(0)),
	}
}

type handler struct {
	files     staticFiles
	publicURL *url.URL
	// solving holds a token for each running solve, which bounds their memory together.
	solving chan struct{}
}

// A refusal is an error with its own status. Any other error is a 400.
type refusal struct {
	status int
	cause  string
}

func (r *refusal) Error() string { return r.cause }

func refuse(status int, format string, args ...any) error {
	return &refusal{status, fmt.Sprintf(format, args...)}
}

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// Nothing here is private or reads a cookie, and a sandboxed frame has no origin to name.
	w.Header().Set("Access-Control-Allow-Origin", "*")
	w.Header().Set("Access-Control-Expose-Headers", "*")
	w.Header().Set("Cross-Origin-Resource-Policy", "cross-origin")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	err := h.route(w, r)
	if err == nil {
		return
	}
	status := http.StatusBadRequest
	if refused, ok := errors.AsType[*refusal](err); ok {
		status = refused.status
	}
	writeJSON(w, status, map[string]string{"error": err.Error()})
}

func (h *handler) route(w http.ResponseWriter, r *http.Request) error {
	serve, methods := h.file, []string{http.MethodGet, http.MethodHead}
	switch path := "/" + r.URL.Path; {
	case strings.HasSuffix(path, "/api/solve"):
		serve, methods = h.solve, []string{http.MethodPost}
	case strings.HasSuffix(path, "/figure.svg"):
		serve = h.figure
	case strings.HasSuffix(path, "/oembed"):
		serve = h.oEmbed
	}
	if slices.Contains(methods, r.Method) {
		return serve(w, r)
	}
	allowed := strings.Join(methods, ", ")
	w.Header().Set("Allow", allowed+", OPTIONS")
	if r.Method != http.MethodOptions {
		return refuse(http.StatusMethodNotAllowed, "this address takes %s, not %s", methods[0], r.Method)
	}
	w.Header().Set("Access-Control-Allow-Methods", allowed)
	w.Header().Set("Access-Control-Allow-Headers", "*")
	w.Header().Set("Access-Control-Max-Age", "86400")
	w.WriteHeader(http.StatusNoContent)
	return nil
}

func (h *handler) file(w http.ResponseWriter, r *http.Request) error {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = pageName
	}
	file, err := h.files.open(name)
	if err != nil {
		return refuse(http.StatusNotFound, "there is nothing at this address")
	}
	if name == pageName {
		file = newAsset(file.contentType, withDiscovery(file.data, h.siteURL(r)))
	}
	caching := "no-cache"
	if hasHash(name) {
		caching = "public, max-age=31536000, immutable"
	}
	w.Header().Set("Cache-Control", caching)
	file.ServeHTTP(w, r)
	return nil
}

func writeJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // The client may have gone.
}
