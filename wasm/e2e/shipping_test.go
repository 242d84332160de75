package e2e

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"

	"repsets/core/document"
	"repsets/wasm/internal/drive"
)

const firstAnswer = "of weight 9"

func expectAnswer(t *testing.T, p *drive.Page) {
	t.Helper()
	if answer := p.End(); !strings.Contains(answer, firstAnswer) {
		t.Errorf("the first example ends with %q", answer)
	}
}

// plainHost serves a site under a sub-path, uncompressed and with no type but for pages and scripts,
// and with the strictest policy that docs/hosting.md allows.
type plainHost struct {
	*httptest.Server
	dir   atomic.Value
	stray atomic.Value // a path that was asked for outside the site
}

const subPath = "/courses/fpt 2/"

func newPlainHost(t *testing.T) *plainHost {
	h := &plainHost{}
	h.dir.Store(dist)
	h.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, inside := strings.CutPrefix(r.URL.Path, subPath)
		name = cmp.Or(name, "index.html")
		data, err := os.ReadFile(filepath.Join(h.dir.Load().(string), "site", filepath.Base(name)))
		if !inside || err != nil {
			h.stray.Store(r.URL.Path)
			http.NotFound(w, r)
			return
		}
		w.Header().Set("Content-Type", cmp.Or(map[string]string{".html": "text/html", ".js": "text/javascript"}[filepath.Ext(name)], "text/plain"))
		w.Header().Set("Cache-Control", "max-age=600")
		w.Header().Set("Content-Security-Policy", "default-src 'self'; script-src 'self' 'unsafe-inline' 'wasm-unsafe-eval'; "+
			"style-src 'unsafe-inline'; worker-src 'self' blob:; img-src 'self' blob: data:")
		_, _ = w.Write(data) // the browser may have hung up
	}))
	t.Cleanup(h.Close)
	return h
}

func (h *plainHost) url() string { return h.URL + strings.ReplaceAll(subPath, " ", "%20") }

func TestSubPathThenOffline(t *testing.T) {
	h := newPlainHost(t)
	p := tab(t, drive.Projector).Load(h.url())
	expectAnswer(t, p)
	p.Until("navigator.serviceWorker.controller")
	if stray := h.stray.Load(); stray != nil {
		t.Errorf("the page asked for %s", stray)
	}
	for _, url := range drive.Eval[[]string](p, `performance.getEntriesByType("resource").map(r => r.name)`) {
		if !strings.HasPrefix(strings.TrimPrefix(url, "blob:"), h.URL) {
			t.Errorf("the page asked another origin for %s", url)
		}
	}
	for _, obstacle := range drive.Call(p, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		if obstacle.ErrorID != "in-incognito" { // which each test's own profile is
			t.Errorf("the site cannot be installed: %s", obstacle.ErrorID)
		}
	}

	h.CloseClientConnections()
	h.Close()
	p.Reload()
	p.Press("button", "Decrease k")
	p.Press("button", "Increase k")
	expectAnswer(t, p)
	expectAnswer(t, p.Sibling().Load(h.url()+"index.html?compact"))
}

func TestUpdateNeverMixesReleases(t *testing.T) {
	next := t.TempDir()
	if err := drive.Pack(next, "next"); err != nil {
		t.Fatal(err)
	}
	h := newPlainHost(t)
	p := tab(t, drive.Projector).Load(h.url())
	p.Until("navigator.serviceWorker.controller")
	p.Press("option", "vertex a")
	p.Keys("Delete")
	release := func() string {
		id := drive.Eval[string](p, "release.id")
		for _, url := range drive.Eval[[]string](p, `performance.getEntriesByType("resource").map(r => r.name).filter(n => n.endsWith(".bin"))`) {
			if !strings.Contains(url, id) {
				t.Errorf("release %s has loaded %s", id, url)
			}
		}
		return id
	}
	old := release()

	// Halfway through an upload, the new release lacks a file and must not be taken.
	workers, _ := filepath.Glob(filepath.Join(next, "site", "worker-*.bin"))
	if err := os.Rename(workers[0], workers[0]+".part"); err != nil {
		t.Fatal(err)
	}
	h.dir.Store(next)
	p.Reload()
	p.Wait("the attempt to update", func() bool { return h.stray.Load() != nil })
	p.Until("!(await navigator.serviceWorker.getRegistration()).installing")
	if p.Reload(); release() != old {
		t.Fatal("an incomplete release was taken")
	}

	if err := os.Rename(workers[0]+".part", workers[0]); err != nil {
		t.Fatal(err)
	}
	p.Wait("the offer of the new release", func() bool {
		p.Do("await (await navigator.serviceWorker.getRegistration()).update().catch(() => {})") // as the browser does now and then
		p.Frames(20)
		return len(p.All("alert", "~new version")) > 0
	})
	p.Press("button", "Reload")
	p.Until(`release.id !== "` + old + `"`)
	p.Ready()
	release()
	vertex(p, "b")
	p.Gone("option", "vertex a")
}

