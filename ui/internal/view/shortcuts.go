package view

import (
	"strings"

	"repsets/ui/internal/panes"
	"repsets/ui/internal/player"
	"repsets/ui/internal/widget"
)

// shortcuts is the keys that work wherever the focus is.
type shortcuts struct{ *shell }

// press reports whether the key was one of them.
func (s shortcuts) press(k widget.Key) bool {
	p, name := s.app.Desk.Player, strings.ToLower(k.Name)
	switch {
	case k.Ctrl:
		return s.command(name, k.Shift)
	case name == "?":
		help(s).showKeys()
	case name == "f" && !s.presenting && s.lessons.Guided() && !s.lessons.Passed: // On an open sheet it is far likelier meant as a letter.
	case name == "f": // On a vertex it is a letter of its name.
		if s.listing || s.lessons.Guided() || !s.bench().shortcut(k) {
			s.togglePresenting()
		}
	case s.listing || s.asksName():
		return false
	case s.presenting && s.lessons.Lesson() != nil && (name == "pagedown" || name == "pageup"):
		s.lessons.Click(map[string]int{"pagedown": 1, "pageup": -1}[name])
	case s.lessons.Guided() && name != "escape":
		steps := s.lessons.Stepper()
		return steps != nil && panes.StepKey(steps, k)
	case p.Asking() && (name == "k" || name == "d"):
		p.Predict(name == "k")
	case s.bench().shortcut(k):
	case name == "escape":
		s.escape()
	default:
		return panes.StepKey(s.app.Desk.Stepper(), k)
	}
	return true
}

func (s shortcuts) command(name string, shift bool) bool {
	switch desk := s.app.Desk; {
	case name == "o":
		s.app.Files.Pick()
	case s.listing && s.leaf == editorLeaf:
		return lessonEditor(s).command(name, shift)
	case s.listing || desk.Sealed: // No desk is at hand, so none may change.
		return false
	case name == "y" || name == "z" && shift:
		desk.Redo()
	case name == "z":
		desk.Undo()
	case name == "s":
		desk.Save()
	default:
		return s.bench().shortcut(widget.Key{Name: name, Ctrl: true})
	}
	return true
}

// escape leaves the innermost mode.
func (s shortcuts) escape() {
	switch p, bench := s.app.Desk.Player, s.bench(); {
	case p.Closer.Lens != player.NoLens:
		p.Look(player.NoLens, 0)
	case p.Trial.On || p.Choice.On:
		p.StopTrying()
	case bench.graph.pick != pickNothing:
		bench.graph.stopPicking()
	case s.app.Notices.Current() != nil:
		s.app.Notices.Dismiss()
	case bench.layout.maximised != "":
		bench.layout.restore()
	case p.Comparing:
		p.Compare(false)
	case s.presenting:
		s.stopPresenting()
	}
}
