package view

import (
	"bytes"
	"fmt"
	"image/gif"
	"image/png"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"repsets/ui/host"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
)

const exportItem = "Export pictures and slides…"

// download takes the one file that has been saved since the last call.
func (u *user) download() (name string, data []byte) {
	u.Helper()
	names := slices.Collect(maps.Keys(u.browser.Downloads))
	if len(names) != 1 {
		u.Fatalf("the downloads are %q, and the alert is %q", names, u.says("alert"))
	}
	data = u.browser.Downloads[names[0]]
	clear(u.browser.Downloads)
	return names[0], data
}

func (u *user) export(presses ...string) []byte {
	u.Helper()
	u.press(append([]string{"File", exportItem}, presses...)...)
	_, data := u.download()
	return data
}

// eachBench visits a step of each kind of desk.
func (u *user) eachBench(visit func()) {
	for _, name := range []string{"cheap-path-first", "steiner-tree-join", "tree-first", "long-cycle-first", "reduce-graphic", "matroid-intersection-first"} {
		u.example(name)
		u.seek(u.app.Desk.Player.Run.Steps * 2 / 3)
		visit()
	}
	u.app.Show(edit.Collections)
	u.refresh()
	visit()
}

func TestEveryPaneExportsWithItsLegendAndNarration(t *testing.T) {
	u := newUser(t)
	squeeze := strings.NewReplacer(" ", "", "&#39;", "'").Replace
	u.eachBench(func() {
		narration := strings.Fields(u.says("status"))
		for _, subject := range u.exports.subjects() {
			u.exports.subject = subject.id
			svg := squeeze(string(u.export("SVG")))
			if !strings.Contains(svg, strings.Join(narration[:3], "")) || strings.Count(svg, "<text") < 4 || strings.Contains(svg, "Bethepruner") {
				t.Errorf("%s of %s is\n%.2000s", subject.title, u.app.Desk.Title(), svg)
			}
		}
	})
	u.example("cheap-path-first")
	u.toDrop(false)
	u.exports.subject = graphID
	if svg := string(u.export("With the narration", "SVG")); !strings.Contains(svg, "its stand-in") || strings.Contains(svg, "Drop ") || strings.Contains(svg, "who serves") {
		t.Errorf("the graph alone is\n%s", svg)
	}
	if picture, err := png.Decode(bytes.NewReader(u.export("PNG"))); err != nil || picture.Bounds().Dx() < 1000 {
		t.Errorf("the PNG is unreadable or small: %v", err)
	}
}

func TestTheTikZCompiles(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("there is no pdflatex; .ci/run installs it")
	}
	u, dir := newUser(t), t.TempDir()
	document := `\documentclass{article}\usepackage{tikz}\begin{document}` + "\n"
	add := func() {
		u.exports.subject = everyPane
		document += string(u.export("TikZ")) + "\\newpage\n"
	}
	u.eachBench(add)
	u.openFile("odd.csv", "source,target\n"+`\input{x},a_b%`+"\n"+`a_b%,日本`+"\n"+`日本,"],{"`+"\n")
	u.fill("k", "2")
	u.press("Last step")
	add()
	if err := os.WriteFile(filepath.Join(dir, "all.tex"), []byte(document+`\end{document}`), 0o600); err != nil {
		t.Fatal(err)
	}
	latex := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", "-no-shell-escape", "all.tex")
	latex.Dir = dir
	if log, err := latex.CombinedOutput(); err != nil || !bytes.Contains(log, []byte("(8 pages")) {
		t.Errorf("%v:\n%s", err, log[max(len(log)-1500, 0):])
	}
}

func TestARangeHasAPageAndARestForEachStep(t *testing.T) {
	u := newUser(t)
	u.example("reduce-bollobas")
	u.seek(7)
	const steps = 4
	ranged := func(format string) []byte {
		u.press("File", exportItem)
		u.fill("first step", "6")
		u.fill("last step", fmt.Sprint(5+steps))
		u.press(format)
		_, data := u.download()
		return data
	}
	if book := ranged("PDF"); !bytes.HasPrefix(book, []byte("%PDF")) || bytes.Count(book, []byte("/Type /Page\n")) != steps {
		t.Errorf("the PDF has %d pages", bytes.Count(book, []byte("/Type /Page\n")))
	}
	film, err := gif.DecodeAll(bytes.NewReader(ranged("GIF")))
	if err != nil {
		t.Fatal(err)
	}
	if rests := len(slices.DeleteFunc(slices.Clone(film.Delay), func(delay int) bool { return delay < 100 })); rests != steps || len(film.Delay) < 2*steps {
		t.Errorf("the GIF has the delays %v", film.Delay)
	}
	if step := u.app.Desk.Player.Step; step != 7 {
		t.Errorf("the export has left the run at step %d", step)
	}
}

func TestAnExportShowsProgressAndCanBeCancelled(t *testing.T) {
	u := newUser(t)
	u.seek(40)
	u.app.Desk.Player.SetStride(player.ByCell)
	u.press("File", exportItem, "The whole run")
	u.browser.Handle(host.Event{Kind: host.Activate, Node: u.node("PDF").ID})
	for range 30 {
		u.browser.Work()
		u.Frame()
	}
	u.browser.Handle(host.Event{Kind: host.PointerDown, X: 5, Y: 5})
	u.browser.Handle(host.Event{Kind: host.PointerUp, X: 5, Y: 5}) // A click beside the dialog must not cancel it.
	u.Frame()
	if progress := u.node("Exporting").Range; progress.Now == 0 || progress.Now >= progress.Max {
		t.Errorf("the progress is %+v", progress)
	}
	u.send(host.Event{Kind: host.Activate, Node: u.node("Cancel").ID})
	if len(u.browser.Downloads) > 0 || u.app.Desk.Player.Step != 40 || u.has("Exporting") {
		t.Errorf("after Cancel the step is %d, and there are %d downloads", u.app.Desk.Player.Step, len(u.browser.Downloads))
	}
}

func TestTheCSVListsEverySetThatIsKept(t *testing.T) {
	u := newUser(t)
	u.openFile("k9.txt", func() (edges string) {
		for a := range 9 {
			for b := range a {
				edges += fmt.Sprintln("v"+fmt.Sprint(a), "v"+fmt.Sprint(b))
			}
		}
		return edges
	}())
	u.fill("k", "4")
	u.press("None", "File", "Table as CSV")
	_, data := u.download()
	// Each of 9 cells keeps a path for each choice of 1, 2, 3 or 4 of the 8 other vertices.
	if lines := bytes.Count(data, []byte("\n")); lines != 1+9*(8+28+56+70) || !bytes.Contains(data, []byte("p = 2,v0,8,8,10,v1–v0,1\n")) {
		t.Errorf("the table has %d lines:\n%.400s", lines, data)
	}
}
