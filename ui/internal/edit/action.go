// Package edit names every change that a user can make to a document. A view
// picks an [Action] and hands it to its desk, which makes it one step of the
// history. No view can make an action of its own.
package edit

import "repsets/core/document"

// Action is one change to a document.
type Action struct {
	change func(d *document.Document) error
	// gesture names the moves that are undone together, such as those of one drag.
	gesture string
	// cosmetic says that the run does not depend on the change, and refits that a drawing must be fitted to its pane again.
	cosmetic, refits bool
	// tell, if set, words a side effect that the user should know of.
	tell func(before, after *document.Document) string
}

// set is an action that cannot fail.
func set(change func(d *document.Document)) Action {
	return Action{change: func(d *document.Document) error {
		change(d)
		return nil
	}}
}

// Apply makes the change. After an error, d must be thrown away.
func (a Action) Apply(d *document.Document) error { return a.change(d) }

// During makes the action one move of a gesture, whose moves are undone together.
func (a Action) During(gesture string) Action {
	a.gesture = gesture
	return a
}

func (a Action) refitting() Action {
	a.refits = true
	return a
}

// Gesture is what During named, or empty.
func (a Action) Gesture() string { return a.gesture }

// Cosmetic reports whether the run can stay as it is.
func (a Action) Cosmetic() bool { return a.cosmetic }

// Refits reports whether the action replaces a drawing.
func (a Action) Refits() bool { return a.refits }

// Notice is what to tell the user once the action has turned before into after. It is mostly empty.
func (a Action) Notice(before, after *document.Document) string {
	if a.tell == nil {
		return ""
	}
	return a.tell(before, after)
}
