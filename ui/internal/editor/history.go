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

// History holds whole documents, so that every kind of change can be undone alike.
type History struct {
	past, future []*document.Document
	gesture      string
}

// Record notes the document as it was before a change. Changes in a row that
// name the same gesture, such as the moves of one drag, are undone together.
func (h *History) Record(before *document.Document, gesture string) {
	if h.Continues(gesture) {
		return
	}
	h.past, h.future, h.gesture = append(h.past, before), nil, gesture
	parts := 0
	for i, d := range slices.Backward(h.past) {
		parts += d.Graph.N() + len(d.Graph.Edges)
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
func (h *History) Undo(current *document.Document) *document.Document {
	return h.trade(&h.past, &h.future, current)
}

// Redo trades the current document for the one after it, if there is one.
func (h *History) Redo(current *document.Document) *document.Document {
	return h.trade(&h.future, &h.past, current)
}

func (h *History) trade(from, to *[]*document.Document, current *document.Document) *document.Document {
	last := len(*from) - 1
	if last < 0 {
		return current
	}
	d := (*from)[last]
	*from, *to, h.gesture = slices.Delete(*from, last, last+1), append(*to, current), ""
	return d
}

// Retitle renames the documents next to the current one that have its old title, which are its earlier and later states.
func (h *History) Retitle(old, title string) {
	for _, states := range [][]*document.Document{h.past, h.future} {
		for i := len(states) - 1; i >= 0 && states[i].Title == old; i-- {
			renamed := *states[i]
			renamed.Title = title
			states[i] = &renamed
		}
	}
}
