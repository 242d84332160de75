package e2e

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"repsets/wasm/internal/drive"
)

// newHost serves the site's files by name, with no directory index. Each passes through quirk, and is not found if that gives nil.
func newHost(t *testing.T, quirk func(name string, data []byte, header http.Header) []byte) *httptest.Server {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := path.Base(r.URL.Path)
		data, err := os.ReadFile(filepath.Join(dist, "site", name))
		if err == nil {
			data = quirk(name, data, w.Header())
		}
		if err != nil || data == nil {
			http.NotFound(w, r)
			return
		}
		if path.Ext(name) == ".js" {
			w.Header().Set("Content-Type", "text/javascript")
		}
		_, _ = w.Write(data) // The browser may have hung up.
	}))
	t.Cleanup(server.Close)
	return server
}

func withHeader(key, value string) func(string, []byte, http.Header) []byte {
	return func(_ string, data []byte, header http.Header) []byte {
		header.Set(key, value)
		return data
	}
}

func windowsLineEnds(data []byte) []byte { return bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n")) }

func TestAHostThatForbidsFeatures(t *testing.T) {
	h := newHost(t, withHeader("Permissions-Policy", "gamepad=(), keyboard-map=(), fullscreen=(), clipboard-read=(), clipboard-write=()"))
	expectAnswer(t, tab(t, drive.Projector).Load(h.URL+"/index.html"))
}

func TestInASandbox(t *testing.T) { solveInASandbox(t, tab(t, drive.Projector)) }

// solveInASandbox uses a header that does to a whole tab what the attribute does to a frame:
// no storage, and an origin that the host never allows.
func solveInASandbox(t *testing.T, p *drive.Page) {
	h := newHost(t, withHeader("Content-Security-Policy", "sandbox allow-scripts"))
	p.Load(h.URL + "/index.html")
	if origin := drive.Eval[string](p, "origin"); origin != "null" {
		t.Fatalf("the page is not sandboxed: its origin is %s", origin)
	}
	p.Find("alert", "~blocks storage")
	expectAnswer(t, p)
}

func TestAHostThatRewritesLineEnds(t *testing.T) {
	h := newHost(t, func(_ string, data []byte, _ http.Header) []byte { return windowsLineEnds(data) })
	expectAnswer(t, tab(t, drive.Projector).Load(h.URL+"/index.html"))
}

func TestAFailedLoadNamesItsCause(t *testing.T) {
	for _, c := range []struct {
		want    string
		program func(data []byte) []byte
	}{
		{"is damaged", windowsLineEnds},
		{"is damaged", func([]byte) []byte { return []byte("<h1>Please log in</h1>") }},
		{"status 404", func([]byte) []byte { return nil }},
		{"Check the connection", func([]byte) []byte { panic(http.ErrAbortHandler) }},
	} {
		h := newHost(t, func(name string, data []byte, _ http.Header) []byte {
			switch path.Ext(name) {
			case ".bin":
				return c.program(data)
			case ".js":
				return nil
			}
			return data
		})
		p := tab(t, drive.Projector)
		p.Visit(h.URL + "/index.html")
		p.Until(`document.querySelector("#loading[role=alert]")`)
		said := drive.Eval[string](p, `document.querySelector("#loading p").textContent`)
		if !strings.Contains(said, c.want) || strings.Contains(said, "connection") != strings.Contains(c.want, "connection") {
			t.Errorf("the page says %q, want %q", said, c.want)
		}
	}
}

func TestOfflineWithNoDirectoryIndexAndAClearedCache(t *testing.T) {
	h := newHost(t, withHeader("Cache-Control", "no-store"))
	p := tab(t, drive.Projector).Load(h.URL + "/index.html")
	p.Until("navigator.serviceWorker.controller")
	const stored = "(await (await caches.open((await caches.keys())[0])).keys()).length"
	files := drive.Eval[int](p, "(async () => "+stored+")()")

	p.Do("for (const name of await caches.keys()) await caches.delete(name)")
	p.Reload()
	p.Until(fmt.Sprintf("(await caches.keys()).length > 0 && %s === %d", stored, files))

	h.CloseClientConnections()
	h.Close()
	p.Reload()
	expectAnswer(t, p)
}
