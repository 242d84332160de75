package view

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"repsets/ui/host"
	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// course is the list of lessons, and the pane of the one that is being taken.
type course struct{ *shell }

func (s course) enterStep(step *lesson.Step) {
	s.showDesk()
	bench := s.bench()
	bench.layout.show(lessonID)
	bench.graph.stopPicking()
	if step.Task != nil && step.Task.Kind == "order" {
		bench.graph.pick = pickOrder
	}
	s.u.Rewind("lesson/text")
}

// list is the Lessons tab outside a lesson.
func (s course) list(r widget.Rect) {
	u, progress := s.u, s.lessons.All()
	r = r.Centre().Around(min(r.W, 1100), r.H).Inset(4, 4)
	u.Column(r, widget.Scroll{ID: "lessons"}, func(r *widget.Rect) {
		u.Note("narration", "status", "Lessons. Choose one to begin.", r.CutTop(1))
		u.CutText(r, "lessons/title", "Learn representative families", font.Face{Size: 22, Bold: true}, u.Theme.Ink)
		u.CutText(r, "lessons/about", "Take them in order. You need graphs and dynamic programming, and no matroids. Your own drawing waits until you are back.", theme.Lead, u.Theme.Muted)
		across := 1
		if r.W > 760 {
			across = 2
		}
		width, number := (r.W+gap)/float64(across)-gap, 0
		for row := range slices.Chunk(slices.Concat(lesson.BuiltIn(), s.lessons.Opened), across) {
			height := 0.0
			for _, l := range row {
				height = max(height, widget.Height(l.Title, theme.Title, width-76)+widget.Height(l.Summary, theme.Body, width-76)+48)
			}
			line := r.CutTop(height)
			for _, l := range row {
				number++
				s.card(line.CutLeft(width), number, l, progress[l.ID])
				line.CutLeft(gap)
			}
			r.CutTop(gap)
		}
		u.CutBar(r, widget.Bar{widget.Button{ID: "lessons/glossary", Label: "Glossary", Do: help(s).showGlossary}, widget.Button{ID: "lessons/open", Label: "Open a lesson file…", Do: s.app.Files.Pick}})
	})
}

func (s course) card(r widget.Rect, number int, l *lesson.Lesson, p lesson.Progress) {
	u, t, id := s.u, s.u.Theme, "lesson/"+l.ID
	hue, badge, state, border := t.Current, strconv.Itoa(number), fmt.Sprintf("%d steps", len(l.Steps)), t.Border
	if p.Done {
		hue, badge, state = t.Kept, "✓", "Finished"
	} else if p.Step > 0 {
		state = fmt.Sprintf("Go on at step %d of %d", p.Step+1, len(l.Steps))
	}
	if u.Hovered(id) {
		border = hue.Ink
	}
	u.Card(r, 10, t.Panel, border)
	u.Add(widget.Region{Node: host.Node{ID: id, Role: "button", Name: l.Title, Hint: state + ". " + l.Summary, TabStop: true}, Rect: r, Click: func() { s.lessons.Start(l) }})
	r = r.Inset(14, 12)
	at := r.CutLeft(48).Centre().Add(widget.Point{X: -6})
	u.Disc(at, 18, hue.Soft)
	u.Label(at, badge, theme.Title, hue.Ink)
	r.CutTop(u.Paragraph(r, l.Title, theme.Title, t.Ink) + 2)
	u.Text(r.CutBottom(18), state, theme.Small, hue.Ink, widget.Left)
	u.Paragraph(r, l.Summary, theme.Body, t.Muted)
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
		scroll := widget.Scroll{ID: "lesson/text", Name: "Lesson text"}
		if s.lessons.Remark != "" { // bring the remark into view
			scroll.Follow = widget.Rect{Y: 1e5, W: float64(len(s.lessons.Remark)), H: 1}
		}
		u.Column(r, scroll, func(r *widget.Rect) {
			s.text(r)
			s.task(r)
		})
		s.controls().Draw(u, controls)
		return
	}
	u.Column(r.CutLeft(text), widget.Scroll{ID: "lesson/text", Name: "Lesson text"}, s.text)
	u.Fill(r.CutLeft(20).Centre().Around(1, r.H), 0, u.Theme.Border)
	controls := r.CutBottom(u.Unit())
	u.Column(r, widget.Scroll{ID: "lesson/task"}, s.task)
	s.controls().Draw(u, controls)
}

func (s course) text(r *widget.Rect) {
	u, run := s.u, s.lessons
	title := fmt.Sprintf("%s · %d of %d", run.Lesson().Title, run.Index+1, len(run.Lesson().Steps))
	head := r.CutTop(20)
	u.Text(head, title, theme.Strong.Shrink(title, head.W, 11), u.Theme.Current.Ink, widget.Left)
	u.Note("lesson/title", "heading", title, head)
	s.richText(r, run.Step().Text)
}

