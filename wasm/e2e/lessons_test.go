package e2e

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"repsets/wasm/internal/drive"
)

// move is what a student does at a step of a lesson. A step without a task has none.
type move func(p *drive.Page)

func answer(text string) move {
	return func(p *drive.Page) { p.Press("textbox", "Your answer"); p.Type(text) }
}

func press(role string, names ...string) move {
	return func(p *drive.Page) {
		for _, name := range names {
			p.Press(role, name)
		}
	}
}

func both(moves ...move) move {
	return func(p *drive.Page) {
		for _, m := range moves {
			m(p)
		}
	}
}

func setX(x float64) move {
	return func(p *drive.Page) {
		slider := p.Find("slider", "x")
		p.Click(drive.Point{X: slider.X + 9 + (slider.W-18)*(x-0.05)/0.9, Y: slider.Centre().Y})
	}
}

// predict says "keep" until that has been right so often.
func predict(right int) move {
	return func(p *drive.Page) {
		for {
			p.Press("button", "Keep")
			if p.Says("^(Right|Not quite)"); strings.HasPrefix(p.Find("paragraph", "~^Score").Text, fmt.Sprint("Score: ", right)) {
				return
			}
			p.Press("button", "Next question")
		}
	}
}

// countSeparators reads the answer off the page, as the student does.
func countSeparators(p *drive.Page) {
	press("button", "a in A", "b in A", "c in B", "d in B")(p)
	answer(regexp.MustCompile(`\d+`).FindString(p.Says(`B = \{c, d\}`)))(p)
}

func TestFinishEveryLesson(t *testing.T) {
	course := []struct {
		title string
		moves []move
	}{
		{"Too many paths, and too few", []move{nil, answer("234"), press("option", "vertex d"), answer("10"), press("button", "It stays bounded")}},
		{"What “represents” means", []move{
			press("button", "element a"), press("checkbox", "~^.a, b", "~^.a, c", "~^.b, c"), predict(4), answer("6"), nil,
		}},
		{"Separating collections", []move{
			countSeparators, both(press("option", "set 1"), press("button", "Remove set")), predict(3), press("button", "element a", "element g"), nil,
		}},
		{"The trade-off in x", []move{
			setX(0.6), setX(0.45), both(func(p *drive.Page) { p.Fill("q", "4"); p.Fill("p", "5") }, setX(0.4)), press("button", "p/(p+q)"),
		}},
		{"Matroids and linear algebra", []move{
			press("button", "element f"), press("button", "3"), predict(4), press("checkbox", "~^.a, b", "~^.a, c", "~^.d, e"), nil,
		}},
		{"Long cycles", []move{
			press("button", "The way back needs b"), press("option", "vertex b", "vertex c", "vertex d"), answer("9"), func(p *drive.Page) { join(p, "d", "e") },
		}},
		{"Tree decompositions", []move{
			answer("3"), both(press("button", "Clear the order"), press("option", "vertex a", "vertex b", "vertex c", "vertex d")), press("button", "Never"), nil,
		}},
		{"Steiner Tree in the graphic matroid", []move{
			answer("7"), func(p *drive.Page) { p.Drag(vertex(p, "e"), vertex(p, "g"), vertex(p, "f")) }, predict(4), answer("8"), answer("11"),
		}},
	}
	p := open(t)
	p.Press("tab", "Lessons")
	for _, lesson := range course {
		p.Press("button", lesson.title)
		for i, do := range lesson.moves {
			p.Find("heading", fmt.Sprintf("%s · %d of %d", lesson.title, i+1, len(lesson.moves)))
			if do != nil {
				if len(p.All("textbox", "Your answer")) > 0 {
					answer("999")(p)
				}
				p.Press("button", "Check my answer")
				p.Find("alert", "~Not yet")
				do(p)
				p.Press("button", "Check my answer")
				p.Find("alert", "~Right")
			}
			p.Press("button", "~^(Continue|Finish)$")
		}
	}
	p.Reload()
	p.Press("tab", "Lessons")
	for _, lesson := range course {
		if hint := p.Find("button", lesson.title).Hint; !strings.HasPrefix(hint, "Finished") {
			t.Errorf("after a reload, %s says %q", lesson.title, hint)
		}
	}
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
