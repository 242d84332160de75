package view

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"repsets/ui/internal/widget"
)

// oldMove is what a student does at a step of a lesson of version 1. A step without a task has none.
type oldMove func(u *user)

func typing(text string) oldMove { return func(u *user) { u.fill("Your answer", text) } }

func pressing(patterns ...string) oldMove {
	return func(u *user) {
		for _, pattern := range patterns {
			name := pattern
			for _, n := range u.browser.Mirror.Nodes {
				if strings.HasPrefix(pattern, "{") && strings.HasPrefix(n.Name, pattern) && n.Role == "checkbox" {
					name = n.Name
				}
			}
			u.press(name)
		}
	}
}

func sliding(x float64) oldMove {
	return func(u *user) {
		box := widget.Rect(u.node("x").Box)
		u.drag(widget.Point{X: box.X + 9 + (box.W-18)*(x-0.05)/0.9, Y: box.Centre().Y})
	}
}

func predicting(right int) oldMove {
	return func(u *user) {
		for u.press("Keep"); u.app.Desk.Player.Quiz.Right < right; u.press("Keep") {
			u.press("Next question")
		}
	}
}

func countingSeparators(u *user) {
	u.press("a in A", "b in A", "c in B", "d in B")
	u.fill("Your answer", regexp.MustCompile(`\d+`).FindString(u.says("status")))
}

func slowestSplit(u *user) {
	u.fill("q", "4")
	u.fill("p", "5")
	sliding(0.4)(u)
}

func joining(from, to string) oldMove {
	return func(u *user) { u.drag(u.at("vertex "+from), u.at("vertex "+to)) }
}

func TestLessonsOfVersion1StillPlay(t *testing.T) {
	moves := map[string][]oldMove{
		"1-too-many-paths": {nil, typing("234"), pressing("vertex d"), typing("10"), pressing("It stays bounded")},
		"2-representing":   {pressing("element a"), pressing("{a, b", "{a, c", "{b, c"), predicting(4), typing("6"), nil},
		"3-separating":     {countingSeparators, pressing("set 1", "Remove set"), predicting(3), pressing("element a", "element g"), nil},
		"4-trade-off":      {sliding(0.6), sliding(0.45), slowestSplit, pressing("p/(p+q)")},
		"5-matroids":       {pressing("element f"), pressing("3"), predicting(4), pressing("{a, b", "{a, c", "{d, e"), nil},
		"6-long-cycles":    {pressing("The way back needs b"), pressing("vertex b", "vertex c", "vertex d"), typing("9"), joining("d", "e")},
		"7-decompositions": {typing("3"), pressing("Clear the order", "vertex a", "vertex b", "vertex c", "vertex d"), pressing("Never"), nil},
		"8-steiner":        {typing("7"), joining("e", "f"), predicting(4), typing("8"), typing("11")},
	}
	for name, file := range oldCourse(t) {
		t.Run(name, func(t *testing.T) {
			u := newUser(t)
			u.openFile(name+".json", file)
			for i, move := range moves[name] {
				u.expect("heading", fmt.Sprintf("%d of %d", i+1, len(moves[name])))
				u.inspectPanes(fmt.Sprint("step ", i+1))
				if move != nil {
					u.press("Check my answer")
					u.expect("alert", "Not yet")
					move(u)
					u.press("Check my answer")
					u.expect("alert", "Right")
				}
				u.press(map[bool]string{false: "Continue", true: "Finish"}[i == len(moves[name])-1])
			}
			u.expect("status", "Choose one")
		})
	}
}

func TestVersion1HasNoFormulas(t *testing.T) {
	for version, want := range map[int]string{1: "$x^2$", 2: "x to the 2"} {
		u := newUser(t)
		u.openFile("l.json", fmt.Sprintf(`{"repsets_lesson": %d, "id": "x", "title": "X", "steps": [{"text": "$x^2$", "example": "path-first"}]}`, version))
		u.expect("log", want)
	}
}
