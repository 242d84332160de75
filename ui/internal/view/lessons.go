package view

import (
	"fmt"
	"strconv"

	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// course is the pane of a step that leaves the student the whole page.
type course struct{ *shell }

func (s course) enterStep(step *lesson.Step) {
	s.showDesk()
	s.newcomer, s.typedName = false, nil
	bench := s.bench()
	bench.layout.show(lessonID)
	if s.presenting && step.Show == "table" && step.By != "" { // A long stride shows in the table, and not in the cell.
		bench.layout.show("table")
	}
	bench.graph.stopPicking()
	if step.Task != nil && step.Task.Kind == lesson.Order {
		bench.graph.pick = pickOrder
	}
	s.u.Rewind(lessonTextID)
}

// lessonColumns is the widths of the text and of the task, which is 0 if that goes under the text.
func lessonColumns(width float64) (text, task float64) {
	width -= 28
	if width < 900 {
		return width, 0
	}
	return width*0.56 - 20, width * 0.44
}

func (s course) height(width float64) float64 {
	text, task := lessonColumns(width)
	if task == 0 {
		return s.u.Measure(text, s.text) + s.u.Measure(text, s.task) + s.u.Unit() + 26
	}
	return max(s.u.Measure(text, s.text), s.u.Measure(task, s.task)+s.u.Unit()+2, 100) + 18
}

func (s course) pane(r widget.Rect) {
	u := s.u
	u.Card(r, 10, u.Theme.Panel, u.Theme.Current.Ink)
	text, task := lessonColumns(r.W)
	r = r.Inset(14, 9)
	if task == 0 {
		controls := r.CutBottom(s.controls().Height(u, r.W))
		r.CutBottom(6)
		scroll := widget.Scroll{ID: lessonTextID, Name: "Lesson text"}
		if s.lessons.Remark != "" { // The remark is brought into view.
			scroll.Follow = widget.Rect{Y: 1e5, W: float64(len(s.lessons.Remark)), H: 1}
		}
		u.Column(r, scroll, func(r *widget.Rect) {
			s.text(r)
			s.task(r)
		})
		s.controls().Draw(u, controls)
		return
	}
	u.Column(r.CutLeft(text), widget.Scroll{ID: lessonTextID, Name: "Lesson text"}, s.text)
	u.Fill(r.CutLeft(20).Centre().Around(1, r.H), 0, u.Theme.Border)
	controls := r.CutBottom(u.Unit())
	u.Column(r, widget.Scroll{ID: "lesson/task"}, s.task)
	s.controls().Draw(u, controls)
}

func (s course) text(r *widget.Rect) {
	s.lessonTitle(r.CutTop(20))
	s.lessonText(r, theme.Lead)
}

func (s course) task(r *widget.Rect) {
	u, run := s.u, s.lessons
	task := run.Step().Task
	if task == nil {
		return
	}
	say := func(id, role, text string, face font.Face, ink theme.Colour) {
		read := run.Lesson().Formulas(text)
		u.Note(id, role, read.String(), read.Cut(u, r, face, ink))
		r.CutTop(4)
	}
	switch {
	case run.Reviewing():
		say("lesson/review", "paragraph", task.Ask+homework(s).answerText(), theme.Body, u.Theme.Ink)
	case !run.Passed:
		say("lesson/ask", "paragraph", task.Ask, theme.Strong, u.Theme.Ink)
		s.options(r, task)
	case run.Worded() != "" && run.Worded() == run.Answer():
		say("lesson/ask", "paragraph", fmt.Sprintf("%s You answered “%.80s”.", task.Ask, run.Worded()), theme.Body, u.Theme.Ink)
	}
	switch {
	case run.Passed:
		say("lesson/remark", "alert", "✓ "+run.Remark, theme.Body, u.Theme.Kept.Ink)
	case run.Remark != "":
		say("lesson/remark", "alert", "✕ "+run.Remark, theme.Small, u.Theme.Dropped.Ink)
	}
	if aside := run.Aside(); aside != "" {
		say("lesson/aside", "paragraph", aside, theme.Small, u.Theme.Current.Ink)
	}
}

func (s course) options(r *widget.Rect, task *lesson.Task) {
	if task.Kind != lesson.Choice {
		return
	}
	var options widget.Bar
	for i, option := range task.Options {
		options = append(options, s.option(i, option))
	}
	s.u.CutBar(r, options)
}

func (s course) option(i int, text string) widget.Button {
	run := s.lessons
	button := widget.Toggle("lesson/option/"+strconv.Itoa(i), text, text == run.Answer(), func() { run.SetAnswer(text) })
	if line := run.Lesson().Formulas(text).Line(theme.Body); line.Text.String() != text {
		button.Name, button.Label, button.Min = line.Text.String(), "", line.W+22
		button.Paint = func(r widget.Rect, ink theme.Colour) {
			line.Draw(s.u, r.Centre().Sub(widget.Point{X: line.W / 2, Y: line.H / 2}), ink)
		}
	}
	return button
}

func (s course) controls() widget.Bar {
	run := s.lessons
	if run.Reviewing() {
		return widget.Bar{widget.Spring{}, homework(s).backToMarks()}
	}
	bar := widget.Bar{
		widget.Button{ID: "lesson/back", Name: "Lesson back", Label: "◀", Tip: "The step before", Disabled: run.Index == 0, Do: run.Back},
		widget.Button{ID: "lesson/reset", Name: "Reset the step", Label: "↺", Tip: "Set this step up again, without your answer", Do: run.Reset},
		widget.Spring{},
	}
	// One ID for Check and Continue leaves the keyboard's focus where it is.
	next := widget.Button{ID: "lesson/next", Label: "Continue", Primary: true, Min: 92, Once: true, Disabled: !run.Ready(), Do: run.Next}
	switch task := run.Step().Task; {
	case !run.Passed:
		next.Name, next.Label, next.Do = "Check my answer", "Check", run.Check
		if task.Kind == lesson.Number {
			bar = append(bar, widget.Field{ID: "lesson/answer", Name: "Your answer", Value: run.Answer(), Centred: true, Min: 90, Change: run.SetAnswer, Enter: run.Check})
		}
	case run.AtLast():
		next.Label, next.Do = "Finish", s.finishLesson
	}
	return append(bar, s.withWayPast(next)...)
}

// withWayPast adds to the button that goes on a way past an open task, in homework
// or where the student has been further before. Homework ends with the hand-in.
func (s *shell) withWayPast(onward widget.Button) widget.Bar {
	run := s.lessons
	past := widget.Button{ID: "lesson/skip", Label: "Go on", Tip: "Keep this answer as it is, right or not", Once: true, Do: run.Next}
	handsIn := run.AtLast() && run.Student() != ""
	switch {
	case handsIn:
		past.Label, past.Do = "Hand in…", homework{s}.showHandIn
	case run.AtLast():
		past.Label, past.Do = "Finish", s.finishLesson
	}
	switch {
	case !run.Passed && run.Reached(run.Index+1) && !run.Lecturing():
		return widget.Bar{onward, past}
	case run.Passed && handsIn:
		onward.Label, onward.Do = past.Label, past.Do
	}
	return widget.Bar{onward}
}
