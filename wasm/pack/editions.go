package main

import (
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
	Files  []entry `json:"files,omitempty"` // The service worker stores these.
}

type entry struct {
	Name   string `json:"name"`
	Size   int    `json:"size,omitempty"`
	Script string `json:"script,omitempty"` // A program has a copy of this name; see programs.js.
}

func (s *sources) release(site bool) release {
	describe := func(program file) entry {
		return entry{Name: program.name, Size: len(program.data), Script: scriptName(program)}
	}
	return release{ID: s.id, Site: site, App: describe(s.app), Worker: describe(s.worker)}
}

func scriptName(program file) string { return strings.TrimSuffix(program.name, ".bin") + ".js" }

// asScript is the copy of a program for a page that cannot fetch it.
func asScript(program file) file {
	text := `document.currentScript.program = "` + base64.StdEncoding.EncodeToString(program.data) + `";`
	return file{scriptName(program), []byte(text)}
}

// script joins the named scripts, with the release before them.
func (s *sources) script(r release, names ...string) ([]byte, error) {
	data, err := json.Marshal(r)
	if err != nil {
		return nil, err
	}
	script := fmt.Appendf(nil, "\"use strict\";\nconst release = %s;\n", data)
	for _, name := range names {
		script = fmt.Appendf(script, "\n%s", s.text[name])
	}
	return script, nil
}

// page fills in index.html. Every script is inside it, so none can be of another release or be refused to a sandboxed frame.
func (s *sources) page(r release, links, programs string) ([]byte, error) {
	boot, err := s.script(r, "unpack.js", "programs.js", "turn.js", "boot.js")
	if err != nil {
		return nil, err
	}
	icon := `<link rel="icon" href="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString(s.text["icon.svg"]) + `">`
	scripts := fmt.Sprintf(`%s<script id="runtime">%s</script>
<script id="worker" type="text/plain">%s</script>
<script>%s</script>`, programs, s.text["wasm_exec.js"], s.text["worker.js"], boot)
	blanks := strings.NewReplacer("<!-- links -->", icon+links, "<!-- scripts -->", scripts)
	return []byte(blanks.Replace(string(s.text["index.html"]))), nil
}

func (s *sources) site() ([]file, error) {
	r := s.release(true)
	page, err := s.page(r, "\n<link rel=\"manifest\" href=\"manifest.webmanifest\">\n<link rel=\"apple-touch-icon\" href=\"icon-192.png\">", "")
	if err != nil {
		return nil, err
	}
	files := []file{{"index.html", page}, {"NOTICES.txt", s.notices}, s.app, s.worker, asScript(s.app), asScript(s.worker)}
	r.Files = []entry{{Name: "index.html"}, r.App, r.Worker}
	for _, name := range []string{"manifest.webmanifest", "icon-192.png", "icon-512.png"} {
		files = append(files, file{name, s.text[name]})
		r.Files = append(r.Files, entry{Name: name})
	}
	serviceWorker, err := s.script(r, "unpack.js", "sw.js")
	return append(files, file{"sw.js", serviceWorker}), err
}

func (s *sources) singleFile() ([]byte, error) {
	var programs strings.Builder
	for _, f := range []file{s.app, s.worker} {
		fmt.Fprintf(&programs, "<script id=\"%s\" type=\"text/plain\">%s</script>\n", f.name, base64.StdEncoding.EncodeToString(f.data))
	}
	return s.page(s.release(false), "", programs.String())
}
