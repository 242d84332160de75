package view

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"repsets/core/document"
	"repsets/ui/internal/author"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/prose"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// stepForm is a step while it is being added or edited. What has been typed outlasts a dialog that is closed by mistake.
type stepForm struct {
	step lesson.Step
	doc  *document.Document
	// index is the step's place in the lesson of, or −1 for a new one.
	index int
	of    *lesson.Lesson
	// options is a choice's, as typed.
	options string
	fault   error
	// vetted is the step whose task is being tried, or nil.
	vetted *lesson.Step
	// retake is the lesson for one of whose steps, at index, the user is setting up another picture.
	retake *lesson.Lesson
}

func (f *stepForm) retaking(l *lesson.Lesson) (index int, ok bool) { return f.index, f.retake == l }

func titleOf(d *document.Document) string {
	if edit.BenchOf(d) == edit.Collections {
		return cmp.Or(d.Title, "a separating collection")
	}
	return cmp.Or(d.Title, "a drawing")
}

// addThisStep asks for the text and the task of what is on screen.
func (s *shell) addThisStep() {
	f, desk := &s.form, s.app.Desk
	step, err := author.Take(desk)
	if err != nil {
		s.app.Notices.Complain("The step was not added", err)
		return
	}
	if _, ok := f.retaking(s.author.Draft); !ok && f.index >= 0 {
		*f = stepForm{index: -1}
	}
	step.Text, step.Task = f.step.Text, f.step.Task
	f.step, f.doc, f.fault = step, desk.Snapshot(), nil
	stepDialog{s}.show()
}

func (s *shell) editStep(index int) {
	f, l := &s.form, s.author.Draft
	if f.of != l || f.index != index {
		*f = stepForm{step: l.Steps[index], doc: l.Steps[index].Shown(), index: index, of: l}
		if task := f.step.Task; task != nil {
			f.step.Task = new(*task)
			f.options = strings.Join(task.Options, "\n")
		}
	}
	stepDialog{s}.show()
}

const formID = "form"

// stepDialog draws the form.
type stepDialog struct{ *shell }

func (d stepDialog) show() {
	title := "Add this step"
	if d.form.index >= 0 {
		title = fmt.Sprint("Step ", d.form.index+1)
	}
	d.u.Focus("form/text")
	d.open(widget.Dialog{ID: formID, Title: title, Width: 720, Body: d.body})
}

func (d stepDialog) body(r *widget.Rect) {
	u, f := d.u, &d.form
	help, ink := `Its text. Write **bold**, or a formula such as $x^p \in \binom{n}{k}$.`, u.Theme.Muted
	if unknown := prose.Unknown(f.step.Text); unknown != "" {
		help, ink = fmt.Sprintf("%.24s is not known here, so that formula stays as you wrote it.", unknown), u.Theme.Dropped.Ink
	}
	u.CutText(r, "form/help", help, theme.Small, ink)
	widget.Field{ID: "form/text", Name: "Text", Value: f.step.Text, Multiline: true, Wraps: true, Change: func(text string) { f.step.Text = text }}.Draw(u, r.CutTop(78))
	r.CutTop(gap)
	// The preview has a fixed height, so that no field moves under the pointer.
	preview := r.CutTop(70)
	r.CutTop(gap)
	u.Fill(preview, 7, u.Theme.Well)
	u.Column(preview.Inset(8, 4), widget.Scroll{ID: "form/preview"}, func(r *widget.Rect) {
		text := d.author.Draft.Read(cmp.Or(f.step.Text, "The text will look like this."))
		u.Note("form/preview/text", "paragraph", text.String(), text.Cut(u, r, theme.Lead, map[bool]theme.Colour{true: u.Theme.Muted, false: u.Theme.Ink}[f.step.Text == ""]))
	})
	if f.step.Exercise == nil {
		u.CutBar(r, d.menus())
	}
	if f.step.Task != nil {
		d.task(r, f.step.Task)
	}
	if f.vetted != nil {
		d.say(r, "form/vetting", "Making sure that a student can pass the task…")
	}
	if f.fault != nil {
		line := r.CutTop(widget.Height(words.Sentence(f.fault.Error()), theme.Body, r.W) + gap)
		u.Paragraph(line, words.Sentence(f.fault.Error()), theme.Body, u.Theme.Dropped.Ink)
		u.Note("form/fault", "alert", words.Sentence(f.fault.Error()), line)
	}
	u.CutBar(r, d.buttons())
}

