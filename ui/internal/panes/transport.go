package panes

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"repsets/core/trace"
	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/player"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// phone is the width under which the controls give up their words.
const phone = 580

// Steps is anything that can be stepped through. Its functions are nil while there is nothing to step.
type Steps struct {
	At, Count                  int
	Ticks                      []int
	Playing                    bool
	Seek                       func(step int)
	Next, Previous, TogglePlay func()
}

// Key applies a key that steps, and reports whether k is one.
func (st Steps) Key(k widget.Key) bool {
	do, ok := map[string]func(){
		"ArrowRight": st.Next, "PageDown": st.Next, "ArrowLeft": st.Previous, "PageUp": st.Previous, " ": st.TogglePlay,
		"Home": func() { st.Seek(0) }, "End": func() { st.Seek(player.Last) },
	}[k.Name]
	if ok && st.Seek != nil {
		do()
	}
	return ok
}

// Show is what the footer narrates and steps.
type Show struct {
	Steps
	Say       func() trace.Say // nil while there is nothing to say
	Responses widget.Bar       // that answer the narration
	// Options go before the slider, and Extra after it.
	Options, Extra widget.Bar
}

// Show is the footer for the player's run.
func (s *Panes) Show() Show {
	p := s.p
	predict := widget.Toggle("Predict", p.Quiz.On, p.ToggleQuiz)
	predict.Tip, predict.Disabled = "Guess each verdict before you see it", p.Run == nil
	show := Show{Steps: Steps{At: p.Step, Playing: p.Playing}, Responses: s.playerResponses(), Options: s.options(), Extra: widget.Bar{predict}}
	if p.Run != nil {
		show.Count, show.Ticks = p.Run.Steps, p.Run.RowStarts(16)
	}
	if p.Live() {
		show.Say = p.Say
	}
	if p.Run != nil || s.app.Solver.Running || p.Loading() {
		show.Seek, show.TogglePlay = s.jump, p.TogglePlay
		show.Next, show.Previous = func() { p.Playing = false; p.Next() }, func() { p.Playing = false; p.Previous() }
	}
	return show
}

// UndoRedo is the two buttons that walk the history.
func UndoRedo(a *app.App) widget.Bar {
	return widget.Bar{
		widget.Button{Name: "Undo", Label: "↶", Tip: "Undo (Ctrl+Z)", Disabled: !a.History.CanUndo(), Do: a.Undo},
		widget.Button{Name: "Redo", Label: "↷", Tip: "Redo (Ctrl+Shift+Z)", Disabled: !a.History.CanRedo(), Do: a.Redo},
	}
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
func (s *Panes) cramped(width float64, show Show) bool {
	return slices.Concat(s.buttons(show.Steps), show.Options, show.Extra).Width(s.u)+110 > width-24 && len(show.Options)+len(show.Extra)+len(show.Responses) > 0
}

// FooterHeight is what Footer takes.
func (s *Panes) FooterHeight(width float64, show Show) float64 {
	rows := 1.0
	if s.cramped(width, show) {
		rows = 2
	}
	return 14 + narrationHeight(width) + rows*(s.u.Unit()+6)
}

// Footer is the narration and the controls that step.
func (s *Panes) Footer(r widget.Rect, show Show) {
	u, cramped, responses := s.u, s.cramped(r.W, show), s.responses(show)
	u.Card(r, 10, u.Theme.Panel, u.Theme.Border)
	height := narrationHeight(r.W)
	r = r.Inset(12, 8)
	text := r.CutTop(height)
	r.CutTop(3)
	var side widget.Rect
	if w := responses.Width(u); len(responses) > 0 && r.W > phone {
		side = text.CutRight(w).Centre().Around(w, u.Unit())
		text.CutRight(16)
	}
	narrate(u, text.Inset(2, 0), s.say(show))
	if !side.Empty() {
		responses.Draw(u, side)
	} else if len(responses) > 0 { // they take the options' place
		show.Options, show.Extra = nil, responses
	}

	buttons := s.buttons(show.Steps)
	if !cramped {
		counted := slices.Concat(buttons, show.Options, show.Extra).Width(u)+330 < r.W
		slices.Concat(buttons, show.Options, s.scrubber(show.Steps, counted), show.Extra).Draw(u, r)
		return
	}
	u.CutBar(&r, append(buttons, s.scrubber(show.Steps, r.W > phone)...))
	slices.Concat(show.Options, widget.Bar{widget.Spring{}}, show.Extra).Draw(u, r)
}

func (s *Panes) buttons(st Steps) widget.Bar {
	step := func(name, label, key, keyName string) widget.Button {
		return widget.Button{Name: name, Label: label, Tip: name + " (" + keyName + ")", Disabled: st.Seek == nil, Min: 42, Do: func() { st.Key(widget.Key{Name: key}) }}
	}
	play := widget.Button{ID: "play", Name: "Play", Label: "▶  Play", Primary: true, Disabled: st.Seek == nil, Do: st.TogglePlay, Min: 96}
	if st.Playing {
		play.Name, play.Label = "Pause", "❚❚ Pause"
	}
	if s.u.Screen.W < phone {
		play.Label, play.Min = strings.Fields(play.Label)[0], 0
	}
	return widget.Bar{
		step("First step", "|◀", "Home", "Home"), step("Previous step", "◀", "ArrowLeft", "←"), play,
		step("Next step", "▶", "ArrowRight", "→"), step("Last step", "▶|", "End", "End"),
	}
}

func (s *Panes) options() widget.Bar {
	p, speed := s.p, func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) + "×" }
	stride := widget.Button{Name: "Step by", Label: "by " + p.Stride.String() + " ▾", Min: 128}
	if s.u.Screen.W < phone {
		stride.Label, stride.Min = p.Stride.String()+" ▾", 0
	}
	return widget.Bar{
		widget.Menu{Button: stride, Items: func() (items []widget.Item) {
			for _, by := range []player.Stride{player.ByCandidate, player.ByCell, player.ByRow} {
				items = append(items, widget.Item{Label: "by " + by.String(), Checkable: true, On: by == p.Stride, Do: func() { p.Stride = by }})
			}
			return items
		}},
		widget.Menu{Button: widget.Button{Name: "Speed", Label: speed(p.Speed), Tip: "Speed", Min: 54}, Items: func() (items []widget.Item) {
			for _, x := range []float64{0.5, 1, 2, 4, 16, 64} {
				items = append(items, widget.Item{Label: speed(x), Checkable: true, On: x == p.Speed, Do: func() { p.Speed = x }})
			}
			return items
		}},
	}
}

