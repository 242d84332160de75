package app

import (
	"cmp"
	"strings"

	"repsets/core/document"
	"repsets/core/solve"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/editor"
	"repsets/ui/internal/player"
	"repsets/ui/internal/shelf"
	"repsets/ui/internal/stepper"
)

// Desk is one piece of work: a document with its history, and the run that follows it.
type Desk struct {
	*page
	Doc *document.Document
	// Info describes Doc.Problem.
	Info    solve.Info
	History editor.History

	Solver     *Solver
	Player     *player.Player
	Builder    *Builder // It takes the player's place on the bench for collections.
	Comparison *Comparison
	Layouts    *Layouts
	// Openings counts the documents that have been opened here. After each, a view forgets what it held for the last.
	Openings int
	// Visit names the document on the desk, so that [App.Return] can bring it back.
	Visit int
	// Sealed says that a lesson shows the run and no more: the panes have no tools, and take no clicks.
	Sealed bool

	opening  *editor.Opening
	bench    edit.Bench
	inLesson bool
	onScreen bool
	autosave autosave
	// opensInTable says that the document names a step which only a run with tables has, and has not been changed since.
	opensInTable bool
}

func newDesk(p *page) *Desk {
	desk := &Desk{page: p, Player: player.New(p.now)}
	desk.Solver = &Solver{desk: desk}
	desk.Builder = newBuilder(desk)
	desk.Comparison = &Comparison{desk: desk}
	desk.Layouts = &Layouts{desk: desk}
	desk.autosave.desk = desk
	return desk
}

// Bench is the kind of input on the desk.
func (k *Desk) Bench() edit.Bench { return k.bench }

// Title names the document.
func (k *Desk) Title() string { return cmp.Or(k.Doc.Title, "Untitled") }

// Stepper is what the controls under the narration move.
func (k *Desk) Stepper() *stepper.Stepper {
	if k.bench == edit.Collections {
		return k.Builder.Stepper
	}
	return k.Player.Stepper
}

// Snapshot is the document at the step on screen. It shares memory with Doc.
func (k *Desk) Snapshot() *document.Document {
	d := *k.Doc
	mark := k.Player.Bookmark()
	d.Step = mark.Step
	d.Offset = mark.Offset
	d.Mode = k.Player.Mode()
	return &d
}

// Do changes the document as one step of the history, and has the run follow.
// If the action fails, its error is shown and nothing changes.
func (k *Desk) Do(action edit.Action) {
	if action.Refits() {
		k.Layouts.Refit()
	}
	if action.Cosmetic() {
		k.arrange(action)
		return
	}
	k.Notices.expire()
	before, d := k.Doc, k.Doc.Clone()
	if err := action.Apply(d); err != nil {
		k.Notices.Complain("", err)
		return
	}
	d.Note = "" // It was written for the input as it stood.
	text := action.Notice(before, d)
	// Each key in the graph's text brings the decomposition back, so one that is new here may not fit either.
	if d.Decomposition != nil && (before.Decomposition == nil || hasSoundBags(before)) && !hasSoundBags(d) {
		d.Decomposition = nil
		text += " The decomposition that came with the graph no longer fits it, so RepSets makes its own."
	}
	if text != "" {
		k.Notices.Tell(strings.TrimSpace(text))
	}
	k.History.Record(k.state(), action.Gesture())
	k.opensInTable = false
	k.adopt(d, shelf.Edited)
	k.rerun()
}

func (k *Desk) state() editor.State { return editor.State{Doc: k.Doc, Opening: k.opening} }

func hasSoundBags(d *document.Document) bool {
	return d.Decomposition != nil && d.Decomposition.Validate(&d.Graph.Graph) == nil
}

// arrange leaves the run alone, and copies the document only once in a drag.
func (k *Desk) arrange(action edit.Action) {
	if !k.History.Continues(action.Gesture()) {
		k.History.Record(k.state(), action.Gesture())
		k.Doc = k.Doc.Clone()
	}
	if err := action.Apply(k.Doc); err != nil {
		k.Notices.Complain("", err)
	}
	k.autosave.touch(shelf.Edited)
}

