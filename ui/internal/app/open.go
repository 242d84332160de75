package app

import (
	"errors"
	"reflect"
	"strings"

	"repsets/core/document"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/shelf"
)

// start opens the first document.
func (a *App) start() {
	d, err := a.linked()
	if d != nil {
		a.openLink(d)
		return
	}
	var lost error
	if key := a.Shelf.Last(); key != "" && !a.Embedded {
		lost = a.reopen(key)
	}
	if a.Desk == nil {
		a.Fresh = true
		a.open(FirstExample(edit.Graphs), shelf.Stepped)
	}
	switch {
	case err != nil:
		a.Notices.Complain("The link cannot be opened", err)
	case lost != nil && !errors.Is(lost, shelf.ErrEmpty):
		a.Notices.Complain("The autosave cannot be opened, and is left untouched", lost)
	}
}

// LessonLink begins the fragment of a link to a lesson, which is not for the App to open.
const LessonLink = "lesson"

// linked is the document in the address, if there is one.
func (a *App) linked() (*document.Document, error) {
	if fragment := a.Host.Address.Fragment(); fragment != "" && !strings.HasPrefix(fragment, LessonLink) {
		return document.FromLink(fragment)
	}
	return nil, nil
}

// Navigate opens the link that the address has changed to.
func (a *App) Navigate() {
	switch d, err := a.linked(); {
	case err != nil:
		a.Notices.Complain("The link cannot be opened", err)
	case d != nil:
		a.openLink(d)
	}
}

func (a *App) openLink(d *document.Document) {
	a.open(d, shelf.Edited)
	a.Flush()
	// Once the autosave has it, a reload should show the user's changes rather than the link again.
	if !a.Embedded && !a.Desk.autosave.failing {
		a.Host.Address.ClearFragment()
	}
}

// ShowExample puts a built-in document on its bench.
func (a *App) ShowExample(d *document.Document) { a.open(d.Clone(), shelf.Replaced) }

// NewGraph opens a drawing under the problem on screen. The one before stays among the recent drawings.
func (a *App) NewGraph(title string, drawing document.Drawing) {
	if a.Desk.Bench() != edit.Graphs {
		a.Show(edit.Graphs)
	}
	old := a.Desk.Doc.Clone()
	a.Notices.Dismiss()
	a.Desk.open(&document.Document{
		Title: title, Graph: drawing,
		Problem: old.Problem, Method: old.Method, K: old.K, X: old.X, Seed: old.Seed, Pattern: old.Pattern, Heuristic: old.Heuristic,
		Collection: old.Collection, Balance: old.Balance,
	}, shelf.Replaced)
}

// Reopen goes back to a drawing on the shelf.
func (a *App) Reopen(key string) {
	if err := a.reopen(key); err != nil {
		a.Notices.Complain("The drawing cannot be opened, and is left untouched", err)
	}
}

func (a *App) reopen(key string) error {
	a.Flush()
	d, err := a.Shelf.Read(key)
	if err != nil {
		return err
	}
	if len(sideWork(d)) > 0 { // Its parts get slots of their own, and the stored whole stays as it is.
		a.open(d, shelf.Edited)
		return nil
	}
	bench := edit.BenchOf(d)
	desk := a.bareDesk(bench)
	a.Notices.Dismiss()
	desk.setAside()
	d = desk.autosave.place.Adopt(key, d)
	desk.showStored(partOf(d, bench))
	a.turnTo(desk)
	return nil
}

// open puts a document on its bench, and turns to that. A document can also
// hold work for other benches, and each of those gets its part.
func (a *App) open(d *document.Document, change shelf.Change) {
	a.Notices.Dismiss()
	for _, bench := range sideWork(d) {
		a.bareDesk(bench).open(partOf(d, bench), change)
		a.Notices.Tell("This document holds work for both Solve and the Lab, or for several benches. Each part is now in its place.")
	}
	bench := edit.BenchOf(d)
	desk := a.bareDesk(bench)
	desk.open(partOf(d, bench), change)
	a.turnTo(desk)
}

// sideWork lists the benches other than its own for which a document holds more than their first example.
func sideWork(d *document.Document) []edit.Bench {
	var benches []edit.Bench
	for bench := range edit.BenchCount {
		bare := [...]int{d.Graph.N(), len(d.Lab.Families.Specs), d.Lab.Collection.N, len(d.Lab.Search.Specs)}[bench] == 0
		if bench != edit.BenchOf(d) && !bare && !reflect.DeepEqual(inputOf(d, bench), inputOf(FirstExample(bench), bench)) {
			benches = append(benches, bench)
		}
	}
	return benches
}

// inputOf is a document with nothing but d's input for one bench.
func inputOf(d *document.Document, bench edit.Bench) *document.Document {
	switch lab := &d.Lab; bench {
	case edit.Graphs:
		return &document.Document{Graph: d.Graph, Pattern: d.Pattern, Terminals: d.Terminals, Decomposition: d.Decomposition, Order: d.Order, Heuristic: d.Heuristic}
	case edit.Families:
		return &document.Document{Lab: document.Lab{Families: lab.Families, Family: lab.Family}}
	case edit.Search:
		return &document.Document{Lab: document.Lab{Search: lab.Search, Blocks: lab.Blocks}}
	default:
		collection := lab.Collection
		collection.Open = true
		return &document.Document{Lab: document.Lab{Collection: collection}}
	}
}

// partOf is that input with the question to ask of it: d's own if that is about the bench, and otherwise the bench's first.
func partOf(d *document.Document, bench edit.Bench) *document.Document {
	part, question := inputOf(d, bench), d
	if bench != edit.BenchOf(d) && bench != edit.BenchFor(d.Problem) {
		question = FirstExample(bench)
	}
	part.Title = d.Title
	part.Problem = question.Problem
	part.Method = question.Method
	part.K = question.K
	part.X = question.X
	part.Collection = question.Collection
	part.Balance = question.Balance
	part.Seed = d.Seed
	if bench == edit.BenchOf(d) {
		part.Note = d.Note
		part.Step = d.Step
		part.Offset = d.Offset
		part.Mode = d.Mode
	}
	return part
}