// oneFile is the address of the single file, in a folder that has nothing else.
func oneFile(t *testing.T) string {
	t.Helper()
	html, err := os.ReadFile(filepath.Join(dist, "repsets.html"))
	if err != nil {
		t.Fatal(err)
	}
	return "file://" + filepath.ToSlash(write(t, "alone.html", string(html)))
}

func TestOneFile(t *testing.T) {
	p := tab(t, drive.Projector).Load(oneFile(t))
	expectAnswer(t, p)
	p.Upload(write(t, "g.gml", `graph [ node [ id 1 label "x" ] node [ id 2 label "y" ] edge [ source 1 target 2 ] ]`))
	p.Find("option", "edge x–y")
}

func TestZipHoldsTheSite(t *testing.T) {
	archive, err := zip.OpenReader(filepath.Join(dist, "repsets-site.zip"))
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	entries, _ := os.ReadDir(filepath.Join(dist, "site"))
	for _, entry := range entries {
		want, _ := os.ReadFile(filepath.Join(dist, "site", entry.Name()))
		file, err := archive.Open(entry.Name())
		if err != nil {
			t.Fatal(err)
		}
		if got, _ := io.ReadAll(file); !bytes.Equal(got, want) {
			t.Errorf("%s differs in the zip", entry.Name())
		}
	}
	if len(entries) == 0 || len(archive.File) != len(entries) {
		t.Errorf("the zip has %d files and the site %d", len(archive.File), len(entries))
	}
}

func TestInAFrame(t *testing.T) {
	p := tab(t, drive.Projector)
	p.Visit(site + "manifest.webmanifest") // any document of the same origin
	p.Do(`document.body.innerHTML = '<iframe width="800" height="480" style="margin:90px" src="./?compact#` + document.Link(example(t, "cycle-first")) + `"></iframe>'`)
	inside := func(selector string) string { return `frames[0].document.querySelector("` + selector + `")` }
	p.Until(inside("[role=status]") + `.textContent.includes("k-Cycle") && !` + inside("[aria-label=File]"))
	at := drive.Eval[[]float64](p, `(() => { const f = document.querySelector("iframe").getBoundingClientRect(), b = `+inside("[aria-label='Last step']")+`.getBoundingClientRect(); return [f.x + b.x + 20, f.y + b.y + 16] })()`)
	p.Click(drive.Point{X: at[0], Y: at[1]})
	p.Until(inside("[role=status]") + `.textContent.includes("is a cycle")`)
}

func TestLinkOpensOnTheSameStep(t *testing.T) {
	p := open(t)
	weigh(p, "a–b", "7")
	p.Press("radio", "Linear")
	p.Ready()
	p.Press("gridcell", "~^p = 4, e")
	p.Press("button", "Prune")
	p.Says("^Keep")
	p.Keys("ArrowRight")
	said := p.Says("^(Keep|Drop).*vector")
	p.Press("button", "Share")

	other := tab(t, drive.Projector).Load(p.Find("textbox", "Link").Text)
	if got := other.Says(""); got != said || other.Find("option", "edge a–b").Hint != "7" {
		t.Errorf("the link opens on %q, want %q", got, said)
	}
}

func TestAutosave(t *testing.T) {
	first := open(t)
	weigh(first, "a–b", "11")
	first.Reload()
	second := first.Sibling().Load(site)
	weigh(second, "a–b", "22")
	weigh(first, "a–c", "33")

	first.Do(`window.before = true; document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext()`)
	first.Until("!window.before")
	first.Ready()
	second.Reload()
	for p, want := range map[*drive.Page]string{first: "11 33", second: "22 3"} {
		if got := p.Find("option", "edge a–b").Hint + " " + p.Find("option", "edge a–c").Hint; got != want {
			t.Errorf("a tab came back with the weights %s, want %s", got, want)
		}
	}
}

func TestBlockedStorage(t *testing.T) {
	p := tab(t, drive.Projector)
	p.Before(`for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, {get() { throw new DOMException("no", "SecurityError") }})`)
	p.Load(site).Find("alert", "~blocks storage")
	expectAnswer(t, p)
}

func TestWithoutWebGL2(t *testing.T) {
	p := tab(t, drive.Projector)
	p.Before(`HTMLCanvasElement.prototype.getContext = () => null`)
	p.Visit(site)
	p.Until(`document.querySelector("#loading[role=alert]").innerText.includes("WebGL2")`)
}
