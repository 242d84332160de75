//go:build serve

// Serve serves the built site for `make run`, or `go run serve.go`. Any static host does as well.
//
// The build tag keeps it out of `go install ./...`, which would name it after
// the module and write it over the command.
package main

import (
	"flag"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path"
	"strings"
	"time"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "the address to listen on")
	dir := flag.String("dir", "dist/site", "the built site")
	flag.Parse()
	if err := serve(*addr, *dir); err != nil {
		fmt.Fprintln(os.Stderr, "serve:", err)
		os.Exit(1)
	}
}

func serve(addr, dir string) error {
	site := os.DirFS(dir)
	if _, err := fs.Stat(site, "index.html"); err != nil {
		return fmt.Errorf("%s holds no site; `make run` builds one: %w", dir, err)
	}
	if strings.HasPrefix(addr, ":") { // a bare port stays on the loopback
		addr = "127.0.0.1" + addr
	}
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return fmt.Errorf("%w; try `make run ADDR=127.0.0.1:0` for any free port", err)
	}
	fmt.Printf("RepSets is at http://%s/\n", listener.Addr())
	server := http.Server{Handler: handler(site), ReadHeaderTimeout: 10 * time.Second}
	return server.Serve(listener)
}

// handler serves the files at the top of site that have one of the site's types, and nothing else.
func handler(site fs.FS) http.Handler {
	// The system's own table of types cannot be trusted: Windows calls .js plain text.
	types := map[string]string{
		".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".png": "image/png",
		".txt":         "text/plain; charset=utf-8",
		".webmanifest": "application/manifest+json", ".bin": "application/octet-stream", ".wasm": "application/wasm",
	}
	mux := http.NewServeMux()
	file := func(w http.ResponseWriter, r *http.Request, name string) {
		kind, known := types[path.Ext(name)]
		if !known || strings.ContainsAny(name, `/\`) {
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Content-Type", kind)
		w.Header().Set("Cache-Control", "no-cache")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		http.ServeFileFS(w, r, site, name)
	}
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) { file(w, r, "index.html") })
	mux.HandleFunc("GET /{name}", func(w http.ResponseWriter, r *http.Request) { file(w, r, r.PathValue("name")) })
	return mux
}
