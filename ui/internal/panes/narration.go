package panes

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"repsets/core/trace"
	"repsets/ui/internal/font"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// slow is how long a run takes before it is worth showing progress for.
const slow = 200 * time.Millisecond

// narrate draws a narration in the largest type at which it fits, as the mirror's first status.
func narrate(u *widget.UI, r widget.Rect, say trace.Say) {
	u.Note("narration", "status", strings.TrimSpace(say.What+" "+say.Why), r)
	var what, why font.Face
	for _, sizes := range [][2]float64{{19, 15}, {18, 15}, {17, 15}, {17, 14}, {16, 14}, {15, 13}, {14, 12}, {13, 12}} {
		what, why = font.Face{Size: sizes[0], Bold: true}, font.Face{Size: sizes[1]}
		if widget.Height(say.What, what, r.W)+widget.Height(say.Why, why, r.W) <= r.H {
			break
		}
	}
	r.CutTop(u.Paragraph(widget.Rect{X: r.X, Y: r.Y, W: r.W, H: r.H - why.Line()}, say.What, what, u.Theme.Ink))
	r.CutTop(widget.Clamp((r.H-widget.Height(say.Why, why, r.W))/3, 0, 3))
	u.Paragraph(r, say.Why, why, u.Theme.Muted)
}

func (s *Panes) waiting() bool {
	return s.app.Solver.Running && s.u.Now.Sub(s.app.Solver.Started) > slow
}

func (s *Panes) say(show Show) trace.Say {
	switch solver := &s.app.Solver; {
	case solver.Failure != nil:
		return trace.Say{What: words.Sentence(solver.Failure.Cause), Why: "Nothing is lost: the run starts again after your next change."}
	case solver.Cancelled:
		return trace.Say{What: "The run was cancelled.", Why: "Lower k, choose Auto or edit on: the next change starts a new run."}
	case show.Say != nil && !s.waiting():
		return show.Say()
	case s.waiting() && solver.Progress.Warning != "":
		return trace.Say{What: "Solving…", Why: words.Sentence(solver.Progress.Warning)}
	case s.waiting():
		return trace.Say{What: "Solving…", Why: words.Sentence(cmp.Or(solver.Progress.Doing, "starting")) + " You can go on editing meanwhile."}
	}
	return trace.Say{What: "Solving…"}
}

// responses is the buttons that answer what the narration has just said.
func (s *Panes) responses(show Show) widget.Bar {
	switch solver := &s.app.Solver; {
	case solver.Failure != nil && solver.Failure.Fix != nil:
		fix := solver.Failure.Fix
		return widget.Bar{widget.Button{Label: fix.Label, Primary: true, Do: func() { s.app.Apply(fix) }}}
	case solver.Cancelled:
		return widget.Bar{widget.Button{Label: "Run again", Do: s.app.Rerun}}
	case s.waiting():
		return widget.Bar{widget.Button{Label: "Cancel", Do: s.app.Cancel}}
	}
	return show.Responses
}

func (s *Panes) playerResponses() widget.Bar {
	switch p := s.p; {
	case !p.Live():
	case p.Pruner.On:
		return widget.Bar{widget.Button{Label: "Check", Primary: true, Do: p.Check}, widget.Button{Label: "Done", Do: p.TogglePruner}}
	case p.Trial.On:
		return widget.Bar{
			widget.Button{Label: "Clear Y", Disabled: p.Trial.Empty(), Do: func() { p.ToggleTrial(); p.ToggleTrial() }},
			widget.Button{Label: "Done", Do: p.ToggleTrial},
		}
	case p.Quiz.On:
		return s.quizBar()
	}
	return nil
}

func (s *Panes) quizBar() widget.Bar {
	p, score := s.p, fmt.Sprintf("%d / %d", s.p.Quiz.Right, s.p.Quiz.Asked)
	bar := widget.Bar{widget.Custom{W: 60, Paint: func(r widget.Rect) {
		s.u.Text(r, score, theme.Strong, s.u.Theme.Muted, widget.Centre)
		s.u.Note("score", "paragraph", "Score: "+score, r)
	}}}
	// One ID for Keep and for Next question leaves the keyboard's focus where it is.
	if p.Quiz.Asking {
		bar = append(bar,
			widget.Button{ID: "answer", Name: "Keep", Label: "✓ Keep", Tip: "Key K", Do: func() { p.Predict(true) }},
			widget.Button{Name: "Drop", Label: "✕ Drop", Tip: "Key D", Do: func() { p.Predict(false) }})
	} else if !p.Quiz.Exhausted {
		bar = append(bar, widget.Button{ID: "answer", Label: "Next question", Primary: true, Do: p.NextQuestion})
	}
	return append(bar, widget.Button{Name: "Stop predicting", Label: "Done", Do: p.ToggleQuiz})
}