func (d stepDialog) menus() widget.Bar {
	step := &d.form.step
	bar := widget.Bar{widget.Caption("The clicker"), d.walkMenu()}
	if step.Panes != nil { // Such a step has no controls to do a task with.
		return bar
	}
	offers, title := author.Offers(step, d.form.doc), "None"
	if step.Task != nil {
		title = author.OfferFor(offers, step.Task).Title
	}
	return append(bar, widget.Caption("Task"), widget.Menu{Button: widget.Button{ID: "form/task", Name: "Task", Label: title + " ▾"}, Items: func() []widget.Item {
		items := []widget.Item{{Label: "None", Checkable: true, On: step.Task == nil, Do: func() { step.Task, d.form.fault = nil, nil }}}
		for _, offer := range offers {
			items = append(items, widget.Item{Label: offer.Title, Checkable: true, On: offer.Title == title, Do: func() {
				if offer.Title != title {
					step.Task, step.Until = new(offer.Task), nil
					d.form.fault = nil
				}
			}})
		}
		if !author.InCell(step) && edit.BenchOf(d.form.doc) != edit.Collections {
			items = append(items, widget.Item{Label: "A step inside a cell offers more"})
		}
		return items
	}})
}

func (d stepDialog) walkMenu() widget.Control {
	step := &d.form.step
	type walk struct {
		title string
		until *lesson.Place
	}
	walks := []walk{{"stays on this picture", nil}, {"walks to the end of the run", &lesson.Place{To: "end"}}}
	if author.InCell(step) && step.Go.To == "here" {
		walks = slices.Insert(walks, 1, walk{"walks through this cell", author.ToEndOfCell()})
	}
	current := slices.IndexFunc(walks, func(w walk) bool { return *cmp.Or(w.until, &lesson.Place{}) == *cmp.Or(step.Until, &lesson.Place{}) })
	if current < 0 {
		walks, current = append(walks, walk{"walks a part of the run", step.Until}), len(walks)
	}
	return widget.Menu{Button: widget.Button{ID: "form/walk", Name: "The clicker", Label: walks[current].title + " ▾"}, Items: func() (items []widget.Item) {
		for i, w := range walks {
			items = append(items, widget.Item{Label: w.title, Checkable: true, On: i == current, Do: func() { step.Until = w.until }})
		}
		return items
	}}
}

func (d stepDialog) task(r *widget.Rect, task *lesson.Task) {
	u, f := d.u, &d.form
	row := func(label string, height float64) widget.Rect {
		line := r.CutTop(height)
		r.CutTop(6)
		name := line.CutLeft(min(110, line.W*0.3))
		u.Text(name.CutTop(u.Unit()), label, theme.Body.Shrink(label, name.W-4, 10), u.Theme.Muted, widget.Left)
		return line
	}
	text := func(id, label string, value *string) {
		widget.Field{ID: "form/" + id, Name: label, Value: *value, Change: func(text string) { *value = text }}.Draw(u, row(label, u.Unit()))
	}
	text("ask", "Question", &task.Ask)
	if task.Kind == lesson.Choice {
		widget.Field{ID: "form/options", Name: "Options, one on each line", Value: f.options, Multiline: true, Change: func(text string) { f.options = text }}.Draw(u, row("One option a line", 70))
		right := widget.Number{ID: "form/right", Name: "right option", Label: "The right one is number", Value: task.Right, Min: 1, Max: 20, Set: func(n int) { task.Right = n }}
		bar := widget.Bar{right}
		if options := f.optionList(); task.Right >= 1 && task.Right <= len(options) {
			bar = append(bar, widget.Caption(theme.Body.Elide("“"+options[task.Right-1]+"”", min(r.W, 300)-16)))
		}
		u.CutBar(r, bar)
	}
	if counts := author.OfferFor(author.Offers(&f.step, f.doc), task).Counts; counts != "" {
		u.CutBar(r, widget.Bar{widget.Number{ID: "form/count", Name: counts, Value: task.Count, Max: 99, Set: func(n int) { author.SetCount(task, n) }}, widget.Caption(counts)})
	}
	text("hint", "Hint if wrong", &task.Hint)
	text("then", "Said if right", &task.Then)
	d.say(r, "form/open", "A student may check as often as they like, and can step through the run first.")
}

