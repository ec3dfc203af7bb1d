//go:build js && wasm

// Package workers connects an [http.Handler] to worker.js. Serve has the
// signature of the one in github.com/syumai/workers, which can replace both.
//
// A request is one synchronous call, so a handler must not wait for a timer or
// for I/O. In return one Go instance can serve many requests, which the
// runtime would not allow if one request could resume another's goroutine.
package workers

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"syscall/js"
)

// Serve answers the Worker's requests with handler. It never returns.
func Serve(handler http.Handler) {
	js.Global().Set("handle", js.FuncOf(func(_ js.Value, args []js.Value) any {
		w := &response{header: http.Header{}}
		if r, err := newRequest(args[0]); err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
		} else {
			handler.ServeHTTP(w, r)
		}
		return w.toJS()
	}))
	select {}
}

func newRequest(request js.Value) (*http.Request, error) {
	data := make([]byte, request.Get("body").Length())
	js.CopyBytesToGo(data, request.Get("body"))
	var body io.Reader = bytes.NewReader(data)
	if !request.Get("whole").Bool() {
		body = io.MultiReader(body, truncatedBody{})
	}
	r, err := http.NewRequest(request.Get("method").String(), request.Get("url").String(), body)
	if err != nil {
		return nil, err
	}
	headers := request.Get("headers")
	for i := range headers.Length() {
		r.Header.Add(headers.Index(i).Index(0).String(), headers.Index(i).Index(1).String())
	}
	return r, nil
}

// truncatedBody keeps the start of a long body from passing for all of it.
type truncatedBody struct{}

func (truncatedBody) Read([]byte) (int, error) {
	return 0, errors.New("the body is too long for a Worker")
}

type response struct {
	status int
	header http.Header
	body   bytes.Buffer
}

func (w *response) Header() http.Header { return w.header }

func (w *response) WriteHeader(status int) {
	if w.status == 0 {
		w.status = status
	}
}

func (w *response) Write(data []byte) (int, error) {
	w.WriteHeader(http.StatusOK)
	return w.body.Write(data)
}

func (w *response) toJS() map[string]any {
	w.WriteHeader(http.StatusOK)
	var headers []any
	for name, values := range w.header {
		for _, value := range values {
			headers = append(headers, []any{name, value})
		}
	}
	body := js.Global().Get("Uint8Array").New(w.body.Len())
	js.CopyBytesToJS(body, w.body.Bytes())
	return map[string]any{"status": w.status, "headers": headers, "body": body}
}
