package app

import (
	"repsets/core/document"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
)

// mostVisits is how many documents the browser's Back can reach.
const mostVisits = 50

// visit is a document that has been put aside.
type visit struct {
	doc     *document.Document
	opening editor.Opening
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
	k.visits[k.Visit] = visit{doc: k.Snapshot(), opening: *k.opening}
	place.Begin()
}

// Return goes to a bench, and puts a document of this session back on it as it was left, if that is still known.
func (a *App) Return(bench edit.Bench, number int) {
	left, known := a.visits[number]
	desk := a.desks[bench]
	if !known || desk == nil || desk.Visit == number {
		a.Show(bench)
		return
	}
	a.Notices.Dismiss()
	desk.setAside()
	desk.show(left.doc, &left.opening, changeFor(&left.opening))
	desk.Visit = number
	a.turnTo(desk)
}
