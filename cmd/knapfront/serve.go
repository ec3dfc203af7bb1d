package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"path"
	"strings"
	"time"

	"knapfront/internal/dist/site"
	"knapfront/web/server"
)

const defaultAddress = "127.0.0.1:8080"

func serveCommand() command {
	return command{
		name:    "serve",
		summary: "Serve the visualiser, with routes for solves, figures and oEmbed",
		details: `It prints the address and runs until Ctrl-C.

Examples:
  knapfront serve
  knapfront serve --addr :8000 --base /knapfront/`,
		define: func(flags *flag.FlagSet) action {
			var options server.Options
			dir := defineSite(flags)
			address := flags.String("addr", "", "listen on `HOST:PORT` (default "+defaultAddress+", or a free port if that is taken)")
			base := flags.String("base", "/", "serve the site under the `PATH`")
			defineParsed(flags, &options.PublicURL, "public-url", "", "the site's `URL`, for oEmbed, if a proxy changes it", parseSiteURL)
			return func(ctx context.Context, std streams, _ []string) (err error) {
				options.Site, err = site.Open(*dir, std.err)
				if err != nil {
					return err
				}
				listener, err := net.Listen("tcp", cmp.Or(*address, defaultAddress))
				if err != nil && *address == "" {
					listener, err = net.Listen("tcp", "127.0.0.1:0")
				}
				if err != nil {
					return err
				}
				prefix := strings.TrimSuffix(path.Clean("/"+*base), "/")
				fmt.Fprintln(std.out, &url.URL{Scheme: "http", Host: browsable(listener.Addr()), Path: prefix + "/"})
				return serve(ctx, listener, under(prefix, server.New(options)))
			}
		},
	}
}

func defineSite(flags *flag.FlagSet) *string {
	return flags.String("site", "", "take the site from `DIR`, not from inside the binary or from the checkout")
}

func parseSiteURL(text string) (*url.URL, error) {
	address, err := url.Parse(text)
	if err != nil || address.Host == "" || address.Scheme != "http" && address.Scheme != "https" {
		return nil, errors.New("give an address such as https://example.edu/knapfront/")
	}
	return address, nil
}

// browsable names this machine in place of "every interface".
func browsable(address net.Addr) string {
	if tcp, ok := address.(*net.TCPAddr); ok && tcp.IP.IsUnspecified() {
		return fmt.Sprint("127.0.0.1:", tcp.Port)
	}
	return address.String()
}

// under mounts handler at prefix. The page's relative links need the final slash.
func under(prefix string, handler http.Handler) http.Handler {
	stripped := http.StripPrefix(prefix, handler)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case strings.HasPrefix(r.URL.Path, prefix+"/"):
			stripped.ServeHTTP(w, r)
		case r.URL.Path == prefix || r.URL.Path == "/":
			http.Redirect(w, r, (&url.URL{Path: prefix + "/", RawQuery: r.URL.RawQuery}).String(), http.StatusFound)
		default:
			http.NotFound(w, r)
		}
	})
}

// serve runs until ctx ends, then gives open requests a moment to finish.
func serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	s := &http.Server{Handler: handler, ReadTimeout: time.Minute, WriteTimeout: 10 * time.Minute, MaxHeaderBytes: 64 << 10}
	failed := make(chan error, 1)
	go func() { failed <- s.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer cancel()
	if s.Shutdown(grace) != nil {
		return s.Close()
	}
	return nil
}