// richText lays out a lesson's text word by word. Its terms are underlined, and tell their meaning when pointed at or pressed.
func (s course) richText(r *widget.Rect, text string) {
	u, top, spans := s.u, *r, lesson.Spans(text)
	line := r.CutTop(theme.Lead.Line())
	var plain strings.Builder
	unbreakable := strings.NewReplacer(" = ", "\u00a0=\u00a0", " + ", "\u00a0+\u00a0", " − ", "\u00a0−\u00a0")
	for i, span := range spans {
		plain.WriteString(span.Text)
		face, pieces := font.Face{Size: theme.Lead.Size, Bold: span.Bold}, []string{span.Text}
		if span.Term == "" {
			pieces = strings.SplitAfter(unbreakable.Replace(span.Text), " ")
		}
		for k, piece := range pieces {
			glued := strings.TrimRight(piece, " ")
			if k == len(pieces)-1 && glued == piece && i+1 < len(spans) { // punctuation stays with its word
				next, _, _ := strings.Cut(spans[i+1].Text, " ")
				glued += next
			}
			if face.Width(glued) > line.W && line.W < top.W {
				line = r.CutTop(face.Line())
			}
			at := u.Text(line, strings.TrimRight(piece, " "), face, u.Theme.Ink, widget.Left)
			line.CutLeft(face.Width(piece))
			if span.Term != "" {
				s.term(at, i, span)
			}
		}
	}
	top.H = r.Y - top.Y
	u.Note("lesson/words", "log", plain.String(), top)
	r.CutTop(4)
}

func (s course) term(at widget.Rect, i int, span lesson.Span) {
	u, id := s.u, "lesson/term/"+strconv.Itoa(i)
	u.Stroke([]widget.Point{{X: at.X, Y: at.Bottom() - 1}, {X: at.Right(), Y: at.Bottom() - 1}}, 1.25, 2.5, u.Theme.Current.Ink)
	u.Add(widget.Region{
		Node: host.Node{ID: id, Role: "term", Name: span.Text, TabStop: true}, Rect: at,
		Tip: s.lessons.Lesson().Meaning(span.Term), Cursor: "help", Click: func() { u.ShowTip(id) },
	})
}

func (s course) task(r *widget.Rect) {
	u, run := s.u, s.lessons
	task := run.Step().Task
	if task == nil {
		return
	}
	say := func(id, role, text string, face font.Face, ink theme.Colour) {
		box := r.CutTop(widget.Height(text, face, r.W) + 4)
		u.Paragraph(box, text, face, ink)
		u.Note(id, role, text, box)
	}
	if run.Passed {
		say("lesson/remark", "alert", "✓ "+run.Remark, theme.Body, u.Theme.Kept.Ink)
		return
	}
	say("lesson/ask", "paragraph", task.Ask, theme.Strong, u.Theme.Ink)
	if task.Kind == lesson.Choice {
		var options widget.Bar
		for i, option := range task.Options {
			options = append(options, widget.Toggle("lesson/option/"+strconv.Itoa(i), option, option == run.Answer, func() { run.SetAnswer(option) }))
		}
		u.CutBar(r, options)
	}
	if run.Remark != "" {
		say("lesson/remark", "alert", "✕ "+run.Remark, theme.Small, u.Theme.Dropped.Ink)
	}
}

func (s course) controls() widget.Bar {
	run := s.lessons
	bar := widget.Bar{
		widget.Button{ID: "lesson/back", Name: "Lesson back", Label: "◀", Tip: "The step before", Disabled: run.Index == 0, Do: run.Back},
		widget.Button{ID: "lesson/reset", Name: "Reset the step", Label: "↺", Tip: "Set this step up again", Do: run.Reset},
		widget.Spring{},
	}
	// One ID for Check and Continue leaves the keyboard's focus where it is.
	next := widget.Button{ID: "lesson/next", Label: "Continue", Primary: true, Min: 92, Disabled: !run.Ready(), Do: run.Next}
	switch task := run.Step().Task; {
	case !run.Passed:
		next.Name, next.Label, next.Do = "Check my answer", "Check", run.Check
		if task.Kind == lesson.Number {
			bar = append(bar, widget.Field{ID: "lesson/answer", Name: "Your answer", Value: run.Answer, Centred: true, Min: 90, Change: run.SetAnswer, Enter: run.Check})
		}
	case run.Index == len(run.Lesson().Steps)-1:
		next.Label = "Finish"
		next.Do = func() {
			run.Next()
			s.listLessons()
		}
	}
	return append(bar, next)
}
