// Package e2e tests the built page in a real Chromium, and briefly in Firefox and WebKit.
// It is never skipped: without a browser it fails, and says how to get one.
package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"repsets/core/document"
	"repsets/wasm/internal/drive"
)

var (
	browser *drive.Browser
	dist    string // the folder that the page was built into
	site    string // its URL
)

func TestMain(m *testing.M) {
	code, err := run(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		code = 1
	}
	os.Exit(code)
}

func run(m *testing.M) (code int, err error) {
	if browser, err = drive.Launch(); err != nil {
		return 0, err
	}
	defer browser.Close()
	if dist, err = os.MkdirTemp("", "repsets-e2e"); err != nil {
		return 0, err
	}
	defer os.RemoveAll(dist)
	if err := drive.Pack(dist, ""); err != nil {
		return 0, err
	}
	server := httptest.NewServer(http.FileServer(http.Dir(filepath.Join(dist, "site"))))
	defer server.Close()
	site = server.URL + "/"
	return m.Run(), nil
}

// tab opens an empty one, and fails the test if the application reports a fault in it.
func tab(t *testing.T, screen drive.Screen) *drive.Page {
	t.Helper()
	p := browser.Open(t, screen)
	t.Cleanup(func() {
		for _, line := range p.Console() {
			if strings.Contains(line, "goroutine ") || strings.Contains(line, "Uncaught") {
				t.Errorf("the console says: %s", strings.Join(p.Console(), "\n"))
				return
			}
		}
	})
	return p
}

func open(t *testing.T) *drive.Page {
	t.Helper()
	return tab(t, drive.Projector).Load(site)
}

func example(t *testing.T, name string) *document.Document {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("..", "..", "assets", "examples", name+".json"))
	if err != nil {
		t.Fatal(err)
	}
	d, err := document.Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func openExample(t *testing.T, name string) *drive.Page {
	t.Helper()
	return tab(t, drive.Projector).Load(site + "#" + document.Link(example(t, name)))
}

func write(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func vertex(p *drive.Page, label string) drive.Point {
	return p.Find("option", "vertex "+label).Centre()
}

func join(p *drive.Page, from, to string) {
	a, b := vertex(p, from), vertex(p, to)
	p.Drag(a, drive.Point{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}, b)
	p.Find("option", "~^(edge|arc) "+from+"."+to+"$")
}

// drawSquare draws a, b, c, d in a ring on an empty canvas.
func drawSquare(p *drive.Page) {
	canvas := p.Find("application", "Graph editor")
	for i, at := range [][2]float64{{0.2, 0.2}, {0.8, 0.2}, {0.8, 0.8}, {0.2, 0.8}} {
		p.Click(canvas.At(at[0], at[1]))
		vertex(p, "abcd"[i:i+1])
	}
	for _, e := range []string{"ab", "bc", "cd", "da"} {
		join(p, e[:1], e[1:])
	}
}

func weigh(p *drive.Page, edge, weight string) {
	p.Press("option", "edge "+edge)
	p.Press("button", "Edit weight")
	p.Type(weight)
	p.Keys("Enter")
	p.Wait("the new weight", func() bool { return p.Find("option", "edge "+edge).Hint == weight })
}
