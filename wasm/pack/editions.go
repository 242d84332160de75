package main

import (
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"strings"

	"github.com/goccy/go-json"
)

// release is what boot.js and sw.js are told.
type release struct {
	ID     string  `json:"id"`
	Site   bool    `json:"site"`
	App    entry   `json:"app"`
	Worker entry   `json:"worker"`
	Files  []entry `json:"files,omitempty"` // for the service worker to store, the page first
}

type entry struct {
	Name      string `json:"name"`
	Size      int    `json:"size,omitempty"`
	Integrity string `json:"integrity,omitempty"`
}

func (s *sources) release(site bool) release {
	return release{
		ID: s.id, Site: site,
		App:    entry{Name: s.app.name, Size: len(s.app.data)},
		Worker: entry{Name: s.worker.name, Size: len(s.worker.data)},
	}
}

// script is the named script with the release and unpack.js before it.
func (s *sources) script(name string, r release) (string, error) {
	data, err := json.Marshal(r)
	return fmt.Sprintf("\"use strict\";\nconst release = %s;\n%s\n%s", data, s.text["unpack.js"], s.text[name]), err
}

// page fills in index.html. loaded is the scripts that come before boot.js.
func (s *sources) page(r release, links, loaded string) ([]byte, error) {
	boot, err := s.script("boot.js", r)
	icon := `<link rel="icon" href="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString(s.text["icon.svg"]) + `">`
	scripts := fmt.Sprintf("%s\n<script id=\"worker\" type=\"text/plain\">%s</script>\n<script>%s</script>", loaded, s.text["worker.js"], boot)
	return []byte(strings.NewReplacer("<!-- links -->", icon+links, "<!-- scripts -->", scripts).Replace(string(s.text["index.html"]))), err
}

func (s *sources) site() ([]file, error) {
	r, runtime := s.release(true), "wasm_exec.js?"+s.id
	sum := sha256.Sum256(s.text["wasm_exec.js"])
	integrity := "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
	page, err := s.page(r,
		"\n<link rel=\"manifest\" href=\"manifest.webmanifest\">\n<link rel=\"apple-touch-icon\" href=\"icon-192.png\">",
		fmt.Sprintf(`<script id="runtime" src="%s" integrity="%s"></script>`, runtime, integrity))
	if err != nil {
		return nil, err
	}
	files := []file{{"index.html", page}, {"wasm_exec.js", s.text["wasm_exec.js"]}, s.app, s.worker}
	r.Files = []entry{{Name: "./"}, {Name: runtime, Integrity: integrity}, r.App, r.Worker}
	for _, name := range []string{"manifest.webmanifest", "icon-192.png", "icon-512.png"} {
		files, r.Files = append(files, file{name, s.text[name]}), append(r.Files, entry{Name: name})
	}
	serviceWorker, err := s.script("sw.js", r)
	return append(files, file{"sw.js", []byte(serviceWorker)}), err
}

func (s *sources) singleFile() ([]byte, error) {
	var loaded strings.Builder
	fmt.Fprintf(&loaded, `<script id="runtime">%s</script>`, s.text["wasm_exec.js"])
	for _, f := range []file{s.app, s.worker} {
		fmt.Fprintf(&loaded, "\n<script id=\"%s\" type=\"text/plain\">%s</script>", f.name, base64.StdEncoding.EncodeToString(f.data))
	}
	return s.page(s.release(false), "", loaded.String())
}