// Rename gives the document another title. That is no step of the history.
func (k *Desk) Rename(title string) {
	k.History.Retitle(k.opening, title)
	renamed := *k.Doc
	renamed.Title = title
	k.Doc = &renamed
	k.autosave.touch(shelf.Edited)
}

// Eliminate changes the user's elimination order at v, and opens the run on the last elimination.
func (k *Desk) Eliminate(v int) {
	k.Do(edit.Eliminate(v))
	k.Player.Expire(player.Bookmark{Step: len(k.Doc.Order)})
}

// Undo takes the last change back.
func (k *Desk) Undo() { k.travel(k.History.Undo(k.state())) }

// Redo makes it again.
func (k *Desk) Redo() { k.travel(k.History.Redo(k.state())) }

func (k *Desk) travel(to editor.State) {
	if to.Doc == k.Doc {
		return
	}
	change := shelf.Edited
	if to.Opening != k.opening { // This is another drawing, so what is on screen keeps its own slot.
		k.endVisit()
		k.beginVisit()
		k.Layouts.Refit()
		k.Openings++
		k.opening = to.Opening
		change = changeFor(to.Opening)
	}
	k.Notices.Dismiss()
	k.opensInTable = false
	k.adopt(to.Doc, change)
	k.rerun()
}

// changeFor is how a drawing is saved when it comes back to its desk.
func changeFor(opening *editor.Opening) shelf.Change {
	if opening.Own {
		return shelf.Edited
	}
	return shelf.Replaced
}

// open replaces the document. The one before stays on the shelf and in the history.
func (k *Desk) open(d *document.Document, change shelf.Change) {
	k.setAside()
	k.show(d, &editor.Opening{}, change)
}

func (k *Desk) setAside() {
	if k.Doc != nil {
		k.endVisit()
		k.History.Record(k.state(), "")
	}
}

// showStored shows the document of the slot that the desk's place has just moved to.
func (k *Desk) showStored(d *document.Document) {
	place := k.autosave.place
	k.show(d, &editor.Opening{Unread: place.Unread(), Own: place.Kept()}, shelf.Stepped)
}

// show starts afresh with a document, at the step that it names.
func (k *Desk) show(d *document.Document, opening *editor.Opening, change shelf.Change) {
	mark := player.Bookmark{Step: d.Step, Offset: d.Offset}
	k.Openings++
	k.Layouts.Refit()
	k.Builder.clear()
	k.Player.Reset(mark)
	k.Doc = d
	k.opening = opening
	k.beginVisit()
	k.autosave.mark = mark
	k.autosave.mode = d.Mode
	k.opensInTable = OpensInTable(d)
	k.adopt(d, change)
	if k.onScreen {
		k.Solver.start()
	}
	k.Player.OpenIn(d.Mode)
}

// adopt makes d the document.
func (k *Desk) adopt(d *document.Document, change shelf.Change) {
	if d.Problem != k.Doc.Problem {
		var mark player.Bookmark
		if k.Player.AtEnd() {
			mark.Step = stepper.Last
		}
		k.Player.Reset(mark)
	}
	k.Doc = d
	k.Info, _ = solve.Lookup(d.Problem) // The run names an unknown problem.
	k.bench = edit.BenchOf(d)
	k.Player.Follow()
	k.autosave.touch(change)
	k.Layouts.placeNewDrawings()
}

// rerun has the run follow an edit.
func (k *Desk) rerun() {
	if k.onScreen {
		k.Solver.Rerun()
	}
}

// enter makes the run again, since the worker holds only that of the desk on screen.
func (k *Desk) enter() {
	k.onScreen = true
	k.autosave.markOnScreen()
	k.Solver.start()
}

func (k *Desk) leave() {
	k.onScreen = false
	k.History.EndGesture()
	k.Builder.Pause()
	k.Player.Suspend()
	k.Solver.abandon()
}

func (k *Desk) tick() bool {
	solving := k.Solver.tick()
	playing := k.Stepper().Tick()
	return solving || playing
}
