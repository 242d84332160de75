package view

import (
	"fmt"
	"slices"

	"repsets/ui/host"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// exports is the dialog that makes slides from the step on screen, or from a range of steps.
type exports struct {
	*shell
	subject  string
	silent   bool
	from, to int
	job      *job
}

// These are the most steps that a PDF and a GIF may have.
const mostPages, mostFilmed = 1000, 200

func (e *exports) show() {
	desk := e.app.Desk
	if !slices.ContainsFunc(e.subjects(), func(p pane) bool { return p.id == e.subject }) {
		e.subject = bothPanes
	}
	e.from, e.to = 0, desk.Stepper().Steps()-1
	if p := desk.Player; desk.Bench() != edit.Collections && p.InCell() {
		e.from, e.to = p.Run.StartOf(p.Cell), p.Run.EndOf(p.Cell)
	}
	e.open(widget.Dialog{ID: "export", Title: "Export", Width: 680, Body: e.body})
}

func (e *exports) subjects() []pane {
	sp := e.bench().spread(widget.Rect{W: 800, H: 600})
	both := pane{id: bothPanes, title: sp.input[0].title + " and " + sp.main().title}
	return append([]pane{both, {id: everyPane, title: "All panes"}}, e.bench().subjects()...)
}

func (e *exports) heading(r *widget.Rect, id, text string) {
	r.CutTop(4)
	e.u.CutText(r, "export/"+id, text, theme.Strong, e.u.Theme.Ink)
}

func (e *exports) body(r *widget.Rect) {
	u := e.u
	e.heading(r, "what", "What to show")
	var subjects widget.Bar
	for _, p := range e.subjects() {
		subjects = append(subjects, widget.Toggle("export/subject/"+p.id, p.title, p.id == e.subject, func() { e.subject = p.id }))
	}
	u.CutBar(r, subjects)
	u.CutBar(r, widget.Bar{widget.Tick("export/narration", "With the narration", !e.silent, func() { e.silent = !e.silent })})

	e.heading(r, "step", "Save this step as")
	var formats widget.Bar
	for _, format := range [][2]string{{"PNG", ".png"}, {"SVG", ".svg"}, {"TikZ", ".tex"}} {
		formats = append(formats, widget.Button{ID: "export/" + format[0], Label: format[0], Min: 70, Do: func() { e.begin(pictureJob(e.printer(), format[1])) }})
	}
	u.CutBar(r, formats)

	e.heading(r, "range", "Or save a range of steps")
	e.rangeControls(r)
}

func (e *exports) printer() *printer { return newPrinter(e.shell, e.subject, !e.silent) }

func (e *exports) rangeControls(r *widget.Rect) {
	u, desk := e.u, e.app.Desk
	count := desk.Stepper().Steps()
	bar := widget.Bar{
		widget.Number{ID: "export/from", Name: "first step", Label: "from", Value: e.from + 1, Min: 1, Max: count, Set: func(n int) { e.from, e.to = n-1, max(e.to, n-1) }},
		widget.Number{ID: "export/to", Name: "last step", Label: "to", Value: e.to + 1, Min: 1, Max: count, Set: func(n int) { e.from, e.to = min(e.from, n-1), n-1 }},
	}
	preset := func(id, label string, from, to int) {
		bar = append(bar, widget.Toggle("export/"+id, label, e.from == from && e.to == to, func() { e.from, e.to = from, to }))
	}
	if p := desk.Player; desk.Bench() != edit.Collections && p.InCell() {
		preset("cell", "This cell", p.Run.StartOf(p.Cell), p.Run.EndOf(p.Cell))
	}
	preset("all", "The whole run", 0, count-1)
	if p := desk.Player; desk.Bench() != edit.Collections {
		bar = append(bar, widget.Menu{Button: widget.Button{ID: "export/stride", Name: "Which steps", Label: max(p.Stride(), player.EveryStep).String() + " ▾"}, Items: func() (items []widget.Item) {
			for _, by := range []player.Stride{player.EveryStep, player.ByCell, player.ByRow} {
				items = append(items, widget.Item{Label: by.String(), Checkable: true, On: by == max(p.Stride(), player.EveryStep), Do: func() { p.SetStride(by) }})
			}
			return items
		}})
	}
	u.CutBar(r, bar)
	steps := desk.Stepper().Stops(e.from, e.to, mostPages+1)
	u.CutBar(r, widget.Bar{
		widget.Button{ID: "export/pdf", Label: "PDF", Min: 70, Disabled: len(steps) > mostPages, Do: func() { e.begin(bookJob(e.printer(), steps)) }},
		widget.Button{ID: "export/gif", Label: "GIF", Min: 70, Disabled: len(steps) > mostFilmed, Do: func() { e.begin(filmJob(e.printer(), steps)) }},
	})
	text := fmt.Sprintf("That is %s. A PDF has a page for each, and a GIF plays them.", words.Count(len(steps), "step"))
	switch {
	case len(steps) > mostPages:
		text = fmt.Sprintf("That is more than %s steps, which is the most for a PDF. Choose fewer, or go by cell or by row.", words.Number(mostPages))
	case len(steps) > mostFilmed:
		text = fmt.Sprintf("That is %s. A PDF has a page for each, but a GIF takes at most %d.", words.Count(len(steps), "step"), mostFilmed)
	}
	e.say(r, "export/count", text)
}

// begin shows a job's progress until it ends. Whatever closes that dialog cancels it.
func (e *exports) begin(j *job) {
	e.open(widget.Dialog{ID: progressID, Title: "Exporting", Width: 420, Stays: true, Body: func(r *widget.Rect) {
		u, text := e.u, fmt.Sprintf("%s of %s", words.Number(j.done), words.Number(j.total))
		line := r.CutTop(u.Unit())
		cancel := widget.Button{ID: "export/cancel", Label: "Cancel", Do: e.close}
		cancel.Draw(u, line.CutRight(cancel.Width(u)))
		u.Add(widget.Region{Node: host.Node{ID: "export/progress", Role: "progressbar", Name: "Exporting", Range: host.Range{Max: float64(j.total), Now: float64(j.done), Text: text}}, Rect: line, Passive: true})
		u.Text(line.CutRight(120), text, theme.Body, u.Theme.Muted, widget.Centre)
		track := line.Centre().Around(line.W, 8)
		u.Fill(track, 4, u.Theme.Border)
		u.Fill(track.CutLeft(max(track.W*float64(j.done)/float64(max(j.total, 1)), 8)), 4, u.Theme.Current.Ink)
	}})
	e.job = j
}

const progressID = "exporting"

// tick works on the job, and reports whether there is anything new to show.
func (e *exports) tick() bool {
	j := e.job
	if j == nil {
		return false
	}
	before := j.done
	if j.ended = j.ended || e.dialogID != progressID; !j.ended {
		j.work()
	}
	if !j.ended {
		return j.done != before
	}
	j.stop()
	e.job = nil
	if e.dialogID == progressID {
		e.close()
	}
	if j.failure != nil {
		e.app.Notices.Complain("The export has failed", j.failure)
	}
	return true
}
