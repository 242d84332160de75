package panes

import (
	"fmt"

	"repsets/ui/internal/player"
	"repsets/ui/internal/stage"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
)

// mostTicks is the most rows whose starts are marked on the slider.
const mostTicks = 16

// RunFooter is the footer for the player's run.
func RunFooter(s *stage.Stage) Footer {
	p := s.P
	predict := widget.Button{
		ID: "predict", Label: "Predict", Tip: "Guess each verdict before you see it",
		State: "pressed", On: p.Quiz.On, Disabled: p.Run == nil, Do: p.StartQuiz,
	}
	if p.Quiz.On {
		predict.Do = p.StopQuiz
	}
	f := Footer{Stage: s, Options: widget.Bar{strideMenu(s), Speed(p.Stepper)}, Extra: widget.Bar{predict}}
	if p.Run != nil {
		f.Ticks = p.Run.RowStarts(mostTicks)
	}
	if p.Live() {
		f.Say = p.Say
		f.Responses = responses(s)
	}
	return f
}

func strideMenu(s *stage.Stage) widget.Control {
	p := s.P
	button := widget.Button{ID: "step/stride", Name: "Step by", Label: p.Stride().String() + " ▾"}
	if s.U.Screen.W >= phone {
		button.Min = 112
	}
	details := map[player.Stride]string{player.Highlights: "Play hurries past what is not new"}
	return widget.Menu{Button: button, Items: func() (items []widget.Item) {
		for _, by := range []player.Stride{player.Highlights, player.EveryStep, player.ByCell, player.ByRow} {
			items = append(items, widget.Item{Label: by.String(), Detail: details[by], Checkable: true, On: by == p.Stride(), Do: func() { p.SetStride(by) }})
		}
		return items
	}}
}

const checkID = "response/check"

// IsCheck reports whether a control is the Check of Be the pruner.
func IsCheck(c widget.Control) bool {
	button, ok := c.(widget.Button)
	return ok && button.ID == checkID
}

// responses is what the user can do next with what the narration has said.
func responses(s *stage.Stage) widget.Bar {
	p := s.P
	back := widget.Button{ID: "response/back", Label: "Back", Name: "Back to the step", Do: func() { p.Look(player.NoLens, 0) }}
	done := widget.Button{ID: "response/done", Label: "Done", Do: p.StopTrying}
	swap := widget.Button{ID: "response/swap", Name: "Play the swap", Label: "⇄ Swap", Tip: "A whole solution through the dropped set, and a kept one taking its place", Do: p.PlaySwap}
	switch {
	case p.Closer.Lens == player.EntryLens:
		return widget.Bar{back}
	case p.Closer.Lens == player.SwapLens:
		swap.Label = "↺ Again"
		return widget.Bar{swap, back}
	case p.Choice.On:
		return widget.Bar{widget.Button{ID: checkID, Label: "Check", Primary: true, Do: p.Check}, done}
	case p.Trial.On:
		bar := widget.Bar{widget.Button{ID: "response/clear", Label: "Clear Y", Disabled: !p.Trial.Made, Do: p.StartTrial}, done}
		if p.Discarding() {
			return append(widget.Bar{swap}, bar...)
		}
		return bar
	case p.Quiz.On:
		return quizBar(s)
	case p.ShowsCases():
		return widget.Bar{swap, widget.Button{ID: "response/cases", Name: "Show the grid", Label: "Grid", Do: func() { p.Look(player.GridLens, 0) }}}
	case p.HasCases():
		cases := widget.Button{ID: "response/cases", Name: "Prove it by cases", Label: "Cases", Tip: "Prove the drop without listing the Ys", Do: func() { p.Look(player.CasesLens, 0) }}
		return widget.Bar{swap, cases}
	case p.Discarding():
		return widget.Bar{swap}
	}
	return nil
}

func quizBar(s *stage.Stage) widget.Bar {
	u, p := s.U, s.P
	score := fmt.Sprintf("%d / %d", p.Quiz.Right, p.Quiz.Asked)
	bar := widget.Bar{widget.Custom{W: 60, Paint: func(r widget.Rect) {
		u.Text(r, score, theme.Strong, u.Theme.Muted, widget.Centre)
		u.Note("score", "paragraph", "Score: "+score, r)
	}}}
	// One ID for Keep and for Next question leaves the keyboard's focus where it is.
	switch {
	case p.Asking():
		bar = append(bar,
			widget.Button{ID: "quiz/go", Name: "Keep", Label: "✓ Keep", Tip: "Key K", Do: func() { p.Predict(true) }},
			widget.Button{ID: "quiz/drop", Name: "Drop", Label: "✕ Drop", Tip: "Key D", Do: func() { p.Predict(false) }})
	case !p.Quiz.Exhausted:
		bar = append(bar, widget.Button{ID: "quiz/go", Label: "Next question", Primary: true, Do: p.NextQuestion})
	}
	return append(bar, widget.Button{ID: "quiz/stop", Name: "Stop predicting", Label: "Done", Do: p.StopQuiz})
}
