package app

import (
	"repsets/core/document"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/shelf"
)

// mostVisits is how many documents the browser's Back can reach.
const mostVisits = 50

// visit is a document that has been put aside.
type visit struct {
	doc *document.Document
	// slot is its key on the shelf, if it is the user's own work.
	slot string
}

func (k *Desk) beginVisit() {
	k.visitCount++
	k.Visit = k.visitCount
	delete(k.visits, k.Visit-mostVisits)
}

// endVisit saves the document for the last time, so that the next one gets a slot of its own.
func (k *Desk) endVisit() {
	place := k.autosave.place
	if place == nil {
		return
	}
	k.autosave.flush()
	left := visit{doc: k.Snapshot()}
	if place.Kept() && !k.autosave.failing {
		left.slot = place.Key()
	}
	k.visits[k.Visit] = left
	place.Begin()
}

// Return goes to a bench, and puts a document of this session back on it as it was left, if that is still known.
func (a *App) Return(bench edit.Bench, number int) {
	left, known := a.visits[number]
	if desk := a.desks[bench]; !known || desk == nil || desk.Visit == number {
		a.Show(bench)
		return
	}
	if left.slot == "" || a.reopen(left.slot) != nil {
		a.open(left.doc, shelf.Replaced)
	}
	a.Desk.Visit = number
}
