package e2e

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/goccy/go-json"

	"repsets/assets"
	"repsets/internal/exercise"
	"repsets/internal/exercise/exercisetest"
	"repsets/wasm/internal/drive"
)

// builtInLesson is as much of a lesson's file as it takes to do it.
type builtInLesson struct {
	Title string
	Steps []struct {
		Exercise *struct {
			Kind   string
			Seed   uint64
			Worked bool
		}
	}
}

func course(t *testing.T) []builtInLesson {
	t.Helper()
	files, _ := fs.Glob(assets.Files, "lessons/*.json")
	lessons := make([]builtInLesson, len(files))
	for i, file := range files {
		lessons[i] = builtIn(t, file)
	}
	return lessons
}

func builtIn(t *testing.T, file string) (lesson builtInLesson) {
	t.Helper()
	data, err := assets.Files.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(data, &lesson); err != nil {
		t.Fatal(err)
	}
	return lesson
}

func enter(p *drive.Page, inputs []exercisetest.Input) {
	for _, input := range inputs {
		p.Press(input.Role, input.Name)
		if input.Text != "" {
			p.Type(input.Text)
		}
	}
}

func TestFinishEveryLesson(t *testing.T) {
	p := open(t)
	p.Press("button", "Start the course")
	for number, lesson := range course(t) {
		if number > 0 {
			p.Press("button", lesson.Title)
		}
		for i, step := range lesson.Steps {
			p.Find("heading", fmt.Sprintf("%s · %d of %d", lesson.Title, i+1, len(lesson.Steps)))
			if e := step.Exercise; e != nil && !e.Worked {
				inputs := exercisetest.Solution(exercisetest.Pose(t, e.Kind, e.Seed))
				enter(p, inputs[:1])
				p.Press("button", "Check my answer")
				p.Says("^✕ Not yet|^The sheet is still empty") // The first input may only pick a blank.
				enter(p, inputs[1:])
				p.Press("button", "Check my answer")
				p.Says("^✓ Right")
			}
			p.Press("button", "~^(Continue|Finish)$")
		}
	}
	p.Reload()
	p.Press("tab", "Lessons")
	for _, lesson := range course(t) {
		if hint := p.Find("button", lesson.Title).Hint; !strings.HasPrefix(hint, "Finished") {
			t.Errorf("after a reload, %s says %q", lesson.Title, hint)
		}
	}
}

func TestPractiseEveryKind(t *testing.T) {
	p := open(t)
	for _, skill := range exercise.Skills() {
		p.Press("tab", "Lessons")
		p.Press("button", skill.Title)
		for i, kind := range skill.Kinds {
			var seed uint64
			if _, err := fmt.Sscan(p.Find("textbox", "Number of the exercise").Text, &seed); err != nil {
				t.Fatal(err)
			}
			enter(p, exercisetest.Solution(exercisetest.Pose(t, kind, seed)))
			p.Press("button", "Check my answer")
			p.Find("heading", fmt.Sprintf("~ %d of %d right at", i+1, i+1))
			p.Press("button", "Try a new one")
			p.Find("button", "Check my answer")
		}
	}
	p.Press("button", "Hint")
	p.Says("^A hint")
	p.Press("button", "Show me")
	p.Press("button", "See it run")
	p.Says("^Keep ")
}

func TestALecturersOwnLesson(t *testing.T) {
	p := open(t)
	p.Upload(write(t, "mine.json", `{"repsets_lesson": 1, "id": "mine", "title": "Mine",
		"glossary": [{"term": "hub", "meaning": "A busy vertex."}],
		"steps": [{"text": "Mind the [[hubs|hub]].", "example": "path-two-hubs",
			"task": {"kind": "answer", "found": true, "ask": "Lower k until there is a path."}}]}`))
	p.Press("term", "hubs")
	p.Find("tooltip", "A busy vertex.")
	p.Press("button", "Decrease k")
	p.Press("button", "Check my answer")
	p.Press("button", "Finish")
	p.Find("button", "Mine")
}
