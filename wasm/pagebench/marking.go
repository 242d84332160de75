package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"repsets/internal/exercise"
	"repsets/wasm/internal/drive"
)

const classSize = 300

// homework has a task in a run, and a personal exercise for each skill.
func homework() string {
	steps := []string{`{"text": "", "example": "cheap-path-first", "go": {"to": "cell", "cell": "p = 4, h"}, "task": {"kind": "prune", "ask": "?"}}`}
	for _, skill := range exercise.Skills() {
		steps = append(steps, fmt.Sprintf(`{"text": "", "exercise": {"kind": %q, "personal": true}}`, skill.Kinds[len(skill.Kinds)-1]))
	}
	return `{"repsets_lesson": 2, "id": "bench", "title": "Bench", "homework": true, "steps": [` + strings.Join(steps, ",") + `]}`
}

// marking times a class's hand-ins from the picker to the last mark. Each has its own name, and so its own exercises, and its own choice in the run.
func (b *bench) marking() {
	write := func(name, content string) string {
		path := filepath.Join(b.dist, name)
		b.check(os.WriteFile(path, []byte(content), 0o600))
		return path
	}
	p := b.open(nil)
	p.Upload(write("homework.json", homework()))
	model := b.handIn(p)
	var files []string
	for i := range classSize {
		keep := fmt.Sprintf(`"keep":[0,%d,%d,%d]`, 1+i%7, 8+i/7%7, 15+i/49%3)
		file := strings.NewReplacer("Model", fmt.Sprint("Student ", i), `"keep":[0]`, keep).Replace(model)
		files = append(files, write(fmt.Sprint(i, ".handin.json"), file))
	}
	p.Press("button", "Leave the lesson")
	p.Press("button", "Mark hand-ins")
	start := time.Now()
	p.Upload(files...)
	p.Until(fmt.Sprintf(`status_().startsWith("%d hand-ins marked")`, classSize))
	report(fmt.Sprintf("Marking %d hand-ins of %d tasks", classSize, 1+len(exercise.Skills())), time.Since(start).Seconds(), 10, " s")
}

// handIn begins each task, and returns the file.
func (b *bench) handIn(p *drive.Page) string {
	p.Press("textbox", "Your name")
	p.Type("Model")
	p.Press("button", "Begin")
	p.Press("checkbox", "~^c–e–g–h")
	for range exercise.Skills() {
		p.Press("button", "Go on")
		p.Find("button", "Hint")
		p.Do(`const blank = document.querySelector("#mirror [role=checkbox], #mirror [role=radio], #mirror [role=textbox]");
			if (blank.role === "textbox") { blank.value = "1"; blank.dispatchEvent(new Event("input", {bubbles: true})) } else blank.click()`)
	}
	p.Press("button", "Hand in…")
	p.Find("paragraph", fmt.Sprintf("~has answered %d of", 1+len(exercise.Skills())))
	return drive.Eval[string](p, `localStorage.getItem("repsets.answers.bench.model")`)
}
