package panes

import (
	"fmt"
	"math"
	"strconv"

	"repsets/ui/host"
	"repsets/ui/internal/app"
	"repsets/ui/internal/stepper"
	"repsets/ui/internal/theme"
	"repsets/ui/internal/widget"
	"repsets/ui/internal/words"
)

// StepKey applies a key that steps, and reports whether k is one.
func StepKey(s *stepper.Stepper, k widget.Key) bool {
	switch k.Name {
	case "ArrowRight", "PageDown":
		s.Next()
	case "ArrowLeft", "PageUp":
		s.Previous()
	case " ":
		s.TogglePlay()
	case "Home":
		s.Seek(0)
	case "End":
		s.Seek(stepper.Last)
	default:
		return false
	}
	return true
}

// UndoRedo is the two buttons that walk a desk's history.
func UndoRedo(desk *app.Desk) widget.Bar {
	return widget.Bar{
		widget.Button{ID: "undo", Name: "Undo", Label: "↶", Tip: "Undo (Ctrl+Z)", Disabled: !desk.History.CanUndo(), Do: desk.Undo},
		widget.Button{ID: "redo", Name: "Redo", Label: "↷", Tip: "Redo (Ctrl+Shift+Z)", Disabled: !desk.History.CanRedo(), Do: desk.Redo},
	}
}

func (f Footer) buttons() widget.Bar {
	s := f.Desk.Stepper()
	idle := f.Desk.Solver.Failure != nil || f.Desk.Solver.Cancelled
	step := func(id, name, label, key string, do func()) widget.Button {
		return widget.Button{ID: "step/" + id, Name: name, Label: label, Tip: name + " (" + key + ")", Disabled: idle, Min: 42, Do: do}
	}
	play := widget.Button{ID: "step/play", Name: "Play", Label: "▶", Primary: true, Disabled: idle, Do: s.TogglePlay}
	if s.Playing() {
		play.Name, play.Label = "Pause", "❚❚"
	}
	if f.U.Screen.W >= phone {
		play.Label += "  " + play.Name
		play.Min = 100
	}
	return widget.Bar{
		step("first", "First step", "|◀", "Home", func() { s.Seek(0) }),
		step("previous", "Previous step", "◀", "←", s.Previous),
		play,
		step("next", "Next step", "▶", "→", s.Next),
		step("last", "Last step", "▶|", "End", func() { s.Seek(stepper.Last) }),
	}
}

// Speed is the menu that sets how fast a stepper plays.
func Speed(s *stepper.Stepper) widget.Control {
	name := func(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) + "×" }
	button := widget.Button{ID: "step/speed", Name: "Speed", Label: name(s.Speed()), Tip: "Speed", Min: 48}
	return widget.Menu{Button: button, Items: func() (items []widget.Item) {
		for _, x := range []float64{0.5, 1, 2, 4, 16, 64} {
			items = append(items, widget.Item{Label: name(x), Checkable: true, On: x == s.Speed(), Do: func() { s.SetSpeed(x) }})
		}
		return items
	}}
}

// scrubber is the slider over the steps, or the progress of a slow run.
func (f Footer) scrubber(counted bool) widget.Bar {
	u, s := f.U, f.Desk.Stepper()
	if f.waiting() {
		return widget.Bar{widget.Stretch{Control: widget.Custom{W: 60, Paint: f.progress}}}
	}
	count := s.Steps()
	if count == 0 && f.P.Run != nil { // The slider stands still while a run is made again.
		count = f.P.Run.Steps
	}
	slider := widget.Slider{
		ID: "step/slider", Name: "Step", Min: 1, Max: float64(max(count, 1)), Value: float64(min(s.Shown()+1, max(count, 1))), Step: 1,
		Disabled: count == 0, Set: func(v float64) { s.Seek(int(v) - 1) },
	}
	if count > 0 {
		slider.Text = "step " + words.Number(s.Shown()+1) + " / " + words.Number(count)
	}
	for _, step := range f.Ticks {
		slider.Ticks = append(slider.Ticks, float64(step+1))
	}
	bar := widget.Bar{widget.Stretch{Control: widget.Custom{W: 60, Paint: func(r widget.Rect) { slider.Draw(u, r) }}}}
	if !counted {
		return bar
	}
	widest := "step " + words.Number(count) + " / " + words.Number(count)
	return append(bar, widget.Custom{W: theme.Small.Width(widest) + 8, Paint: func(r widget.Rect) { u.Text(r, slider.Text, theme.Small, u.Theme.Muted, widget.Left) }})
}

func (f Footer) progress(r widget.Rect) {
	u, solver := f.U, f.Desk.Solver
	done := widget.Clamp(solver.Progress.Done, 0, 1)
	u.Add(widget.Region{Node: host.Node{ID: "progress", Role: "progressbar", Name: "Solving", Range: host.Range{Max: 100, Now: math.Round(100 * done)}}, Rect: r, Passive: true})
	if r.W > 160 {
		u.Text(r.CutRight(56), fmt.Sprintf("%d s", int(u.Now.Sub(solver.Started).Seconds())), theme.Small, u.Theme.Muted, widget.Centre)
	}
	track := r.Centre().Around(r.W-18, 8)
	u.Fill(track, 4, u.Theme.Border)
	u.Fill(track.CutLeft(max(track.W*done, 8)), 4, u.Theme.Current.Ink)
}
