package app

import (
	"cmp"
	"errors"
	"time"

	"repsets/core/document"
	"repsets/ui/host"
	"repsets/ui/internal/shelf"
	"repsets/ui/internal/words"
)

const saveDelay = 400 * time.Millisecond

type autosave struct {
	due     time.Time // zero when nothing waits
	change  shelf.Change
	step    int // as last saved
	failing bool
}

// start opens the first document.
func (a *App) start() {
	d, err := a.linked()
	if d != nil {
		a.openLink(d)
		return
	}
	what := "The link cannot be opened"
	if !a.Embedded {
		var lost error
		if d, lost = a.Shelf.Restore(); err == nil && lost != nil && !errors.Is(lost, shelf.ErrEmpty) {
			what, err = "The autosave cannot be opened, and is left untouched", lost
		}
	}
	if d == nil {
		d = FirstExample(Graphs)
	}
	a.show(d, shelf.Stepped)
	if err != nil {
		a.Complain(what, err)
	}
}

// linked is the document in the address, if there is one.
func (a *App) linked() (*document.Document, error) {
	if fragment := a.Host.Address.Fragment(); fragment != "" {
		return document.FromLink(fragment)
	}
	return nil, nil
}

// Navigate opens the link that the address has changed to.
func (a *App) Navigate() {
	if d, err := a.linked(); err != nil {
		a.Complain("The link cannot be opened", err)
	} else if d != nil {
		a.openLink(d)
	}
}

func (a *App) openLink(d *document.Document) {
	a.open(d, shelf.Edited)
	// Once the autosave has it, a reload should show the user's changes rather than the link again.
	if a.Flush(); !a.Embedded && !a.autosave.failing {
		a.Host.Address.ClearFragment()
	}
}

// open replaces the document. The one before stays on the shelf and in the history.
func (a *App) open(d *document.Document, change shelf.Change) {
	a.setAside()
	a.Shelf.Begin()
	a.show(d, change)
}

func (a *App) setAside() {
	if a.Doc != nil {
		a.Notice = nil
		a.Flush()
		a.History.Record(a.Doc, "")
	}
}

func (a *App) show(d *document.Document, change shelf.Change) {
	a.Player.Clear()
	a.Arrangements++
	a.adopt(d, change)
	a.Player.Expire(d.Step)
	a.autosave.step = d.Step
}

// Reopen goes back to a drawing on the shelf.
func (a *App) Reopen(key string) {
	a.setAside()
	d, err := a.Shelf.Open(key)
	if err != nil {
		a.Complain("The drawing cannot be opened, and is left untouched", err)
		return
	}
	a.show(d, shelf.Stepped)
}

// Bookmark returns a function that comes back to the document as it is now.
func (a *App) Bookmark() (comeBack func()) {
	a.Flush()
	d, key := a.Snapshot(), a.Shelf.Current()
	return func() {
		if a.Shelf.Keeps(key) {
			a.Reopen(key)
		} else {
			a.open(d, shelf.Replaced)
		}
	}
}

// Snapshot is the document at the step on screen. It shares memory with Doc.
func (a *App) Snapshot() *document.Document {
	d := *a.Doc
	d.Step = a.Player.Wanted()
	return &d
}

func (a *App) touch(change shelf.Change) {
	a.autosave.due, a.autosave.change = a.now().Add(saveDelay), max(a.autosave.change, change)
}

func (a *App) tickAutosave() {
	s := &a.autosave
	// The step of a large document can wait until the page is hidden.
	if step := a.Player.Wanted(); step != s.step && !a.Player.Playing && len(a.Doc.Graph.Edges) < 2000 {
		s.step = step
		a.touch(shelf.Stepped)
	}
	if !s.due.IsZero() && a.now().After(s.due) {
		a.Flush()
	}
}

// Flush writes the autosave now.
func (a *App) Flush() {
	s := &a.autosave
	s.due = time.Time{}
	if a.Embedded {
		return
	}
	err := host.ErrFull
	if len(a.Doc.Graph.Edges) < 300_000 { // more than any browser's storage takes, and slow to find that out
		err = a.Shelf.Save(a.Snapshot(), a.Title(), a.summary(), s.change, a.now())
	}
	if err == nil {
		s.change, s.failing = shelf.Stepped, false
		return
	}
	if s.failing {
		return
	}
	s.failing = true
	text := "Autosave is off, because this browser blocks storage. Save your work as a file."
	if errors.Is(err, host.ErrFull) {
		text = "Autosave has failed, because the browser's storage is full. Save your work as a file, or delete recent drawings."
	}
	if a.Notice != nil && !a.Notice.Lasting {
		text = a.Notice.Text + " " + text
	}
	a.Notice = &Notice{Text: text, Error: true, Lasting: true, Action: "Save", Do: a.Save}
}

// Title names the document.
func (a *App) Title() string { return cmp.Or(a.Doc.Title, "Untitled") }

func (a *App) summary() string {
	if a.Bench() != Graphs {
		return "Lab"
	}
	return words.Count(a.Doc.Graph.N(), "vertex") + ", " + words.Count(len(a.Doc.Graph.Edges), "edge")
}