// scrubber is the slider over the steps, or the progress of a slow run.
func (s *Panes) scrubber(st Steps, counted bool) widget.Bar {
	u := s.u
	if s.waiting() {
		return widget.Bar{widget.Stretch{Control: widget.Custom{W: 60, Paint: s.progress}}}
	}
	slider := widget.Slider{
		Name: "Step", Min: 1, Max: float64(max(st.Count, 1)), Value: float64(st.At + 1), Step: 1,
		Disabled: st.Count == 0, Set: func(v float64) { st.Seek(int(v) - 1) },
	}
	if st.Count > 0 {
		slider.Text = "step " + words.Number(st.At+1) + " / " + words.Number(st.Count)
	}
	for _, step := range st.Ticks {
		slider.Ticks = append(slider.Ticks, float64(step+1))
	}
	bar := widget.Bar{widget.Stretch{Control: widget.Custom{W: 60, Paint: func(r widget.Rect) { slider.Draw(u, r) }}}}
	if !counted {
		return bar
	}
	widest := "step " + words.Number(st.Count) + " / " + words.Number(st.Count)
	return append(bar, widget.Custom{W: theme.Small.Width(widest) + 8, Paint: func(r widget.Rect) { u.Text(r, slider.Text, theme.Small, u.Theme.Muted, widget.Left) }})
}

func (s *Panes) progress(r widget.Rect) {
	u, solver := s.u, &s.app.Solver
	done := widget.Clamp(solver.Progress.Done, 0, 1)
	u.Add(widget.Region{Node: host.Node{ID: "progress", Role: "progressbar", Name: "Solving", Range: host.Range{Max: 100, Now: math.Round(100 * done)}}, Rect: r, Passive: true})
	if r.W > 160 {
		u.Text(r.CutRight(56), fmt.Sprintf("%d s", int(u.Now.Sub(solver.Started).Seconds())), theme.Small, u.Theme.Muted, widget.Centre)
	}
	track := r.Centre().Around(r.W-18, 8)
	u.Fill(track, 4, u.Theme.Border)
	u.Fill(track.CutLeft(max(track.W*done, 8)), 4, u.Theme.Current.Ink)
}
