package e2e

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image/gif"
	"image/png"
	"strings"
	"testing"

	"repsets/wasm/internal/drive"
)

// All tests here run from the single file.

// saving opens an address in a fresh profile, in which downloads are kept for [downloaded].
func saving(t *testing.T, url string) *drive.Page {
	t.Helper()
	p := tab(t, drive.Projector)
	p.Before(`window.saved = []; HTMLAnchorElement.prototype.click = async function () {
		const reader = new FileReader();
		reader.onload = () => saved.push(reader.result.split(",")[1]);
		reader.readAsDataURL(await (await fetch(this.href)).blob());
	}`)
	p.Visit(url)
	p.Find("status", "~.")
	return p
}

func downloaded(t *testing.T, p *drive.Page) []byte {
	t.Helper()
	p.Until(`saved.length > 0`)
	data, err := base64.StdEncoding.DecodeString(drive.Eval[string](p, `saved.pop()`))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestHomeworkFromRecordingToMarks(t *testing.T) {
	lecturer := saving(t, oneFile(t))
	lecturer.Choose("File", "New lesson")
	lecturer.Fill("Title", "Week 3")
	lecturer.Press("checkbox", "~^Homework")
	lecturer.Press("button", "Add steps from the Lab")
	lecturer.Press("button", "Examples")
	lecturer.Reach(lecturer.Find("dialog", "Examples"), "button", "Bollobás' tight example")
	lecturer.Ready()
	lecturer.Keys("ArrowRight", "ArrowRight")
	lecturer.Step("3 /")
	lecturer.Press("button", "Add this step")
	lecturer.Press("textbox", "Text")
	lecturer.Type(`At most $\binom{4}{2}$ stay.`)
	lecturer.Choose("Task", "Be the pruner")
	lecturer.Press("button", "Add")
	lecturer.Press("button", "Go to the lesson")
	lecturer.Press("button", "Share a link")
	link := lecturer.Find("textbox", "Link").Text
	lecturer.Press("button", "Close")

	var files []string
	for name, sets := range map[string][]string{"Ann": {"a, b", "a, c", "a, d", "b, c", "b, d", "c, d"}, "=Bo": {"a, b"}} {
		student := saving(t, link)
		student.Press("textbox", "Your name")
		student.Type(name)
		student.Press("button", "Begin")
		student.Find("log", "~4 choose 2")
		for _, set := range sets {
			student.Press("checkbox", "~^."+set)
		}
		student.Press("button", "Hand in…")
		student.Press("button", "Save the hand-in")
		files = append(files, write(t, "handin.json", string(downloaded(t, student))))
	}

	lecturer.Press("button", "Mark hand-ins")
	lecturer.Upload(append(files, write(t, "torn.json", `{"repsets_handin": 1, "les`))...)
	lecturer.Says("^2 hand-ins marked, and 1 file skipped")
	lecturer.Find("paragraph", "~^torn.json was skipped")
	lecturer.Find("button", "Ann, Step 1: right")
	lecturer.Press("button", "=Bo, Step 1: wrong")
	lecturer.Find("alert", "~defeats that choice")
	lecturer.Press("button", "Back to the marks")
	lecturer.Press("button", "Export CSV")
	if got := string(downloaded(t, lecturer)); !strings.HasSuffix(got, "\n'=Bo,handin.json,0,0,1\nAnn,handin.json,1,1,1\n") {
		t.Errorf("the marks are\n%s", got)
	}
}

func TestTheLectureByPageDownAlone(t *testing.T) {
	p := saving(t, oneFile(t))
	p.Press("tab", "Lessons")
	p.Press("button", "Give the lecture")
	picture := func() string {
		return drive.Eval[string](p, `["[role=status]", "[role=log]", "[aria-label='Step of the lesson']"].map(selector => {
			const node = document.querySelector("#mirror " + selector);
			return node?.textContent + node?.getAttribute("aria-description");
		}).join()`)
	}
	p.Says("find the lightest path")
	lecture := builtIn(t, "lecture.json")
	stepName := func(step int) string { return fmt.Sprintf("%s · %d of %d", lecture.Title, step, len(lecture.Steps)) }
	visited := map[string]bool{}
	for presses := 0; !visited[stepName(len(lecture.Steps))]; presses++ {
		if presses > 300 {
			t.Fatalf("the lecture does not end, and is at %s", picture())
		}
		before := picture()
		p.Keys("PageDown")
		p.Wait("the picture after "+before, func() bool {
			now := picture()
			return now != before && !strings.HasPrefix(now, "Solving")
		})
		visited[p.Find("button", "Step of the lesson").Hint] = true
	}
	for step := 2; step <= len(lecture.Steps); step++ {
		if !visited[stepName(step)] {
			t.Errorf("step %d was skipped", step)
		}
	}
	p.Find("button", "Stop presenting")
}

func TestDownloads(t *testing.T) {
	p := saving(t, oneFile(t))
	p.End()
	export := func(format string) []byte {
		p.Choose("File", "Export pictures and slides…")
		p.Fill("first step", "662")
		p.Press("button", format)
		return downloaded(t, p)
	}
	if picture, err := png.Decode(bytes.NewReader(export("PNG"))); err != nil || picture.Bounds().Dx() < 1920 {
		t.Errorf("the PNG is unreadable or small: %v", err)
	}
	if pages := bytes.Count(export("PDF"), []byte("/Type /Page\n")); pages != 3 {
		t.Errorf("the PDF has %d pages", pages)
	}
	if film, err := gif.DecodeAll(bytes.NewReader(export("GIF"))); err != nil || len(film.Image) < 3 {
		t.Errorf("the GIF is unreadable or short: %v", err)
	}
	p.Choose("File", "Save")
	saved := write(t, "saved.json", string(downloaded(t, p)))
	p.Choose("File", "New graph")
	p.Says("empty")
	p.Upload(saved)
	p.Says(firstAnswer)
}

func TestBackAndForward(t *testing.T) {
	p := saving(t, oneFile(t))
	p.Press("button", "Examples")
	p.Press("button", "A first path")
	p.Says("^k-Path")
	p.Press("tab", "Lessons")
	p.Press("button", "Long cycles")
	p.Find("heading", "~^Long cycles")
	for _, move := range [][2]string{{"back", "^Lessons"}, {"back", "^k-Path"}, {"back", "^Cheapest k-Path"}, {"forward", "^k-Path"}, {"forward", "^Lessons"}} {
		p.Do("history." + move[0] + "()")
		p.Says(move[1])
	}
	p.Do("history.forward()")
	p.Find("heading", "~^Long cycles")
	p.Reload()
	p.Find("heading", "~^Long cycles")
}
