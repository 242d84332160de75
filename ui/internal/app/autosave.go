package app

import (
	"errors"
	"time"

	"repsets/ui/host"
	"repsets/ui/internal/edit"
	"repsets/ui/internal/player"
	"repsets/ui/internal/shelf"
	"repsets/ui/internal/words"
)

const (
	// saveDelay lets a burst of edits be saved once.
	saveDelay = 400 * time.Millisecond
	// mostEdgesPerStep is the largest graph that is saved again for a mere step. A larger one waits until the page is hidden.
	mostEdgesPerStep = 2000
	// mostEdgesStored is more than any browser's storage takes, and finding that out is slow.
	mostEdgesStored = 300_000
)

// autosave keeps a desk's document on the shelf.
type autosave struct {
	desk    *Desk
	place   *shelf.Place // It is nil for a desk that is never saved.
	due     time.Time    // It is zero when nothing waits.
	change  shelf.Change
	mark    player.Bookmark // The step as it was last saved.
	mode    string          // Likewise the mode.
	failing bool
}

func (s *autosave) waiting() bool { return !s.due.IsZero() }

func (s *autosave) touch(change shelf.Change) {
	s.due = s.desk.now().Add(saveDelay)
	s.change = max(s.change, change)
	if change == shelf.Edited {
		s.desk.opening.Own = true
	}
}

func (s *autosave) tick() {
	desk := s.desk
	mark, mode := desk.Player.Bookmark(), desk.Player.Mode()
	if (mark != s.mark || mode != s.mode) && !desk.Player.Playing() && len(desk.Doc.Graph.Edges) < mostEdgesPerStep {
		s.mark = mark
		s.mode = mode
		s.touch(shelf.Stepped)
	}
	if s.waiting() && desk.now().After(s.due) {
		s.flush()
	}
}

// markOnScreen makes this the desk that a reload comes back to.
func (s *autosave) markOnScreen() {
	if s.place != nil {
		s.place.MarkOnScreen()
	}
}

func (s *autosave) flush() {
	s.due = time.Time{}
	if s.place == nil {
		return
	}
	desk := s.desk
	err := host.ErrFull
	if len(desk.Doc.Graph.Edges) < mostEdgesStored {
		d := desk.Snapshot()
		about := shelf.Slot{Title: desk.Title(), Size: s.summary(), Unread: desk.opening.Unread}
		err = s.place.Save(d, about, s.change, desk.now())
		if err != nil && len(about.Unread) > 0 { // A long text must not keep the drawing from being saved. The user still hears of the failure.
			about.Unread = nil
			_ = s.place.Save(d, about, s.change, desk.now())
		}
	}
	switch {
	case err == nil:
		s.change = shelf.Stepped
	case !s.failing:
		s.complain(err)
	}
	s.failing = err != nil
}

func (s *autosave) complain(err error) {
	text := "Autosave is off, because this browser blocks storage. Save your work as a file."
	if errors.Is(err, host.ErrFull) {
		text = "Autosave has failed, because the browser's storage is full. Save your work as a file, or delete recent drawings."
	}
	if n := s.desk.Notices.Current(); n != nil && !n.Lasting {
		text = n.Text + " " + text
	}
	s.desk.Notices.Post(Notice{Text: text, Error: true, Lasting: true, Action: "Save", Do: s.desk.Save})
}

// summary says in the list of recent drawings what the document holds.
func (s *autosave) summary() string {
	d := s.desk.Doc
	switch s.desk.Bench() {
	case edit.Graphs:
		return words.Count(d.Graph.N(), "vertex") + ", " + words.Count(len(d.Graph.Edges), "edge")
	case edit.Families:
		return "a family of " + words.Count(len(d.Lab.Family.Sets), "set")
	case edit.Collections:
		return "a collection on " + words.Count(d.Lab.Collection.N, "element")
	default:
		return words.Count(len(d.Lab.Search.Specs), "matroid")
	}
}

// Slot is the key of the desk's slot on the shelf, or empty.
func (k *Desk) Slot() string {
	if k.autosave.place == nil {
		return ""
	}
	return k.autosave.place.Key()
}
