package view

import (
	"fmt"
	"strconv"
	"strings"

	"repsets/internal/english"
	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// homework is what a lesson adds when it is to be handed in: the student's name, and the hand-in.
type homework struct{ *shell }

// asksName reports whether the screen is the one before a homework's first step. A lecturer who presents it is not asked.
func (s *shell) asksName() bool {
	return !s.listing && s.lessons.Lesson() != nil && s.lessons.NeedsName()
}

func (h homework) askName(r widget.Rect) {
	u, l := h.u, h.lessons.Lesson()
	if h.typedName == nil {
		h.typedName = new(h.lessons.LastName())
		u.Focus("homework/name")
	}
	begin := func() {
		if name := shortened(*h.typedName, lesson.LongestName); name != "" {
			h.lessons.SetName(name)
		}
	}
	body := func(r *widget.Rect) {
		u.Note("narration", "status", "Homework. Type your name to begin.", r.CutTop(1))
		u.CutText(r, "homework/title", l.Title, font.Face{Size: 20, Bold: true}, u.Theme.Ink)
		if l.Summary != "" {
			u.CutText(r, "homework/summary", l.Summary, theme.Lead, u.Theme.Ink)
		}
		h.say(r, "homework/about", fmt.Sprintf("This homework has %s. At the end you save a small file and send it to your lecturer. "+
			"Your name goes into that file, and it chooses your own exercises, so type it the same way each time.", words.Count(len(l.Keys()), "task")))
		field := widget.Field{ID: "homework/name", Name: "Your name", Value: *h.typedName, Change: func(text string) { h.typedName = &text }, Enter: begin}
		u.CutBar(r, widget.Bar{widget.Caption("Your name"), widget.Stretch{Control: field}, widget.Button{ID: "homework/begin", Label: "Begin", Primary: true, Disabled: strings.TrimSpace(*h.typedName) == "", Do: begin}})
	}
	width := min(r.W, 560)
	box := r.Centre().Around(width, min(u.Measure(width-36, body)+28, r.H))
	u.Card(box, 10, u.Theme.Panel, u.Theme.Border)
	u.Column(box.Inset(18, 14), widget.Scroll{ID: "homework"}, body)
}

// tally says how much of the homework has been answered.
func (h homework) tally() string {
	run := h.lessons
	var open []string
	for _, i := range run.Unanswered() {
		open = append(open, strconv.Itoa(i+1))
	}
	tasks := len(run.Left().Keys())
	text := fmt.Sprintf("%s has answered %d of %s.", run.Student(), tasks-len(open), words.Count(tasks, "task"))
	if len(open) > 0 {
		text += fmt.Sprintf(" There is no answer at %s %s.", english.Plural(len(open), "step", "steps"), english.List(open, "and"))
	}
	return text
}

func (h homework) showHandIn() {
	run, saved := h.lessons, ""
	h.open(widget.Dialog{ID: "handin", Title: "Hand in", Width: 520, Body: func(r *widget.Rect) {
		h.u.CutText(r, "handin/count", h.tally(), theme.Lead, h.u.Theme.Ink)
		h.say(r, "handin/about", "Nothing is sent from here. Save the file, and pass it on as your lecturer has asked. You can change your answers and save it again.")
		if saved != "" {
			h.u.CutText(r, "handin/saved", "✓ Saved as "+saved, theme.Body, h.u.Theme.Kept.Ink)
		}
		h.u.CutBar(r, widget.Bar{
			widget.Spring{}, widget.Button{ID: "handin/leave", Label: "Leave the lesson", Do: func() { h.turnTo(h.leaf) }},
			widget.Button{ID: "handin/save", Label: "Save the hand-in", Primary: true, Once: true, Do: func() { saved = run.SaveHandIn() }},
		})
	}})
}

func (h homework) backToMarks() widget.Button {
	return widget.Button{ID: "lesson/next", Label: "Back to the marks", Primary: true, Do: func() { h.turnTo(marksLeaf) }}
}

// answerText quotes an answer that the run does not show.
func (h homework) answerText() string {
	if h.lessons.Answer() == "" {
		return ""
	}
	text := fmt.Sprintf(" The student answered “%.80s”.", h.lessons.Worded())
	if h.lessons.Answer() != h.lessons.Worded() {
		text += fmt.Sprintf(" That now counts as “%.80s”.", h.lessons.Answer())
	}
	if right := h.lessons.Solution(); right != "" && !h.lessons.Passed {
		text += fmt.Sprintf(" Right is “%.80s”.", right)
	}
	return text
}
