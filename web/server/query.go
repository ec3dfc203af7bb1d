package server

import (
	"fmt"
	"net/http"
	"net/url"
	"strconv"
)

// maxQueryBytes is Cloudflare's limit on a URL, kept on every host.
const maxQueryBytes = 16 << 10

// parseQuery reports the damage that [url.URL.Query] drops in silence.
func parseQuery(r *http.Request) (url.Values, error) {
	if len(r.URL.RawQuery) > maxQueryBytes {
		return nil, refuse(http.StatusRequestURITooLong, "the query is longer than %d bytes", maxQueryBytes)
	}
	query, err := url.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return nil, fmt.Errorf("the query is damaged: %w", err)
	}
	return query, nil
}

// number returns the parameter key, or fallback if it is absent.
func number(query url.Values, key string, fallback, least, most int) (int, error) {
	if !query.Has(key) {
		return fallback, nil
	}
	n, err := strconv.Atoi(query.Get(key))
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("%s must be a whole number from %d to %d", key, least, most)
	}
	return n, nil
}
