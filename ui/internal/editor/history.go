package editor

import (
	"slices"

	"repsets/core/document"
)

// The oldest states are forgotten past this many, or past this many vertices and edges in all.
const (
	maxStates = 200
	maxParts  = 4_000_000
)

// Opening is what belongs to a drawing for as long as it is open, whatever is edited, undone or redone.
type Opening struct {
	// Unread has the typed text that the document has not taken, by the ID of its field.
	Unread map[string]string
	// Own says that the drawing is the user's work, and no untouched example.
	Own bool
}

// State is a document at one moment. All states of one drawing have the same Opening.
type State struct {
	Doc     *document.Document
	Opening *Opening
}

// History holds whole documents, so that every kind of change can be undone alike.
type History struct {
	past, future []State
	gesture      string
}

// Record notes the document as it was before a change. Changes in a row that
// name the same gesture, such as the moves of one drag, are undone together.
func (h *History) Record(before State, gesture string) {
	if h.Continues(gesture) {
		return
	}
	h.past, h.future, h.gesture = append(h.past, before), nil, gesture
	parts := 0
	for i, state := range slices.Backward(h.past) {
		parts += state.Doc.Graph.N() + len(state.Doc.Graph.Edges)
		if kept := len(h.past) - 1 - i; kept == maxStates || kept > 0 && parts > maxParts {
			h.past = slices.Delete(h.past, 0, i+1)
			break
		}
	}
}

// Continues reports whether a change would be part of the gesture recorded last.
func (h *History) Continues(gesture string) bool { return gesture != "" && gesture == h.gesture }

// EndGesture makes the next change a step of its own.
func (h *History) EndGesture() { h.gesture = "" }

// CanUndo reports whether there is an earlier document.
func (h *History) CanUndo() bool { return len(h.past) > 0 }

// CanRedo reports whether there is a later one.
func (h *History) CanRedo() bool { return len(h.future) > 0 }

// Undo trades the current document for the one before it, if there is one.
func (h *History) Undo(current State) State {
	return h.trade(&h.past, &h.future, current)
}

// Redo trades the current document for the one after it, if there is one.
func (h *History) Redo(current State) State {
	return h.trade(&h.future, &h.past, current)
}

func (h *History) trade(from, to *[]State, current State) State {
	last := len(*from) - 1
	if last < 0 {
		return current
	}
	state := (*from)[last]
	*from, *to, h.gesture = slices.Delete(*from, last, last+1), append(*to, current), ""
	return state
}

// Retitle renames the earlier and later states of one drawing.
func (h *History) Retitle(opening *Opening, title string) {
	for _, states := range [][]State{h.past, h.future} {
		for i, state := range states {
			if state.Opening == opening {
				renamed := *state.Doc
				renamed.Title = title
				states[i].Doc = &renamed
			}
		}
	}
}
