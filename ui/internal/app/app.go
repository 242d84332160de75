// Package app is the state of the page and everything that changes it: the
// document, its history, the run that follows it, and the files that come and go.
//
// A document is never changed once a run or the history holds it. An edit makes
// a copy, so undo is a matter of pointers.
package app

import (
	"time"

	"repsets/core/document"
	"repsets/core/session"
	"repsets/core/solve"
	"repsets/ui/host"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/player"
	"repsets/ui/internal/remote"
	"repsets/ui/internal/shelf"
	"repsets/ui/internal/words"
)

// App is the whole state of the page, short of how it is laid out.
type App struct {
	Host    host.Host
	Doc     *document.Document
	Info    solve.Info // of Doc.Problem
	History editor.History
	Player  *player.Player
	Solver  Solver
	Built   *Built // what the bench for collections shows, in place of a run
	Notice  *Notice
	Shelf   *shelf.Shelf
	// Embedded says that the page is a slide or part of a course page: it has no header and no autosave.
	Embedded bool
	// Arrangements counts the times that the drawing was replaced or laid out, after which a view fits it again.
	Arrangements int
	// OpenLesson, if set, is offered every file first, and reports whether it took it.
	OpenLesson func(name string, data []byte) bool

	now    func() time.Time
	helper *remote.Worker // reads files and lays graphs out, so that neither waits for a run

	benches  [benchCount]parameters
	autosave autosave
	files    fileQueue
	compare  comparison
	excerpt  excerpts
	sweep    sweep
}

// New opens the link in the address, or else the autosave, or else the first
// example. changed is called whenever a worker has changed the state.
func New(h host.Host, now func() time.Time, changed func()) *App {
	a := &App{Host: h, now: now, Player: player.New(now), Shelf: shelf.New(h.Local, h.Session)}
	_, a.Embedded = h.Address.Query("compact")
	a.helper, a.compare.worker = remote.New(h.Spawn, changed), remote.New(h.Spawn, changed)
	a.Solver.worker, a.sweep.worker = remote.New(h.Spawn, changed), remote.New(h.Spawn, changed)
	a.Solver.worker.OnProgress = func(p session.Progress) { a.Solver.Progress = p }
	a.start()
	return a
}

// Tick does what waits on the clock, and reports whether the screen has to change.
func (a *App) Tick() bool {
	notice := a.Notice
	a.tickAutosave()
	solving, playing := a.tickSolver(), a.Player.Tick()
	return solving || playing || a.Notice != notice
}

// Notice is a message that stays until it is dismissed or out of date.
type Notice struct {
	Text  string
	Error bool
	// Action, if not empty, labels a button for Do.
	Action string
	Do     func()
	// Lasting notices outlive the next edit.
	Lasting bool
}

// Tell shows a notice.
func (a *App) Tell(text string) { a.Notice = &Notice{Text: text} }

// Complain shows what was refused, and why.
func (a *App) Complain(what string, cause error) {
	a.Notice = &Notice{Text: words.Sentence(cause.Error()), Error: true}
	if what != "" {
		a.Notice.Text = what + ": " + cause.Error() + "."
	}
}

// Edit changes the document as one step of the history, and has the run follow.
// If change fails, its error is shown and nothing changes.
func (a *App) Edit(change func(d *document.Document) error) { a.Adjust("", change) }

// Adjust is Edit for one move of a gesture, whose moves are undone together.
func (a *App) Adjust(gesture string, change func(d *document.Document) error) {
	if a.Notice != nil && !a.Notice.Lasting {
		a.Notice = nil
	}
	before, d := a.Doc, a.Doc.Clone()
	if err := change(d); err != nil {
		a.Complain("", err)
		return
	}
	d.Note = "" // it was written for the input as it stood
	if d.Decomposition != nil && before.Decomposition != nil && d.Decomposition.Validate(&d.Graph.Graph) != nil && before.Decomposition.Validate(&before.Graph.Graph) == nil {
		d.Decomposition = nil
		a.Tell("The decomposition that came with the graph no longer fits it, so RepSets makes its own.")
	}
	a.History.Record(before, gesture)
	a.adopt(d, shelf.Edited)
}

// Set is Edit for a change that cannot fail.
func (a *App) Set(change func(d *document.Document)) {
	a.Edit(func(d *document.Document) error { change(d); return nil })
}

// Arrange changes what the run does not depend on, such as positions.
func (a *App) Arrange(gesture string, change func(d *document.Document)) {
	if !a.History.Continues(gesture) {
		a.History.Record(a.Doc, gesture)
		a.Doc = a.Doc.Clone()
	}
	change(a.Doc)
	a.touch(shelf.Edited)
}

// Undo takes the last change back.
func (a *App) Undo() { a.travel(a.History.Undo(a.Doc)) }

// Redo makes it again.
func (a *App) Redo() { a.travel(a.History.Redo(a.Doc)) }

func (a *App) travel(d *document.Document) {
	if d == a.Doc {
		return
	}
	if d.Title != a.Doc.Title { // back across an opening: what is on screen keeps its own slot
		a.Flush()
		a.Shelf.Begin()
		a.Arrangements++
	}
	a.Notice = nil
	a.adopt(d, shelf.Edited)
}

// adopt makes d the document, and starts its run.
func (a *App) adopt(d *document.Document, change shelf.Change) {
	if a.Doc == nil || d.Problem != a.Doc.Problem || d.Lab.Collection.Open != a.Doc.Lab.Collection.Open {
		step := 0
		if a.Player.AtEnd() && BenchOf(d) == a.Bench() {
			step = player.Last
		}
		a.Player.Clear()
		a.Player.Expire(step)
	}
	a.Doc = d
	a.Info, _ = solve.Lookup(d.Problem) // the run names an unknown problem
	a.Player.Follow()
	a.touch(change)
	a.place()
	a.Rerun()
}
