package view

import (
	"fmt"
	"slices"
	"strconv"

	"repsets/internal/exercise"
	"repsets/ui/internal/app"
	"repsets/ui/internal/author"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// lessonEditor is the leaf on which the open draft's steps are put in order, and from which it is given or shared.
type lessonEditor struct{ *shell }

func (s *shell) newLesson() {
	s.author.Begin()
	s.turnTo(editorLeaf)
	s.u.Focus("editor/title")
}

// recorder is the buttons that Solve and the Lab have while a draft is open.
func (s *shell) recorder() widget.Bar {
	add := widget.Button{ID: "record/add", Label: "Add this step", Primary: true, Tip: "Add what is on screen to “" + s.author.Draft.Title + "”", Do: s.addThisStep}
	if index, ok := s.form.retaking(s.author.Draft); ok {
		add.Label, add.Tip = fmt.Sprint("Use for step ", index+1), "Show this in that step of the lesson"
	}
	return widget.Bar{add, widget.Button{ID: "record/lesson", Name: "Go to the lesson", Label: fmt.Sprintf("Lesson (%d)", len(s.author.Draft.Steps)), Do: func() { s.turnTo(editorLeaf) }}}
}

func (e lessonEditor) change(change func(l *lesson.Lesson)) {
	if err := e.author.Change(change); err != nil {
		e.app.Notices.Complain("The lesson was not changed", err)
	}
}

func (e lessonEditor) command(name string, shift bool) bool {
	switch {
	case name == "y" || name == "z" && shift:
		e.author.Redo()
	case name == "z":
		e.author.Undo()
	case name == "s":
		e.author.SaveFile()
	default:
		return false
	}
	return true
}

func (e lessonEditor) draw(r widget.Rect) {
	u, l := e.u, e.author.Draft
	e.form.retake = nil
	u.Note("narration", "status", fmt.Sprintf("Editing %s, with %s.", l.Title, words.Count(len(l.Steps), "step")), r.CutTop(1))
	r = r.Centre().Around(min(r.W, 1100), r.H).Inset(4, 4)
	e.additions().Draw(u, r.CutBottom(e.additions().Height(u, r.W)))
	r.CutBottom(gap)
	head := e.head
	if r.W > 760 && r.H > 400 { // There is room for it to stay while the steps scroll.
		head(&r)
		head = func(*widget.Rect) {}
	}
	scroll := widget.Scroll{ID: "editor"}
	if e.added == l { // The new step is the last.
		scroll.Follow = widget.Rect{Y: 1e6, W: float64(len(l.Steps)), H: 1}
	}
	u.Column(r, scroll, func(r *widget.Rect) {
		head(r)
		for i := range l.Steps {
			e.step(r, i)
		}
		if len(l.Steps) == 0 {
			u.CutText(r, "editor/empty", "Go to Solve or the Lab, set up what you want to show, and press “Add this step” under it. The lesson is saved in this browser as you go.", theme.Lead, u.Theme.Muted)
		}
	})
}

func (e lessonEditor) head(r *widget.Rect) {
	e.about(r)
	e.u.CutBar(r, e.uses())
	r.CutTop(4)
}

func (e lessonEditor) about(r *widget.Rect) {
	u, l := e.u, e.author.Draft
	text := func(id, name, value string, set func(l *lesson.Lesson, text string)) widget.Control {
		return widget.Stretch{Control: widget.Field{ID: "editor/" + id, Name: name, Value: value, Min: 160, Commit: func(text string) {
			if text != value {
				e.change(func(l *lesson.Lesson) { set(l, text) })
			}
		}}}
	}
	rename := func(l *lesson.Lesson, text string) {
		if text = shortened(text, mostTitle); text != "" {
			l.Title = text
		}
	}
	u.CutBar(r, widget.Bar{
		widget.Caption("Title"), text("title", "Title", l.Title, rename),
		widget.Caption("Summary"), text("summary", "Summary", l.Summary, func(l *lesson.Lesson, text string) { l.Summary = text }),
		widget.Button{ID: "editor/undo", Name: "Undo", Label: "↶", Tip: "Undo (Ctrl+Z)", Disabled: !e.author.CanUndo(), Do: e.author.Undo},
		widget.Button{ID: "editor/redo", Name: "Redo", Label: "↷", Tip: "Redo (Ctrl+Shift+Z)", Disabled: !e.author.CanRedo(), Do: e.author.Redo},
	})
	u.CutBar(r, widget.Bar{widget.Tick("editor/homework", "Homework, with a name and a hand-in", l.Homework, func() {
		e.change(func(l *lesson.Lesson) { l.Homework = !l.Homework })
	})})
}

// uses is what can be done with the lesson as a whole.
func (e lessonEditor) uses() widget.Bar {
	l := e.author.Draft
	empty := len(l.Steps) == 0
	discard := func() {
		fileDialogs(e).confirm("Delete "+l.Title+"?", "This cannot be undone. A saved file or a link is not affected.", e.author.Discard, func() { e.turnTo(editorLeaf) })
	}
	return widget.Bar{
		widget.Button{ID: "editor/preview", Label: "Preview", Tip: "See it as a student does", Disabled: empty, Do: func() { e.lessons.StartAt(l, 0) }},
		widget.Button{ID: "editor/present", Label: "Present", Disabled: empty, Do: func() { e.present(l, 0) }},
		widget.Button{ID: "editor/share", Label: "Share a link", Disabled: empty, Do: func() { sharing(e).showLesson(l) }},
		widget.Button{ID: "editor/save", Label: "Save as a file", Disabled: empty, Do: e.author.SaveFile},
		widget.Button{ID: "editor/marks", Label: "Mark hand-ins", Disabled: !l.Homework, Do: func() { marks(e).open(l) }},
		widget.Spring{},
		widget.Button{ID: "editor/delete", Label: "Delete the lesson…", Do: discard},
		widget.Button{ID: "editor/close", Label: "Close", Tip: "It stays under Your lessons", Do: func() {
			e.author.Close()
			e.listLessons()
		}},
	}
}

func (e lessonEditor) additions() widget.Bar {
	return widget.Bar{
		widget.Button{ID: "editor/solve", Label: "Add steps from Solve", Primary: true, Do: func() {
			e.showDesk()
			e.app.Show(edit.Graphs)
		}},
		widget.Button{ID: "editor/lab", Label: "Add steps from the Lab", Do: func() {
			e.showDesk()
			e.app.ShowLab()
		}},
		widget.Menu{Button: widget.Button{ID: "editor/practice", Name: "Add a practice exercise", Label: "Add a practice exercise ▾"}, Items: e.practiceItems},
	}
}

func (e lessonEditor) practiceItems() (items []widget.Item) {
	for _, skill := range exercise.Skills() {
		for _, kind := range skill.Kinds {
			items = append(items, widget.Item{Label: exercise.Title(kind), Detail: skill.Title, Do: func() {
				if !e.author.Draft.Homework {
					e.app.Notices.Post(app.Notice{Text: "The lesson is now homework, since each student's name chooses their exercise."})
				}
				e.change(func(l *lesson.Lesson) {
					l.Steps = append(l.Steps, author.Practice(kind))
					l.Homework = true // The name that seeds it is asked for only then.
				})
				e.added = e.author.Draft
			}})
		}
	}
	return items
}

// step draws the card of a step at the top of r.
func (e lessonEditor) step(r *widget.Rect, i int) {
	const pictureWidth = 104
	u, l := e.u, e.author.Draft
	step, tools := &l.Steps[i], e.stepTools(i)
	beside := r.W > 760
	body := func(r *widget.Rect) {
		text := l.Read(step.Text)
		u.Note(fmt.Sprint("editor/text/", i), "paragraph", fmt.Sprintf("Step %d: %s", i+1, text), text.Cut(u, r, theme.Lead, u.Theme.Ink))
		u.CutText(r, fmt.Sprint("editor/about/", i), describeStep(step), theme.Small, u.Theme.Muted)
		if !beside {
			u.CutBar(r, tools)
		}
	}
	taken := 24 + 30.0
	if beside {
		taken += pictureWidth + tools.Width(u) + 2*gap
	}
	card := r.CutTop(max(u.Measure(r.W-taken, body), 62) + 16)
	r.CutTop(gap)
	u.Card(card, 10, u.Theme.Panel, u.Theme.Border)
	card = card.Inset(12, 8)
	u.Text(card.CutLeft(30), strconv.Itoa(i+1), font.Face{Size: 17, Bold: true}, u.Theme.Current.Ink, widget.Left)
	if beside {
		e.picture(card.CutLeft(pictureWidth), step)
		card.CutLeft(gap)
		side := card.CutRight(tools.Width(u))
		card.CutRight(gap)
		tools.Draw(u, side.Centre().Around(side.W, u.Unit()))
	}
	body(&card)
}

// mostThumbnailed is the most edges of a graph that is worth drawing so small.
const mostThumbnailed = 300

func (e lessonEditor) picture(r widget.Rect, step *lesson.Step) {
	r = r.Centre().Around(r.W, 62)
	e.u.Fill(r, 6, e.u.Theme.Well)
	switch d := step.Shown(); {
	case step.Exercise != nil:
		e.u.Text(r, "exercise", theme.Small, e.u.Theme.Muted, widget.Centre)
	case edit.BenchOf(d) == edit.Collections:
		e.u.Text(r, "collection", theme.Small, e.u.Theme.Muted, widget.Centre)
	case len(d.Graph.Edges) <= mostThumbnailed:
		thumbnail(e.u, r.Inset(8, 8), d)
	}
}

func (e lessonEditor) stepTools(i int) widget.Bar {
	l := e.author.Draft
	button := func(id, name, label string, disabled bool, do func()) widget.Button {
		name = fmt.Sprintf(name, i+1)
		return widget.Button{ID: fmt.Sprint("editor/step/", i, "/", id), Name: name, Label: label, Tip: name, Once: true, Disabled: disabled, Do: do}
	}
	move := func(id string, to int) func() {
		return func() {
			e.change(func(l *lesson.Lesson) { l.Steps[i], l.Steps[to] = l.Steps[to], l.Steps[i] })
			e.u.Focus(fmt.Sprint("editor/step/", to, "/", id))
		}
	}
	return widget.Bar{
		button("edit", "Edit step %d", "Edit", false, func() { e.editStep(i) }),
		button("preview", "Preview step %d", "Preview", false, func() { e.lessons.StartAt(l, i) }),
		button("up", "Move step %d up", "↑", i == 0, move("up", i-1)),
		button("down", "Move step %d down", "↓", i == len(l.Steps)-1, move("down", i+1)),
		button("delete", "Delete step %d", "✕", false, func() { e.change(func(l *lesson.Lesson) { l.Steps = slices.Delete(l.Steps, i, i+1) }) }),
	}
}

// describeStep says what a step shows and asks.
func describeStep(step *lesson.Step) string {
	switch e := step.Exercise; {
	case e != nil && e.Worked:
		return "Worked example: " + exercise.Title(e.Kind)
	case e != nil && e.Personal:
		return "Exercise, different for each student: " + exercise.Title(e.Kind)
	case e != nil:
		return "Exercise: " + exercise.Title(e.Kind)
	}
	text := "Shows " + titleOf(step.Shown())
	if step.Shown().Step > 0 { // A document counts its steps in another way than the slider, so no number is given.
		text += ", after the start of its run"
	}
	text += "."
	if step.Task != nil {
		text += " Task: " + step.Task.Ask
	}
	return text
}
