package view

import (
	"cmp"
	"fmt"
	"strings"

	"repsets/core/trace"
	"repsets/ui/internal/font"
	"repsets/ui/internal/lesson"
	"repsets/ui/internal/prose"
	"repsets/ui/internal/stepper"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// guideFooter says what the last press came to, and has what to press next.
type guideFooter struct{ *shell }

// height does not depend on what is said, so that nothing jumps.
func (f guideFooter) height(width float64) float64 {
	if width >= guideWidth {
		return 80
	}
	return 108 + f.controls().Height(f.u, width-24)
}

func (f guideFooter) draw(r widget.Rect) {
	u, controls := f.u, f.controls()
	say, mood := f.say()
	fill, border, ink := u.Theme.Panel, u.Theme.Border, u.Theme.Ink
	if hue := hueOfMood(u.Theme, mood); mood != lesson.Neutral {
		fill, border, ink = hue.Soft, hue.Ink, hue.Ink
	}
	u.Card(r, 10, fill, border)
	wide := r.W >= guideWidth
	r = r.Inset(12, 6)
	var side widget.Rect
	if wide {
		side = r.CutRight(controls.Width(u)).Centre().Around(controls.Width(u), u.Unit())
		r.CutRight(16)
	} else {
		side = r.CutBottom(controls.Height(u, r.W))
		r.CutBottom(4)
	}
	f.narrate(r.Inset(2, 0), say, ink)
	controls.Draw(u, side)
}

// narrate draws two sentences in the largest type at which they fit.
func (f guideFooter) narrate(r widget.Rect, say trace.Say, ink theme.Colour) {
	read := prose.Formulas
	if run := f.lessons; run.Attempt == nil || run.Running { // A run's narration has the user's labels in it.
		read = prose.Plain
	}
	var what, why prose.Block
	for size := 18.0; size >= 11; size-- {
		what = read(say.What).Set(font.Face{Size: size, Bold: true}, r.W)
		why = read(say.Why).Set(font.Face{Size: min(size-1, 15)}, r.W)
		if what.H+why.H <= r.H {
			break
		}
	}
	corner := widget.Point{X: r.X, Y: r.Y + max(r.H-what.H-why.H, 0)/2}
	what.Draw(f.u, corner, ink)
	why.Draw(f.u, corner.Add(widget.Point{Y: what.H}), f.u.Theme.Ink)
	f.u.Note("narration", "status", strings.TrimSpace(what.Text.String()+" "+why.Text.String()), r)
}

func (f guideFooter) say() (trace.Say, lesson.Mood) {
	run, desk := f.lessons, f.app.Desk
	switch {
	case run.Attempt != nil && !run.Running:
		return f.sayOfSheet()
	case desk.Solver.Failure != nil:
		return trace.Say{What: "This step cannot be shown.", Why: words.Sentence(desk.Solver.Failure.Cause)}, lesson.Wrong
	case !run.Ready() || !desk.Player.Live():
		return trace.Say{What: "Solving…"}, lesson.Neutral
	case run.Stepper() == nil:
		return trace.Say{Why: "There is nothing to answer here. Go on when you have looked."}, lesson.Neutral
	}
	return desk.Player.Say(), lesson.Neutral
}

func (f guideFooter) sayOfSheet() (trace.Say, lesson.Mood) {
	run := f.lessons
	_, remark, mood := run.Sheet()
	switch {
	case remark == nil && run.Attempt.Worked != nil:
		return trace.Say{What: "This one is worked for you.", Why: "Press Next to see it done, a move at a time."}, mood
	case remark == nil:
		return trace.Say{Why: "Do what the bold line says, and then press Check."}, lesson.Neutral
	case mood == lesson.Right:
		return trace.Say{What: "✓ Right. " + remark.What, Why: cmp.Or(run.Step().Exercise.Then, remark.Why)}, mood
	case mood == lesson.Wrong:
		return trace.Say{What: "✕ Not yet. " + remark.What, Why: remark.Why}, mood
	}
	return remark.Say, mood
}

func (f guideFooter) controls() widget.Bar {
	run := f.lessons
	var bar widget.Bar
	ended := true
	if steps := run.Stepper(); steps != nil {
		bar, ended = f.transport(steps)
	}
	if run.Attempt != nil {
		bar = append(bar, f.aids()...)
	}
	bar = append(bar, widget.Spring{})
	if run.Reviewing() {
		return append(bar, homework(f).backToMarks())
	}
	onward := f.onward()
	onward.Primary = ended
	return append(bar, f.withWayPast(onward)...)
}

// transport steps through a run or a worked solution, and reports whether that has come to its end.
func (f guideFooter) transport(steps *stepper.Stepper) (bar widget.Bar, ended bool) {
	first, last := steps.Range()
	ready := f.lessons.Ready()
	ended = steps.Shown() >= last
	count := ""
	if ready {
		const most = 999
		count = fmt.Sprintf("%d / %d", len(steps.Stops(first, steps.Shown(), most)), len(steps.Stops(first, last, most)))
	}
	play := widget.Button{ID: "step/play", Label: "Play", Min: 62, Disabled: !ready, Do: steps.TogglePlay}
	if steps.Playing() {
		play.Label = "Pause"
	}
	bar = widget.Bar{
		widget.Button{ID: "step/previous", Name: "Previous step", Label: "◀", Tip: "Previous (←)", Disabled: !ready || steps.Shown() <= first, Do: steps.Previous},
		widget.Custom{W: 60, Paint: func(r widget.Rect) { f.u.Text(r, count, theme.Small, f.u.Theme.Muted, widget.Centre) }},
		widget.Button{ID: "step/next", Name: "Next step", Label: "Next ▶", Tip: "Next (→)", Primary: !ended, Disabled: !ready || ended, Do: steps.Next},
	}
	if f.u.Screen.W >= guideWidth {
		bar = append(bar, play)
	}
	return bar, ended
}

// aids is the help that an exercise offers at this point.
func (f guideFooter) aids() widget.Bar {
	run := f.lessons
	if run.Running {
		return widget.Bar{widget.Button{ID: "lesson/run", Label: "Back to the sheet", Do: func() { run.ShowRun(false) }}}
	}
	var bar widget.Bar
	if run.OffersSolution() {
		bar = append(bar, widget.Button{ID: "lesson/solution", Label: "Show me", Tip: "See this one worked, and then try a new one", Do: run.ShowSolution})
	}
	if !run.Passed && run.Attempt.Worked == nil && !run.Reviewing() {
		bar = append(bar, widget.Button{ID: "lesson/hint", Label: "Hint", Once: true, Do: run.Attempt.Hint})
	}
	if run.OffersRun() {
		bar = append(bar, widget.Button{ID: "lesson/run", Label: "See it run", Tip: "Watch the algorithm do this very exercise", Do: func() { run.ShowRun(true) }})
	}
	return bar
}

// onward is Check, or what takes its place. One ID for them all leaves the keyboard's focus where it is.
func (f guideFooter) onward() widget.Button {
	run := f.lessons
	button := widget.Button{ID: "lesson/next", Label: "Continue", Min: 100, Once: true, Do: run.Next}
	switch {
	case !run.Passed && run.Attempt.Worked == nil:
		button.Name, button.Label, button.Do = "Check my answer", "Check", run.Check
	case !run.Passed && run.Lecturing():
		button.Do = func() { run.GoTo(min(run.Index+1, len(run.Lesson().Steps)-1)) }
	case !run.Passed || run.Skill() != nil:
		button.Label, button.Do = "Try a new one", run.Another
	case run.AtLast():
		button.Label, button.Do = "Finish", f.finishLesson
	}
	return button
}
