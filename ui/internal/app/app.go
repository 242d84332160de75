// Package app is the state of the page and everything that changes it.
//
// Solve, each bench of the Lab and a lesson have a [Desk] each, with its own
// document, history, run and autosave. The [App] says which desk is on screen,
// and sends whatever is opened to the desk that it belongs on.
//
// A document is never changed once a run or the history holds it. An edit makes
// a copy, so undo is a matter of pointers.
package app

import (
	"slices"
	"time"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/shelf"
)

// App is the whole state of the page, short of how it is laid out.
type App struct {
	*page
	// Desk is the one on screen.
	Desk  *Desk
	Files *Files
	Shelf *shelf.Shelf
	// Fresh says that the page had neither a link nor a drawing to open.
	Fresh bool

	desks [edit.BenchCount]*Desk // Each is nil until it is first needed.
	// home is the desk that was last on screen outside a lesson, and lab the Lab's that was.
	home *Desk
	lab  edit.Bench
}

// page is what all desks share.
type page struct {
	Host    host.Host
	Notices Notices
	// Embedded says that the page is a slide or part of a course page: it has no header and no autosave.
	Embedded bool

	now        func() time.Time
	changed    func()
	visits     map[int]visit
	visitCount int
	runNote    runNote
	// The helper reads files and lays graphs out, so that neither waits for a run.
	runner, helper, comparer, sweeper *remote.Worker
}

// New opens the link in the address, or else the autosave, or else the first
// example. changed is called whenever a worker has changed the state.
func New(h host.Host, now func() time.Time, changed func()) *App {
	worker := func() *remote.Worker { return remote.New(h.Spawn, changed) }
	a := &App{
		page:  &page{Host: h, now: now, changed: changed, visits: map[int]visit{}, runner: worker(), helper: worker(), comparer: worker(), sweeper: worker()},
		Shelf: shelf.New(h.Local, h.Session), lab: edit.Families,
	}
	_, a.Embedded = h.Address.Query("compact")
	a.runNote.storage = h.Session
	a.Files = &Files{app: a, batch: batch{page: a.page}}
	a.start()
	return a
}

// Tick does what waits on the clock, and reports whether the screen has to change.
func (a *App) Tick() bool {
	notice := a.Notices.Current()
	for _, desk := range a.Desks() {
		desk.autosave.tick()
	}
	skipped := a.Files.tick()
	changed := a.Desk.tick()
	return skipped || changed || a.Notices.Current() != notice
}

// Busy reports whether anything on screen waits for a worker.
func (a *App) Busy() bool {
	return a.Desk.Solver.Running || slices.ContainsFunc([]*remote.Worker{a.runner, a.helper, a.comparer, a.sweeper}, (*remote.Worker).Busy)
}

// Spare is a worker for a job of its own. Whoever asks for it must stop it.
func (a *App) Spare() *remote.Worker { return remote.New(a.Host.Spawn, a.changed) }

// Desks lists the desks that have been used, but not a lesson's.
func (a *App) Desks() []*Desk {
	var used []*Desk
	for _, desk := range a.desks {
		if desk != nil {
			used = append(used, desk)
		}
	}
	return used
}

// Hide gets ready for the page to go away: it saves, and lets a short run start again after a reload.
func (a *App) Hide() {
	a.Flush()
	a.Desk.Solver.excuse()
}

// Flush writes every autosave that is due.
func (a *App) Flush() {
	for _, desk := range a.Desks() {
		if desk == a.Desk || desk.autosave.waiting() {
			desk.autosave.flush()
		}
	}
}

// Show goes to a bench as it was left. One that has never been used starts from its autosave, or else an example.
func (a *App) Show(bench edit.Bench) {
	a.Notices.Dismiss()
	a.turnTo(a.deskOf(bench))
}

// ShowLab goes to the bench of the Lab that was used last.
func (a *App) ShowLab() { a.Show(a.lab) }

// deskOf is a bench's desk, with a document on it.
func (a *App) deskOf(bench edit.Bench) *Desk {
	if a.desks[bench] != nil {
		return a.desks[bench]
	}
	desk := a.bareDesk(bench)
	if !a.Embedded {
		if stored, err := desk.autosave.place.Restore(); err == nil && edit.BenchOf(stored) == bench {
			desk.showStored(stored)
			return desk
		}
		desk.autosave.place.Begin()
	}
	desk.show(FirstExample(bench), &editor.Opening{}, shelf.Stepped)
	return desk
}

// bareDesk is a bench's desk, which may have no document yet.
func (a *App) bareDesk(bench edit.Bench) *Desk {
	if a.desks[bench] == nil {
		a.desks[bench] = newDesk(a.page)
		if !a.Embedded {
			a.desks[bench].autosave.place = a.Shelf.Place(bench.String())
		}
	}
	return a.desks[bench]
}

func (a *App) turnTo(desk *Desk) {
	if desk == a.Desk {
		return
	}
	if a.Desk != nil {
		a.Desk.leave()
	}
	a.Desk = desk
	if desk == a.desks[desk.Bench()] {
		a.home = desk
		if desk.Bench() != edit.Graphs {
			a.lab = desk.Bench()
		}
	}
	desk.enter()
}

// Learning reports whether the desk on screen is a lesson's.
func (a *App) Learning() bool { return a.Desk != a.home }

// Home is the desk on screen, or during a lesson the one that was on screen before.
func (a *App) Home() *Desk { return a.home }

// ShowInLesson puts a document on a new desk that is never saved, and returns that.
func (a *App) ShowInLesson(d *document.Document) *Desk {
	desk := newDesk(a.page)
	desk.inLesson = true
	desk.show(d.Clone(), &editor.Opening{}, shelf.Replaced)
	a.Notices.Dismiss()
	a.turnTo(desk)
	return desk
}

// ResumeLesson turns to a desk that ShowInLesson has made.
func (a *App) ResumeLesson(desk *Desk) { a.turnTo(desk) }

// LeaveLesson goes back to the desk that was on screen before.
func (a *App) LeaveLesson() { a.turnTo(a.home) }

// SetProblem asks another question, going to the bench that has its input if need be.
func (a *App) SetProblem(name string) {
	if bench := edit.BenchFor(name); bench != a.Desk.Bench() {
		a.Show(bench)
	}
	if a.Desk.Doc.Problem != name {
		a.Desk.Do(edit.SetProblem(name))
	}
}
