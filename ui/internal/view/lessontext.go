package view

import (
	"fmt"
	"slices"

	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const lessonTextID = "lesson/text"

// lessonTitle names the lesson and the step, or the skill and its score. In a lesson it opens the list of steps.
func (s *shell) lessonTitle(r widget.Rect) {
	u, run := s.u, s.lessons
	place := fmt.Sprintf("%d of %d", run.Index+1, len(run.Lesson().Steps))
	brief := "Step " + place
	if skill := run.Skill(); skill != nil {
		score := run.Scores()[skill.ID]
		place = scoreText(score)
		brief = words.Capital(place)
		if score.Tried > 0 {
			place += " at the first check"
		}
	}
	title := run.Lesson().Title + " · " + place
	if name := run.Student(); name != "" {
		title += " · " + name
	}
	u.Note("lesson/title", "heading", title, r)
	const least, arrow = 12, " ▾"
	if theme.Strong.Shrink(title+arrow, r.W, least).Width(title+arrow) > r.W { // On a phone the step matters more than the lesson's name.
		title = brief
	}
	face := theme.Strong.Shrink(title+arrow, r.W, least)
	if run.Skill() != nil || run.Reviewing() {
		u.Text(r, title, face, u.Theme.Current.Ink, widget.Left)
		return
	}
	button := widget.Button{ID: "lesson/steps", Name: "Steps of the lesson", Tip: "Go to another step"}
	widget.TextMenu{Button: button, Text: title + arrow, Face: face, Items: func() []widget.Item { return s.stepItems(run.Reached) }}.Draw(u, r)
}

// stepItems lists the steps of the lesson on screen, of which those can be chosen that open accepts.
func (s *shell) stepItems(open func(index int) bool) (items []widget.Item) {
	run, l := s.lessons, s.lessons.Left()
	var unanswered []int
	width := min(520, s.u.Screen.W-90)
	if run.Student() != "" {
		unanswered = run.Unanswered()
		width = min(520, s.u.Screen.W-170)
	}
	for i := range l.Steps {
		text := l.Read(l.Steps[i].Text).Opening()
		if task := l.Steps[i].Task; text == "" && task != nil {
			text = l.Formulas(task.Ask).Opening()
		}
		item := widget.Item{Label: theme.Body.Elide(fmt.Sprintf("%d  %s", i+1, text), width), Checkable: true, On: i == run.Index, Disabled: !open(i), Do: func() { run.GoTo(i) }}
		if slices.Contains(unanswered, i) {
			item.Detail = "no answer"
		}
		items = append(items, item)
	}
	return items
}

// lessonText draws the step's text at the top of r. Its terms are underlined, and tell their meaning when pointed at or pressed.
func (s *shell) lessonText(r *widget.Rect, face font.Face) {
	u, l := s.u, s.lessons.Lesson()
	block := l.Read(s.lessons.Step().Text).Set(face, r.W)
	box := r.CutTop(block.H)
	r.CutTop(4)
	corner := widget.Point{X: box.X, Y: box.Y}
	block.Draw(u, corner, u.Theme.Ink)
	u.Note("lesson/words", "log", block.Text.String(), box)
	count := 0
	block.Terms(corner, func(span int, at widget.Rect) {
		id := fmt.Sprint("lesson/term/", count)
		count++
		u.Stroke([]widget.Point{{X: at.X, Y: at.Bottom() - 1}, {X: at.Right(), Y: at.Bottom() - 1}}, 1.25, 2.5, u.Theme.Current.Ink)
		u.Add(widget.Region{
			Node: host.Node{ID: id, Role: "term", Name: block.Text[span].Text, TabStop: true}, Rect: at,
			Tip: l.Meaning(block.Text[span].Term), Cursor: "help", Click: func() { u.ShowTip(id) },
		})
	})
}