func (d stepDialog) buttons() widget.Bar {
	f := &d.form
	var bar widget.Bar
	if f.index >= 0 && f.step.Exercise == nil && f.retake == nil {
		bar = append(bar, widget.Button{ID: "form/retake", Label: "Change the picture…", Tip: "Open it in Solve or the Lab, and take it again", Do: d.retake})
	}
	cancel := func() {
		*f = stepForm{index: -1}
		d.close()
	}
	save := widget.Button{ID: "form/save", Label: "Save", Min: 80, Primary: true, Disabled: f.vetted != nil, Do: d.save}
	if f.index < 0 {
		save.Label = "Add"
	}
	return append(bar, widget.Spring{}, widget.Button{ID: "form/cancel", Label: "Cancel", Do: cancel}, save)
}

func (d stepDialog) retake() {
	d.showDesk()
	d.form.retake = d.author.Draft
	d.app.ShowExample(d.form.doc)
}

// finished is the step as the lesson takes it.
func (f *stepForm) finished() (lesson.Step, error) {
	step := f.step
	if step.Task == nil {
		return step, nil
	}
	task := *step.Task
	step.Task, task.Options = &task, nil
	if task.Kind == lesson.Choice {
		task.Options = f.optionList()
	}
	for i, option := range task.Options {
		if first := slices.Index(task.Options, option); first < i {
			return step, fmt.Errorf("options %d and %d are both “%.40s”; change or remove one", first+1, i+1, option)
		}
	}
	switch {
	case strings.TrimSpace(task.Ask) == "":
		return step, errors.New("the task needs a question")
	case task.Kind == lesson.Choice && len(task.Options) < max(task.Right, 2):
		return step, fmt.Errorf("the task needs at least %d different options", max(task.Right, 2))
	}
	return step, nil
}

// optionList is the lines of the options that are not empty.
func (f *stepForm) optionList() []string {
	var options []string
	for option := range strings.Lines(f.options) {
		if option = strings.TrimSpace(option); option != "" {
			options = append(options, option)
		}
	}
	return options
}

// asksAnew reports whether the step has a task that the lesson does not have at its place yet.
func (f *stepForm) asksAnew(step *lesson.Step) bool {
	if step.Task == nil || f.index < 0 {
		return step.Task != nil
	}
	old := &f.of.Steps[f.index]
	return !step.AsksLike(old) || step.Task.Count != old.Task.Count
}

// save gives the step to the lesson, once it is known that a student can pass its task.
func (d stepDialog) save() {
	f := &d.form
	step, err := f.finished()
	f.fault = err
	switch {
	case err != nil:
	case f.asksAnew(&step):
		d.vet(step.WithDocument(f.doc))
	default:
		d.store(step)
	}
}

func (d stepDialog) vet(step *lesson.Step) {
	f := &d.form
	f.vetted = step
	d.vetter.Stop()
	d.vetter.Vet(step, func(fault string) {
		d.vetter.Stop()
		if f.vetted != step { // The form has been cancelled meanwhile.
			return
		}
		f.vetted = nil
		switch now, _ := f.finished(); {
		case d.dialogID != formID:
		case !reflect.DeepEqual(now.WithDocument(f.doc), step): // The user has gone on typing.
			d.save()
		case fault != "":
			f.fault = errors.New(fault)
		default:
			d.store(*step)
		}
	})
}

func (d stepDialog) store(step lesson.Step) {
	f := &d.form
	f.fault = d.author.Change(func(l *lesson.Lesson) {
		if f.index < 0 {
			step.Key = ""
			l.Steps = append(l.Steps, step)
		} else {
			step.Succeed(&l.Steps[f.index])
			l.Steps[f.index] = step
		}
	})
	if f.fault != nil {
		return
	}
	edited := f.index >= 0
	*f = stepForm{index: -1}
	d.close()
	if edited {
		d.turnTo(editorLeaf)
	}
}
