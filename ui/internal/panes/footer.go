package panes

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"repsets/core/solve"
	"repsets/core/trace"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/font"
	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/stepper"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

const (
	// phone is the width under which the controls give up their words.
	phone = 580
	// slow is how long a run takes before it is worth showing progress for.
	slow = 200 * time.Millisecond
)

// Footer is the narration, and the controls that move the desk's stepper.
type Footer struct {
	*stage.Stage
	// Say is nil while there is nothing to say.
	Say func() trace.Say
	// Responses answer the narration.
	Responses widget.Bar
	// Options go before the slider, and Extra after it.
	Options, Extra widget.Bar
	// Ticks are steps to mark on the slider.
	Ticks []int
	// Bare leaves the controls out, so that only the narration and its responses are left.
	Bare bool
}

// narrationHeight does not depend on the step, so that nothing jumps.
func narrationHeight(width float64) float64 {
	switch {
	case width >= 1100:
		return 52
	case width >= 640:
		return 68
	}
	return 88
}

// cramped reports whether the controls need two rows.
func (f Footer) cramped(width float64) bool {
	const leastSlider = 134
	return slices.Concat(f.buttons(), f.Options, f.Extra).Width(f.U)+leastSlider > width && len(f.Options)+len(f.Extra)+len(f.Responses) > 0
}

// Height is what Draw takes at a width.
func (f Footer) Height(width float64) float64 {
	rows := 1.0
	switch {
	case f.Bare && width > phone+24:
		rows = 0
	case f.cramped(width):
		rows = 2
	}
	return 14 + narrationHeight(width) + rows*(f.U.Unit()+6)
}

// Draw fills r.
func (f Footer) Draw(r widget.Rect) {
	u, cramped, responses := f.U, f.cramped(r.W), f.responses()
	u.Card(r, 10, u.Theme.Panel, u.Theme.Border)
	height := narrationHeight(r.W)
	r = r.Inset(12, 8)
	text := r.CutTop(height)
	r.CutTop(3)
	var side widget.Rect
	if width := responses.Width(u); len(responses) > 0 && r.W > phone {
		side = text.CutRight(width).Centre().Around(width, u.Unit())
		text.CutRight(16)
	}
	Narrate(u, text.Inset(2, 0), f.say())
	switch {
	case !side.Empty():
		responses.Draw(u, side)
	case len(responses) > 0: // They take the options' place.
		f.Options, f.Extra = nil, responses
	}

	if f.Bare && r.W > phone {
		return
	}
	buttons := f.buttons()
	if !cramped {
		counted := slices.Concat(buttons, f.Options, f.Extra).Width(u)+330 < r.W
		slices.Concat(buttons, f.Options, f.scrubber(counted), f.Extra).Draw(u, r)
		return
	}
	u.CutBar(&r, append(buttons, f.scrubber(r.W > phone)...))
	slices.Concat(f.Options, widget.Bar{widget.Spring{}}, f.Extra).Draw(u, r)
}

// Narrate draws a narration in the largest type at which it fits, as the mirror's first status.
func Narrate(u *widget.UI, r widget.Rect, say trace.Say) {
	u.Note("narration", "status", strings.TrimSpace(say.What+" "+say.Why), r)
	var what, why font.Face
	for _, sizes := range [][2]float64{{19, 15}, {18, 15}, {17, 15}, {17, 14}, {16, 14}, {15, 13}, {14, 13}, {14, 12}, {13, 12}, {13, 11}, {12, 11}, {12, 10}} {
		what, why = font.Face{Size: sizes[0], Bold: true}, font.Face{Size: sizes[1]}
		if widget.Height(say.What, what, r.W)+widget.Height(say.Why, why, r.W) <= r.H {
			break
		}
	}
	r.CutTop(u.Paragraph(widget.Rect{X: r.X, Y: r.Y, W: r.W, H: r.H - why.Line()}, say.What, what, u.Theme.Ink))
	r.CutTop(widget.Clamp((r.H-widget.Height(say.Why, why, r.W))/3, 0, 3))
	u.Paragraph(r, say.Why, why, u.Theme.Muted)
}

func (f Footer) waiting() bool {
	return f.Desk.Solver.Running && f.U.Now.Sub(f.Desk.Solver.Started) > slow
}

func (f Footer) say() trace.Say {
	switch solver := f.Desk.Solver; {
	case solver.Salvaged() != nil && solver.Cancelled:
		return trace.Say{What: solver.Best.Result.Summary, Why: "The run was cancelled, so a better one may exist."}
	case solver.Salvaged() != nil:
		return trace.Say{What: solver.Best.Result.Summary, Why: words.Sentence(solver.Failure.Cause)}
	case solver.Failure != nil:
		return trace.Say{What: words.Sentence(solver.Failure.Cause), Why: "Nothing is lost: the run starts again after your next change."}
	case solver.Withheld:
		return trace.Say{What: "This run did not end last time, so it has not been started.", Why: "The browser may have closed the page for lack of memory. Run it anyway, or make a change to start a new run."}
	case solver.Cancelled:
		return trace.Say{What: "The run was cancelled.", Why: "Lower k, choose Auto or edit on: the next change starts a new run."}
	case f.Say != nil && !f.waiting():
		return f.Say()
	case f.waiting() && solver.Best != nil:
		return trace.Say{What: fmt.Sprintf("Solving… The best so far has the value %v.", *solver.Best.Result.Value), Why: "Cancel shows it, or wait for a better one and the proof that it is optimal."}
	case f.waiting() && solver.Progress.Warning != "":
		return trace.Say{What: "Solving…", Why: words.Sentence(solver.Progress.Warning)}
	case f.waiting():
		return trace.Say{What: "Solving…", Why: words.Sentence(cmp.Or(solver.Progress.Doing, "starting")) + " You can go on editing meanwhile."}
	}
	return trace.Say{What: "Solving…"}
}

// responses is the buttons that answer what the narration has just said.
func (f Footer) responses() widget.Bar {
	switch solver := f.Desk.Solver; {
	case solver.Failure != nil && solver.Failure.Fix != nil:
		fix := solver.Failure.Fix
		return widget.Bar{widget.Button{ID: "run/fix", Label: fix.Label, Primary: true, Do: func() { f.Desk.Do(edit.ApplyFix(fix)) }}}
	case solver.Failure != nil && !solver.Failure.Refused:
		return f.useAuto()
	case solver.Withheld:
		return append(f.useAuto(), widget.Button{ID: "run/again", Label: "Run it anyway", Do: solver.Rerun})
	case solver.Cancelled:
		return append(f.useAuto(), widget.Button{ID: "run/again", Label: "Run again", Do: solver.Rerun})
	case f.waiting():
		cancel := widget.Button{ID: "run/cancel", Label: "Cancel", Do: solver.Cancel}
		if solver.Progress.Warning != "" {
			return append(f.useAuto(), cancel)
		}
		return widget.Bar{cancel}
	}
	return f.Responses
}

// useAuto offers Auto to a run by another method.
func (f Footer) useAuto() widget.Bar {
	desk := f.Desk
	if desk.Bench() == edit.Collections || cmp.Or(desk.Doc.Method, solve.Auto) == solve.Auto {
		return nil
	}
	return widget.Bar{widget.Button{ID: "run/auto", Label: "Use Auto", Primary: true, Do: func() {
		desk.Do(edit.SetMethod(solve.Auto))
		desk.Player.Expire(player.Bookmark{Step: stepper.Last})
	}}}
}
